'use strict';
// The module loader's files, as a file system that can only be read.
const files = require('primitives:files');
const { errno, fs: constants } = require('internal/constants');
const { addRefusals, coded, denied, expect, invalidType, invalidValue } = require('internal/errors');
const { callBack, withCallback } = require('internal/later');
const { PROMISIFIED } = require('internal/properties');

const REASONS = { EACCES: 'permission denied', EISDIR: 'it is a directory', ENOENT: 'no such file or directory' };
const CLOSED = `appendFile chmod chown copyFile cp lchmod lchown link lutimes mkdir mkdtemp open opendir readdir readlink rename rm rmdir
  statfs symlink truncate unlink utimes writeFile`;
const ON_DESCRIPTORS = 'close fchmod fchown fdatasync fstat fsync ftruncate futimes read readv write writev';

function pathOf(given) {
  const path =
    given instanceof URL
      ? require('url').fileURLToPath(given)
      : given instanceof Uint8Array
        ? new TextDecoder().decode(given)
        : given;
  if (typeof path === 'number') throw denied('A file descriptor');
  if (typeof path !== 'string') throw invalidType('path', 'a string, a Buffer or a URL', given);
  if (path.includes('\0')) throw invalidValue('path', 'without NUL', path);
  return path && require('path').resolve(path);
}

const failure = (code, syscall, path) =>
  Object.assign(coded(Error, code, `${code}: ${REASONS[code]}, ${syscall} '${path}'`), {
    errno: -errno[code],
    syscall,
    path: `${path}`,
  });
const isFolder = (path) => path === '/' || files.isFolder(path);

function readFileSync(given, options) {
  const path = pathOf(given);
  const bytes = files.read(path);
  if (bytes === undefined) throw failure(isFolder(path) ? 'EISDIR' : 'ENOENT', 'open', given);
  const buffer = require('buffer').Buffer.from(bytes.buffer);
  const encoding = typeof options === 'string' ? options : options?.encoding;
  return encoding && encoding !== 'buffer' ? buffer.toString(encoding) : buffer;
}

function realpathSync(given) {
  const path = pathOf(given) || '/';
  const file = files.locate(path);
  if (file === undefined && !isFolder(path)) throw failure('ENOENT', 'realpath', given);
  return file === undefined ? path : `/${file}`;
}

function existsSync(path) {
  try {
    return path !== '' && realpathSync(path) !== undefined;
  } catch {
    return false;
  }
}

function accessSync(path, mode = constants.F_OK) {
  if (!existsSync(pathOf(path))) throw failure('ENOENT', 'access', path);
  if (mode & (constants.W_OK | constants.X_OK)) throw failure('EACCES', 'access', path);
}

/** A loader knows no times and no owners. */
class Stats {
  constructor(mode, size) {
    Object.assign(this, { dev: 0, ino: 0, mode, nlink: 1, uid: 0, gid: 0, size });
    for (const time of ['atime', 'mtime', 'ctime', 'birthtime'])
      Object.assign(this, { [time]: new Date(0), [`${time}Ms`]: 0 });
  }

  isFile() {
    return (this.mode & constants.S_IFMT) === constants.S_IFREG;
  }
  isDirectory() {
    return !this.isFile();
  }
}
for (const kind of ['BlockDevice', 'CharacterDevice', 'FIFO', 'Socket', 'SymbolicLink'])
  Stats.prototype[`is${kind}`] = () => false;

function statSync(given, options) {
  const path = pathOf(given);
  const bytes = files.read(path);
  if (bytes !== undefined) return new Stats(constants.S_IFREG | 0o444, bytes.length);
  if (isFolder(path)) return new Stats(constants.S_IFDIR | 0o555, 0);
  if (options?.throwIfNoEntry === false) return undefined;
  throw failure('ENOENT', 'stat', given);
}

function createReadStream(path, options) {
  const { encoding, start = 0, end = Infinity } = typeof options === 'string' ? { encoding: options } : (options ?? {});
  function* content() {
    yield readFileSync(path).subarray(start, end + 1);
  }
  return Object.assign(require('stream').Readable.from(content(), { objectMode: false, encoding }), { path });
}

function exists(path, callback) {
  expect(callback, 'function', 'callback');
  callBack(
    (error, isThere) => callback(isThere),
    () => existsSync(path),
  );
}
exists[PROMISIFIED] = async (path) => existsSync(path);

const promises = { constants };
for (const [name, work] of Object.entries({
  access: accessSync,
  lstat: statSync,
  readFile: readFileSync,
  realpath: realpathSync,
  stat: statSync,
})) {
  Object.assign(exports, { [name]: withCallback(work), [`${name}Sync`]: work });
  promises[name] = async (...args) => work(...args);
}
for (const name of [...CLOSED.split(/\s+/), 'watch'])
  promises[name] = async () => {
    throw denied(`fs.promises.${name}`);
  };

const { F_OK, R_OK, W_OK, X_OK } = constants;
Object.assign(exports, { F_OK, R_OK, W_OK, X_OK, Stats, constants, createReadStream, exists, existsSync, promises });
exports.realpath.native = exports.realpath;
realpathSync.native = realpathSync;
addRefusals(exports, 'fs', `${CLOSED} ${ON_DESCRIPTORS}`.replace(/\w+/g, '$& $&Sync'), denied);
addRefusals(
  exports,
  'fs',
  `createWriteStream Dir Dirent FileReadStream FileWriteStream openAsBlob ReadStream unwatchFile watch watchFile WriteStream`,
  denied,
);
