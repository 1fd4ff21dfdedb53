// Runs the notes and the program of one file as two scripts, and prints the notes.
const fs = require("fs"), vm = require("vm");
const [notes, program] = fs.readFileSync(process.argv[2], "utf8").split("// The program starts here.\n");
for (const name of Object.keys(globalThis)) Object.defineProperty(globalThis, name, { enumerable: false });
process.on("unhandledRejection", () => {});
vm.runInThisContext(notes);
const allNotes = vm.runInThisContext("allNotes");
const script = new vm.Script(program);
const { getOwnPropertyDescriptors, defineProperties, keys } = Object;
const prototypes = [Object.prototype, Array.prototype, String.prototype, Math];
const before = prototypes.map(getOwnPropertyDescriptors);
setImmediate(() => {
  // Node's own output needs the built-ins as they were.
  for (let i = 0; i < prototypes.length; i++) {
    const added = keys(prototypes[i]);
    for (let j = 0; j < added.length; j++) delete prototypes[i][added[j]];
    delete prototypes[i].p, delete prototypes[i].q, delete prototypes[i].r;
    defineProperties(prototypes[i], before[i]);
  }
  process.stdout.write(allNotes());
});
script.runInThisContext();
