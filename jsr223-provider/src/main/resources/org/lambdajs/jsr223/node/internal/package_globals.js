'use strict';
// What the bundled packages take for the global object.
const { addLazily } = require('internal/properties');

module.exports = addLazily(
  { AggregateError, DOMException, Symbol },
  {
    AbortController: () => require('internal/abort').AbortController,
    AbortSignal: () => require('internal/abort').AbortSignal,
    Blob: () => require('internal/blob').Blob,
  },
);
