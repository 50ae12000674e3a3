const Series = Polyglot.import("Series");

const temperatures = new Series([21.5, 18, 19.25]);
const summary = temperatures.Summary((degrees) => `${degrees.toFixed(1)} C`);
console.log(`Lowest ${summary.lowest}, median ${summary.median}`);
console.log(`Sorted: ${[...temperatures.values].join(" ")}`);

try {
  new Series([]);
} catch (error) {
  console.log(`Caught from ${error.file}, line ${error.line}: ${error.message}`);
}

console.log(Polyglot.eval("aleng", '"Aleng says " + 6 * 7'));
