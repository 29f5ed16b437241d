# The optional sections of a facility file that `ventcheck estimate` reads. Some also serve the checks for high figures.
# Each estimating pack says what it lacks, so a key is optional here unless a row means nothing without it.
# A list that is not yearly keeps its rows in `ventcheck new --from`, which blanks the amounts in them.
sections:
  production:
    kind: group
    title: Production
    optional: true
    fields:
      oil: {unit: m3, optional: true, title: "Oil and condensate produced; 0 m3 if none"}
      gas: {unit: Sm3, optional: true, title: "Gas produced and sold; 0 Sm3 if none"}
      oil-density: {unit: kg/m3, above: 0 kg/m3, optional: true, yearly: false, title: Density of the oil}
      crude: {kind: choice, choices: [light, medium, heavy-primary, heavy-thermal], optional: true, title: Type of crude}
      composition: {kind: gas, optional: true, title: "The produced gas, which is used wherever no gas is named"}
  gas-balance:
    kind: group
    title: What became of the gas that came up with the oil
    optional: true
    fields:
      gas-oil-ratio: {unit: Sm3/m3, optional: true, title: Gas-oil ratio}
      injected: {unit: Sm3, optional: true, title: "Gas injected; 0 Sm3 if none"}
      fuel-leak-rate: &share {kind: number, at-most: 100 %, optional: true, title: Share of the fuel gas that leaks}
      injected-leak-rate: {<<: *share, title: Share of the injected gas that leaks}
      flared-leak-rate: {<<: *share, title: Share of the flared gas that is not burnt}
      other-leak-rate: {<<: *share, title: Share of the gas sold that leaks}
      solution-gas: {unit: Sm3/m3, optional: true, yearly: false, title: "Gas in solution in the oil, in place of the published figure"}
      collected: {unit: Sm3, optional: true, title: Methane recovered from the oil on its way to the refinery}
  fuel:
    kind: list
    title: Fuel burnt
    optional: true
    yearly: false
    fields:
      fuel: {kind: choice, choices: [natural-gas, lpg, diesel, fuel-oil, gasoline, jet-kerosene], title: Fuel}
      gas: &gas {kind: gas, optional: true, title: Gas}
      gas-volume: {unit: Sm3, optional: true, title: Volume of a gas}
      liquid-volume: {unit: m3, optional: true, title: Volume of a liquid}
      density: {unit: kg/m3, optional: true, yearly: false, title: Density of a liquid}
      mass: {unit: t, optional: true, or: [liquid-volume, density], title: "Mass, in place of a volume"}
      energy: {unit: TJ, optional: true, title: "Net energy, if it is known"}
      carbon: {<<: *share, title: Carbon in a liquid by mass}
      methane-factor: &by-energy {unit: kg/TJ, optional: true, yearly: false, title: Methane for the energy}
      n2o-factor: {<<: *by-energy, title: N2O for the energy}
  flaring:
    kind: list
    title: Gas burnt in flares
    optional: true
    yearly: false
    fields:
      gas: *gas
      volume: {unit: Sm3, title: Volume flared}
      efficiency: {<<: *share, title: Share that is burnt}
      n2o-factor: {unit: kg/MSm3, optional: true, yearly: false, title: N2O for the volume}
  venting:
    kind: list
    title: Gas vented that no measured vent among the sources holds
    optional: true
    yearly: false
    fields:
      gas: *gas
      molar-mass: {unit: kg/kmol, optional: true, yearly: false, title: "Molar mass, if there is no analysis"}
      volume: {unit: Sm3, title: Volume vented}
  components:
    kind: list
    title: "All components, if the leak surveys among the sources should not be used as the count"
    optional: true
    yearly: false
    fields:
      kind: {kind: choice, choices: [connector, flange, valve, open-end, pump, relief-valve, compressor-seal, other], title: Kind}
      count: {kind: count, title: Number}
      service: {kind: choice, choices: [gas, ngl, heavy-oil, light-oil, water-oil, oil-water-gas], optional: true, title: "What it holds; gas unless stated"}
      gas: *gas
  leak-rates:
    kind: group
    title: "Average leak of hydrocarbons from one component, for the API Compendium"
    optional: true
    fields:
      connector: &rate {unit: kg/h, optional: true, yearly: false}
      flange: *rate
      valve: *rate
      open-end: *rate
      pump: *rate
      relief-valve: *rate
      compressor-seal: *rate
      other: *rate
      whole-facility: {unit: t/MSm3, optional: true, yearly: false, title: "Methane for the gas produced, in place of the rates above"}
      default-methane: &default {<<: *share, above: 0 %, title: Methane by mole in the gas that the factor was made for}
  plant:
    kind: group
    title: Plant
    optional: true
    fields:
      built: {kind: count, optional: true, yearly: false, above: 1850, at-most: 2200, title: Year built}
      vessels: &number {kind: count, optional: true, yearly: false, title: "Separators, dehydrators, tanks and other vessels"}
      compressors: {<<: *number, title: Compressors in gas service}
      oil-compressors: {<<: *number, title: Compressors in oil service}
      minor-caissons: {<<: *number, title: Caissons that are reported with the facility}
      minor-others: {<<: *number, title: Other minor structures that are reported with it}
      leak-control: {kind: choice, choices: [conventional, state-of-the-art], optional: true, title: Leak detection and control}
  dehydration:
    kind: group
    title: Glycol dehydration
    optional: true
    fields:
      volume: {unit: Sm3, optional: true, title: Gas dried}
      overcirculation: {kind: number, optional: true, title: Glycol circulation over the ideal rate}
      methane-factor: {unit: t/MSm3, optional: true, yearly: false, title: "Methane for the gas dried, if no vent volume holds it"}
      default-methane: *default
  wells:
    kind: group
    title: Drilling
    optional: true
    fields:
      drilled: {kind: count, optional: true, title: "Wells drilled, if no drilling source gives them"}
      methane-factor: {unit: t, optional: true, yearly: false, title: Methane for each well}
      mud: {kind: choice, choices: [water-based, oil-based, synthetic], optional: true, title: Mud}
      duration: {unit: d, optional: true, title: Time spent drilling with mud}
      solvent: {unit: t, optional: true, title: Solvent used in the mud}
  loading:
    kind: group
    title: Oil loaded onto ships
    optional: true
    fields:
      volume: {unit: m3, optional: true, title: "Oil loaded, if it is not all the oil produced"}
      tanks: {kind: choice, choices: [uncleaned, ballasted, cleaned, non-volatile], optional: true, title: State of the ships' tanks on arrival}
      vapour-pressure: {unit: psia, optional: true, yearly: false, title: True vapour pressure of the oil}
      molar-mass: {unit: kg/kmol, optional: true, yearly: false, title: Molar mass of the vapour}
      temperature: {unit: K, above: 0 K, optional: true, yearly: false, title: Temperature of the vapour}
      gas: {<<: *gas, title: Analysis of the vapour}
      control-efficiency: {<<: *share, title: Share of the vapour that is recovered or destroyed}
      ballast: {unit: m3, optional: true, title: Ballast water taken into cargo tanks}
      ullage: {unit: m, optional: true, yearly: false, title: Ullage on arrival}
      voyage: {unit: d, optional: true, yearly: false, title: Length of a loaded voyage}
      condensed-density: {unit: kg/m3, optional: true, yearly: false, title: Density of the condensed vapour}
  vehicles:
    kind: list
    title: "Vehicles, vessels and aircraft whose fuel is not under fuel"
    optional: true
    yearly: false
    fields:
      distance: {unit: km, title: Distance covered}
      consumption: {unit: l/km, title: Fuel for the distance}
      co2-factor: {unit: kg/l, yearly: false, title: CO2 for the fuel}
      methane-factor: {unit: g/km, optional: true, yearly: false, title: Methane for the distance}
      n2o-factor: {unit: g/km, optional: true, yearly: false, title: N2O for the distance}
  purchased-energy:
    kind: list
    title: Power and heat bought in
    optional: true
    yearly: false
    fields:
      energy: {unit: MWh, title: Energy}
      co2-factor: {unit: kg/MWh, title: CO2 for the energy}
      methane-factor: {unit: kg/MWh, optional: true, title: Methane for the energy}
      n2o-factor: {unit: kg/MWh, optional: true, title: N2O for the energy}
  countries:
    kind: list
    title: Economic shares in a field that countries share
    optional: true
    yearly: false
    fields:
      country: {kind: text, title: Country}
      share: {kind: number, at-most: 100 %, title: Share}
  emep:
    kind: group
    title: Choices within the EMEP method
    optional: true
    fields:
      method: {kind: choice, choices: [simpler, detailed], optional: true, title: "Method; by default the detailed one wherever there are data"}
      country: {kind: choice, choices: [norway, uk, canada, netherlands, russia], optional: true, title: "Whose factors to use; by default the highest"}
      platform: {kind: choice, choices: [a, b, c, d, e], optional: true, title: "Generic platform of Table 8.24, if components are not counted"}
      snap: {kind: choice, choices: ["050201", "050202", "050301", "050302", "050303"], optional: true, title: SNAP code}
