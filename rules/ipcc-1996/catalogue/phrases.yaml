# The pieces of sentences that the rules choose and fill in.
phrases:
  needs.less-collected: "no more methane collected than the {dissolved} that the oil holds"
  needs.balance: "a gas balance that adds up"
  needs.analysed-gas: "a gas that is given by its components, not as sums such as nmvoc"
