findings:
  reduction.avoidable:
    severity: note
    asks: false
    about: A source vents gas that could be recycled or flared. The note gives the tonnes, and how many facilities did so in 2014.
    message: "Recycling or flaring would remove {what}. {practice}."
    remedy: Nothing is required. Consider routing the gas to the process or to a lit flare.
    cite: "{cite}"
    basis: document
    columns: {avoidable: "{tonnes}", recycled or flared in 2014: "{did}"}
