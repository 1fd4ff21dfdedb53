// Describes values in the same words in any engine, whatever the program does to the built-ins.
const { note, withoutWording, allNotes } = (() => {
  const { ownKeys, getOwnPropertyDescriptor, getPrototypeOf } = Reflect;
  const { is, hasOwn } = Object;
  const text = String, global = globalThis, errors = Error.prototype;
  let notes = "";

  function isError(value) {
    if (typeof value !== "object" || value === null) return false;
    const prototype = getPrototypeOf(value);
    return prototype === errors || (prototype !== null && getPrototypeOf(prototype) === errors);
  }

  function describe(value, depth) {
    if (typeof value === "function") return "function";
    if (typeof value !== "object" || value === null) return typeof value + ":" + (is(value, -0) ? "-0" : text(value));
    if (isError(value)) return value.name;
    if (depth === 0 || value === global) return "object";
    const keys = ownKeys(value);
    let result = keys.length + "{";
    for (let i = 0; i < keys.length && i < 12; i++) {
      const property = getOwnPropertyDescriptor(value, keys[i]);
      result += text(keys[i]) + "=" + (hasOwn(property, "value") ? describe(property.value, depth - 1) : "accessor") + ",";
    }
    return result + "}";
  }

  return {
    note() {
      for (let i = 0; i < arguments.length; i++) notes += describe(arguments[i], 2) + " ";
      notes += "\n";
    },
    withoutWording: (thrown) => (isError(thrown) ? thrown.name : thrown),
    allNotes: () => notes,
  };
})();
// The program starts here.
