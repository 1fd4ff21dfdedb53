'use strict';
// Paths are those of POSIX on every machine, and the working directory is the loader's root.
const { expect } = require('internal/errors');
const { expectPath, simplify, splitting, steps } = require('internal/path/common');
const { addLazily } = require('internal/properties');

const isAbsolute = (path) => expectPath(path).startsWith('/');

function normalize(path) {
  const root = isAbsolute(path) ? '/' : '';
  const tail = simplify(path.split('/'), root !== '').join('/') || (root ? '' : '.');
  return root + tail + (tail && path.endsWith('/') ? '/' : '');
}

function resolvedSegments(paths) {
  const first = paths.findLastIndex(isAbsolute);
  return simplify(paths.slice(Math.max(first, 0)).join('/').split('/'), true);
}

const globMatcher = (isWindows) => (path, pattern) =>
  require('internal/path/glob').matchesGlob(expectPath(path), expect(pattern, 'string', 'pattern'), isWindows);

const parts = splitting({
  sep: '/',
  isSeparator: (character) => character === '/',
  rootOf: (path) => (isAbsolute(path) ? '/' : ''),
  driveOf: () => '',
});

Object.assign(exports, parts, {
  delimiter: ':',
  isAbsolute,
  normalize,
  dirname: (path) => (/^\/\/[^/]+\/*$/.test(expectPath(path)) ? '//' : parts.dirname(path)),
  join: (...paths) => normalize(paths.filter(expectPath).join('/')),
  resolve: (...paths) => `/${resolvedSegments(paths).join('/')}`,
  relative: (from, to) => steps(resolvedSegments([from]), resolvedSegments([to]), Object.is).join('/'),
  toNamespacedPath: (path) => path,
  matchesGlob: globMatcher(false),
  posix: exports,
});
addLazily(exports, {
  win32() {
    const win32 = require('internal/path/windows');
    return Object.assign(win32, { matchesGlob: globMatcher(true), posix: exports, win32 });
  },
});
