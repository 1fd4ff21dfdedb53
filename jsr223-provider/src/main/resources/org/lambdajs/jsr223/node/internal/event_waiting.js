'use strict';
// The events of an emitter or a target, as a promise or an asynchronous iterator.
const { aborted, expect, expectSignal, invalidType } = require('internal/errors');

/** Returns the function that stops the listening. */
function listen(source, type, listener) {
  if (typeof source?.on === 'function') {
    source.on(type, listener);
    return () => source.removeListener(type, listener);
  }
  if (typeof source?.addEventListener !== 'function')
    throw invalidType('emitter', 'an EventEmitter or an EventTarget', source);
  source.addEventListener(type, listener);
  return () => source.removeEventListener(type, listener);
}

function listenUntilFailure(source, type, signal, onEvent, onFailure) {
  if (expectSignal(signal)?.aborted) throw aborted(signal);
  const stops = [listen(source, type, (...args) => onEvent(args))];
  if (type !== 'error' && typeof source.on === 'function') stops.push(listen(source, 'error', onFailure));
  if (signal) stops.push(listen(signal, 'abort', () => onFailure(aborted(signal))));
  return stops;
}

exports.once = async (source, type, options) =>
  new Promise((resolve, reject) => {
    const ending = (settle) => (value) => {
      stops.forEach((stop) => stop());
      settle(value);
    };
    const stops = listenUntilFailure(source, type, options?.signal, ending(resolve), ending(reject));
  });

exports.on = (source, type, options = {}) => {
  const events = [];
  const readers = [];
  const highMark = options.highWaterMark ?? options.highWatermark ?? Infinity;
  const lowMark = options.lowWaterMark ?? options.lowWatermark ?? 1;
  let failure;
  let isPaused = false;
  let isFinished = false;

  function receive(value) {
    if (readers.length > 0) {
      readers.shift().resolve({ value, done: false });
    } else if (events.push(value) > highMark && !isPaused) {
      isPaused = true;
      source.pause();
    }
  }

  function finish() {
    isFinished = true;
    stops.splice(0).forEach((stop) => stop());
    const end = { value: undefined, done: true };
    readers.splice(0).forEach((reader) => reader.resolve(end));
    return Promise.resolve(end);
  }

  function fail(error) {
    if (readers.length > 0) readers.shift().reject(error);
    else failure = { error };
    finish();
  }

  const stops = listenUntilFailure(source, type, options.signal, receive, fail);
  for (const name of options.close ?? []) stops.push(listen(source, name, finish));
  return {
    next() {
      if (events.length > 0) {
        const value = events.shift();
        if (isPaused && events.length < lowMark) {
          isPaused = false;
          source.resume();
        }
        return Promise.resolve({ value, done: false });
      }
      if (failure) {
        const { error } = failure;
        failure = undefined;
        return Promise.reject(error);
      }
      return isFinished ? finish() : new Promise((resolve, reject) => readers.push({ resolve, reject }));
    },
    return: finish,
    throw: fail,
    [Symbol.asyncIterator]() {
      return this;
    },
  };
};

exports.addAbortListener = (signal, listener) => {
  expectSignal(signal ?? null);
  expect(listener, 'function', 'listener');
  if (signal.aborted) queueMicrotask(() => listener());
  else signal.addEventListener('abort', listener, { once: true });
  return { [Symbol.dispose]: () => signal.removeEventListener('abort', listener) };
};
