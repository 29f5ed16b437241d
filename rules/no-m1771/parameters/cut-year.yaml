cut-year.status:
  about: >-
    The status of a source whose year is cut into periods. It is the first of these that any period has. With unquantified
    first, the figure for a part of the year never passes for the whole year's.
  values:
    - {from: 2014, value: [unquantified, quantified, mark-up, covered, no-emission], cite: Policy}
