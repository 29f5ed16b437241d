flare-meter.uncertainty-limit:
  about: The least mass that is worth a note.
  values:
    - {value: 10 kg, cite: Invented}
