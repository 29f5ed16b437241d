# An invented pack of duties that covers none of the tests' years.
format: 1
id: later
version: "0.1"
kind: duties
from: 2040
