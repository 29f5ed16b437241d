produced-water.chain-tolerance:
  about: How far a stage's upstream pressure may lie from the pressure of the stage before it.
  unit: bara
  values:
    - {from: 2014, value: 0.1 bara, cite: Policy}
crude-tanks.longest-interval:
  about: The longest time between inspections of a crude oil tank.
  unit: yr
  values:
    - {from: 2014, value: 5 yr, cite: M-1771 §4.23.1.3}
claim.relative-tolerance:
  about: A claim passes if it lies within this share of the recalculated figure.
  unit: "%"
  values:
    - {from: 2014, value: 2 %, cite: Policy}
claim.absolute-tolerance:
  about: A claim also passes if it lies within this mass of the recalculated figure.
  unit: t
  values:
    - {from: 2014, value: 0.1 t, cite: Policy}
seal-oil.uncertainty-goal:
  about: The uncertainty that a facility's own method for seal oil should stay within.
  unit: "%"
  values:
    - {from: 2014, value: 25 %, cite: M-1771 §4.4.5}
flare-meter.uncertainty-limit:
  about: The uncertainty that the measurement regulations allow in the standard volume of a flare gas meter.
  unit: "%"
  values:
    - {from: 2014, value: 5 %, cite: M-1771 §4.11.3.5}
totals.highest-credible:
  about: The most methane and nmVOC together that one facility can report. It is ten times the whole shelf's 19,800 t of 2014.
  unit: t
  values:
    - {from: 2014, value: 200000 t, cite: "Policy, from M-1771, Table 44"}
totals.gas-density:
  about: The density of the produced gas when it is compared with the totals, if the file names no composition.
  unit: kg/Sm3
  values:
    - {from: 2014, value: 0.8 kg/Sm3, cite: Policy}
