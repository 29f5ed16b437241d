# The pieces of sentences that the rules choose and fill in.
phrases:
  leaves-out.other-leaks: "every leak but those of compressor seals"
