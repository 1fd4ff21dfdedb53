'use strict';
const { coded, expectInteger, expectSignal } = require('internal/errors');
const { Event, EventTarget, addHandlerProperty } = require('internal/event_target');
const { addTags } = require('internal/properties');

const INSIDE = Symbol('inside');
let abort;

class AbortSignal extends EventTarget {
  #isAborted = false;
  #reason;
  #followers = [];

  static {
    abort = (signal, reason = new DOMException('This operation was aborted', 'AbortError')) => {
      if (signal.#isAborted) return;
      signal.#isAborted = true;
      signal.#reason = reason;
      signal.dispatchEvent(new Event('abort'));
      for (const follower of signal.#followers.splice(0)) abort(follower, reason);
    };
  }

  constructor(key) {
    if (key !== INSIDE)
      throw coded(TypeError, 'ERR_ILLEGAL_CONSTRUCTOR', 'An AbortSignal comes from an AbortController');
    super();
  }

  get aborted() {
    return this.#isAborted;
  }
  get reason() {
    return this.#reason;
  }
  throwIfAborted() {
    if (this.#isAborted) throw this.#reason;
  }

  static abort(reason) {
    const signal = new AbortSignal(INSIDE);
    abort(signal, reason);
    return signal;
  }

  static timeout(delay) {
    expectInteger(delay, 'delay', 0, 2 ** 32 - 1);
    const signal = new AbortSignal(INSIDE);
    const expire = () => abort(signal, new DOMException('The time for the operation ran out', 'TimeoutError'));
    require('timers').setTimeout(expire, delay).unref();
    return signal;
  }

  static any(signals) {
    const leaders = [...signals].map((leader) => expectSignal(leader ?? null));
    const first = leaders.find((leader) => leader.aborted);
    if (first) return AbortSignal.abort(first.reason);
    const signal = new AbortSignal(INSIDE);
    for (const leader of leaders) leader.#followers.push(signal);
    return signal;
  }
}

class AbortController {
  #signal = new AbortSignal(INSIDE);

  get signal() {
    return this.#signal;
  }
  abort(reason) {
    abort(this.#signal, reason);
  }
}

addHandlerProperty(AbortSignal, 'abort');
addTags(AbortController, AbortSignal);
module.exports = { AbortController, AbortSignal };
