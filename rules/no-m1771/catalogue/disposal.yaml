destinations:
  vent: {title: Vented to air at the source}
  flare: {title: Sent to a flare}
  recycle: {title: Recycled to the process}
  reinject: {title: Reinjected}

outlet-kinds:
  lit-flare: {title: Flare that burns}
  unlit-flare: {title: Flare that does not burn}
  recovery: {title: "Recovery unit, which recycles except in an outage"}
  common-vent: {title: Vent that several sources share}
