// Copies each TypeScript source below node_modules to corpus, with the compiler's output beside it.
const fs = require('fs');
const path = require('path');
const ts = require(path.resolve('node_modules/typescript'));

const compilerOptions = { target: 'esnext', module: 'preserve', moduleDetection: 'force' };
for (const name of fs.readdirSync('node_modules', { recursive: true })) {
  const file = path.join('node_modules', name);
  if (/(?<!\.d)\.ts$/.test(name) && fs.statSync(file).isFile()) {
    const source = fs.readFileSync(file, 'utf8');
    const copy = path.join('corpus', name);
    fs.mkdirSync(path.dirname(copy), { recursive: true });
    fs.writeFileSync(copy, source);
    fs.writeFileSync(copy.replace(/ts$/, 'js'), ts.transpileModule(source, { compilerOptions }).outputText);
  }
}
