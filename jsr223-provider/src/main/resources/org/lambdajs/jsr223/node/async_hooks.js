'use strict';
// The context is a map from each storage to its store. It is replaced, and never changed.
const { context, setContext } = require('primitives:loop');
const tracking = require('internal/async_tracking');
const { AsyncHook, emit, emitDestroy } = require('internal/async_listeners');
const { coded, expect } = require('internal/errors');

/** The context's key for the ids and the resource of the running callback. */
const RUNNING = Symbol('running');
const EXECUTION = Symbol('execution');
const TOP_LEVEL = { id: 1, trigger: 0, resource: {} };
let lastId = TOP_LEVEL.id;

const running = () => context()?.get(RUNNING) ?? TOP_LEVEL;
const contextFor = (execution) => new Map(context()).set(RUNNING, execution);

function begin(type, resource, trigger = running().id) {
  const execution = { id: ++lastId, trigger, resource, hasEnded: false };
  emit('init', execution.id, type, trigger, resource);
  return execution;
}

function end(execution) {
  if (!execution.hasEnded) emitDestroy(execution.id);
  execution.hasEnded = true;
}

// The queue restores the context after each callback.
tracking.tracked = (callback, type, resource = {}, repeats = false) => {
  const execution = begin(type, resource);
  const own = contextFor(execution);
  function tracked(...args) {
    setContext(own);
    emit('before', execution.id);
    try {
      return Reflect.apply(callback, this, args);
    } finally {
      emit('after', execution.id);
      if (!repeats) end(execution);
    }
  }
  tracked[EXECUTION] = execution;
  return tracked;
};
tracking.dropped = (callback) => callback[EXECUTION] && end(callback[EXECUTION]);

/** A `then` or an `await` is announced as the promise that Node makes for it. */
function observeJob() {
  const execution = begin('PROMISE', {});
  const own = contextFor(execution);
  return (isStart) => {
    setContext(own);
    if (isStart) {
      emit('before', execution.id);
    } else {
      emit('promiseResolve', execution.id);
      emit('after', execution.id);
      end(execution);
    }
  };
}

function runIn(stores, id, callback, self, args) {
  const outer = context();
  setContext(stores);
  emit('before', id);
  try {
    return Reflect.apply(callback, self, args);
  } finally {
    emit('after', id);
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
    this.#execution = begin(type, this, trigger);
    this.#stores = contextFor(this.#execution);
  }

  runInAsyncScope(callback, self, ...args) {
    return runIn(this.#stores, this.#execution.id, callback, self, args);
  }
  emitDestroy() {
    end(this.#execution);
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
  createHook: (callbacks) => new AsyncHook(callbacks, observeJob),
};
