const assert = require('node:assert');
const { below, group, list, mostly, pick, value } = require('./cases.js');

/** The lines that a diff marks. What stands around them is each engine's own wording. */
function changesOf(actual, expected) {
  try {
    return assert.deepStrictEqual(actual, expected);
  } catch ({ message, generatedMessage }) {
    return [generatedMessage, message.split('\n').filter((line) => /^[+-] {2}/.test(line))];
  }
}

group(
  'a diff shows the one change',
  200,
  () => [value(2), value(2), pick(1, 'a', null), pick(2, 'b', true), pick(true, false)],
  (before, after, actual, expected, isList) => {
    const around = (middle) => (isList ? [before, middle, after] : { after, inner: { middle }, before });
    return changesOf(around(actual), around(expected));
  },
);
group(
  'CallTracker',
  150,
  () => [list(2, () => [mostly(1 + below(2)), below(3)]), pick(true, false, false)],
  (plans, resets) => {
    const tracker = new assert.CallTracker();
    const seen = plans.map(([expected, times]) => {
      const double = tracker.calls(function double(n) {
        return 2 * n;
      }, expected);
      const results = Array.from({ length: times }, (unused, i) => double.call('self', i));
      return [double.length, results, tracker.getCalls(double)];
    });
    if (resets) tracker.reset();
    const report = tracker.report().map(({ actual, expected, operator }) => [actual, expected, operator]);
    try {
      return [seen, report, tracker.verify()];
    } catch (error) {
      return [seen, report, error, Object.keys(error)];
    }
  },
);
group(
  'a function that is not tracked',
  4,
  () => [pick('getCalls', 'reset')],
  (method) => new assert.CallTracker()[method](() => {}),
);
