molar-volume:
  about: The volume of a kilomole of ideal gas at 15 °C and 1.01325 bar.
  unit: Sm3/kmol
  values:
    - {value: 23.6448 Sm3/kmol, cite: "Ideal gas law: 8.314463 × 288.15 ÷ 101.325"}

molar-mass:
  about: The molar mass of each component of a gas.
  unit: kg/kmol
  values:
    - cite: Standard atomic weights
      table:
        methane: 16.043 kg/kmol
        ethane: 30.07 kg/kmol
        propane: 44.097 kg/kmol
        butane: 58.123 kg/kmol
        pentane: 72.15 kg/kmol
        hexane: 86.177 kg/kmol
        heptane: 100.204 kg/kmol
        octane: 114.231 kg/kmol
        nonane: 128.258 kg/kmol
        decane: 142.285 kg/kmol
        ethylene: 28.054 kg/kmol
        propylene: 42.081 kg/kmol
        cyclopentane: 70.134 kg/kmol
        cyclohexane: 84.161 kg/kmol
        methylcyclohexane: 98.188 kg/kmol
        benzene: 78.114 kg/kmol
        toluene: 92.141 kg/kmol
        xylene: 106.167 kg/kmol
        nitrogen: 28.014 kg/kmol
        carbon-dioxide: 44.01 kg/kmol
        hydrogen-sulphide: 34.081 kg/kmol
        water: 18.015 kg/kmol
        helium: 4.0026 kg/kmol
        hydrogen: 2.016 kg/kmol
        oxygen: 31.999 kg/kmol
        argon: 39.948 kg/kmol
        carbon-monoxide: 28.01 kg/kmol

carbon-atoms:
  about: The carbon atoms in a molecule of each component.
  values:
    - cite: Molecular formula
      table: {none: 0, methane: 1, ethane: 2, propane: 3, butane: 4, pentane: 5, hexane: 6, heptane: 7, octane: 8, nonane: 9, decane: 10,
              carbon-dioxide: 1}
