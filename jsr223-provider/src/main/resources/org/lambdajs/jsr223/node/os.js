'use strict';
// The same imaginary machine everywhere.
const { errno, signals } = require('internal/constants');
const { addRefusals, denied } = require('internal/errors');

const FACTS = {
  arch: 'x64',
  availableParallelism: 1,
  cpus: [],
  endianness: 'LE',
  freemem: 0,
  homedir: '/',
  hostname: 'localhost',
  loadavg: [0, 0, 0],
  machine: 'x86_64',
  networkInterfaces: {},
  platform: 'linux',
  release: '0.0.0',
  tmpdir: '/tmp',
  totalmem: 0,
  type: 'Linux',
  uptime: 0,
  version: '',
};

for (const [name, value] of Object.entries(FACTS)) exports[name] = () => structuredClone(value);
Object.assign(exports, { EOL: '\n', devNull: '/dev/null', constants: { errno, signals } });
addRefusals(exports, 'os', 'getPriority setPriority userInfo', denied);
