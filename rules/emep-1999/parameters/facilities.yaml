# A table of the simpler method is laid out as row, then the input that the factors multiply, then gas.
# The tag quality is the guidebook's quality code, where it prints one.
venting-combined:
  about: Venting at a facility that produces oil and gas.
  values:
    - cite: EMEP 1999, Table 8.2, quality C
      tags: &c {quality: C}
      table:
        norway:
          gas-produced: {cite: "EMEP 1999, Table 8.1, quality C", nmvoc: 76 kg/MSm3, methane: 98 kg/MSm3, co2: 0 kg/MSm3}
          facilities: {nmvoc: 30 t, methane: 20 t, co2: 0 t}
        uk: {facilities: {nmvoc: 550 t, methane: 660 t, co2: 70 t}}
venting-gas-only:
  about: Venting at a facility that produces only gas.
  values:
    - cite: EMEP 1999, Table 8.6, quality C
      tags: *c
      table:
        uk: {facilities: {nmvoc: 61 t, methane: 498 t, co2: 25 t}}
        canada: {gas-mass: {nmvoc: 0.19 t/Gg, methane: 0.33 t/Gg}}
        russia:
          departure: One cell, 1.4 to 2.1, is split over two columns. It is all hydrocarbons, vented and fugitive. We use the top.
          gas-mass: {voc: 2.1 t/Gg}
        netherlands: {gas-mass: {nmvoc: 0.6 t/Gg, methane: 6.7 t/Gg, co2: 0.2 t/Gg}}
venting-oil-only:
  about: Venting at a facility that produces only oil.
  values:
    - cite: EMEP 1999, Table 8.10, quality C
      tags: *c
      table:
        uk: {facilities: {nmvoc: 300 t, methane: 270 t, co2: 240 t}}
        canada: {oil-mass: {nmvoc: 0.24 t/Gg, methane: 0.44 t/Gg}}
        russia:
          departure: One cell, 2.6, is split over two columns. It is all hydrocarbons.
          oil-mass: {voc: 2.6 t/Gg}
        netherlands: {oil-mass: {nmvoc: 0.9 t/Gg, methane: 9.3 t/Gg, co2: 0.3 t/Gg}}
platform-fugitives:
  about: Hydrocarbons that leak from platforms in a year. The guidebook reports an error of 65 %.
  values:
    - cite: EMEP 1999, equation 1
      table:
        facility: 40.2 t
        gas: 1.1e-2 t/MSm3
        oil:
          value: 8.5e-6 t/t
          departure: The text has the oil in millions of tonnes, which would make this term nil for any field. In our judgement tonnes are meant.
methane-share-of-gas:
  about: The methane in hydrocarbons from a platform, where the gas has no analysis. The rest is nmVOC.
  values:
    - {value: 75 %, cite: EMEP 1999 §8.1.1}
canadian-fugitives:
  about: Fugitive losses from Canadian facilities.
  values:
    - tags: {quality: C, country: Canada}
      table:
        gas: {cite: "EMEP 1999, Table 8.7, quality C", gas-mass: {nmvoc: 0.9 t/Gg, methane: 1.5 t/Gg}}
        oil: {cite: "EMEP 1999, Table 8.11, quality C", oil-mass: {nmvoc: 0.6 t/Gg, methane: 1.1 t/Gg}}
gas-facility:
  about: All nmVOC from extracting, treating and loading gas.
  values:
    - cite: EMEP 1999, Table 8.3, quality C
      tags: *c
      table:
        poland: {gas-produced: {nmvoc: 3.1 g/Sm3}, energy: {nmvoc: 82 t/PJ}}
gas-facility-onshore:
  about: All nmVOC from extracting and treating gas on land.
  values:
    - cite: EMEP 1999, Table 8.4, quality C
      tags: *c
      table:
        germany: {gas-produced: {nmvoc: 0.079 g/Sm3}, energy: {nmvoc: 2.1 t/PJ}}
        czech-france-hungary: {note: May include methane., gas-produced: {nmvoc: 3.1 g/Sm3}, energy: {nmvoc: 82 t/PJ}}
        romania-slovakia: {note: May include methane., gas-produced: {nmvoc: 3.1 g/Sm3}, energy: {nmvoc: 82 t/PJ}}
        bulgaria: {gas-produced: {nmvoc: 0.001 g/Sm3}, energy: {nmvoc: 0.024 t/PJ}}
        italy: {gas-produced: {nmvoc: 0.009 g/Sm3}, energy: {nmvoc: 0.24 t/PJ}}
        spain: {gas-produced: {nmvoc: 0.34 g/Sm3}, energy: {nmvoc: 9.0 t/PJ}}
        uk: {gas-produced: {nmvoc: 0.055 g/Sm3}, energy: {nmvoc: 1.4 t/PJ}}
gas-facility-offshore:
  about: All nmVOC from extracting, treating and loading gas at sea.
  values:
    - cite: EMEP 1999, Table 8.5, quality C
      tags: *c
      table:
        denmark: {note: Leaks only., gas-produced: {nmvoc: 0.14 g/Sm3}, energy: {nmvoc: 3.9 t/PJ}}
        germany: {gas-produced: {nmvoc: 0.079 g/Sm3}, energy: {nmvoc: 2.1 t/PJ}}
        italy: {gas-produced: {nmvoc: 0.009 g/Sm3}, energy: {nmvoc: 0.24 t/PJ}}
        spain: {gas-produced: {nmvoc: 0.34 g/Sm3}, energy: {nmvoc: 9.0 t/PJ}}
        romania: {gas-produced: {nmvoc: 3.1 g/Sm3}, energy: {nmvoc: 82 t/PJ}}
        norway: {note: Extraction only., gas-produced: {nmvoc: 0.097 g/Sm3}, energy: {nmvoc: 2.6 t/PJ}}
oil-facility-onshore:
  about: All nmVOC from extracting and treating oil on land.
  values:
    - cite: EMEP 1999, Table 8.8, quality C
      tags: *c
      table:
        france-bulgaria-italy: {oil-mass: {nmvoc: 0.10 kg/t}, energy: {nmvoc: 2.4 t/PJ}}
        greece-spain-slovakia: {oil-mass: {nmvoc: 0.090 kg/t}, energy: {nmvoc: 2.1 t/PJ}}
oil-facility-offshore:
  about: All nmVOC from extracting, treating and loading oil at sea. Norway's rows are two facilities.
  values:
    - cite: EMEP 1999, Table 8.9, quality C
      tags: *c
      table:
        italy: {oil-mass: {nmvoc: 0.10 kg/t}, energy: {nmvoc: 2.4 t/PJ}}
        romania: {oil-mass: {nmvoc: 0.10 kg/t}, energy: {nmvoc: 2.4 t/PJ}}
        norway-1: {oil-mass: {nmvoc: 0.58 kg/t}, energy: {nmvoc: 14 t/PJ}}
        norway-2: {oil-mass: {nmvoc: 2.0 kg/t}, energy: {nmvoc: 47 t/PJ}}
        uk: {oil-mass: {nmvoc: 3.2 kg/t}, energy: {nmvoc: 75 t/PJ}}
        spain: {oil-mass: {nmvoc: 0.091 kg/t}, energy: {nmvoc: 2.2 t/PJ}}
terminal-venting:
  about: Venting at one gas terminal.
  values:
    - cite: EMEP 1999, Table 8.12, quality C
      tags: *c
      table:
        uk: {terminals: {nmvoc: 0.28 Gg, methane: 2.4 Gg, co2: 0.034 Gg}}
        canada: {terminals: {nmvoc: 0.007 Gg, methane: 0.013 Gg}}
        norway: {note: For a throughput of 25 GSm3., terminals: {nmvoc: 0 Gg, methane: 0 Gg, co2: 0 Gg}}
        russia:
          note: For a throughput of 22 GSm3.
          departure: One cell, 5 to 12, is split over two columns. It is all hydrocarbons, vented and fugitive. We use the top.
          terminals: {voc: 12 Gg}
terminal-fugitives:
  about: Fugitive losses from one gas terminal.
  values:
    - cite: EMEP 1999, Table 8.13, quality C
      tags: *c
      table:
        uk: {terminals: {nmvoc: 0.04 Gg, methane: 0.47 Gg}}
        canada: {terminals: {nmvoc: 0.03 Gg, methane: 0.05 Gg}}
        norway: {note: For a throughput of 25 GSm3., terminals: {nmvoc: 0.76 Gg, methane: 0.44 Gg}}
mud-solvent:
  about: The solvent in drilling mud that evaporates.
  values:
    - cite: EMEP 1999 §8.1.7
      table:
        uk: {solvent: {nmvoc: 50 kg/t}}
drilling:
  about: Gas from drilling one well, without its testing.
  values:
    - cite: EMEP 1999, Table 8.20, quality C
      tags: *c
      note: Canada's row, 1837 t of nmVOC and 3238 t of methane, is a total for an unknown number of wells, and so no factor.
      table:
        norway: {wells: {nmvoc: 700 kg, methane: 325 kg}}
vented-gas:
  about: The tenths of a vented gas's mass that are methane and nmVOC, where only its molar mass is known.
  values:
    - table:
        combined: {cite: "EMEP 1999, equations 4 and 5", nmvoc: 5, methane: 5}
        oil-only: {cite: "EMEP 1999, equations 4 and 5", note: The guidebook has no equation for oil alone., nmvoc: 5, methane: 5}
        gas-only:
          cite: EMEP 1999, equations 6 and 7
          departure: Printed as 9 for nmVOC and 1 for methane, the reverse of what a gas field vents.
          nmvoc: 1
          methane: 9
vented-gas-divisor:
  about: Ten times the molar volume.
  unit: Sm3/kmol
  values:
    - value: 224 Sm3/kmol
      cite: EMEP 1999, equations 4 to 7
      departure: The divisor is for 0 °C, so with Sm³ at 15 °C the mass comes out 5.6 % too high. We keep it as printed.
species:
  about: The species in nmVOC, by mass. Each profile sums to 99 %.
  values:
    - cite: EMEP 1999, Table 9.1
      table:
        crude-oil: {ethane: 6 %, propane: 19 %, butanes: 30 %, pentanes: 17 %, hexanes: 8 %, heptanes: 10 %, octanes: 7 %, cycloparaffins: 2 %, benzene: 0 %}
        gas-venting: {ethane: 72 %, propane: 14 %, butanes: 7 %, pentanes: 2 %, hexanes: 4 %, heptanes: 0 %, octanes: 0 %, cycloparaffins: 0 %, benzene: 0 %}
species-profile:
  about: The kinds of facility that take each profile of species. Any other kind takes that of crude oil.
  values:
    - cite: EMEP 1999 §9
      table: {gas-venting: [gas-only]}
snap:
  about: The SNAP code of an offshore facility.
  values:
    - cite: EMEP 1999 §8.1.2, §8.1.3
      table:
        gas-only: ["050303"]
        oil-only: ["050202"]
        combined: {value: ["050202"], cite: Ventcheck policy, note: The guidebook does not divide a combined facility. We list it under oil.}
