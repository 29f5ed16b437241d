format: 2
id: emep-1999
version: "2.0"
title: "EMEP/CORINAIR 1999: extraction, first treatment and loading"
extends: activity
parent-version: "2.0"

findings:
  estimate.highest-factor:
    severity: note
    about: No row of a table was named, or the table has none for that country, so the highest was used.
    message: "No row of the table was named for {method}, or it has no such row, so the highest that the inputs allow was used: {row}."
    remedy: Name a row that the table has (in a facility file, with emep.country), or give data for the detailed method.
    cite: EMEP 1999 §8.1.1
    basis: document
  estimate.detailed-possible:
    severity: note
    about: The simpler method was asked for, though the file has data for the detailed one.
    message: "The simpler method was asked for, but the file has data for the detailed method's {category}."
    remedy: Remove emep.method. The guidebook's general factors are only for cases where nothing else is known.
    cite: EMEP 1999 §8.1
    basis: document
  estimate.ethane-left-out:
    severity: note
    about: Oil vapour has no analysis, so a fixed share of it is taken as nmVOC.
    message: "The nmVOC by {method} is {share} of the vapour. That share is EPA's, and leaves out ethane, which the other figures count. The methane is unknown."
    remedy: Name an analysis of the vapour as the gas.
    cite: EMEP 1999, Table 8.16, note a
    basis: document
  estimate.leaks-counted-twice:
    severity: warning
    about: A Russian factor for venting was used, which holds the fugitive losses too.
    message: "The Russian factor for {method} includes fugitive losses too, so adding a figure for those counts them twice."
    remedy: Take this figure as venting and fugitives together.
    cite: EMEP 1999, Tables 8.6 and 8.12
    basis: document
  estimate.country-shares:
    severity: warning
    about: The countries of a shared field are not all named, or their shares are not the whole.
    message: The rows under countries do not each have a country and a share that together make 100 %, so there are no totals by country.
    remedy: Give each country's economic share, with its % sign.
    cite: EMEP 1999 §14
    basis: document

departures:
  table-numbers:
    cite: EMEP 1999 §8.2.5
    departure: The text points to Tables 8.29 and 8.30 for the saturation and arrival factors. They are in Tables 8.27 and 8.28.
  ranges:
    cite: EMEP 1999 §8.1.5, §8.1.6, Table 8.15
    departure: Where a factor is printed as a range, we use the top.
  drilling-total:
    cite: EMEP 1999, Table 8.20
    departure: Canada's row is a national total for an unknown number of wells, so no method uses it.
