# The duties of an offshore site. A rule or a value that cites "Ventcheck policy" is our reading, and not the Regulation's text.
format: 2
id: eu-2024-1787
version: "2.0"
title: The EU Methane Regulation, (EU) 2024/1787, for an offshore site
kind: duties
uses: no-m1771
estimates: [api-compendium, ipcc-2006, emep-1999]
from: 2025

# Each folder has a file for each article that it bears on.
stages:
  - scope        # which duties hold, from when, and for which rows
  - grounds      # what follows from all of that together: valid delays and the site's total
  - compliance   # the findings, and what is still open
  - tables
