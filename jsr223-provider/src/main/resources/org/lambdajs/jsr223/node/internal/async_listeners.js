'use strict';
// The hooks of `async_hooks.createHook`.
const { addImmediate, addTick, observeJobs } = require('primitives:loop');
const { coded } = require('internal/errors');

/** It is replaced and never changed, so a hook may disable itself. */
let enabled = [];

function emit(event, ...args) {
  for (const hook of enabled) {
    try {
      hook.callbacks[event]?.apply(hook.self, args);
    } catch (error) {
      // The code that caused the event must not catch it.
      addTick(() => {
        throw error;
      });
    }
  }
}

/** Hooks hear of an end only after the callbacks that are running. */
function emitDestroy(id) {
  if (enabled.some((hook) => hook.callbacks.destroy)) addImmediate(() => emit('destroy', id));
}

class AsyncHook {
  #hook;
  #observer;

  constructor({ init, before, after, destroy, promiseResolve }, observer) {
    const callbacks = { init, before, after, destroy, promiseResolve };
    for (const [name, callback] of Object.entries(callbacks)) {
      if (callback !== undefined && typeof callback !== 'function')
        throw coded(TypeError, 'ERR_ASYNC_CALLBACK', `hook.${name} must be a function`);
    }
    this.#hook = { self: this, callbacks };
    this.#observer = observer;
  }

  enable() {
    if (!enabled.includes(this.#hook)) enabled = [...enabled, this.#hook];
    observeJobs(this.#observer);
    return this;
  }

  disable() {
    enabled = enabled.filter((hook) => hook !== this.#hook);
    if (enabled.length === 0) observeJobs();
    return this;
  }
}

module.exports = { AsyncHook, emit, emitDestroy };
