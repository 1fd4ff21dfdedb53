'use strict';
// A process on an imaginary machine. Only `env` comes from the host.
const { addTick } = require('primitives:loop');
const { environment, findBuiltin, write } = require('primitives:process');
const tracking = require('internal/async_tracking');
const { addRefusals, denied, expect, invalidType } = require('internal/errors');
const { addLazily } = require('internal/properties');
const EventEmitter = require('events');

const VERSION = '20.19.0';
const NANOS_PER_SECOND = 1_000_000_000n;

/** Much lighter than a Writable, which a package that only looks at `isTTY` would have to load. */
function output(fd) {
  let decoder;
  return Object.assign(new EventEmitter(), {
    fd,
    writable: true,
    write(chunk, encoding, callback = encoding) {
      if (typeof chunk === 'string' && typeof encoding === 'string')
        chunk = require('buffer').Buffer.from(chunk, encoding);
      if (typeof chunk !== 'string') chunk = (decoder ??= new (require('string_decoder').StringDecoder)()).write(chunk);
      write(chunk, fd === 2);
      if (typeof callback === 'function') process.nextTick(callback);
      return true;
    },
    end(chunk, ...rest) {
      if (chunk != null && typeof chunk !== 'function') this.write(chunk, ...rest);
      return this;
    },
  });
}

/** A variable holds only text. */
const AS_TEXT = {
  __proto__: null,
  set: (variables, name, value, receiver) =>
    receiver === env ? Reflect.set(variables, `${name}`, `${value}`) : Reflect.set(variables, name, value, receiver),
};
const env = new Proxy({ NODE_ENV: 'production', ...environment() }, AS_TEXT);

function hrtime([seconds, nanos] = [0, 0]) {
  const elapsed = hrtime.bigint() - BigInt(seconds) * NANOS_PER_SECOND - BigInt(nanos);
  return [Number(elapsed / NANOS_PER_SECOND), Number(elapsed % NANOS_PER_SECOND)];
}
hrtime.bigint = () => BigInt(Math.round(performance.now() * 1e6));

function emitWarning(warning, type, code) {
  const options = typeof type === 'object' && type !== null ? type : { type, code };
  if (typeof warning === 'string') {
    warning = Object.assign(new Error(warning), { name: typeof options.type === 'string' ? options.type : 'Warning' });
    if (typeof options.code === 'string') warning.code = options.code;
    if (typeof options.detail === 'string') warning.detail = options.detail;
  } else if (!(warning instanceof Error)) {
    throw invalidType('warning', 'a string or an Error', warning);
  }
  if (warning.name === 'DeprecationWarning' && process.noDeprecation) return;
  process.nextTick(() => {
    write(`${warning.code ? `[${warning.code}] ` : ''}${warning.name}: ${warning.message}\n`, true);
    process.emit('warning', warning);
  });
}

const process = Object.assign(new EventEmitter(), {
  title: 'node',
  version: `v${VERSION}`,
  versions: { node: VERSION },
  release: { name: 'node' },
  platform: 'linux',
  arch: 'x64',
  pid: 1,
  ppid: 0,
  argv: ['node'],
  argv0: 'node',
  execArgv: [],
  execPath: '/node',
  exitCode: undefined,
  env,
  config: { variables: {} },
  features: {},
  allowedNodeEnvironmentFlags: new Set(),
  cwd: () => '/',
  umask: () => 0o22,
  uptime: () => performance.now() / 1000,
  hrtime,
  emitWarning,
  nextTick(callback, ...args) {
    expect(callback, 'function', 'callback');
    addTick(tracking.tracked(args.length === 0 ? callback : () => callback(...args), 'TickObject'));
  },
  getBuiltinModule(specifier) {
    const name = findBuiltin(expect(specifier, 'string', 'id'));
    return name && require(name);
  },
});
Object.defineProperty(process, Symbol.toStringTag, { value: 'process', writable: true });
addRefusals(
  process,
  'process',
  `abort availableMemory binding chdir constrainedMemory cpuUsage dlopen exit getActiveResourcesInfo kill
   loadEnvFile memoryUsage openStdin resourceUsage`,
  denied,
);
exports.process = addLazily(process, {
  stdout: () => output(1),
  stderr: () => output(2),
  stdin: () => Object.assign(require('stream').Readable.from([], { objectMode: false }), { fd: 0 }),
});
