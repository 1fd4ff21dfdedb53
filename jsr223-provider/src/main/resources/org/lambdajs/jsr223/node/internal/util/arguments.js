'use strict';
// util.parseArgs.
const { coded, expect, expectObject, invalidType, invalidValue } = require('internal/errors');

const mistake = (code, message) => coded(TypeError, `ERR_PARSE_ARGS_${code}`, message);

function checkOptions(options) {
  for (const [name, option] of Object.entries(expectObject(options, 'options'))) {
    const { type, short, multiple = false } = expectObject(option, `options.${name}`);
    if (type !== 'string' && type !== 'boolean') throw invalidType(`options.${name}.type`, 'string or boolean', type);
    if (short !== undefined && expect(short, 'string', `options.${name}.short`).length !== 1)
      throw invalidValue(`options.${name}.short`, 'one character', short);
    expect(multiple, 'boolean', `options.${name}.multiple`);
    if (option.default !== undefined)
      for (const value of multiple ? option.default : [option.default]) expect(value, type, `options.${name}.default`);
  }
}

function* tokensOf(args, options) {
  const takesValue = (name) => Object.hasOwn(options, name) && options[name].type === 'string';
  let next = 0;
  let isPastOptions = false;

  function option(name, rawName, index, inline) {
    const value = inline ?? (takesValue(name) ? args[next++] : undefined);
    return {
      kind: 'option',
      name,
      rawName,
      index,
      value,
      inlineValue: value === undefined ? undefined : inline !== undefined,
    };
  }

  while (next < args.length) {
    const index = next++;
    const word = args[index];
    if (isPastOptions || word === '-' || !word.startsWith('-')) {
      yield { kind: 'positional', index, value: word };
    } else if (word === '--') {
      isPastOptions = true;
      yield { kind: 'option-terminator', index };
    } else if (word.startsWith('--')) {
      const end = word.includes('=', 3) ? word.indexOf('=') : word.length;
      yield option(word.slice(2, end), word.slice(0, end), index, end < word.length ? word.slice(end + 1) : undefined);
    } else {
      for (let at = 1; at < word.length; at++) {
        const name = Object.keys(options).find((long) => options[long].short === word[at]) ?? word[at];
        yield option(name, `-${word[at]}`, index, (takesValue(name) && word.slice(at + 1)) || undefined);
        if (takesValue(name)) break;
      }
    }
  }
}

function checkUse({ rawName, value, inlineValue }, option) {
  if (!option) throw mistake('UNKNOWN_OPTION', `There is no option ${rawName}`);
  if ((option.type === 'string') !== (value !== undefined))
    throw mistake('INVALID_OPTION_VALUE', `${rawName} takes ${value === undefined ? 'a' : 'no'} value`);
  if (inlineValue === false && /^-./.test(value))
    throw mistake('INVALID_OPTION_VALUE', `The value of ${rawName} looks like an option; join them with =`);
}

exports.parseArgs = (config = {}) => {
  const { args = [], options = {}, strict = true, allowPositionals = !strict, allowNegative = false } = config;
  if (!Array.isArray(args)) throw invalidType('args', 'an array', args);
  checkOptions(options);
  const optionNamed = (name) => (Object.hasOwn(options, name) ? options[name] : undefined);
  const tokens = [...tokensOf(args, options)];
  const values = { __proto__: null };
  const positionals = [];
  for (const token of tokens) {
    if (token.kind === 'positional') {
      if (!allowPositionals) throw mistake('UNEXPECTED_POSITIONAL', `The argument ${token.value} is no option`);
      positionals.push(token.value);
    } else if (token.kind === 'option') {
      const isNegated = allowNegative && token.name.startsWith('no-') && token.value === undefined;
      if (isNegated) token.name = token.name.slice(3);
      if (strict) checkUse(token, optionNamed(token.name));
      const value = token.value ?? !isNegated;
      if (optionNamed(token.name)?.multiple) (values[token.name] ??= []).push(value);
      else if (token.name !== '__proto__') values[token.name] = value;
    }
  }
  for (const [name, option] of Object.entries(options))
    if (option.default !== undefined) values[name] ??= option.default;
  return config.tokens ? { values, positionals, tokens } : { values, positionals };
};
