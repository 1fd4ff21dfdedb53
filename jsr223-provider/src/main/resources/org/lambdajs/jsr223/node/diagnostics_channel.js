'use strict';
const { expect, invalidType } = require('internal/errors');

const STAGES = ['start', 'end', 'asyncStart', 'asyncEnd', 'error'];
const channels = new Map();

class Channel {
  #subscribers = [];
  #stores = new Map();

  constructor(name) {
    this.name = name;
  }

  get hasSubscribers() {
    return this.#subscribers.length > 0 || this.#stores.size > 0;
  }
  subscribe(subscriber) {
    this.#subscribers = [...this.#subscribers, expect(subscriber, 'function', 'subscription')];
  }
  bindStore(storage, transform = (message) => message) {
    this.#stores.set(storage, transform);
  }
  unbindStore(storage) {
    return this.#stores.delete(storage);
  }

  unsubscribe(subscriber) {
    const place = this.#subscribers.indexOf(subscriber);
    if (place >= 0) this.#subscribers = this.#subscribers.toSpliced(place, 1);
    return place >= 0;
  }

  publish(message) {
    for (const subscriber of this.#subscribers) {
      try {
        subscriber(message, this.name);
      } catch (error) {
        require('process').nextTick(() => {
          throw error;
        });
      }
    }
  }

  runStores(message, work, self, ...args) {
    const innermost = () => {
      this.publish(message);
      return work.apply(self, args);
    };
    return [...this.#stores].reduce(
      (inner, [storage, transform]) =>
        () =>
          storage.run(transform(message), inner),
      innermost,
    )();
  }
}

function channel(name) {
  if (typeof name !== 'string' && typeof name !== 'symbol') throw invalidType('channel', 'a string or a symbol', name);
  if (!channels.has(name)) channels.set(name, new Channel(name));
  return channels.get(name);
}

class TracingChannel {
  constructor(source) {
    for (const stage of STAGES)
      this[stage] = typeof source === 'string' ? channel(`tracing:${source}:${stage}`) : source[stage];
  }

  get hasSubscribers() {
    return STAGES.some((stage) => this[stage].hasSubscribers);
  }
  subscribe(handlers) {
    for (const stage of STAGES) if (handlers[stage]) this[stage].subscribe(handlers[stage]);
  }
  unsubscribe(handlers) {
    return STAGES.map((stage) => !handlers[stage] || this[stage].unsubscribe(handlers[stage])).every(Boolean);
  }

  #fail(context, error) {
    this.error.publish(Object.assign(context, { error }));
  }

  #trace(context, work) {
    return this.start.runStores(context, () => {
      try {
        return work();
      } catch (error) {
        this.#fail(context, error);
        throw error;
      } finally {
        this.end.publish(context);
      }
    });
  }

  #resume(context, work) {
    return this.asyncStart.runStores(context, () => {
      try {
        return work();
      } finally {
        this.asyncEnd.publish(context);
      }
    });
  }

  traceSync(work, context = {}, self, ...args) {
    return this.hasSubscribers
      ? this.#trace(context, () => (context.result = work.apply(self, args)))
      : work.apply(self, args);
  }

  tracePromise(work, context = {}, self, ...args) {
    if (!this.hasSubscribers) return work.apply(self, args);
    const succeed = (result) => this.#resume(Object.assign(context, { result }), () => result);
    const fail = (error) => {
      this.#fail(context, error);
      return this.#resume(context, () => Promise.reject(error));
    };
    return this.#trace(context, () => Promise.resolve(work.apply(self, args)).then(succeed, fail));
  }

  traceCallback(work, position = -1, context = {}, self, ...args) {
    if (!this.hasSubscribers) return work.apply(self, args);
    const callback = expect(args.at(position), 'function', 'callback');
    const traced = (...outcome) => {
      if (outcome[0]) this.#fail(context, outcome[0]);
      else context.result = outcome[1];
      return this.#resume(context, () => callback(...outcome));
    };
    return this.#trace(context, () => work.apply(self, args.with(position, traced)));
  }
}

module.exports = {
  Channel,
  channel,
  hasSubscribers: (name) => channels.get(name)?.hasSubscribers ?? false,
  subscribe: (name, subscriber) => channel(name).subscribe(subscriber),
  unsubscribe: (name, subscriber) => channel(name).unsubscribe(subscriber),
  tracingChannel: (source) => new TracingChannel(source),
};
