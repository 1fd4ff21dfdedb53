'use strict';
// Matches a path against a glob, segment by segment. A wildcard passes over no name that starts with a dot.
const { unsupported } = require('internal/errors');

const CLASSES = {
  alnum: '\\p{L}\\p{Nl}\\p{Nd}',
  alpha: '\\p{L}\\p{Nl}',
  ascii: '\\0-\\x7f',
  blank: '\\p{Zs}\\t',
  cntrl: '\\p{Cc}',
  digit: '\\p{Nd}',
  lower: '\\p{Ll}',
  punct: '\\p{P}',
  space: '\\p{Z}\\t-\\r',
  upper: '\\p{Lu}',
  word: '\\p{L}\\p{Nl}\\p{Nd}\\p{Pc}',
  xdigit: 'A-Fa-f0-9',
};

const literal = (character) => `\\u{${character.codePointAt(0).toString(16)}}`;

/** The parts between the bracket at `start` and its partner, and the index after that. */
function enclosed(text, start, [open, separator, close]) {
  const parts = [];
  for (let at = start + 1, from = at, depth = 0; at < text.length; at++) {
    if (depth === 0 && (text[at] === separator || text[at] === close)) {
      parts.push(text.slice(from, at));
      from = at + 1;
      if (text[at] === close) return { parts, end: from };
    } else {
      depth += (text[at] === open) - (text[at] === close);
    }
  }
  return undefined;
}

/** `1..5`, `01..10..2` or `a..e`. */
function sequence(text) {
  const [, from, to, step] =
    /^(-?\d+)\.\.(-?\d+)(?:\.\.(-?\d+))?$/.exec(text) ?? /^([a-z])\.\.([a-z])(?:\.\.(-?\d+))?$/i.exec(text) ?? [];
  if (from === undefined) return undefined;
  const isNumeric = /\d/.test(from);
  const [first, last] = [from, to].map((end) => (isNumeric ? Number(end) : end.charCodeAt(0)));
  const width = [from, to].some((end) => /^-?0\d/.test(end)) ? Math.max(from.length, to.length) : 0;
  const stride = (Math.abs(step) || 1) * (last < first ? -1 : 1);
  return Array.from({ length: (last - first) / stride + 1 }, (unused, i) => {
    const n = first + i * stride;
    if (!isNumeric) return String.fromCharCode(n);
    return n < 0 ? `-${String(-n).padStart(width - 1, '0')}` : String(n).padStart(width, '0');
  });
}

function withoutBraces(pattern) {
  for (let at = pattern.indexOf('{'); at >= 0; at = pattern.indexOf('{', at + 1)) {
    const group = pattern[at - 1] === '$' ? undefined : enclosed(pattern, at, '{,}');
    const choices = group && (group.parts.length > 1 ? group.parts : sequence(group.parts[0]));
    if (choices) return choices.flatMap((one) => withoutBraces(pattern.slice(0, at) + one + pattern.slice(group.end)));
  }
  return [pattern];
}

function setOf(members) {
  return members.replace(/\[:([a-z]+):\]|([^])-([^])|[^]/gu, (whole, name, low, high) => {
    if (name && !Object.hasOwn(CLASSES, name)) throw unsupported(`${whole} in a glob`);
    if (name) return CLASSES[name];
    return !low ? literal(whole) : low <= high ? `${literal(low)}-${literal(high)}` : '';
  });
}

/** The source of a RegExp. `after` is that of the rest of the segment, which `!(...)` has to look past. */
function translated(glob, isAtStart, after) {
  if (glob === '') return '';
  const noDot = isAtStart ? '(?!\\.)' : '';
  const rest = (from) => translated(glob.slice(from), false, after);
  const group = /^[?*+@!]\(/.test(glob) && enclosed(glob, 1, '(|)');
  if (group) {
    const tail = rest(group.end);
    const choices = group.parts.map((part) => translated(part, isAtStart, tail + after)).join('|');
    if (glob[0] === '!') return `(?!(?:${choices})${tail}${after}$)${noDot}[^]*${tail}`;
    if (glob[0] === '@' || glob[0] === '?') return `(?:${choices})${glob[0] === '?' ? '?' : ''}${tail}`;
    const later = group.parts.map((part) => translated(part, false, tail + after)).join('|');
    return `(?:(?:${choices})(?:${later})*)${glob[0] === '*' ? '?' : ''}${tail}`;
  }
  const [set, negation, members] =
    /^\[([!^]|(?![!^]))((?:\[:[a-z]+:\]|[^])(?:\[:[a-z]+:\]|[^\]])*)\]/u.exec(glob) ?? [];
  if (set) return `${set === '[.]' ? '' : noDot}[${negation && '^'}${setOf(members)}]${rest(set.length)}`;
  const [piece] = /^\*+(?!\()|^[^]/u.exec(glob);
  return (piece[0] === '*' ? `${noDot}[^]*` : piece === '?' ? `${noDot}[^]` : literal(piece)) + rest(piece.length);
}

function matchesName(glob, name) {
  if (name === '.' || name === '..' || (name === '' && !/^[?*!]\(/.test(glob))) return name === glob;
  return new RegExp(`^${translated(glob, true, '')}$`, 'u').test(name);
}

/** Drops the empty names and dots inside, and each name that `..` takes back. */
function segmentsOf(text) {
  const all = text.split(/\/+/);
  const kept = [];
  all.forEach((name, i) => {
    if (name === '..' && kept.length > 0 && !['', '.', '..', '**'].includes(kept.at(-1))) kept.pop();
    else if (name !== '.' || i === 0 || i === all.length - 1) kept.push(name);
  });
  return kept.length === 0 ? [''] : kept.join('/') === './' ? ['.'] : kept;
}

function matchesSegments(globs, names) {
  // How many names the globs so far can have taken.
  let counts = new Set([0]);
  globs.forEach((glob, index) => {
    const next = new Set();
    for (let at of counts) {
      if (at === names.length) continue;
      if (glob !== '**') {
        if (matchesName(glob, names[at])) next.add(at + 1);
        continue;
      }
      if (index < globs.length - 1) next.add(at);
      while (at < names.length && !names[at].startsWith('.')) next.add(++at);
    }
    counts = next;
  });
  return counts.has(names.length) || (names.at(-1) === '' && counts.has(names.length - 1));
}

exports.matchesGlob = (path, pattern, isWindows) => {
  if (pattern === '') return path === '';
  const plain = (text) => (isWindows ? text.replace(/^[a-z]:(?=\/|$)/i, (drive) => drive.toUpperCase()) : text);
  const names = segmentsOf(plain(isWindows ? path.replaceAll('\\', '/') : path));
  return withoutBraces(pattern.replaceAll('\\', '/')).some((glob) => matchesSegments(segmentsOf(plain(glob)), names));
};
