# An invented pack that rewords phrases, adds one, and chooses which duplicate counts.
format: 1
id: frozen-phrases
version: "1"
extends: no-m1771
phrases:
  mend.inputs: {from: 2024, text: "Legg til {inputs}"}
  frozen.year: "året {year}"
findings:
  frozen.filed: {severity: note, message: "Levert for {when}.", remedy: Ingen., cite: Invented}
