// Times a program. Its arguments are SIZE PASSES, and each pass prints "SECONDS CHECKSUM".
"use strict";

const size = Number(process.argv[2]);
const passes = Number(process.argv[3]);

function now() {
  return performance.now() / 1000;
}

function report(started, checksum) {
  console.log(`${now() - started} ${checksum}`);
}

function measure(work) {
  for (let pass = 0; pass < passes; pass++) {
    const started = now();
    report(started, work(size));
  }
}

module.exports = { size, passes, now, report, measure };
