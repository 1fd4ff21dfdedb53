'use strict';
// The lines in which two values differ, as a failed assertion shows them.
const { inspect } = require('internal/inspect');

/** Lines that are the same, on each side of a change. */
const CONTEXT = 3;
const MAX_LINES = 100;

/** Beyond this many pairs of lines, all between the first change and the last counts as changed. */
const MAX_PAIRS = 250_000;

const SHOWN = { compact: false, customInspect: false, depth: 1000, getters: true, sorted: true };
const linesOf = (value) => inspect(value, { ...SHOWN, maxArrayLength: null, maxStringLength: null }).split('\n');

/** An item has a comma only if another follows, which is no change of its own. */
const bare = (line) => (line.endsWith(',') ? line.slice(0, -1) : line);
const marked = (mark, lines) => lines.map((line) => `${mark} ${line}`);

/** Keeps a longest common subsequence. */
function aligned(actual, expected) {
  if (actual.length * expected.length > MAX_PAIRS) return marked('+', actual).concat(marked('-', expected));
  const [left, right] = [actual.map(bare), expected.map(bare)];
  const common = Array.from({ length: left.length + 1 }, () => new Uint16Array(right.length + 1));
  for (let i = left.length - 1; i >= 0; i--)
    for (let j = right.length - 1; j >= 0; j--)
      common[i][j] = left[i] === right[j] ? common[i + 1][j + 1] + 1 : Math.max(common[i + 1][j], common[i][j + 1]);
  const lines = [];
  for (let i = 0, j = 0; i < left.length || j < right.length;) {
    if (left[i] === right[j]) {
      lines.push(`  ${actual[i++]}`);
      j++;
    } else if (i < left.length && (j === right.length || common[i + 1][j] >= common[i][j + 1])) {
      lines.push(`+ ${actual[i++]}`);
    } else {
      lines.push(`- ${expected[j++]}`);
    }
  }
  return lines;
}

function shortened(lines) {
  const kept = [];
  for (let i = 0; i < lines.length && kept.length < MAX_LINES; i++) {
    const isNear = lines.slice(Math.max(i - CONTEXT, 0), i + CONTEXT + 1).some((line) => line[0] !== ' ');
    if (isNear) kept.push(lines[i]);
    else if (kept.at(-1) !== '...') kept.push('...');
  }
  return kept.length < MAX_LINES ? kept : [...kept, '...'];
}

/** Undefined for two short values, which read better in a sentence. */
exports.diff = (actualValue, expectedValue) => {
  const [actual, expected] = [linesOf(actualValue), linesOf(expectedValue)];
  const shorter = Math.min(actual.length, expected.length);
  let [start, end] = [0, 0];
  while (start < shorter && bare(actual[start]) === bare(expected[start])) start++;
  if (start === actual.length && start === expected.length)
    return `They look the same, but are not:\n\n${actual.slice(0, MAX_LINES).join('\n')}\n`;
  if (actual.length + expected.length === 2 && actual[0].length + expected[0].length <= 12) return undefined;
  while (start + end < shorter && bare(actual.at(-1 - end)) === bare(expected.at(-1 - end))) end++;
  const middle = (lines) => lines.slice(start, lines.length - end);
  const lines = marked(' ', actual.slice(0, start)).concat(
    aligned(middle(actual), middle(expected)),
    marked(' ', actual.slice(actual.length - end)),
  );
  return `+ actual - expected\n\n${shortened(lines).join('\n')}\n`;
};
