'use strict';
const { coded, expect, expectObject, invalidType } = require('internal/errors');
const { addLazily } = require('internal/properties');

const legacy = () => require('internal/legacy_url');
const isUrl = (value) => Boolean(value?.href && value.protocol && value.auth === undefined && value.path === undefined);

function domainToASCII(domain) {
  const url = URL.parse(`ws://${domain}`);
  return url && !url.port && !url.username ? url.hostname : '';
}

const domainToUnicode = (domain) => require('punycode').toUnicode(domainToASCII(domain));

function fileURLToPath(given) {
  const url = typeof given === 'string' ? new URL(given) : given;
  if (!isUrl(url)) throw invalidType('path', 'a string or a URL', given);
  if (url.protocol !== 'file:')
    throw coded(TypeError, 'ERR_INVALID_URL_SCHEME', `Only a file: URL has a path, not ${url.href}`);
  if (url.hostname !== '')
    throw coded(TypeError, 'ERR_INVALID_FILE_URL_HOST', `The URL of a file has no host, but ${url.href} does`);
  if (/%2f/i.test(url.pathname))
    throw coded(TypeError, 'ERR_INVALID_FILE_URL_PATH', `The path of ${url.href} has an escaped slash`);
  return decodeURIComponent(url.pathname);
}

function pathToFileURL(path) {
  const full = require('path').resolve(expect(path, 'string', 'path'));
  const slash = path.endsWith('/') && full !== '/' ? '/' : '';
  const escape = (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  return new URL(`file://${full.replace(/[\0- %?#\\[\]^|~]/g, escape)}${slash}`);
}

function urlToHttpOptions(url) {
  const { protocol, hostname, hash, search, pathname, href, port, username, password } = expectObject(url, 'url');
  const options = {
    __proto__: null,
    ...url,
    protocol,
    hostname: hostname?.replace(/^\[(.*)\]$/, '$1'),
    hash,
    search,
    pathname,
    path: (pathname || '') + (search || ''),
    href,
  };
  if (port !== '') options.port = Number(port);
  if (username || password) options.auth = `${decodeURIComponent(username)}:${decodeURIComponent(password)}`;
  return options;
}

function format(given, options) {
  if (!(given instanceof URL)) return legacy().format(given);
  const {
    auth = true,
    fragment = true,
    search = true,
    unicode = false,
  } = options ? expectObject(options, 'options') : {};
  const url = new URL(given);
  if (!auth) url.username = url.password = '';
  if (!fragment) url.hash = '';
  if (!search) url.search = '';
  return unicode && url.hostname ? url.href.replace(url.hostname, require('punycode').toUnicode) : url.href;
}

Object.assign(exports, {
  URL,
  URLSearchParams,
  domainToASCII,
  domainToUnicode,
  fileURLToPath,
  format,
  pathToFileURL,
  urlToHttpOptions,
  parse: (...args) => legacy().parse(...args),
  resolve: (from, to) => legacy().parse(from, false, true).resolve(to),
  resolveObject: (from, to) => (from ? legacy().parse(from, false, true).resolveObject(to) : to),
});
addLazily(exports, { Url: () => legacy().Url });
