# The pieces of sentences that the rules choose and fill in.
phrases:
  needs.volume-above-inert: "a volume of {vent} that is not below its inert gas"
  needs.components: "the gas {gas} by its components, not as sums such as nmvoc"
  needs.hydrocarbons: "a gas with hydrocarbons in place of {gas}"
  needs.venting: "venting, for the gas that no measured vent includes"
  needs.leaking-components: "components, for those that no leak survey counts"
