'use strict';
// The names in a certificate: how they are read, shown and matched.
const { Buffer } = require('buffer');
const der = require('internal/crypto/der');

const KINDS = { OTHER: 0xa0, EMAIL: 0x81, DNS: 0x82, DIRECTORY: 0xa4, URI: 0x86, IP: 0x87, REGISTERED: 0x88 };
const [UTF8_STRING, UNIVERSAL_STRING, BMP_STRING] = [12, 28, 30];

const ATTRIBUTES = {
  '2.5.4.3': 'CN',
  '2.5.4.4': 'SN',
  '2.5.4.5': 'serialNumber',
  '2.5.4.6': 'C',
  '2.5.4.7': 'L',
  '2.5.4.8': 'ST',
  '2.5.4.9': 'street',
  '2.5.4.10': 'O',
  '2.5.4.11': 'OU',
  '2.5.4.12': 'title',
  '2.5.4.13': 'description',
  '2.5.4.15': 'businessCategory',
  '2.5.4.17': 'postalCode',
  '2.5.4.41': 'name',
  '2.5.4.42': 'GN',
  '2.5.4.43': 'initials',
  '2.5.4.44': 'generationQualifier',
  '2.5.4.46': 'dnQualifier',
  '2.5.4.65': 'pseudonym',
  '2.5.4.97': 'organizationIdentifier',
  '0.9.2342.19200300.100.1.1': 'UID',
  '0.9.2342.19200300.100.1.25': 'DC',
  '1.2.840.113549.1.9.1': 'emailAddress',
  '1.2.840.113549.1.9.2': 'unstructuredName',
  '1.3.6.1.4.1.311.60.2.1.1': 'jurisdictionL',
  '1.3.6.1.4.1.311.60.2.1.2': 'jurisdictionST',
  '1.3.6.1.4.1.311.60.2.1.3': 'jurisdictionC',
};
const OTHER_NAMES = {
  '1.3.6.1.4.1.311.20.2.3': 'UPN',
  '1.3.6.1.5.5.7.8.5': 'XmppAddr',
  '1.3.6.1.5.5.7.8.7': 'SRVName',
  '1.3.6.1.5.5.7.8.8': 'NAIRealm',
  '1.3.6.1.5.5.7.8.9': 'SmtpUTF8Mailbox',
};

const hexOf = (character) => character.charCodeAt(0).toString(16).padStart(2, '0');
const lowered = (text) => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
const groupsOf = (bytes, size) =>
  Array.from({ length: Math.floor(bytes.length / size) }, (unused, i) => bytes.readUIntBE(i * size, size));

function dotted(bytes) {
  const arcs = [0n];
  for (const byte of bytes) {
    arcs.push(arcs.pop() * 128n + BigInt(byte & 0x7f));
    if (byte < 0x80) arcs.push(0n);
  }
  const root = arcs[0] < 80n ? arcs[0] / 40n : 2n;
  return [root, arcs[0] - 40n * root, ...arcs.slice(1, -1)].join('.');
}

function textOf({ tag, body }) {
  if (tag !== BMP_STRING && tag !== UNIVERSAL_STRING) return body.toString(tag === UTF8_STRING ? 'utf8' : 'latin1');
  return groupsOf(body, tag === BMP_STRING ? 2 : 4)
    .map((code) => String.fromCodePoint(code))
    .join('');
}

/** A list of parts, each of which is a list of attributes and their values. */
const readName = (element) =>
  der.members(element).map((part) =>
    der.elements(part.body).map((attribute) => {
      const [kind, value] = der.members(attribute);
      const oid = dotted(der.bodyOf(kind, der.OID));
      return [ATTRIBUTES[oid] ?? oid, textOf(value)];
    }),
  );

const escaped = (value) => value.replace(/[,+"\\<>;]|^[ #]| $/g, '\\$&');
const withoutControls = (text) => text.replace(/[\0-\x1f\x7f]/g, (control) => `\\${hexOf(control).toUpperCase()}`);
const showAttribute = ([name, value]) => `${name}=${escaped(value)}`;
const showName = (name) =>
  name.map((part) => withoutControls(part.map(showAttribute).join(' + '))).join('\n') || undefined;

/** Equal for names that differ only in case, spacing and encoding. */
const comparable = (name) =>
  JSON.stringify(
    name.map((part) => part.map(([key, value]) => `${key}=${lowered(value).trim().replace(/\s+/g, ' ')}`).sort()),
  );

/** Quoted if it could pass for more than one name of a list. */
function listable(text, isUnicode) {
  const unusual = isUnicode ? /[\0-\x1f\x7f,]/g : /[^ -~]|,/g;
  if (!/["\\']/.test(text) && text.search(unusual) < 0) return text;
  return `"${text.replace(/["\\]/g, '\\$&').replace(unusual, (character) => `\\u00${hexOf(character)}`)}"`;
}

function showAddress(bytes) {
  if (bytes.length === 4) return bytes.join('.');
  if (bytes.length !== 16) return `<invalid length=${bytes.length}>`;
  return groupsOf(bytes, 2)
    .map((group) => group.toString(16).toUpperCase())
    .join(':');
}

function showGeneralName({ tag, body }) {
  const label = { [KINDS.EMAIL]: 'email', [KINDS.DNS]: 'DNS', [KINDS.URI]: 'URI' }[tag];
  if (label) return `${label}:${listable(body.toString('latin1'))}`;
  if (tag === KINDS.IP) return `IP Address:${showAddress(body)}`;
  if (tag === KINDS.REGISTERED) return `Registered ID:${dotted(body)}`;
  if (tag === KINDS.DIRECTORY) {
    const parts = readName(der.elements(body)[0]).map((part) => part.map(showAttribute).reverse().join('+'));
    return `DirName:${listable(parts.reverse().join(','), true)}`;
  }
  if (tag !== KINDS.OTHER) return `${tag === 0xa3 ? 'X400Name' : 'EdiPartyName'}:<unsupported>`;
  const [kind, value] = der.elements(body);
  const known = OTHER_NAMES[dotted(kind.body)];
  return `othername:${known ? listable(`${known}:${textOf(der.elements(value.body)[0])}`, true) : '<unsupported>'}`;
}

/** A star counts only at an end of the first of three or more sound labels. */
function wildcardOf(pattern, { partialWildcards }) {
  const [, before, after, domain] = /^([a-z\d-]*)\*([a-z\d-]*)((?:\.[a-z\d-]+){2,})$/.exec(pattern) ?? [];
  if (!domain || /^-|-\.|\.-|-$|^xn--/.test(pattern)) return undefined;
  const isWhole = !before && !after;
  return isWhole || (partialWildcards && !(before && after)) ? { before, rest: after + domain, isWhole } : undefined;
}

function matchesHost(givenPattern, givenHost, options) {
  const [pattern, host] = [lowered(givenPattern), lowered(givenHost)];
  if (pattern === host) return true;
  if (host.length > 1 && host.startsWith('.'))
    return pattern.endsWith(host) && !(options.singleLabelSubdomains && pattern.slice(0, -host.length).includes('.'));
  const wildcard = options.wildcards && wildcardOf(pattern, options);
  if (!wildcard) return false;
  const { before, rest, isWhole } = wildcard;
  if (host.length < before.length + rest.length || !host.startsWith(before) || !host.endsWith(rest)) return false;
  const middle = host.slice(before.length, -rest.length);
  if (!isWhole) return !host.startsWith('xn--') && /^(\*|[a-z\d-]*)$/.test(middle);
  return (options.multiLabelWildcards ? /^(\*|[a-z\d.-]+)$/ : /^(\*|[a-z\d-]+)$/).test(middle);
}

function matchesEmail(first, second) {
  const plain = (address) => address.replace(/@[^@]*$/, lowered);
  return plain(first) === plain(second);
}

/** Undefined for text that is no address. */
function addressBytes(text) {
  if (/^\d{1,3}(\.\d{1,3}){3}$/.test(text)) {
    const numbers = text.split('.').map(Number);
    return numbers.every((number) => number < 256) ? Buffer.from(numbers) : undefined;
  }
  const host = /^[\da-f:.]+$/i.test(text) ? URL.parse(`http://[${text}]`)?.hostname : undefined;
  if (!host) return undefined;
  const [head, tail = []] = host
    .slice(1, -1)
    .split('::')
    .map((side) => side.match(/\w+/g) ?? []);
  const groups = [...head, ...new Array(8 - head.length - tail.length).fill('0'), ...tail];
  return Buffer.from(groups.map((group) => group.padStart(4, '0')).join(''), 'hex');
}

module.exports = {
  KINDS,
  addressBytes,
  comparable,
  dotted,
  matchesEmail,
  matchesHost,
  readName,
  showGeneralName,
  showName,
};
