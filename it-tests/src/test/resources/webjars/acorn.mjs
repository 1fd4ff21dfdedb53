import * as acorn from 'acorn';

const options = { ecmaVersion: 'latest', sourceType: 'module' };
console.log(JSON.stringify(
  acorn.parse('export class Å { static #x = /(?<y>\\p{L})/v; async *[a]({ b = 1_0 }) { yield`${b?.c}`; } }', options)));
for (const broken of ['let a; let a;', '({ a = 1 })', '/(?<n>.)(?<n>.)/', 'a ?? b || c']) {
  try {
    acorn.parse(broken, options);
  } catch (error) {
    console.log(error.message);
  }
}

// The parser parses its own methods.
const own = Object.values(acorn.Parser.prototype).map(method => `(${method});`).join('\n');
let hash = 0;
for (const unit of JSON.stringify(acorn.parse(own, options))) {
  hash = (Math.imul(hash, 31) + unit.codePointAt(0)) | 0;
}
console.log(`${own.length} ${hash}`);
