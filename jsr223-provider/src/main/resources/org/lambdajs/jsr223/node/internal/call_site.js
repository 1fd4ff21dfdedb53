'use strict';
// A frame, as Error.prepareStackTrace gets it. The engine keeps only the name and the place.

class CallSite {
  #name;
  #file;
  #line;
  #column;

  constructor(name, file, line, column) {
    this.#name = name;
    this.#file = file.startsWith('/') || file.startsWith('<') ? file : `/${file}`;
    this.#line = line;
    this.#column = column;
  }

  getFunctionName() {
    return this.#name || null;
  }
  getFileName() {
    return this.#file;
  }
  getScriptNameOrSourceURL() {
    return this.#file;
  }
  getLineNumber() {
    return this.#line;
  }
  getColumnNumber() {
    return this.#column;
  }

  toString() {
    const place = `${this.#file}:${this.#line}:${this.#column}`;
    return this.#name ? `${this.#name} (${place})` : place;
  }
}

// Each frame looks like a plain call of a strict function.
const ANSWERS = {
  getEvalOrigin: undefined,
  getFunction: undefined,
  getMethodName: null,
  getPromiseIndex: null,
  getThis: undefined,
  getTypeName: null,
  isAsync: false,
  isConstructor: false,
  isEval: false,
  isNative: false,
  isPromiseAll: false,
  isToplevel: true,
};
for (const [name, answer] of Object.entries(ANSWERS)) CallSite.prototype[name] = () => answer;

exports.CallSite = CallSite;
