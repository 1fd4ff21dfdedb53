'use strict';
const { expectPath, simplify, splitting, steps } = require('internal/path/common');

const SEPARATORS = /[\\/]/;
const SHARE = /^[\\/]{2}([^\\/]+)[\\/]+([^\\/]+)[\\/]?/;
const DRIVE = /^[a-z]:/i;

const isSeparator = (character) => character === '\\' || character === '/';
const driveOf = (path) => DRIVE.exec(path)?.[0] ?? '';
const rootOf = (path) => (SHARE.exec(path) ?? /^([a-z]:)?[\\/]?/i.exec(path))[0];
const isSame = (a, b) => a.toLowerCase() === b.toLowerCase();

/** The drive or the network share, and what follows it. */
function split(path) {
  const share = SHARE.exec(path);
  const root = rootOf(path);
  const device = share ? `\\\\${share[1]}\\${share[2]}` : driveOf(path);
  return {
    device,
    isAbsolute: share !== null || isSeparator(root.at(-1)),
    segments: path.slice(root.length).split(SEPARATORS),
  };
}

function normalize(path) {
  const { device, isAbsolute, segments } = split(expectPath(path));
  let tail = simplify(segments, isAbsolute).join('\\') || (isAbsolute ? '' : '.');
  if (tail && isSeparator(path.at(-1))) tail += '\\';
  // A relative path must not turn into one that Windows takes for a drive.
  if (!isAbsolute && !device && (DRIVE.test(tail) || /:([\\/]|$)/.test(path))) return `.\\${tail}`;
  return device + (isAbsolute ? '\\' : '') + tail;
}

function resolve(...paths) {
  let device = '';
  let isAbsolute = false;
  let segments = [];
  for (let i = paths.length - 1; i >= -1 && !(isAbsolute && device); i--) {
    const part = split(i < 0 ? '/' : expectPath(paths[i]));
    if (part.device && device && !isSame(part.device, device)) continue;
    device ||= part.device;
    if (!isAbsolute) [segments, isAbsolute] = [part.segments.concat(segments), part.isAbsolute];
  }
  return `${device}\\${simplify(segments, true).join('\\')}`;
}

function join(...paths) {
  const parts = paths.filter(expectPath);
  const joined = parts.join('\\');
  // Only the first part can name a network share.
  return normalize(/^[\\/]{2}[^\\/]/.test(parts[0]) ? joined : joined.replace(/^[\\/]+/, '\\'));
}

function relative(from, to) {
  const [start, end] = [from, to].map((path) => resolve(path));
  const [fromSegments, toSegments] = [start, end].map((path) => path.split('\\').filter(Boolean));
  if (isSame(start, end)) return '';
  return isSame(fromSegments[0] ?? '', toSegments[0] ?? '') ? steps(fromSegments, toSegments, isSame).join('\\') : end;
}

function toNamespacedPath(path) {
  if (typeof path !== 'string' || path === '') return path;
  const full = resolve(path);
  if (/^\\\\[^?.]/.test(full)) return `\\\\?\\UNC\\${full.slice(2)}`;
  return full.length <= 2 ? path : DRIVE.test(full) ? `\\\\?\\${full}` : full;
}

module.exports = {
  ...splitting({ sep: '\\', isSeparator, rootOf, driveOf }),
  delimiter: ';',
  isAbsolute: (path) => split(expectPath(path)).isAbsolute,
  join,
  normalize,
  relative,
  resolve,
  toNamespacedPath,
};
