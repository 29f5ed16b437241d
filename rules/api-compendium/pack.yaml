format: 2
id: api-compendium
version: "2.0"
title: "The API Compendium's carbon footprint, as Pinem et al. and Aleem et al. give it"
extends: activity
parent-version: "2.0"
