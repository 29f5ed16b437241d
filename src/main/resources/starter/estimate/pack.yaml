# This pack holds only what differs from the estimating pack that it extends. Try it with:
#
#   ventcheck rules lint --rules THIS-FOLDER
#   ventcheck rules test --rules THIS-FOLDER
#   ventcheck estimate FACILITY-FILES --with @PARENT@,THIS-FOLDER
#
# docs/estimating.md has the stages of such a pack, and docs/rule-packs.md every key.
format: 2
id: "@ID@"
version: "0.1"    # Reports name the id and the version, so raise this whenever you hand the pack on.
title: A proposal
extends: @PARENT@
parent-version: @VERSION@    # The version of that pack which this one was written against.
