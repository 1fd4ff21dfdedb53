'use strict';
const loop = require('primitives:loop');
const tracking = require('internal/async_tracking');
const { coded, expect, outOfRange } = require('internal/errors');
const { PROMISIFIED, addLazily } = require('internal/properties');

const MAX_DELAY = 2 ** 31 - 1;

/** The pending timers that a script has turned into numbers. */
const byNumber = new Map();
let lastNumber = 0;

function needsScheduler(delay, repeats) {
  return coded(
    Error,
    'ERR_FEATURE_UNAVAILABLE_ON_PLATFORM',
    `${repeats ? 'An interval' : 'A timer'} of ${delay} ms needs a scheduler, which the host gives to the factory's builder`,
  );
}

class Timeout {
  #callback;
  #tracked;
  #args;
  #repeats;
  #hasDelay;
  #context = loop.context();
  #isWanted = true;
  #isCleared = false;
  #number;

  /** The scheduler's id, or for a timer of no delay the task that is to run it. */
  #pending;

  constructor(callback, delay, args, repeats) {
    this.#callback = expect(callback, 'function', 'callback');
    this.#args = args;
    this.#repeats = repeats;
    const millis = Number(delay);
    this.#hasDelay = millis >= 1 && millis <= MAX_DELAY;
    this._idleTimeout = this.#hasDelay ? millis : 1;
    this.refresh();
  }

  refresh() {
    if (this.#isCleared) return this;
    if (this._destroyed !== false) this.#tracked = tracking.tracked(this.#callback, 'Timeout', this, this.#repeats);
    this.#cancel();
    const schedule = loop.scheduled(this.#repeats ? 'setInterval' : 'setTimeout');
    // One millisecond is the least that Node waits, so without a scheduler it stands for no delay.
    if (!this.#repeats && this._idleTimeout < 2 && !(this.#hasDelay && schedule)) {
      const task = () => this.#pending === task && this.#run();
      loop.addTimeout((this.#pending = task));
    } else if (schedule) {
      this.#pending = schedule(() => {
        loop.noteTimer();
        this.#run();
      }, this._idleTimeout);
      this.#setWanted(this.#isWanted);
    } else {
      throw needsScheduler(this._idleTimeout, this.#repeats);
    }
    this._destroyed = false;
    return this;
  }

  #run() {
    if (!this.#repeats) this.#cancel();
    loop.setContext(this.#context);
    this.#tracked(...this.#args);
  }

  #cancel() {
    if (typeof this.#pending === 'number') loop.scheduled('clearTimeout')?.(this.#pending);
    this.#pending = undefined;
    this._destroyed = true;
    if (!this.#repeats || this.#isCleared) byNumber.delete(this.#number);
  }

  #setWanted(isWanted) {
    this.#isWanted = isWanted;
    if (typeof this.#pending === 'number') loop.setWanted(this.#pending, isWanted);
    return this;
  }

  ref() {
    return this.#setWanted(true);
  }
  unref() {
    return this.#setWanted(false);
  }
  hasRef() {
    return this.#isWanted;
  }
  close() {
    this.#isCleared = true;
    tracking.dropped(this.#tracked);
    this.#cancel();
    return this;
  }
  [Symbol.dispose]() {
    this.close();
  }
  [Symbol.toPrimitive]() {
    this.#number ??= ++lastNumber;
    if (!this._destroyed) byNumber.set(this.#number, this);
    return this.#number;
  }
}

class Immediate {
  #isWanted = true;

  constructor(callback, args) {
    const tracked = tracking.tracked(expect(callback, 'function', 'callback'), 'Immediate', this);
    this._destroyed = false;
    loop.addImmediate(() => {
      if (this._destroyed) return tracking.dropped(tracked);
      this._destroyed = true;
      tracked.apply(this, args);
    });
  }

  ref() {
    this.#isWanted = true;
    return this;
  }
  unref() {
    this.#isWanted = false;
    return this;
  }
  hasRef() {
    return this.#isWanted && !this._destroyed;
  }
  [Symbol.dispose]() {
    this._destroyed = true;
  }
}

function setTimeout(callback, delay, ...args) {
  return new Timeout(callback, delay, args, false);
}
function setInterval(callback, delay, ...args) {
  return new Timeout(callback, delay, args, true);
}
function setImmediate(callback, ...args) {
  return new Immediate(callback, args);
}

function clearTimeout(timer) {
  const found = typeof timer === 'number' || typeof timer === 'string' ? byNumber.get(Number(timer)) : timer;
  if (found instanceof Timeout) found.close();
}

function clearInterval(timer) {
  clearTimeout(timer);
}
function clearImmediate(immediate) {
  if (immediate instanceof Immediate) immediate._destroyed = true;
}

/** The timer of each object that uses the old interface, by which the object has an `_onTimeout`. */
const enrolled = new WeakMap();

function unenroll(item) {
  clearTimeout(enrolled.get(item) ?? item);
  item._idleTimeout = -1;
}

function enroll(item, delay) {
  if (!(expect(delay, 'number', 'msecs') >= 0 && delay < Infinity))
    throw outOfRange('msecs', 'finite, and 0 or more', delay);
  unenroll(item);
  item._idleTimeout = Math.min(delay, MAX_DELAY);
}

function active(item) {
  if (item instanceof Timeout) {
    item.refresh();
  } else if (item._idleTimeout >= 0) {
    clearTimeout(enrolled.get(item));
    enrolled.set(item, new Timeout(() => item._onTimeout?.(), item._idleTimeout, [], false));
  }
}

for (const start of [setTimeout, setImmediate]) {
  Object.defineProperty(start, PROMISIFIED, { get: () => require('timers/promises')[start.name] });
}
Object.assign(exports, { setTimeout, clearTimeout, setImmediate, clearImmediate, setInterval, clearInterval });
Object.assign(exports, { active, enroll, unenroll });
addLazily(exports, { promises: () => require('timers/promises') });
