format: 2
id: us-boem
version: "2.0"
title: "United States: BOEM's offshore inventory, as M-1771 describes it"
extends: activity
parent-version: "2.0"

findings:
  estimate.vent-meter:
    severity: warning
    about: A facility handles enough oil that US rules would ask for a vent meter of a stated accuracy, and the file shows none.
    message: "At {oil} of oil, US rules ask for vents to be metered to within {limit}, but {fault}."
    remedy: State each vent's reading with its uncertainty, as in 410 000 Sm3 ± 4 %.
    cite: M-1771 §8.1.1.6
    basis: document
