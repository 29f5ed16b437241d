# A limit in hours is elapsed time. One in days or months ends with its last day.
alarm.inspect-within:
  about: The time allowed from an alarm to the inspection.
  values:
    - {value: 24 h, cite: Draft circular}
