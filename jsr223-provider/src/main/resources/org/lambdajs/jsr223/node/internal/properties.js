'use strict';
// Ways to lay a module's exports out as Node's are.

/** Properties whose values are made when they are first read. */
exports.addLazily = (target, makers) => {
  for (const [name, make] of Object.entries(makers)) {
    const settle = (value) => {
      Reflect.defineProperty(target, name, { value, writable: true });
      return value;
    };
    Object.defineProperty(target, name, {
      get: () => settle(make()),
      set: settle,
      enumerable: true,
      configurable: true,
    });
  }
  return target;
};

/** Old code inherits with `Base.call(this)` and leaves out `new`, which a class would refuse. */
exports.callableClass = (name, Base, initialize) => {
  function Class(...args) {
    if (!(this instanceof Class)) return new Class(...args);
    initialize.apply(this, args);
  }
  Object.setPrototypeOf(Class.prototype, Base.prototype);
  Object.setPrototypeOf(Class, Base);
  return Object.defineProperty(Class, 'name', { value: name });
};

exports.addTags = (...classes) => {
  for (const { name, prototype } of classes) {
    Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true });
  }
};

/** `structuredClone` can't see private fields, and would give an empty object. */
exports.refuseCloning = ({ prototype }) => {
  Object.defineProperty(prototype, Symbol.for('lambdajs.uncloneable'), { value: true });
};

exports.INSPECT = Symbol.for('nodejs.util.inspect.custom');
exports.PROMISIFIED = Symbol.for('nodejs.util.promisify.custom');
