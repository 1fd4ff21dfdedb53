const yaml = require('js-yaml');

const [document, second] = yaml.loadAll(`
defaults: &base {retries: 0x1F, ratio: .5e-3, on: ~, when: 2001-12-14t21:59:43.10-05:00}
service:
  <<: *base
  note: >-
    folded
    text é 😀

  bytes: !!binary aGVsbG8=
  ? [complex, key]
  : !!set {a, b}
---
- "escaped \\u263A \\x41"
- -.inf
`);
console.log(JSON.stringify(document));
console.log(yaml.dump([document, second], { sortKeys: true, lineWidth: 30 }));
try {
  yaml.load('a: [1, 2\nb: 3');
} catch (error) {
  console.log(error.message);
}
const rows = Array.from({ length: 500 }, (_, i) => ({ id: i, name: `n: ${i}`, tags: [i / 7, null] }));
console.log(String(JSON.stringify(yaml.load(yaml.dump(rows))) === JSON.stringify(rows)));
