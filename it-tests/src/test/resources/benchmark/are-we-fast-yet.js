// Drives an Are We Fast Yet program. The files after this one define its modules, and name it in
// harnessProgram and harnessSize.

// The programs write only to explain a wrong result.
if (typeof process === 'undefined') {
  this.process = { stdout: { write: function () {} } };
}

var harnessModules = {};
var harnessInstance;

function harnessDefine(name, body) {
  harnessModules[name] = { body: body, module: null };
}

function harnessRequire(name) {
  var entry = harnessModules[name];
  if (entry.module === null) {
    entry.module = { exports: {} };
    entry.body(entry.module.exports, harnessRequire, entry.module);
  }
  return entry.module.exports;
}

function harnessSetUp() {
  harnessInstance = harnessRequire(harnessProgram).newInstance();
}

function harnessIterate() {
  if (!harnessInstance.innerBenchmarkLoop(harnessSize)) {
    throw new Error(harnessProgram + ' computed a wrong result');
  }
}

function harnessTearDown() {}
