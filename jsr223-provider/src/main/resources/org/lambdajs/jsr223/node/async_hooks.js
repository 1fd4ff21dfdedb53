'use strict';
// The context is a map from each storage to its store. It is replaced, and never changed.
const { context, setContext } = require('primitives:loop');
const tracking = require('internal/async_tracking');
const { coded, expect, unsupported } = require('internal/errors');

/** The context's key for the ids and the resource of the running callback. */
const RUNNING = Symbol('running');
const TOP_LEVEL = { id: 1, trigger: 0, resource: {} };
let lastId = TOP_LEVEL.id;

const running = () => context()?.get(RUNNING) ?? TOP_LEVEL;
const contextFor = (execution) => new Map(context()).set(RUNNING, execution);

// The queue restores the context after each callback.
tracking.tracked = (callback, resource = {}) => {
  const own = contextFor({ id: ++lastId, trigger: running().id, resource });
  return function (...args) {
    setContext(own);
    return Reflect.apply(callback, this, args);
  };
};

function runIn(stores, callback, self, args) {
  const outer = context();
  setContext(stores);
  try {
    return Reflect.apply(callback, self, args);
  } finally {
    setContext(outer);
  }
}

class AsyncResource {
  #stores;
  #execution;

  constructor(type, options = {}) {
    expect(type, 'string', 'type');
    const { triggerAsyncId: trigger = running().id } =
      typeof options === 'number' ? { triggerAsyncId: options } : options;
    if (!Number.isSafeInteger(trigger) || trigger < -1)
      throw coded(RangeError, 'ERR_INVALID_ASYNC_ID', `${String(trigger)} can't be a triggerAsyncId`);
    this.#execution = { id: ++lastId, trigger, resource: this };
    this.#stores = contextFor(this.#execution);
  }

  runInAsyncScope(callback, self, ...args) {
    return runIn(this.#stores, callback, self, args);
  }
  emitDestroy() {
    return this;
  }
  asyncId() {
    return this.#execution.id;
  }
  triggerAsyncId() {
    return this.#execution.trigger;
  }

  bind(callback, self) {
    expect(callback, 'function', 'fn');
    const resource = this;
    function bound(...args) {
      return resource.runInAsyncScope(callback, self === undefined ? this : self, ...args);
    }
    return Object.defineProperty(bound, 'length', { value: callback.length });
  }

  static bind(callback, type, self) {
    return new AsyncResource(type || 'bound').bind(callback, self);
  }
}

class AsyncLocalStorage {
  /** A new key disables all the stores that were set under the old one. */
  #key = {};

  #with(store) {
    return new Map(context()).set(this.#key, store);
  }

  getStore() {
    return context()?.get(this.#key);
  }
  enterWith(store) {
    setContext(this.#with(store));
  }
  exit(callback, ...args) {
    return this.run(undefined, callback, ...args);
  }
  disable() {
    this.#key = {};
  }

  run(store, callback, ...args) {
    const outer = this.getStore();
    this.enterWith(store);
    try {
      return Reflect.apply(callback, null, args);
    } finally {
      this.enterWith(outer);
    }
  }

  static bind(callback) {
    return AsyncResource.bind(callback);
  }
  static snapshot() {
    return AsyncResource.bind((callback, ...args) => callback(...args));
  }
}

module.exports = {
  AsyncLocalStorage,
  AsyncResource,
  asyncWrapProviders: {},
  executionAsyncId: () => running().id,
  executionAsyncResource: () => running().resource,
  triggerAsyncId: () => running().trigger,
  // Hooks that never heard of promises would lose their contexts without a sign.
  createHook() {
    throw unsupported('async_hooks.createHook; use AsyncLocalStorage');
  },
};
