# An invented register. Rondo's seal oil has 9.66 t + 11.4 t = 21.06 t at stake in 2024.
format: 1
waivers:
  - {facility: rondo, finding: method.too-uncertain, source: seal-oil-holding-tank, until: 2024, given-for: 19 t,
     reason: Sampling is planned}
