// A small rule, such as a service would run in a new context for each request.

// biome-ignore lint/correctness/noUnusedVariables: the Java host calls it.
function Run(quantity) {
  if (quantity >= 10) return quantity * 18;
  return quantity * 20 + 5;
}
