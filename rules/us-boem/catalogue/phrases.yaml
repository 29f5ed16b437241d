# The pieces of sentences that the rules choose and fill in.
phrases:
  vent-meter.uncertain: "{vent} states no uncertainty within that"
  vent-meter.none: "the file has no measured vent"
  leaves-out.other-vents: "common vents, flashing, amine units and pneumatics, for which M-1771 gives no factors"
