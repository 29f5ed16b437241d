# What every method shares: the chemistry of a gas, the kinds of facility and the warming potentials.
# It has no rules of its own.
format: 2
id: common
version: "2.0"
title: Terms shared by all methods
gwp: ar4

facility-types:
  fixed: {title: Fixed platform}
  floating: {title: Floating production unit}
  fpso: {title: "Floating production, storage and offloading vessel"}
  fsu: {title: Floating storage unit}
  rig: {title: Mobile drilling rig}
  subsea: {title: Subsea installation}

emissions:
  methane: {title: methane}
  nmvoc: {title: nmVOC}
