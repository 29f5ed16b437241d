# The fields that a facility books its tonnes to.
findings:
  doubt.field-unlisted:
    severity: warning
    about: A source is booked to a field that the facility does not list.
    message: "This source is booked to {others}, but the file is for {listed}."
    remedy: Add the field to the facility's fields, or say which submission reports these tonnes for it.
    cite: Comparison with the facility's fields
    basis: policy
  fleet.field-not-filed:
    severity: warning
    about: Tonnes are booked to a field that no submission of the year lists among its facility's fields.
    message: "This file books {tonnes} to the field {field}, but no submission for {year} lists that field."
    remedy: Add the field to the facility's fields, or book the tonnes to a field that a submission lists.
    cite: Comparison with the other facilities
    basis: policy
  fleet.field-share-moved:
    severity: warning
    about: A field's share of the tonnes has risen sharply since the year before or since a replaced revision.
    message: "The field {field} has taken over more than {share} of the tonnes since the year before or a replaced revision."
    remedy: Say how the tonnes are shared between the fields, and what has changed.
    cite: Comparison with earlier files
    basis: policy
  fleet.field-withdrawn:
    severity: warning
    about: A revision leaves out a field that the replaced one was for.
    message: "A replaced revision listed the field {field}, but no current file lists it."
    remedy: Send a file for that field, or say why it was wrong to list it.
    cite: Comparison with the replaced revisions
    basis: policy
  fleet.field-dropped:
    severity: note
    about: A facility no longer files for a field.
    message: "The facility reported for the field {field} in {last-year}, but not for this year."
    remedy: Send a file for that field if the facility still served it.
    cite: Comparison with the year before
    basis: policy
  fleet.split-filing:
    severity: warning
    about: A facility that stays in one place has several files for a year, each for other fields.
    message: "This facility also files for other fields, in {others}."
    remedy: Send one file for the whole facility, with each field's share.
    cite: Comparison with the facility's other files
    basis: policy
