# This pack holds only what differs from the pack that it extends. Try it with:
#
#   ventcheck rules lint --rules THIS-FOLDER
#   ventcheck rules test --rules THIS-FOLDER
#   ventcheck rules impact FACILITY-FILES --rules THIS-FOLDER --as-year 2026
#
# docs/policy-guide.md has worked changes, and docs/rule-packs.md every key.
format: 2
id: "@ID@"
version: "0.1"    # Reports name the id and the version, so raise this whenever you hand the pack on.
title: A proposal
extends: @PARENT@
parent-version: @VERSION@    # The version of that pack which this one was written against.

# To switch off one of the parent's rules, give its id here. `ventcheck rules list rules` shows them all.
#
# rules:
#   method.choice-noted: {off: true, from: 2026}
