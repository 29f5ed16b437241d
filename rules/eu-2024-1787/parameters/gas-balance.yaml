balance.tolerance:
  about: >-
    The share of the volume under venting or flaring by which it may differ from what sources, flares and releases account
    for. The stated ± of the difference applies if it is larger.
  unit: "%"
  values:
    - {value: 2 %, cite: Ventcheck policy}
balance.widest-tolerance:
  about: The most that a stated ± can widen that tolerance to, as a share of the larger volume.
  unit: "%"
  values:
    - {value: 20 %, cite: Ventcheck policy}
flare.pilot-and-purge:
  about: >-
    The most pilot and purge gas that a site's flares are assumed to burn together, if none of them states its own volume. A
    stated volume above it is questioned. It is our own policy, and rests on no publication or measurement.
  unit: Sm3/h
  values:
    - {value: 400 Sm3/h, cite: Ventcheck policy}
