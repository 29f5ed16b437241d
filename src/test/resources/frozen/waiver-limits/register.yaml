# An invented register. A waiver may state the most tonnes at stake that it holds for.
format: 1
waivers:
  - {facility: adagio, finding: claim.understated, from: 2024, until: 2024, up-to: 15 t, reason: A small gap is explained}
