'use strict';
const { coded, invalidType, missingArguments } = require('internal/errors');
const { addTags } = require('internal/properties');

const AT_TARGET = 2;
let progressOf;

class Event {
  #progress = { target: null, isDispatching: false, isCancelled: false, isStopped: false, skipsListeners: false };
  #type;
  #options;
  #timeStamp = performance.now();

  static {
    progressOf = (event) => event.#progress;
  }

  constructor(type, options) {
    if (arguments.length === 0) throw missingArguments('a type');
    if (options != null && Object(options) !== options) throw invalidType('options', 'an object', options);
    this.#type = `${type}`;
    this.#options = { bubbles: !!options?.bubbles, cancelable: !!options?.cancelable, composed: !!options?.composed };
  }

  get type() {
    return this.#type;
  }
  get timeStamp() {
    return this.#timeStamp;
  }
  get bubbles() {
    return this.#options.bubbles;
  }
  get cancelable() {
    return this.#options.cancelable;
  }
  get composed() {
    return this.#options.composed;
  }
  get isTrusted() {
    return false;
  }
  get target() {
    return this.#progress.target;
  }
  get srcElement() {
    return this.#progress.target;
  }
  get currentTarget() {
    return this.#progress.isDispatching ? this.#progress.target : null;
  }
  get eventPhase() {
    return this.#progress.isDispatching ? AT_TARGET : 0;
  }
  get defaultPrevented() {
    return this.cancelable && this.#progress.isCancelled;
  }
  get returnValue() {
    return !this.defaultPrevented;
  }
  get cancelBubble() {
    return this.#progress.isStopped;
  }
  set cancelBubble(stops) {
    if (stops) this.stopPropagation();
  }
  composedPath() {
    return this.#progress.isDispatching ? [this.#progress.target] : [];
  }
  preventDefault() {
    this.#progress.isCancelled = true;
  }
  stopPropagation() {
    this.#progress.isStopped = true;
  }
  stopImmediatePropagation() {
    this.#progress.isStopped = this.#progress.skipsListeners = true;
  }
}
Object.assign(Event, { NONE: 0, CAPTURING_PHASE: 1, AT_TARGET, BUBBLING_PHASE: 3 });

class CustomEvent extends Event {
  #detail;

  constructor(...args) {
    super(...args);
    this.#detail = args[1]?.detail ?? null;
  }

  get detail() {
    return this.#detail;
  }
}

const captures = (options) => (typeof options === 'boolean' ? options : !!options?.capture);

/** A listener that fails is reported as an uncaught error, after the others have run. */
function notify(target, callback, event) {
  const report = (error) =>
    require('process').nextTick(() => {
      throw error;
    });
  try {
    const result = typeof callback === 'function' ? callback.call(target, event) : callback.handleEvent?.(event);
    if (typeof result?.then === 'function') result.then(undefined, report);
  } catch (error) {
    report(error);
  }
}

class EventTarget {
  #state = { listeners: new Map(), handlers: new Map(), limit: undefined };

  static {
    exports.stateOf = (target) => (Object(target) === target && #state in target ? target.#state : undefined);
  }

  addEventListener(type, callback, options) {
    if (arguments.length < 2) throw missingArguments('a type and a listener');
    if (callback == null || options?.signal?.aborted) return;
    if (Object(callback) !== callback) throw invalidType('listener', 'a function or an object', callback);
    const capture = captures(options);
    const list = this.#state.listeners.get(`${type}`) ?? [];
    if (list.some((entry) => entry.callback === callback && entry.capture === capture)) return;
    this.#state.listeners.set(`${type}`, [...list, { callback, capture, once: !!options?.once, isRemoved: false }]);
    options?.signal?.addEventListener('abort', () => this.removeEventListener(type, callback, capture), { once: true });
  }

  removeEventListener(type, callback, options) {
    if (arguments.length < 2) throw missingArguments('a type and a listener');
    const list = this.#state.listeners.get(`${type}`) ?? [];
    for (const entry of list) entry.isRemoved ||= entry.callback === callback && entry.capture === captures(options);
    this.#state.listeners.set(
      `${type}`,
      list.filter((entry) => !entry.isRemoved),
    );
  }

  dispatchEvent(event) {
    if (arguments.length === 0) throw missingArguments('an event');
    if (!(event instanceof Event)) throw invalidType('event', 'an Event', event);
    const progress = progressOf(event);
    if (progress.isDispatching)
      throw coded(Error, 'ERR_EVENT_RECURSION', `The event ${event.type} is being dispatched already`);
    Object.assign(progress, { target: this, isDispatching: true });
    for (const entry of this.#state.listeners.get(event.type) ?? []) {
      if (entry.isRemoved || progress.skipsListeners) continue;
      if (entry.once) this.removeEventListener(event.type, entry.callback, entry.capture);
      notify(this, entry.callback, event);
    }
    progress.isDispatching = false;
    return !event.defaultPrevented;
  }
}

/** Adds a property such as `onabort`, whose listener keeps the place of its first assignment. */
function addHandlerProperty(Target, type) {
  Object.defineProperty(Target.prototype, `on${type}`, {
    configurable: true,
    enumerable: true,
    get() {
      return exports.stateOf(this).handlers.get(type) ?? null;
    },
    set(handler) {
      const { handlers } = exports.stateOf(this);
      if (!handlers.has(type)) this.addEventListener(type, (event) => handlers.get(type)?.call(this, event));
      handlers.set(type, typeof handler === 'function' ? handler : null);
    },
  });
}

addTags(Event, CustomEvent, EventTarget);
Object.assign(exports, { Event, CustomEvent, EventTarget, addHandlerProperty });
