'use strict';
const { builtinNames, findBuiltin, requireFor } = require('primitives:process');
const { addRefusals, invalidValue, unsupported } = require('internal/errors');

function Module() {
  throw unsupported('making a Module by hand');
}

function createRequire(given) {
  const isUrl = given instanceof URL || (typeof given === 'string' && given.startsWith('file:'));
  const path = isUrl ? require('url').fileURLToPath(given) : given;
  if (typeof path !== 'string' || !path.startsWith('/'))
    throw invalidValue('filename', 'a file: URL or an absolute path', given);
  return requireFor(
    require('path')
      .resolve(path, path.endsWith('/') ? 'index.js' : '')
      .slice(1),
  );
}

module.exports = Object.assign(Module, {
  Module,
  builtinModules: builtinNames(),
  createRequire,
  globalPaths: [],
  isBuiltin: (name) => typeof name === 'string' && findBuiltin(name) !== undefined,
  // The engine reads no source maps.
  findSourceMap: () => undefined,
});
addRefusals(Module, 'module', 'register runMain SourceMap syncBuiltinESMExports', unsupported);
