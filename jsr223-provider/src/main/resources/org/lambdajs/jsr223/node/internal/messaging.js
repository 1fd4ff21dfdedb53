'use strict';
// Channels between two ports of the same realm.
const { coded } = require('internal/errors');
const { Event, EventTarget, addHandlerProperty, stateOf } = require('internal/event_target');
const { addTags } = require('internal/properties');
const { setImmediate } = require('timers');

const INSIDE = Symbol('inside');
let entangle;

class MessageEvent extends Event {
  #fields;

  constructor(type, options) {
    super(type, options);
    const { data = null, origin = '', lastEventId = '', source = null, ports = [] } = options ?? {};
    this.#fields = { data, origin, lastEventId, source, ports: [...ports] };
  }

  get data() {
    return this.#fields.data;
  }
  get origin() {
    return this.#fields.origin;
  }
  get lastEventId() {
    return this.#fields.lastEventId;
  }
  get source() {
    return this.#fields.source;
  }
  get ports() {
    return this.#fields.ports;
  }
}

class MessagePort extends EventTarget {
  #other = null;
  #inbox = [];
  #isStarted = false;
  #isWanted = true;

  /** The listeners in Node's style, which get the data and not the event. */
  #adapters = new Map();

  static {
    entangle = (first, second) => {
      [first.#other, second.#other] = [second, first];
    };
    exports.receiveMessageOnPort = (port) =>
      port.#inbox.length > 0 ? { message: port.#inbox.shift().data } : undefined;
  }

  constructor(key) {
    if (key !== INSIDE)
      throw coded(TypeError, 'ERR_CONSTRUCT_CALL_INVALID', 'A MessagePort comes from a MessageChannel');
    super();
  }

  postMessage(value, options) {
    const moved = [...(options?.[Symbol.iterator] ? options : (options?.transfer ?? []))];
    const ports = moved.filter((item) => item instanceof MessagePort);
    const data = structuredClone(value, { transfer: moved.filter((item) => !ports.includes(item)) });
    this.#other?.#inbox.push({ data, ports });
    this.#other?.#deliverLater();
  }

  #deliverLater() {
    if (!this.#isStarted) return;
    setImmediate(() => {
      if (this.#inbox.length > 0) this.dispatchEvent(new MessageEvent('message', this.#inbox.shift()));
    });
  }

  start() {
    if (this.#isStarted) return;
    this.#isStarted = true;
    this.#inbox.forEach(() => this.#deliverLater());
  }

  close() {
    for (const port of this.#other ? [this, this.#other] : []) {
      port.#other = null;
      setImmediate(() => port.dispatchEvent(new Event('close')));
    }
  }

  addEventListener(...args) {
    super.addEventListener(...args);
    if (args[0] === 'message') this.start();
  }

  #listen(type, listener, once) {
    if (!this.#adapters.has(listener)) this.#adapters.set(listener, (event) => listener.call(this, event.data));
    this.addEventListener(type, this.#adapters.get(listener), { once });
    return this;
  }

  on(type, listener) {
    return this.#listen(type, listener, false);
  }
  addListener(type, listener) {
    return this.#listen(type, listener, false);
  }
  once(type, listener) {
    return this.#listen(type, listener, true);
  }
  off(type, listener) {
    return this.removeListener(type, listener);
  }
  removeListener(type, listener) {
    this.removeEventListener(type, this.#adapters.get(listener));
    return this;
  }
  listenerCount(type) {
    return stateOf(this).listeners.get(type)?.length ?? 0;
  }
  ref() {
    this.#isWanted = true;
  }
  unref() {
    this.#isWanted = false;
  }
  hasRef() {
    return this.#isWanted;
  }
}

class MessageChannel {
  port1 = new MessagePort(INSIDE);
  port2 = new MessagePort(INSIDE);

  constructor() {
    entangle(this.port1, this.port2);
  }
}

addHandlerProperty(MessagePort, 'message');
addHandlerProperty(MessagePort, 'messageerror');
addTags(MessageEvent);
Object.assign(exports, { MessageChannel, MessageEvent, MessagePort });
