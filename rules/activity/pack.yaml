# What the estimating packs share. It has no method of its own.
format: 2
id: activity
version: "2.0"
title: Activity data, categories and reporting thresholds
kind: estimate
extends: common
parent-version: "2.0"

stages:
  - activity      # put together what the file says, once for all packs
  - choice        # settle which of a pack's ways to take
  - selection     # ask for a method on each activity
  - screening     # refuse inputs that a formula must not be given
  - calculation   # the formulas
  - review        # findings and breakdowns

emissions:
  voc: {title: all hydrocarbons}
  co2: {title: CO2}
  n2o: {title: N2O}

findings:
  estimate.unverified-factor:
    severity: note
    about: A figure rests on a value that is assumed, doubtful or not checked against its source.
    message: "A figure by {method} rests on {parameters}, which is assumed or doubtful."
    remedy: Use the facility's own value where there is one.
    cite: Ventcheck policy
    basis: policy
