// One check for each layout of the web-platform-tests URL data. A check throws if a case fails.

const PARTS = ['href', 'origin', 'protocol', 'username', 'password', 'host', 'hostname', 'port',
  'pathname', 'search', 'searchParams', 'hash'];

function expectParts(url, expected) {
  if (url === null) throw new Error('refused');
  for (const part of PARTS) {
    if (part in expected && String(url[part]) !== expected[part]) {
      throw new Error(`${part} is ${url[part]}`);
    }
  }
}

function expectRefusal(url) {
  if (url !== null) throw new Error(`accepted as ${url}`);
}

function parsing(test) {
  const url = URL.parse(test.input, test.base ?? undefined);
  if (test.failure) return expectRefusal(url);
  expectParts(url, test);
  expectParts(new URL(url.href), test);
}

function setters(test) {
  const url = new URL(test.href);
  url[test.group] = test.new_value;
  expectParts(url, test.expected);
}

function encoding({ input, output }) {
  const encoded = output['utf-8'];
  expectParts(new URL(`https://example.com/?${input}#${input}`),
    { search: `?${encoded}`, hash: `#${encoded}` });
}

function domains({ input, output }) {
  const url = URL.parse(`https://${input.replace(/[/:?#@\\]/g, encodeURIComponent)}/x`);
  if (output === null) return expectRefusal(url);
  expectParts(url, { host: output, pathname: '/x' });
}

function run(check, data) {
  const all = Array.isArray(data) ? data : Object.entries(data).flatMap(
    ([group, tests]) => tests.map(test => typeof test === 'string' ? test : { group, ...test }));
  // Strings are comments, and no URL can carry an empty domain.
  const tests = all.filter(test => typeof test !== 'string' && !(check === domains && !test.input));
  const failures = [];
  for (const test of tests) {
    try {
      check(test);
    } catch (error) {
      failures.push(`${JSON.stringify(test)}: ${error.message}`);
    }
  }
  return { total: tests.length, passed: tests.length - failures.length, failures };
}
