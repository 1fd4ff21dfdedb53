'use strict';
const { coded, expect, invalidType, outOfRange } = require('internal/errors');
const { addLazily } = require('internal/properties');

const errorMonitor = Symbol('events.errorMonitor');
const captureRejectionSymbol = Symbol.for('nodejs.rejection');
const CAPTURES = Symbol('kCapture');
let defaultMaxListeners = 10;

// Packages read `_events`, which holds a function for one listener and an array for more.
function EventEmitter(options) {
  EventEmitter.init.call(this, options);
}

function expectLimit(limit, name) {
  if (!(expect(limit, 'number', name) >= 0)) throw outOfRange(name, 'at least 0', limit);
  return limit;
}

function listenersOf(emitter, type) {
  const stored = emitter._events?.[type];
  return stored === undefined ? [] : typeof stored === 'function' ? [stored] : stored.slice();
}

function reset(emitter) {
  emitter._events = Object.create(null);
  emitter._eventsCount = 0;
}

function add(emitter, type, listener, isFirst) {
  expect(listener, 'function', 'listener');
  if (emitter._events === undefined) reset(emitter);
  if (emitter._events.newListener !== undefined) emitter.emit('newListener', type, listener.listener ?? listener);
  const events = emitter._events;
  if (events[type] === undefined) {
    events[type] = listener;
    emitter._eventsCount++;
    return emitter;
  }
  const list = typeof events[type] === 'function' ? (events[type] = [events[type]]) : events[type];
  if (isFirst) list.unshift(listener);
  else list.push(listener);
  const limit = emitter._maxListeners ?? defaultMaxListeners;
  if (limit > 0 && list.length > limit && !list.warned) {
    list.warned = true;
    const warning = new Error(
      `${list.length} listeners for ${String(type)} may be a leak; setMaxListeners raises the limit of ${limit}`,
    );
    require('process').emitWarning(
      Object.assign(warning, { name: 'MaxListenersExceededWarning', emitter, type, count: list.length }),
    );
  }
  return emitter;
}

function onlyOnce(emitter, type, listener) {
  expect(listener, 'function', 'listener');
  let hasRun = false;
  const wrapper = (...args) => {
    if (hasRun) return undefined;
    hasRun = true;
    emitter.removeListener(type, wrapper);
    return listener.apply(emitter, args);
  };
  wrapper.listener = listener;
  return wrapper;
}

function reportRejection(emitter, error, type, args) {
  if (typeof emitter[captureRejectionSymbol] === 'function') {
    emitter[captureRejectionSymbol](error, type, ...args);
    return;
  }
  // A listener for errors that fails too must not start this again.
  emitter[CAPTURES] = false;
  try {
    emitter.emit('error', error);
  } finally {
    emitter[CAPTURES] = true;
  }
}

function deliver(emitter, listener, type, args) {
  const result = listener.apply(emitter, args);
  if (emitter[CAPTURES] && typeof result?.then === 'function') {
    result.then(undefined, (error) => require('process').nextTick(reportRejection, emitter, error, type, args));
  }
}

function unhandled(error) {
  if (error instanceof Error) return error;
  const text = require('internal/inspect').inspect(error);
  return Object.assign(coded(Error, 'ERR_UNHANDLED_ERROR', `Nothing listens for the error ${text}`), {
    context: error,
  });
}

Object.assign(EventEmitter.prototype, {
  _events: undefined,
  _eventsCount: 0,
  _maxListeners: undefined,
  setMaxListeners(limit) {
    this._maxListeners = expectLimit(limit, 'limit');
    return this;
  },
  getMaxListeners() {
    return this._maxListeners ?? defaultMaxListeners;
  },
  emit(type, ...args) {
    if (type === 'error' && this._events?.[errorMonitor] !== undefined) this.emit(errorMonitor, ...args);
    const stored = this._events?.[type];
    if (stored === undefined) {
      if (type === 'error') throw unhandled(args[0]);
      return false;
    }
    if (typeof stored === 'function') deliver(this, stored, type, args);
    else for (const listener of stored.slice()) deliver(this, listener, type, args);
    return true;
  },
  addListener(type, listener) {
    return add(this, type, listener, false);
  },
  prependListener(type, listener) {
    return add(this, type, listener, true);
  },
  once(type, listener) {
    this.on(type, onlyOnce(this, type, listener));
    return this;
  },
  prependOnceListener(type, listener) {
    this.prependListener(type, onlyOnce(this, type, listener));
    return this;
  },
  removeListener(type, listener) {
    expect(listener, 'function', 'listener');
    const stored = this._events?.[type];
    const list = typeof stored === 'function' ? [stored] : (stored ?? []);
    const place = list.findLastIndex((entry) => entry === listener || entry.listener === listener);
    if (place < 0) return this;
    list.splice(place, 1);
    if (list.length === 1) {
      this._events[type] = list[0];
    } else if (list.length === 0) {
      delete this._events[type];
      this._eventsCount--;
    }
    if (this._events.removeListener !== undefined) this.emit('removeListener', type, listener.listener ?? listener);
    return this;
  },
  removeAllListeners(type) {
    if (this._events === undefined) return this;
    if (arguments.length === 0) {
      if (this._events.removeListener !== undefined) {
        const others = Reflect.ownKeys(this._events).filter((name) => name !== 'removeListener');
        for (const name of [...others, 'removeListener']) this.removeAllListeners(name);
      }
      reset(this);
    } else if (this._events.removeListener !== undefined) {
      for (const listener of listenersOf(this, type).reverse()) this.removeListener(type, listener);
    } else if (this._events[type] !== undefined) {
      delete this._events[type];
      this._eventsCount--;
    }
    return this;
  },
  listeners(type) {
    return listenersOf(this, type).map((entry) => entry.listener ?? entry);
  },
  rawListeners(type) {
    return listenersOf(this, type);
  },
  listenerCount(type, listener) {
    const list = listenersOf(this, type);
    return listener == null
      ? list.length
      : list.filter((entry) => entry === listener || entry.listener === listener).length;
  },
  eventNames() {
    return this._eventsCount > 0 ? Reflect.ownKeys(this._events) : [];
  },
});
EventEmitter.prototype.on = EventEmitter.prototype.addListener;
EventEmitter.prototype.off = EventEmitter.prototype.removeListener;
Object.defineProperty(EventEmitter.prototype, CAPTURES, { value: false, writable: true });

function targetState(target) {
  const state = require('internal/event_target').stateOf(target);
  if (state === undefined) throw invalidType('emitter', 'an EventEmitter or an EventTarget', target);
  return state;
}

module.exports = Object.assign(EventEmitter, {
  EventEmitter,
  usingDomains: false,
  captureRejectionSymbol,
  errorMonitor,
  init(options) {
    if (this._events === undefined || this._events === Object.getPrototypeOf(this)._events) reset(this);
    this._maxListeners ||= undefined;
    this[CAPTURES] = options?.captureRejections
      ? expect(options.captureRejections, 'boolean', 'options.captureRejections')
      : EventEmitter.prototype[CAPTURES];
  },
  once: (...args) => require('internal/event_waiting').once(...args),
  on: (...args) => require('internal/event_waiting').on(...args),
  addAbortListener: (...args) => require('internal/event_waiting').addAbortListener(...args),
  listenerCount: (emitter, type) => emitter.listenerCount(type),
  getEventListeners: (emitter, type) =>
    typeof emitter?.listeners === 'function'
      ? emitter.listeners(type)
      : (targetState(emitter).listeners.get(type) ?? []).map((entry) => entry.callback),
  getMaxListeners: (emitter) =>
    typeof emitter?.getMaxListeners === 'function'
      ? emitter.getMaxListeners()
      : (targetState(emitter).limit ?? defaultMaxListeners),
  setMaxListeners(limit = defaultMaxListeners, ...emitters) {
    expectLimit(limit, 'limit');
    if (emitters.length === 0) defaultMaxListeners = limit;
    for (const emitter of emitters) {
      if (typeof emitter?.setMaxListeners === 'function') emitter.setMaxListeners(limit);
      else targetState(emitter).limit = limit;
    }
  },
});

Object.defineProperties(EventEmitter, {
  defaultMaxListeners: {
    enumerable: true,
    get: () => defaultMaxListeners,
    set(limit) {
      defaultMaxListeners = expectLimit(limit, 'defaultMaxListeners');
    },
  },
  captureRejections: {
    enumerable: true,
    get: () => EventEmitter.prototype[CAPTURES],
    set(value) {
      EventEmitter.prototype[CAPTURES] = expect(value, 'boolean', 'captureRejections');
    },
  },
});

addLazily(EventEmitter, {
  EventEmitterAsyncResource: () =>
    class EventEmitterAsyncResource extends EventEmitter {
      constructor(options) {
        super(options);
        const { AsyncResource } = require('async_hooks');
        this.asyncResource = new AsyncResource(options?.name ?? new.target.name);
        this.asyncResource.eventEmitter = this;
      }
      emit(...args) {
        return this.asyncResource.runInAsyncScope(super.emit, this, ...args);
      }
      emitDestroy() {
        this.asyncResource.emitDestroy();
      }
      get asyncId() {
        return this.asyncResource.asyncId();
      }
      get triggerAsyncId() {
        return this.asyncResource.triggerAsyncId();
      }
    },
});
