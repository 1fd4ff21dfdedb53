'use strict';
// The engine loads CommonJS by itself. A Module that a script makes only leads to that loader.
const { builtinNames, findBuiltin, requireFor } = require('primitives:process');
const { addRefusals, expect, invalidValue, unsupported } = require('internal/errors');
const { addLazily } = require('internal/properties');
const { dirname, join, resolve } = require('path');

const PARAMETERS = ['exports', 'require', 'module', '__filename', '__dirname'];

const requireAt = (path) => requireFor(resolve(path, path.endsWith('/') ? 'index.js' : '').slice(1));
const requireOf = (owner) => requireAt(owner?.filename || '/');

function Module(id = '', parent) {
  Object.assign(this, { id, path: dirname(id), exports: {}, filename: null, loaded: false, children: [] });
  Object.defineProperty(this, 'parent', { value: parent, writable: true, configurable: true });
  parent?.children?.push(this);
}

function createRequire(given) {
  const isUrl = given instanceof URL || (typeof given === 'string' && given.startsWith('file:'));
  const path = isUrl ? require('url').fileURLToPath(given) : given;
  if (typeof path !== 'string' || !path.startsWith('/'))
    throw invalidValue('filename', 'a file: URL or an absolute path', given);
  return requireAt(path);
}

function nodeModulePaths(from) {
  const folder = resolve(from);
  const own = folder.endsWith('/node_modules') ? [] : [join(folder, 'node_modules')];
  return folder === '/' ? own : own.concat(nodeModulePaths(dirname(folder)));
}

/** Replacing one of these would change nothing in the engine's loader, so that is refused. */
function addFixed(target, members) {
  for (const [name, value] of Object.entries(members)) {
    Object.defineProperty(target, name, {
      get: () => value,
      set(replacement) {
        if (this !== target)
          Object.defineProperty(this, name, { value: replacement, writable: true, configurable: true });
        else if (replacement !== value) throw unsupported(`hooking into require by replacing ${name}`);
      },
      enumerable: true,
    });
  }
}

Module.prototype.isPreloading = false;
addFixed(Module.prototype, {
  require(id) {
    return requireOf(this)(expect(id, 'string', 'id'));
  },
  _compile(text, filename) {
    const body = new Function(...PARAMETERS, text.replace(/^#!/, '//'));
    return body.call(
      this.exports,
      this.exports,
      requireAt(this.filename || filename || '/'),
      this,
      filename,
      dirname(filename),
    );
  },
  load(filename) {
    if (filename.endsWith('.mjs')) throw unsupported('loading an ES module into a Module');
    Object.assign(this, { filename, paths: nodeModulePaths(dirname(filename)) });
    const text = require('fs')
      .readFileSync(filename, 'utf8')
      .replace(/^\ufeff/, '');
    if (filename.endsWith('.json')) this.exports = JSON.parse(text);
    else this._compile(text, filename);
    this.loaded = true;
  },
});
addFixed(Module, {
  _load: (request, parent) => requireOf(parent)(request),
  _resolveFilename: (request, parent, isMain, options) => requireOf(parent).resolve(request, options),
});

module.exports = Object.assign(Module, {
  Module,
  builtinModules: builtinNames(),
  createRequire,
  globalPaths: [],
  isBuiltin: (name) => typeof name === 'string' && findBuiltin(name) !== undefined,
  // So does Node, unless it is started with source maps enabled.
  findSourceMap: () => undefined,
  wrap: (text) => `(function (${PARAMETERS.join(', ')}) { ${text}\n});`,
  _nodeModulePaths: nodeModulePaths,
});
Object.defineProperty(Module, 'wrap', { enumerable: false });
addLazily(Module, {
  SourceMap: () => require('internal/module/source_map').SourceMap,
  _cache: () => requireAt('/').cache,
});
addRefusals(Module, 'module', 'register runMain syncBuiltinESMExports', unsupported);
