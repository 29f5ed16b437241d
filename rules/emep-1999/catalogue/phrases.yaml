# The pieces of sentences that the rules choose and fill in.
phrases:
  needs.listed-component: "a component that Table 8.30 has for this facility: {components}"
  leaves-out.russian-leaks: "a figure of their own, as Russia's factor for venting includes them"
  needs.loading: "loading, with a volume of 0 m3 if there is none"
