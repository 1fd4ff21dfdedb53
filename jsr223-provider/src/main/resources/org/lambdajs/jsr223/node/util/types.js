'use strict';
const { kindOf } = require('primitives:values');

const typeName = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Uint8Array.prototype), Symbol.toStringTag).get;

const KINDS = {
  isAnyArrayBuffer: 'ArrayBuffer SharedArrayBuffer',
  isArgumentsObject: 'Arguments',
  isArrayBuffer: 'ArrayBuffer',
  isAsyncFunction: 'AsyncFunction AsyncGeneratorFunction',
  isBigIntObject: 'BigInt',
  isBooleanObject: 'Boolean',
  isBoxedPrimitive: 'BigInt Boolean Number String Symbol',
  isDataView: 'DataView',
  isDate: 'Date',
  isGeneratorFunction: 'GeneratorFunction AsyncGeneratorFunction',
  isGeneratorObject: 'Generator',
  isMap: 'Map',
  isModuleNamespaceObject: 'Module',
  isNativeError: 'Error',
  isNumberObject: 'Number',
  isPromise: 'Promise',
  isProxy: 'Proxy',
  isRegExp: 'RegExp',
  isSet: 'Set',
  isSharedArrayBuffer: 'SharedArrayBuffer',
  isStringObject: 'String',
  isSymbolObject: 'Symbol',
  isTypedArray: 'TypedArray',
  isWeakMap: 'WeakMap',
  isWeakSet: 'WeakSet',
};
for (const [name, words] of Object.entries(KINDS)) {
  const kinds = words.split(' ');
  exports[name] = (value) => kinds.includes(kindOf(value));
}
for (const type of 'Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float16 Float32 Float64 BigInt64 BigUint64'.split(
  ' ',
)) {
  const name = `${type}Array`;
  exports[`is${name}`] = (value) => typeName.call(value) === name;
}

Object.assign(exports, {
  isArrayBufferView: ArrayBuffer.isView,
  isMapIterator: (value) => kindOf(value) === 'Iterator' && value[Symbol.toStringTag] === 'Map Iterator',
  isSetIterator: (value) => kindOf(value) === 'Iterator' && value[Symbol.toStringTag] === 'Set Iterator',
  // Only native add-ons make such values, and there are none.
  isExternal: () => false,
  isKeyObject: (value) =>
    value?.[Symbol.toStringTag] === 'KeyObject' && value instanceof require('internal/crypto/keys').KeyObject,
  isCryptoKey: (value) =>
    value?.[Symbol.toStringTag] === 'CryptoKey' && value instanceof require('internal/crypto/web_key').CryptoKey,
});
