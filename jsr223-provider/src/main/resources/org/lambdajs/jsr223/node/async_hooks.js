'use strict';
// The context is a map from each storage to its store. It is replaced, and never changed.
const { context, setContext } = require('primitives:loop');
const { addRefusals, expect, unsupported } = require('internal/errors');

let lastId = 1;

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
  #stores = context();
  #id = ++lastId;

  constructor(type) {
    expect(type, 'string', 'type');
  }

  runInAsyncScope(callback, self, ...args) {
    return runIn(this.#stores, callback, self, args);
  }
  emitDestroy() {
    return this;
  }
  asyncId() {
    return this.#id;
  }
  triggerAsyncId() {
    return 0;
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

module.exports = addRefusals(
  { AsyncLocalStorage, AsyncResource, asyncWrapProviders: {} },
  'async_hooks',
  'createHook executionAsyncId triggerAsyncId executionAsyncResource',
  unsupported,
);
