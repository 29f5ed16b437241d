format: 2
id: no-m1771
version: "2.0"
title: Cold venting and fugitive emissions on the Norwegian shelf (M-1771)
kind: method
extends: common
parent-version: "2.0"
from: 2014

# A rule belongs to the stage that its folder names. Stages run in this order, and one that decides
# something must decide it exactly once for each source.
stages:
  - {id: survey, decides: presence}
  - {id: disposal, decides: route}
  - {id: fate, decides: fate}
  - {id: method, decides: method}
  - inputs
  - {id: calculation, decides: calculation}
  - {id: status, decides: status}
  - {id: totals, decides: totals}
  - compliance
  - plausibility
  # The fleet command runs the stages from here on once more, with each file beside the others.
  - fleet
  - waivers
  - queue
