// Drives the Octane program that is loaded after this file. ES5, so that every peer can parse it.

// zlib takes us for a command-line shell, and looks these up without calling them.
if (typeof print === 'undefined') {
  this.print = function () {};
}
if (typeof read === 'undefined') {
  this.read = function () {};
}

var harnessParts;
var harnessIterations = 0;

function harnessSetUp() {
  BenchmarkSuite.ResetRNG();
  harnessParts = BenchmarkSuite.suites[0].benchmarks;
  for (var i = 0; i < harnessParts.length; i++) {
    harnessParts[i].Setup();
  }
}

function harnessIterate() {
  for (var i = 0; i < harnessParts.length; i++) {
    harnessParts[i].run();
  }
  harnessIterations++;
  // pdfjs keeps the output of every iteration for its final check, which would fill the heap of a
  // fast engine. The first and the latest stay to be checked.
  if (harnessParts[0].name === 'PdfJS' && canvas_logs.length > 4) {
    canvas_logs.splice(1, 1);
  }
}

function harnessTearDown() {
  // navier-stokes checks its 15th frame only, which a short run may not have reached.
  while (harnessParts[0].name === 'NavierStokes' && harnessIterations < 15) {
    harnessIterate();
  }
  for (var i = 0; i < harnessParts.length; i++) {
    harnessParts[i].TearDown();
  }
}
