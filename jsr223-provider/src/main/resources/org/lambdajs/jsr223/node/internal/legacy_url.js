'use strict';
// url.parse and its siblings, which take relative and malformed URLs too.
const { coded, expect, invalidType } = require('internal/errors');
const querystring = require('querystring');

const FIELDS = 'protocol slashes auth host port hostname hash search query pathname path href'.split(' ');
const MAX_HOST_LENGTH = 255;

const hasSlashes = (protocol) => /^(https?|ftp|gopher|file|wss?):$/.test(protocol);
const escape = (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;

function Url() {
  for (const field of FIELDS) this[field] = null;
}

function cut(text, mark) {
  const at = text.indexOf(mark);
  return at < 0 ? [text, null] : [text.slice(0, at), text.slice(at)];
}

function asciiHost(name, whole) {
  const isAddress = name.startsWith('[') && name.endsWith(']');
  const ascii = isAddress || /^[\0-\x7f]*$/.test(name) ? name : require('url').domainToASCII(name);
  if ((name && !ascii) || (isAddress ? /[\0\t\n\r #%/<>?@\\^|]/ : /[\0\t\n\r #%/:<>?@[\\\]^|]/).test(ascii)) {
    throw Object.assign(coded(TypeError, 'ERR_INVALID_URL', `The host of ${whole} is not valid`), { input: whole });
  }
  return ascii;
}

/** Returns the text after the authority. */
function readAuthority(url, text, whole) {
  const [, raw, after] = /^([^#/?]*)(.*)$/s.exec(text);
  const authority = raw.replace(/[\t\n\r]/g, '');
  const at = authority.lastIndexOf('@');
  if (at >= 0) url.auth = decodeURIComponent(authority.slice(0, at));
  const [, host, stray] = /^([^ "%';<>\\^`{|}]*)(.*)$/s.exec(authority.slice(at + 1));
  let [, name, port] = /^(.*?)(?::(\d*))?$/s.exec(host);
  let rest = stray + after;
  const isAddress = name.startsWith('[') && name.endsWith(']');
  if (!isAddress && name.includes(':')) [name, rest] = [cut(name, ':')[0], `/${cut(name, ':')[1]}${rest}`];
  name = name.length > MAX_HOST_LENGTH ? '' : asciiHost(name.toLowerCase(), whole);
  Object.assign(url, {
    port: port || null,
    host: name + (port ? `:${port}` : ''),
    hostname: isAddress ? name.slice(1, -1) : name,
  });
  return isAddress && !rest.startsWith('/') ? `/${rest}` : rest;
}

function finish(url) {
  if (url.pathname || url.search) url.path = (url.pathname ?? '') + (url.search ?? '');
  url.href = url.format();
  return url;
}

function withoutDots(path) {
  const isAbsolute = path.startsWith('/');
  const kept = [];
  for (const segment of path.split('/')) {
    if (segment === '..' && (isAbsolute || (kept.length > 0 && kept.at(-1) !== '..'))) kept.pop();
    else if (segment !== '.') kept.push(segment);
  }
  if (isAbsolute && kept[0] !== '') kept.unshift('');
  const joined = kept.join('/');
  return /(^|\/)\.{0,2}$/.test(path) && kept.length > 0 && !joined.endsWith('/') ? `${joined}/` : joined;
}

/** Under a scheme that it doesn't know, Node takes the host for the first segment of the path. */
function withHostInPath(url, reference) {
  const { search, query } = reference;
  const whole = ({ host, pathname }) => (host ?? '') + (pathname ?? '').replace(/^(?=[^/])/, host ? '/' : '');
  const isWhole = reference.host || reference.pathname.startsWith('/');
  const merged = (isWhole ? '' : whole(url).replace(/[^/]*$/, '')) + whole(reference);
  if (reference.protocol) url.auth = reference.auth;
  const isAbsolute = merged.startsWith('/');
  const path = withoutDots(isAbsolute ? merged : `/${merged}`);
  const [start, rest] = isAbsolute ? ['', path] : cut(path.slice(1), '/');
  const [host, auth = url.auth] = start.split('@').reverse();
  return Object.assign(url, {
    auth,
    host,
    hostname: host,
    port: null,
    pathname: rest ?? (merged.endsWith('/') ? '/' : null),
    search,
    query,
    path: null,
  });
}

Object.assign(Url.prototype, {
  parse(text, parsesQuery, slashesMeanHost) {
    const trimmed = expect(text, 'string', 'url')
      .replace(/^[\0- \xa0\ufeff]+/, '')
      .replace(/(?<![\0- \xa0\ufeff])[\0- \xa0\ufeff]+$/, '');
    let rest = trimmed.replace(/^[^?#]*/, (start) => start.replaceAll('\\', '/'));
    const isPlainPath = !slashesMeanHost && !/#|^[^?]*@/.test(rest) && /^\/\/?(?!\/)\S*$/.test(rest);
    if (!isPlainPath) {
      this.protocol = /^[a-z\d.+-]+:/i.exec(rest)?.[0].toLowerCase() ?? null;
      rest = rest.slice(this.protocol?.length ?? 0);
      if (this.protocol !== 'javascript:') {
        if (rest.startsWith('//') && (slashesMeanHost || this.protocol || /^\/\/[^@/]+@[^@/]/.test(rest)))
          [this.slashes, rest] = [true, rest.slice(2)];
        if (this.slashes || (this.protocol && !hasSlashes(this.protocol))) rest = readAuthority(this, rest, text);
        rest = rest.replace(/[\t\n\r "'<>\\^`{|}]/g, escape);
      }
    }
    [rest, this.hash] = cut(rest, '#');
    [rest, this.search] = cut(rest, '?');
    this.query = parsesQuery ? querystring.parse(this.search?.slice(1)) : (this.search?.slice(1) ?? null);
    this.pathname = rest || (hasSlashes(this.protocol) && this.hostname ? '/' : null);
    return finish(this);
  },

  format() {
    const protocol = this.protocol ? this.protocol.replace(/:?$/, ':') : '';
    const name = this.hostname?.includes(':') && !this.hostname.startsWith('[') ? `[${this.hostname}]` : this.hostname;
    let host = this.host || (name ? name + (this.port ? `:${this.port}` : '') : '');
    if (host && this.auth) host = `${encodeURIComponent(this.auth).replaceAll('%3A', ':')}@${host}`;
    let path = (this.pathname || '').replace(/[#?]/g, escape);
    if (this.slashes || (host && hasSlashes(protocol))) {
      host = `//${host}`;
      if (path && !path.startsWith('/')) path = `/${path}`;
    } else if (protocol === 'file:') {
      host = '//';
    }
    const search = this.search || (typeof this.query === 'object' ? querystring.stringify(this.query) : '');
    const marked = (mark, text) => (text && !text.startsWith(mark) ? mark + text : text || '');
    return protocol + host + path + marked('?', search.replaceAll('#', '%23')) + marked('#', this.hash);
  },

  resolve(reference) {
    return this.resolveObject(reference).format();
  },

  resolveObject(given) {
    const reference = parse(given, false, true);
    const url = Object.assign(new Url(), this, { hash: reference.hash });
    if (reference.href === '') return finish(url);
    if (reference.slashes && !reference.protocol) {
      Object.assign(url, reference, { protocol: this.protocol });
      if (hasSlashes(url.protocol) && url.hostname) url.pathname ??= '/';
      return finish(url);
    }
    const keepsScheme = (reference.protocol ?? this.protocol) === this.protocol;
    if (this.protocol && !hasSlashes(this.protocol) && keepsScheme && reference.pathname)
      return finish(withHostInPath(url, reference));
    if (reference.protocol && (reference.protocol !== this.protocol || !hasSlashes(this.protocol)))
      return finish(Object.assign(url, reference));
    if (reference.host !== null) {
      const { host, hostname, port } = reference;
      Object.assign(url, { host, hostname, port, auth: reference.auth ?? (host === this.host ? this.auth : null) });
    }
    const { pathname, search, query } = reference;
    if (pathname || search || reference.host !== null) Object.assign(url, { search, query });
    if (pathname) {
      const folder = pathname.startsWith('/') ? '' : (this.pathname ?? (this.host ? '/' : '')).replace(/[^/]*$/, '');
      url.pathname = folder + pathname;
    }
    if (url.pathname && (pathname || !search)) url.pathname = withoutDots(url.pathname) || null;
    url.path = null;
    return finish(url);
  },
});

function parse(text, parsesQuery, slashesMeanHost) {
  return text instanceof Url ? text : new Url().parse(text, parsesQuery, slashesMeanHost);
}

function format(url) {
  if (typeof url === 'string') return parse(url).href;
  if (typeof url !== 'object' || url === null) throw invalidType('urlObject', 'an object or a string', url);
  return Url.prototype.format.call(url);
}

module.exports = { Url, format, parse };
