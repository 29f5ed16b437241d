# Written for the first release, with names of its own that no-m1771 and common have since gained.
format: 1
id: later-names
version: "1"
extends: no-m1771
facility-types:
  subsea: {title: Template on the seabed}
outlet-kinds:
  recovery: {title: Recovery to the fuel system}
components:
  benzene: {aliases: [BZ], molar-mass: molar-mass.nitrogen, carbon-atoms: carbon-atoms.none}
methods:
  metered:
    inputs:
      inert-rate: {unit: Sm3/h, optional: true, title: Design rate of the purge}
  investigation:
    inputs:
      events:
        fields:
          rate: {unit: kg/s, title: First rate of the leak}
          note: {unit: kg, title: Mass that was notified}
findings:
  method.amine-unverified: {severity: note, message: "{notified} was notified.", remedy: None., cite: Invented}
