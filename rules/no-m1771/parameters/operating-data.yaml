series.good-coverage:
  about: The share of the time in service with good readings from which a gap is only noted.
  unit: "%"
  values:
    - {from: 2014, value: 95 %, cite: Policy}
series.least-coverage:
  about: The share of the time in service with good readings below which a series is an error.
  unit: "%"
  values:
    - {from: 2014, value: 75 %, cite: Policy}
period.leeway:
  about: How far a period's duration may pass its length, as a clock change makes it do.
  unit: h
  values:
    - {from: 2014, value: 1 h, cite: Policy}
analysis.molar-mass-tolerance:
  about: How far a stated molar mass may lie from the composition's.
  unit: "%"
  values:
    - {from: 2014, value: 1 %, cite: Policy}

doubt.longest-flat:
  about: The longest time in service through which a series may read one value without a warning.
  unit: d
  values:
    - {from: 2014, value: 14 d, cite: Policy}
doubt.longest-flat-step:
  about: The longest step at which a series is watched for one value.
  unit: d
  values:
    - {from: 2014, value: 1 d, cite: Policy}
doubt.running-flow:
  about: The share of its mean in service above which a series shows that the plant runs.
  unit: "%"
  values:
    - {from: 2014, value: 50 %, cite: Policy}
doubt.longest-idle-flow:
  about: The longest time out of service in which a series may show that, as it does while the plant is emptied.
  unit: d
  values:
    - {from: 2014, value: 3 d, cite: Policy}
doubt.most-negative:
  about: The largest share of the good readings that may be below zero without a warning.
  unit: "%"
  values:
    - {from: 2014, value: 10 %, cite: Policy}
doubt.most-rejected:
  about: How far the readings with a bad quality may lie above what fills their time, as a share of the year's sum.
  unit: "%"
  values:
    - {from: 2014, value: 5 %, cite: Policy}
doubt.highest-spike:
  about: The highest reading that is no spike, as a share of the median of the days that have a flow.
  unit: "%"
  values:
    - {from: 2014, value: 2500 %, cite: Policy}
doubt.most-spikes:
  about: The largest share of a series' sum that the days with spikes may add without a warning.
  unit: "%"
  values:
    - {from: 2014, value: 1 %, cite: Policy}
doubt.longest-step:
  about: The longest step, as a share of the commonest time between two rows.
  unit: "%"
  values:
    - {from: 2014, value: 150 %, cite: Policy}
doubt.most-unused:
  about: The largest share of a series that may lie in time for which no source names it.
  unit: "%"
  values:
    - {from: 2014, value: 1 %, cite: Policy}

doubt.highest-other-rate:
  about: The most that a source may generate in an hour while its gas is recovered or flared, as a share of what it does while that reaches the air.
  unit: "%"
  values:
    - {from: 2014, value: 200 %, cite: Policy}
doubt.most-out-of-service:
  about: The largest share of the time in which a source would emit that it may be out of service without a warning.
  unit: "%"
  values:
    - {from: 2014, value: 50 %, cite: Policy}
doubt.longest-unmetered:
  about: The longest time in which the facility may run with no meter in service on an outlet that covers sources.
  unit: d
  values:
    - {from: 2014, value: 3 d, cite: Policy}
doubt.most-of-service:
  about: The most operating hours that a facility may state, as a share of the time between its shutdowns.
  unit: "%"
  values:
    - {from: 2014, value: 102 %, cite: Policy}
doubt.oldest-analysis:
  about: How long before or after the reporting year an analysis that holds in it may have been sampled.
  unit: yr
  values:
    - {from: 2014, value: 2 yr, cite: Policy}
