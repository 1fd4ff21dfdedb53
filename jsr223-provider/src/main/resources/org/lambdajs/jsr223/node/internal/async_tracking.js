'use strict';
// Callbacks have ids only once a script has loaded async_hooks, which replaces these functions.

/** Gives the callback to queue in place of the given one. */
exports.tracked = (callback, type, resource, repeats) => callback;

/** Takes what `tracked` gave, when it will not be called again. */
exports.dropped = (callback) => {};
