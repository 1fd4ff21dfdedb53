// Node's counterpart of the JVM worker: node node.js WARM_UP_SECONDS MEASURE_SECONDS SCRIPT...
const fs = require('fs');
const vm = require('vm');

function nanosPerIteration(seconds) {
  const start = process.hrtime.bigint();
  let iterations = 0;
  let elapsed;
  do {
    harnessIterate();
    iterations++;
    elapsed = Number(process.hrtime.bigint() - start);
  } while (elapsed < seconds * 1e9);
  return elapsed / iterations;
}

const [warmUp, measure, ...scripts] = process.argv.slice(2);
try {
  for (const filename of scripts) {
    vm.runInThisContext(fs.readFileSync(filename, 'utf8'), { filename });
  }
  harnessSetUp();
  if (Number(warmUp) > 0) {
    nanosPerIteration(Number(warmUp));
  }
  const nanos = nanosPerIteration(Number(measure));
  harnessTearDown();
  process.stdout.write(`\nbenchmark result: ${nanos}\n`);
} catch (error) {
  process.stdout.write(`\nbenchmark failure: ${error}\n`);
  process.exitCode = 1;
}
