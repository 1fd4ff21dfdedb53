'use strict';
// Puts the entries of an object on one line, on many, or in columns.

const COLOUR_CODES = /\x1b\[\d+m/g;
const WIDE =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Me}\p{Mn}]/u;
const MAX_COLUMNS = 15;
const SEPARATOR_WIDTH = 2;

/** A character is about so many times as high as it is wide, and a grid should look square. */
const CHARACTER_SHAPE = 2.5;

const plain = (text, options) => (options.colors ? text.replace(COLOUR_CODES, '') : text);

function widthOf(text) {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of text.normalize()) width += INVISIBLE.test(character) ? 0 : WIDE.test(character) ? 2 : 1;
  return width;
}

function columnCount(widths, entryCount, indent, options) {
  const total = widths.reduce((sum, width) => sum + width + SEPARATOR_WIDTH, 0);
  const widest = widths.reduce((max, width) => Math.max(max, width));
  const cell = widest + SEPARATOR_WIDTH;
  if (cell * 3 + indent >= options.breakLength || (total / cell <= 5 && widest > 6)) return 1;
  const typicalCell = Math.max(cell - 3 - Math.sqrt(cell - total / entryCount), 1);
  const square = Math.round(Math.sqrt(CHARACTER_SHAPE * typicalCell * widths.length) / typicalCell);
  return Math.min(square, Math.floor((options.breakLength - indent) / cell), options.compact * 4, MAX_COLUMNS);
}

/** The rows of a list with many short entries; the entries themselves if it is not one. */
function inColumns(entries, alignsRight, indent, options) {
  const cells = entries.length > options.maxArrayLength ? entries.slice(0, -1) : entries;
  const widths = cells.map((cell) => widthOf(plain(cell, options)));
  const columns = columnCount(widths, entries.length, indent, options);
  if (columns <= 1) return entries;
  const columnWidths = new Array(columns).fill(0);
  widths.forEach((width, i) => {
    columnWidths[i % columns] = Math.max(columnWidths[i % columns], width);
  });
  const rows = [];
  for (let first = 0; first < cells.length; first += columns) {
    const row = cells.slice(first, first + columns).map((cell, column, { length }) => {
      const padding = ' '.repeat(columnWidths[column] - widths[first + column]);
      const isLast = column === length - 1;
      return alignsRight ? padding + cell + (isLast ? '' : ', ') : cell + (isLast ? '' : `, ${padding}`);
    });
    rows.push(row.join(''));
  }
  return rows.concat(entries.slice(cells.length));
}

function fitsOnLine(entries, taken, heading, options) {
  const length = entries.reduce((sum, entry) => sum + plain(entry, options).length + 1, taken);
  return length <= options.breakLength && !heading.includes('\n');
}

/** The style of `compact: true`. */
function joinTightly({ heading, opening, closing }, entries, indent, options) {
  const start = opening + (heading && ` ${heading}`);
  if (fitsOnLine(entries, 0, heading, options)) return `${start} ${entries.join(', ')} ${closing}`;
  const newLine = `\n${' '.repeat(indent)}  `;
  return `${start}${start.length === 1 ? ' ' : newLine}${entries.join(`,${newLine}`)} ${closing}`;
}

/** `levelsInside` is how deeply the last of the entries is nested. */
function join(outline, entries, levelsInside, indent, options) {
  if (options.compact === true) return joinTightly(outline, entries, indent, options);
  const { heading, opening, closing, list } = outline;
  const start = (heading && `${heading} `) + opening;
  let rows = entries;
  if (options.compact >= 1) {
    if (list && entries.length > 6) {
      const isNumeric = entries.every((unused, i) => typeof list[i] === 'number' || typeof list[i] === 'bigint');
      rows = inColumns(entries, isNumeric, indent, options);
    }
    const taken = entries.length + indent + opening.length + heading.length + 10;
    if (
      levelsInside < options.compact &&
      rows.length === entries.length &&
      fitsOnLine(rows, taken, heading, options) &&
      !rows.some((row) => row.includes('\n'))
    ) {
      return `${start} ${rows.join(', ')} ${closing}`;
    }
  }
  const newLine = `\n${' '.repeat(indent)}`;
  return `${start}${newLine}  ${rows.join(`,${newLine}  `)}${newLine}${closing}`;
}

module.exports = { join, plain, widthOf };
