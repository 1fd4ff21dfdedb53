'use strict';
// What the paths of POSIX and of Windows have in common.
const { expect, expectObject } = require('internal/errors');

const expectPath = (path) => expect(path, 'string', 'path');

/** The segments without empty ones, dots, and those that a later `..` takes back. */
function simplify(segments, isAbsolute) {
  const kept = [];
  for (const segment of segments) {
    if (segment === '' || segment === '.') continue;
    if (segment !== '..') kept.push(segment);
    else if (kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (!isAbsolute) kept.push(segment);
  }
  return kept;
}

/** The steps from one list of segments to another. */
function steps(from, to, isSame) {
  let shared = 0;
  while (shared < from.length && shared < to.length && isSame(from[shared], to[shared])) shared++;
  return from
    .slice(shared)
    .map(() => '..')
    .concat(to.slice(shared));
}

function extensionOf(base) {
  const dot = base.lastIndexOf('.');
  return dot <= 0 || base === '..' ? '' : base.slice(dot);
}

/** The functions that take a path apart. `rootOf` gives the start that is no segment. */
function splitting({ sep, isSeparator, rootOf, driveOf }) {
  /** Where the last segment starts and ends, looking no further back than `limit`. */
  function lastSegment(path, limit) {
    let end = path.length;
    while (end > limit && isSeparator(path[end - 1])) end--;
    let start = end;
    while (start > limit && !isSeparator(path[start - 1])) start--;
    return [start, end];
  }

  function basename(path, suffix = '') {
    expect(suffix, 'string', 'suffix');
    const base = path === suffix ? '' : expectPath(path).slice(...lastSegment(path, driveOf(path).length));
    return base !== suffix && base.endsWith(suffix) ? base.slice(0, base.length - suffix.length) : base;
  }

  function parse(path) {
    const root = rootOf(expectPath(path));
    const [start, end] = lastSegment(path, root.length);
    const base = path.slice(start, end);
    const ext = extensionOf(base);
    return {
      root,
      dir: start > root.length ? path.slice(0, start - 1) : root,
      base,
      ext,
      name: base.slice(0, base.length - ext.length),
    };
  }

  function format(parts) {
    const { root, dir = root, base, name, ext } = expectObject(parts, 'pathObject');
    const file = base || (name || '') + (ext ? (ext[0] === '.' ? ext : `.${ext}`) : '');
    const folder = dir || root;
    return folder ? folder + (folder === root ? '' : sep) + file : file;
  }

  return {
    sep,
    basename,
    parse,
    format,
    dirname: (path) => parse(path).dir || '.',
    extname: (path) => extensionOf(basename(path)),
  };
}

module.exports = { expectPath, simplify, splitting, steps };
