# Pure methane weighs 0.6785 kg/Sm3, so the source vents 67.85 t.
defaults:
  year: 2026
  gases: {pure: {mole-percent: {methane: 100}}}
  sources:
    - &purge {id: purge, type: purge-gas, to: vent, method: gas-flow, data: {gas: pure, volume: 100000 Sm3}}
  absent: [teg, produced-water, seal-oil, dry-seals, reciprocating, flares, leaks, meg, amine, crude-tanks, low-pressure-separator,
           screw-compressor, gas-freeing, instruments, riser-bleed, drilling, gas-turbines, gas-analysers, turret,
           pig-traps, corrosion-coupons, flexible-risers, oil-tanks, dbb-valves, measured-vent]
  fuel: none
  flaring: none
  venting: none
  loading: {volume: 0 m3}
  releases: []
cases:
  - name: Gas under venting, a source and a release counts once
    given:
      venting: [{gas: pure, volume: 60000 Sm3}, {gas: pure, volume: 50000 Sm3}]
      releases: [&release {id: a, kind: venting, gas: pure, volume: 10000 Sm3, start: 2026-03-01 10:00, end: 2026-03-01 11:00}]
    expect:
      findings: {eu.gas-unaccounted: [], eu.venting-partial: []}
      tables: {methane: {total: {methane: 74.635 t}}}   # 110 000 × 0.6785 kg
  - name: It counts once if the release says that venting holds it
    given: {venting: [{gas: pure, volume: 110000 Sm3}], releases: [{<<: *release, in-venting: yes}]}
    expect: {findings: {eu.gas-unaccounted: []}, tables: {methane: {total: {methane: 74.635 t}}}}
  - name: A section that holds only such releases adds them to the sources
    given: {venting: [{gas: pure, volume: 10000 Sm3}], releases: [{<<: *release, in-venting: yes}]}
    expect: {findings: {eu.gas-unaccounted: [], eu.venting-partial: []}, tables: {methane: {total: {methane: 74.635 t}}}}
  - name: A release that venting does not hold accounts for none of it
    given: {venting: [{gas: pure, volume: 110000 Sm3}], releases: [{<<: *release, in-venting: no}]}
    expect: {findings: {eu.gas-unaccounted: [venting]}, tables: {methane: {total: {methane: 81.42 t}}}}   # 120 000 × 0.6785 kg
  - name: A remainder within 2 % is added, and is no error
    given: {venting: [{gas: pure, volume: 102000 Sm3}]}
    expect: {findings: {eu.gas-unaccounted: []}, tables: {methane: {total: {methane: 69.207 t}}}}
  - name: A larger one is an error
    given: {venting: [{gas: pure, volume: 102100 Sm3}]}
    expect: {verdict: does-not-conform, findings: {eu.gas-unaccounted: [venting]}}
  - name: A stated ± widens the tolerance
    given: {venting: [{gas: pure, volume: 110000 Sm3 ± 10 %}]}
    expect: {findings: {eu.gas-unaccounted: []}}
  - name: It widens it to 20 % at most
    given: {venting: [{gas: pure, volume: 126000 Sm3 ± 99 %}]}   # 26 000 is over 25 200
    expect: {findings: {eu.gas-unaccounted: [venting]}}
  - name: Gas with no analysis must be accounted for too, and a release with no volume accounts for nothing
    given: {venting: [{volume: 5 MSm3}], releases: [{id: a, kind: venting, start: 2026-03-01 10:00}]}
    expect: {findings: {eu.gas-unaccounted: [venting]}}
  - name: A section that holds less than the sources is questioned
    given: {venting: [{gas: pure, volume: 50000 Sm3}]}
    expect: {findings: {eu.venting-partial: [venting], eu.gas-unaccounted: []}, tables: {methane: {total: {methane: 67.85 t}}}}
  # The meter holds 200 000 Sm3, of which 100 000 are the deducted source's. With venting that is 300 000 × 0.6785 kg.
  - name: Gas that passes a measured vent accounts for nothing under venting
    given:
      absent: []
      outlets: {stack: {kind: common-vent}}
      sources: [{<<: *purge, to: stack}, {id: meter, type: measured-vent, measures: stack, deduct: [purge], data: {gas: pure, volume: 200000 Sm3}}]
      venting: [{gas: pure, volume: 100000 Sm3}]
    expect: {findings: {eu.gas-unaccounted: [venting]}, tables: {methane: {total: {methane: at least 203.55 t}}}}
  # 1 MSm3 of pilot and purge gas, 40 % of 100 000 Sm3 from the source and 60 000 Sm3 in a release.
  - name: A flare, a source and a release together account for the gas under flaring
    given: &flared
      outlets: {hp: {kind: lit-flare, attributes: {pilot-and-purge: 1 MSm3}}}
      sources: [{<<: *purge, to: {hp: 40 %, recycle: 60 %}}]
      releases: [&flaring {<<: *release, kind: flaring, volume: 60000 Sm3}]
      flaring: [{gas: pure, volume: 1.12 MSm3}]
    expect: {findings: {eu.gas-unaccounted: [], eu.pilot-assumed: [], eu.pilot-high: [], eu.total-incomplete: []}}
  - name: They do not account for more than 2 % beyond their 1.1 MSm3
    given: {<<: *flared, flaring: [{gas: pure, volume: 1.125 MSm3}]}
    expect: {findings: {eu.gas-unaccounted: [flaring]}}
  - name: The total is incomplete if flaring holds less than their 1.1 MSm3
    given: {<<: *flared, flaring: [{gas: pure, volume: 1.07 MSm3}]}
    expect: {findings: {eu.total-incomplete: [facility]}}
  - name: A release that a flared source's figure includes accounts for its gas once
    given:
      sources: [{<<: *purge, to: flare}]
      releases: [{<<: *flaring, source: purge}]
      flaring: [{gas: pure, volume: 160000 Sm3}]
    expect: {findings: {eu.gas-unaccounted: [flaring]}}
  - name: A release of a flared source with no figure accounts for its own gas
    given:
      sources: [{<<: *purge, to: flare}, {id: traps, type: pig-traps, to: flare}]
      releases: [{<<: *flaring, source: traps}]
      flaring: [{gas: pure, volume: 160000 Sm3}]
    expect: {findings: {eu.gas-unaccounted: []}}
  # 400 Sm3/h × 8760 h = 3.504 MSm3.
  - name: A flare in regular use that states no pilot and purge gas is assumed to burn a limited volume, with a warning
    given: {outlets: &regular {hp: {kind: lit-flare}}, flaring: [{gas: pure, volume: 3.5 MSm3}]}
    expect: {findings: {eu.gas-unaccounted: [], eu.pilot-assumed: [flaring]}}
  - name: It accounts for no more
    given: {outlets: *regular, flaring: [{gas: pure, volume: 3.6 MSm3}]}
    expect: {findings: {eu.gas-unaccounted: [flaring], eu.pilot-assumed: [flaring]}}
  - name: Nothing is assumed if the releases account for all flaring
    given: {outlets: *regular, releases: [*flaring], flaring: [{gas: pure, volume: 60000 Sm3}]}
    expect: {findings: {eu.gas-unaccounted: [], eu.pilot-assumed: []}}
  - name: Stated pilot and purge gas is questioned if the flares pass that limit together
    given:
      outlets: {hp: &pilot {kind: lit-flare, attributes: {pilot-and-purge: 1.8 MSm3}}, lp: *pilot}
      flaring: [{gas: pure, volume: 3.6 MSm3}]
    expect: {findings: {eu.gas-unaccounted: [], eu.pilot-high: [facility]}}
  - name: Flaring is not none if a flare states pilot and purge gas
    given: {outlets: {hp: *pilot}}
    expect: {tables: {methane: {flaring: {methane: unknown}}}}
  - name: A flare in irregular use accounts for none
    given: {outlets: {boom: {kind: lit-flare, attributes: {irregular-use: yes}}}, flaring: [{gas: pure, volume: 1000 Sm3}]}
    expect: {findings: {eu.gas-unaccounted: [flaring]}}
  - name: Flaring cannot hold releases that are larger together
    given: {flaring: [{gas: pure, volume: 100000 Sm3}], releases: [*flaring, {<<: *flaring, id: b}]}
    expect: {findings: {eu.total-incomplete: [facility]}}
  - name: Nor can a source
    given: {releases: [&half {<<: *release, source: purge, volume: 60000 Sm3}, {<<: *half, id: b}]}
    expect: {findings: {eu.total-incomplete: [facility]}}
  - name: Flaring is not none if a source's figure shows flared gas
    given: {sources: [{<<: *purge, to: flare}]}
    expect: {tables: {methane: {flaring: {methane: unknown}}}}
  - name: Gas with no methane needs no account
    given:
      gases: {pure: {mole-percent: {methane: 100}}, inert: {mole-percent: {nitrogen: 100}}}
      venting: [{gas: inert, volume: 5 MSm3}]
    expect: {findings: {eu.gas-unaccounted: []}, tables: {methane: {total: {methane: 67.85 t}}}}
  - name: A volume of zero under venting holds no release
    given: {venting: [{gas: pure, volume: 0 Sm3}], releases: [{<<: *release, in-venting: yes}]}
    expect: {findings: {eu.total-incomplete: [facility]}}
