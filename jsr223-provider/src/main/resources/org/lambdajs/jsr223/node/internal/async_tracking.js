'use strict';
// Callbacks have ids only once a script has loaded async_hooks, which replaces this function.

/** Gives the callback to queue in place of the given one. */
exports.tracked = (callback, resource) => callback;
