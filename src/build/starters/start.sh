#!/bin/sh
# Opens the workbench in the browser. A folder that is given is worked on instead of the usual one.
set -eu
home=$(dirname -- "$(readlink -f -- "$0")")
if [ -t 2 ]; then
    exec "$home/ventcheck" serve --open "$@"
fi

# A double click has no terminal to show a failure in, so that is opened as a text.
log=$(mktemp --suffix=.txt)
if "$home/ventcheck" serve --open "$@" >/dev/null 2>"$log"; then
    rm -f "$log"
else
    "${BROWSER:-xdg-open}" "$log"
    exit 1
fi
