fleet-change.share:
  about: A type's change from the year before is flagged if it is above both this share of last year's figure and the mass.
  unit: "%"
  values:
    - {from: 2014, value: 25 %, cite: Policy}
fleet-change.mass:
  about: A type's change from the year before is flagged if it is above both this mass of one gas and the share.
  unit: t
  values:
    - {from: 2014, value: 25 t, cite: Policy}
fleet-decline.years:
  about: How many years back the totals are compared, for a fall in small steps.
  values:
    - {from: 2014, value: 4, cite: Policy}
waiver-growth.share:
  about: A waiver is outgrown if a revision raises its tonnes at stake by more than both this share and the mass.
  unit: "%"
  values:
    - {from: 2014, value: 10 %, cite: Policy}
waiver-growth.mass:
  about: A waiver is outgrown if a revision raises its tonnes at stake by more than both this mass and the share.
  unit: t
  values:
    - {from: 2014, value: 1 t, cite: Policy}
fleet-rerouting.share:
  about: >-
    A source that still vents counts as rerouted if the share that it sends to the air fell by more than this many
    points. A smaller move is the ordinary swing in a flare's or a compressor's uptime.
  unit: "%"
  values:
    - {from: 2014, value: 25 %, cite: Policy}

fleet-duplicate.counts:
  about: >-
    Which counts, of several files for one facility, year and revision. It is the one with the largest or the smallest
    totals, or the first or the last by file name. With the largest, a second file is no way to lower the totals.
  values:
    - {from: 2014, value: [largest], cite: Policy}

fleet-outlier.facilities:
  about: The fewest facilities with a figure for a type, in one year, among which one can be an outlier.
  values:
    - {from: 2014, value: 6, cite: Policy}
fleet-outlier.deviations:
  about: How many robust standard deviations an outlier lies from the median, on a logarithmic scale.
  values:
    - {from: 2014, value: 3.5, cite: Policy}
fleet-outlier.factor:
  about: An outlier is also more than this many times larger or smaller than the median, however well the others agree.
  values:
    - {from: 2014, value: 3, cite: Policy}

queue.error-weight:
  about: What each error adds to a submission's score in the queue, beside the tonnes at stake.
  unit: t
  values:
    - {from: 2014, value: 25 t, cite: Policy}
queue.warning-weight:
  about: What each warning adds to a submission's score in the queue.
  unit: t
  values:
    - {from: 2014, value: 5 t, cite: Policy}

main-sources:
  about: The rows of the roll-up by main source, with their titles. A type's trait main-source names its row.
  values:
    - from: 2014
      cite: M-1771, Table 44
      table:
        dry-seals: [Dry compressor seals]
        measured-vent: [Measured common vents]
        produced-water: [Produced water treatment]
        purge-gas: [Purge and blanket gas]
        leaks: [Gas leaks]
        unlit-flares:
          value: [Unlit flares]
          departure: Table 44 calls this row gas flaring. Its figure is of flares that do not burn, so we name it so.
        glycol-regeneration: [Glycol regeneration]
        seal-oil:
          value: [Seal oil and reciprocating compressors]
          departure: Table 44 names only seal oil, but its figure holds the reciprocating compressors too.
        other: [Other sources]
method-classes:
  about: The rows of the roll-up by method class, with their titles. A type's class names its row.
  values:
    - from: 2014
      cite: M-1771, Table 43
      table:
        G: [Types with a generic method]
        F: [Types with a facility-specific method]
        M: [Types that may take the mark-up]
fleet-field.share:
  about: The share of a facility's tonnes that a field may take over in a year or a revision with no question.
  values:
    - {from: 2014, cite: Policy, value: 25 %}
fleet-field.mobile:
  about: The kinds of facility that move between fields, and so may file once for each.
  values:
    - {from: 2014, cite: Policy, value: [rig]}
