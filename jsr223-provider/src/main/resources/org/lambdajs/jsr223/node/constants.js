'use strict';
const { crypto, errno, fs, signals } = require('internal/constants');

module.exports = { ...errno, ...signals, ...fs, ...crypto };
