# class: G generic, F facility-specific, M mark-up (M-1771, Table 43). Methods are listed in order of preference.
# Traits that the rules read:
#   main-source   its row in M-1771, Table 44
#   implies       a type that a facility with this one must have too
#   included-in   the type whose figure may hold this one's
#   strict-order  the first method with data must be used
#   meterable     an "always" source that one measured outlet may hold all the same
groups:
  teg: {title: TEG regeneration}
  produced-water: {title: Produced water treatment}
  seal-oil: {title: Compressor seal oil}
  dry-seals: {title: Dry compressor seals}
  reciprocating: {title: Reciprocating compressors}
  flares: {title: Flare gas that is not burnt}
  leaks: {title: Leaks}
  meg: {title: MEG regeneration}
  amine: {title: Amine regeneration}
  crude-tanks: {title: Crude oil storage tanks}

source-types:
  teg-degassing-tank:
    title: TEG degassing tank
    about: Gas that flashes from rich glycol before the regenerator.
    group: teg
    class: F
    methods: [facility-specific]
    traits: {main-source: glycol-regeneration, implies: teg-regenerator}
    cite: M-1771 §4.1.2.3
  teg-regenerator:
    title: TEG regenerator
    about: Hydrocarbons that boil off with the water.
    group: teg
    class: G
    methods: [glycol-analysis, recognised-program]
    traits: {main-source: glycol-regeneration}
    cite: M-1771 §4.1.3.3
  teg-stripping-gas:
    title: TEG stripping gas
    about: Hydrocarbon gas blown through the glycol to dry it further.
    group: teg
    class: G
    methods: [gas-flow, included-in]
    traits: {main-source: glycol-regeneration, implies: teg-regenerator, included-in: teg-regenerator}
    cite: M-1771 §4.1.4.2

  water-degassing-tank:
    title: Produced water degassing tank
    about: Gas released as the water leaves separator pressure.
    group: produced-water
    class: G
    methods: [pressure-drop]
    traits: {main-source: produced-water}
    cite: M-1771 §4.2.4
  water-flotation-tank:
    title: Produced water flotation tank
    about: Gas released by the drop in pressure into the flotation unit.
    group: produced-water
    class: G
    methods: [pressure-drop]
    traits: {main-source: produced-water}
    cite: M-1771 §4.2.4
  water-flotation-gas:
    title: Flotation gas
    about: Hydrocarbon gas fed to the flotation unit.
    group: produced-water
    class: G
    methods: [gas-flow, included-in]
    traits: {main-source: produced-water, implies: water-flotation-tank, included-in: purge-gas}
    cite: M-1771 §4.2.4, §4.2.7
  water-caisson:
    title: Produced water discharge caisson
    about: Gas released as the water falls to atmospheric pressure on its way to the sea.
    group: produced-water
    class: G
    methods: [pressure-drop]
    defaults: {pressure: produced-water.caisson-pressure}
    traits: {main-source: produced-water}
    cite: M-1771 §4.2.4

  low-pressure-separator:
    title: Low-pressure liquid separator
    about: Gas from drums that collect liquid at low pressure.
    class: M
    methods: [mark-up]
    traits: {main-source: other}
    cite: M-1771 §4.3.1

  seal-oil-degassing-pot:
    title: Seal oil degassing pot
    about: Gas from the first stage of degassing a centrifugal compressor's seal oil.
    group: seal-oil
    class: F
    methods: [facility-specific]
    traits: {main-source: seal-oil}
    cite: M-1771 §4.4.5
  seal-oil-holding-tank:
    title: Seal oil holding tank
    about: Gas that leaves the oil after the degassing pot.
    group: seal-oil
    class: F
    methods: [facility-specific]
    traits: {main-source: seal-oil}
    cite: M-1771 §4.4.5
  seal-oil-storage-tank:
    title: Seal oil storage tank
    about: The last gas to leave the oil before it is used again.
    group: seal-oil
    class: F
    methods: [facility-specific]
    traits: {main-source: seal-oil}
    cite: M-1771 §4.4.5

  dry-seal-primary:
    title: Dry seal, primary vent
    about: Used primary seal gas from a centrifugal compressor.
    group: dry-seals
    class: G
    methods: [seal-vent-flow, seal-supply, seal-supplier]
    traits: {main-source: dry-seals, strict-order: yes}
    cite: M-1771 §4.5.6
  dry-seal-secondary-gas:
    title: Dry seal, secondary seal gas
    about: Hydrocarbon gas, not nitrogen, used as the secondary seal gas.
    group: dry-seals
    class: G
    methods: [gas-flow]
    traits: {main-source: dry-seals, implies: dry-seal-primary}
    cite: M-1771 §4.5.6
  dry-seal-crossover:
    title: Dry seal, crossover
    about: Primary seal gas that leaves by the secondary vent.
    group: dry-seals
    class: G
    methods: [seal-crossover]
    traits: {main-source: dry-seals, implies: dry-seal-primary}
    cite: M-1771 §4.5.4

  reciprocating-separator-chamber:
    title: Reciprocating compressor, separator chamber
    about: Gas that passes the piston rod's packing.
    group: reciprocating
    class: F
    methods: [facility-specific]
    traits: {main-source: seal-oil}
    cite: M-1771 §4.6.2
  reciprocating-crankcase:
    title: Reciprocating compressor, crankcase
    about: Gas that reaches the crankcase and is vented from it.
    group: reciprocating
    class: F
    methods: [facility-specific]
    traits: {main-source: seal-oil}
    cite: M-1771 §4.6.2

  screw-compressor:
    title: Screw compressor
    about: Gas that passes the seals of a screw compressor.
    class: M
    methods: [mark-up]
    traits: {main-source: other}
    cite: M-1771 §4.7.2
  gas-freeing:
    title: Gas freeing of process plant
    about: Gas left in the plant after depressurising, and driven out before work on it.
    class: G
    methods: [plant-volume]
    always: true
    traits: {main-source: other, meterable: yes}
    cite: M-1771 §4.8.2
  purge-gas:
    title: Purge and blanket gas
    about: Hydrocarbon gas that keeps air out of pipes and tanks.
    class: G
    methods: [gas-flow]
    traits: {main-source: purge-gas}
    cite: M-1771 §4.9.2
  instruments:
    title: Depressurising of instruments
    about: Gas bled from instruments and their lines.
    class: M
    methods: [mark-up]
    traits: {main-source: other}
    cite: M-1771 §4.10.2

  flare-extinguished:
    title: Flare that went out or lit late
    about: Gas sent to a flare while it should have burnt and did not.
    group: flares
    class: G
    methods: [unlit-periods]
    always: true
    traits: {main-source: unlit-flares}
    cite: M-1771 §4.11.1.2
  flare-non-flammable:
    title: Flare gas too lean to burn
    about: Flare gas with so much inert gas that it cannot be lit.
    group: flares
    class: F
    methods: [facility-specific, included-in]
    always: true
    measures: unlit-flare
    traits: {main-source: unlit-flares, included-in: amine-regenerator}
    cite: M-1771 §4.11.2.2
  flare-inert-purged:
    title: Open flare purged with inert gas
    about: Hydrocarbons that leave by a flare that is normally unlit.
    group: flares
    class: G
    methods: [metered]
    always: true
    measures: unlit-flare
    traits: {main-source: unlit-flares}
    cite: M-1771 §4.11.3.2

  large-leaks:
    title: Large gas leaks
    about: Leaks that were investigated one by one.
    group: leaks
    class: G
    methods: [investigation]
    always: true
    traits: {main-source: leaks}
    cite: M-1771 §4.12.1.2
  small-leaks:
    title: Small gas leaks
    about: Seepage from valves, flanges, pumps and other components.
    group: leaks
    class: G
    methods: [ogi-leak-no-leak]
    always: true
    traits: {main-source: leaks}
    cite: M-1771 §4.12.2.4

  measured-vent:
    title: Measured common vent
    about: A vent with a flow meter, which holds the gas of every source that is sent to it.
    class: G
    methods: [metered]
    always: true
    measures: common-vent
    traits: {main-source: measured-vent}
    cite: M-1771 §4.27
  riser-bleed:
    title: Bleeding of production risers
    about: Gas bled from the annulus of a production riser.
    class: M
    methods: [mark-up]
    traits: {main-source: other}
    cite: M-1771 §4.13.2
  drilling:
    title: Drilling
    about: Gas that comes up with the cuttings and the mud.
    class: G
    methods: [wellbore-factor]
    always: true
    traits: {main-source: other}
    cite: M-1771 §4.14.2
  gas-turbines:
    title: Starting and stopping gas turbines
    about: Fuel gas vented when a turbine starts or stops.
    class: M
    methods: [mark-up]
    traits: {main-source: other}
    cite: M-1771 §4.15.1

  meg-degassing-tank:
    title: MEG degassing tank
    about: Gas that flashes from rich MEG before the regenerator.
    group: meg
    class: G
    methods: [recognised-program, glycol-analysis]
    traits: {main-source: glycol-regeneration, implies: meg-regenerator}
    cite: M-1771 §4.16.2
  meg-regenerator:
    title: MEG regenerator
    about: Hydrocarbons that boil off with the water.
    group: meg
    class: G
    methods: [recognised-program, glycol-analysis]
    traits: {main-source: glycol-regeneration}
    cite: M-1771 §4.16.2
  meg-stripping-gas:
    title: MEG stripping gas
    about: Hydrocarbon gas blown through the MEG as it is regenerated.
    group: meg
    class: G
    methods: [gas-flow, included-in]
    traits: {main-source: glycol-regeneration, implies: meg-regenerator, included-in: meg-regenerator}
    cite: M-1771 §4.16.2

  amine-degassing-tank:
    title: Amine degassing tank
    about: Gas that flashes from rich amine before the regenerator.
    group: amine
    class: F
    methods: [facility-specific]
    traits: {main-source: other, implies: amine-regenerator}
    cite: M-1771 §4.17.2
  amine-regenerator:
    title: Amine regenerator
    about: Hydrocarbons that leave with the acid gas.
    group: amine
    class: F
    methods: [facility-specific]
    traits: {main-source: other}
    cite: M-1771 §4.17.2

  gas-analysers:
    title: Gas analysers and sampling
    about: The sidestream that runs through an analyser.
    class: G
    methods: [sidestream]
    traits: {main-source: other}
    cite: M-1771 §4.18.3
  turret:
    title: Turret
    about: Leaks from the swivel and its piping.
    class: G
    methods: [ogi-leak-no-leak, included-in]
    always: true
    facilities: [fpso, fsu]
    traits: {main-source: leaks, included-in: small-leaks}
    cite: M-1771 §4.19
  pig-traps:
    title: Pig launchers and receivers
    about: Gas released when a trap is opened.
    class: M
    methods: [mark-up]
    traits: {main-source: other}
    cite: M-1771 §4.20.2
  corrosion-coupons:
    title: Pulling of corrosion coupons
    about: Gas released when a coupon is taken out.
    class: M
    methods: [mark-up]
    traits: {main-source: other}
    cite: M-1771 §4.21.3
  flexible-risers:
    title: Flexible risers
    about: Gas that diffuses through the wall of a flexible riser.
    class: M
    methods: [mark-up]
    traits: {main-source: other}
    cite: M-1771 §4.22.2

  crude-tank-inspection:
    title: Gas freeing of crude oil tanks
    about: The tanks' atmosphere, driven out before an inspection.
    group: crude-tanks
    class: G
    methods: [tank-volume]
    facilities: [fpso, fsu]
    traits: {main-source: other}
    cite: M-1771 §4.23.1.3
  crude-tank-upset:
    title: Crude oil tanks in abnormal operation
    about: Tank gas vented while its recovery is out of service.
    group: crude-tanks
    class: F
    methods: [facility-specific]
    facilities: [fpso, fsu]
    traits: {main-source: other}
    cite: M-1771 §4.23.2.2

  oil-tanks:
    title: Diesel and other oil tanks
    about: Vapour from tanks of oil that the facility itself uses.
    class: M
    methods: [mark-up]
    traits: {main-source: other}
    cite: M-1771 §4.24.2
  dbb-valves:
    title: Double block and bleed valves
    about: Gas bled from between two closed valves.
    class: M
    methods: [mark-up]
    traits: {main-source: other}
    cite: M-1771 §4.25.3

  other:
    title: Other source
    about: A source that this list lacks, such as gas for stripping seawater. The survey does not ask for it.
    class: F
    methods: [facility-specific]
    surveyed: false
    traits: {main-source: other}
    cite: M-1771 §4.26
