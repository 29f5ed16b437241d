# nmVOC is every hydrocarbon but methane, ethane included (M-1771 §2.1).
# Isomers that a laboratory lists apart are summed, and a sum such as C7+ is weighed as its lightest member.
components:
  methane: {aliases: [C1, CH4], counts-as: methane, hydrocarbon: true, molar-mass: molar-mass.methane, carbon-atoms: carbon-atoms.methane}
  ethane: {aliases: [C2, C2H6], counts-as: nmvoc, hydrocarbon: true, molar-mass: molar-mass.ethane, carbon-atoms: carbon-atoms.ethane}
  propane: {aliases: [C3, C3H8], counts-as: nmvoc, hydrocarbon: true, molar-mass: molar-mass.propane, carbon-atoms: carbon-atoms.propane}
  i-butane: {aliases: [iC4], counts-as: nmvoc, hydrocarbon: true, molar-mass: molar-mass.butane, carbon-atoms: carbon-atoms.butane}
  n-butane: {aliases: [nC4, C4, butane], counts-as: nmvoc, hydrocarbon: true, molar-mass: molar-mass.butane, carbon-atoms: carbon-atoms.butane}
  i-pentane: {aliases: [iC5], counts-as: nmvoc, hydrocarbon: true, molar-mass: molar-mass.pentane, carbon-atoms: carbon-atoms.pentane}
  n-pentane: {aliases: [nC5, C5, pentane], counts-as: nmvoc, hydrocarbon: true, molar-mass: molar-mass.pentane, carbon-atoms: carbon-atoms.pentane}
  neo-pentane: {aliases: [neoC5, "2,2-dimethylpropane", 22-dim-C3], counts-as: nmvoc, hydrocarbon: true, molar-mass: molar-mass.pentane, carbon-atoms: carbon-atoms.pentane}
  hexane: {aliases: [C6, C6+, nC6, n-hexane, hexane+, i-hexane, 2-methylpentane, 3-methylpentane, "2,2-dimethylbutane", "2,3-dimethylbutane", iC6, 2-m-C5, 3-m-C5, 22-dim-C4, 23-dim-C4], counts-as: nmvoc, hydrocarbon: true, molar-mass: molar-mass.hexane, carbon-atoms: carbon-atoms.hexane}
  heptane: {aliases: [C7, C7+, nC7, iC7, n-heptane, i-heptane, c-C7, heptane+], counts-as: nmvoc, hydrocarbon: true, molar-mass: molar-mass.heptane, carbon-atoms: carbon-atoms.heptane}
  octane: {aliases: [C8, C8+, nC8, iC8, n-octane, i-octane, c-C8, octane+], counts-as: nmvoc, hydrocarbon: true, molar-mass: molar-mass.octane, carbon-atoms: carbon-atoms.octane}
  nonane: {aliases: [C9, C9+, nC9, n-nonane, nonane+], counts-as: nmvoc, hydrocarbon: true, molar-mass: molar-mass.nonane, carbon-atoms: carbon-atoms.nonane}
  decane: {aliases: [C10, C10+, nC10, n-decane, decane+], counts-as: nmvoc, hydrocarbon: true, molar-mass: molar-mass.decane, carbon-atoms: carbon-atoms.decane}
  ethylene: {aliases: [ethene, C2H4], counts-as: nmvoc, hydrocarbon: true, molar-mass: molar-mass.ethylene, carbon-atoms: carbon-atoms.ethane}
  propylene: {aliases: [propene, C3H6], counts-as: nmvoc, hydrocarbon: true, molar-mass: molar-mass.propylene, carbon-atoms: carbon-atoms.propane}
  cyclopentane: {aliases: [cC5, cy-C5, c-pentane], counts-as: nmvoc, hydrocarbon: true, molar-mass: molar-mass.cyclopentane, carbon-atoms: carbon-atoms.pentane}
  cyclohexane: {aliases: [cC6, cy-C6, c-hexane], counts-as: nmvoc, hydrocarbon: true, molar-mass: molar-mass.cyclohexane, carbon-atoms: carbon-atoms.hexane}
  methylcyclopentane: {aliases: [MCP, M-cy-C5], counts-as: nmvoc, hydrocarbon: true, molar-mass: molar-mass.cyclohexane, carbon-atoms: carbon-atoms.hexane}
  methylcyclohexane: {aliases: [MCH, M-cy-C6], counts-as: nmvoc, hydrocarbon: true, molar-mass: molar-mass.methylcyclohexane, carbon-atoms: carbon-atoms.heptane}
  benzene: {aliases: [C6H6], counts-as: nmvoc, hydrocarbon: true, molar-mass: molar-mass.benzene, carbon-atoms: carbon-atoms.hexane}
  toluene: {aliases: [C7H8], counts-as: nmvoc, hydrocarbon: true, molar-mass: molar-mass.toluene, carbon-atoms: carbon-atoms.heptane}
  ethylbenzene: {counts-as: nmvoc, hydrocarbon: true, molar-mass: molar-mass.xylene, carbon-atoms: carbon-atoms.octane}
  xylene: {aliases: [o-xylene, m-xylene, p-xylene, m+p-xylene, m/p-xylene], counts-as: nmvoc, hydrocarbon: true, molar-mass: molar-mass.xylene, carbon-atoms: carbon-atoms.octane}
  nitrogen: {aliases: [N2], molar-mass: molar-mass.nitrogen, carbon-atoms: carbon-atoms.none}
  carbon-dioxide: {aliases: [CO2], counts-as: co2, molar-mass: molar-mass.carbon-dioxide, carbon-atoms: carbon-atoms.carbon-dioxide}
  hydrogen-sulphide: {aliases: [H2S], molar-mass: molar-mass.hydrogen-sulphide, carbon-atoms: carbon-atoms.none}
  water: {aliases: [H2O], molar-mass: molar-mass.water, carbon-atoms: carbon-atoms.none}
  helium: {aliases: [He], molar-mass: molar-mass.helium, carbon-atoms: carbon-atoms.none}
  hydrogen: {aliases: [H2], molar-mass: molar-mass.hydrogen, carbon-atoms: carbon-atoms.none}
  oxygen: {aliases: [O2, O2+Ar, oxygen+argon], molar-mass: molar-mass.oxygen, carbon-atoms: carbon-atoms.none}
  argon: {aliases: [Ar], molar-mass: molar-mass.argon, carbon-atoms: carbon-atoms.none}
  carbon-monoxide: {aliases: [CO], molar-mass: molar-mass.carbon-monoxide, carbon-atoms: carbon-atoms.carbon-dioxide}

  # Lumps have no molar mass, so a gas that uses one is given by mass, with its density.
  nmvoc: {counts-as: nmvoc, hydrocarbon: true}
  inert: {}
