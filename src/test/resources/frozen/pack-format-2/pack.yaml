# An invented pack with each key that format 2 adds.
format: 2
id: frozen-2
version: "1"
extends: no-m1771
parent-version: "2.0"
omit: [sections/leaks]
sections:
  leaks: {kind: count}
findings:
  frozen.leaky: {severity: warning, message: "{count} leaks.", remedy: Repair them., cite: Invented, origin: frozen-1}
rules:
  route.recovery-unit: {off: true}
