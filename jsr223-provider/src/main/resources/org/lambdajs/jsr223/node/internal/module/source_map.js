'use strict';
const { expectObject, invalidValue } = require('internal/errors');

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** Each digit has five bits of a number, and a sixth that says that more follow. The lowest bit is the sign. */
function numbersOf(segment) {
  const numbers = [];
  let [value, weight] = [0, 1];
  for (const character of segment) {
    const digit = DIGITS.indexOf(character);
    if (digit < 0) throw invalidValue('payload.mappings', 'in Base64', segment);
    value += (digit % 32) * weight;
    weight *= 32;
    if (digit >= 32) continue;
    numbers.push(value % 2 ? (1 - value) / 2 : value / 2);
    [value, weight] = [0, 1];
  }
  return numbers;
}

function* entriesOf({ sections, mappings, sources, names }, firstLine, firstColumn) {
  if (sections) {
    for (const { map, offset } of sections) yield* entriesOf(map, offset.line, offset.column);
    return;
  }
  // The column, the source, its line, its column and the name, each relative to the one before.
  const at = [0, 0, 0, 0, 0];
  for (const [index, line] of mappings.split(';').entries()) {
    at[0] = index === 0 ? firstColumn : 0;
    for (const segment of line.split(',').filter(Boolean)) {
      const steps = numbersOf(segment);
      steps.forEach((step, i) => (at[i] += step));
      const known = (value) => (steps.length > 1 ? value : undefined);
      yield {
        generatedLine: firstLine + index,
        generatedColumn: at[0],
        originalSource: known(sources[at[1]]),
        originalLine: known(at[2]),
        originalColumn: known(at[3]),
        name: steps.length > 4 ? names?.[at[4]] : undefined,
      };
    }
  }
}

const compare = (entry, line, column) => entry.generatedLine - line || entry.generatedColumn - column;

class SourceMap {
  #payload;
  #lineLengths;
  #entries;

  constructor(payload, { lineLengths } = {}) {
    this.#payload = structuredClone(expectObject(payload, 'payload'));
    this.#lineLengths = lineLengths;
    this.#entries = [...entriesOf(payload, 0, 0)].sort((a, b) => compare(a, b.generatedLine, b.generatedColumn));
  }

  get payload() {
    return structuredClone(this.#payload);
  }
  get lineLengths() {
    return this.#lineLengths?.length ? [...this.#lineLengths] : undefined;
  }

  /** Counts from 0. */
  findEntry(line, column) {
    let [low, high] = [0, this.#entries.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compare(this.#entries[middle], line, column) > 0) high = middle;
      else low = middle + 1;
    }
    return { ...this.#entries[low - 1] };
  }

  /** Counts from 1. */
  findOrigin(line, column) {
    const entry = this.findEntry(line - 1, column - 1);
    if (entry.originalSource === undefined) return {};
    return {
      name: entry.name,
      fileName: entry.originalSource,
      lineNumber: entry.originalLine + line - entry.generatedLine,
      columnNumber: entry.originalColumn + column - entry.generatedColumn,
    };
  }
}

module.exports = { SourceMap };
