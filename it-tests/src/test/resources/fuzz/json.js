(text) => {
  let value;
  try {
    value = JSON.parse(text);
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) return;
    throw error;
  }
  const printed = JSON.stringify(value);
  const same = (other, how) => {
    if (JSON.stringify(other) !== printed) throw new Error(`${how} gives ${JSON.stringify(other)}, not ${printed}`);
  };
  same(JSON.parse(printed), "a round trip");
  same(JSON.parse(JSON.stringify(value, null, 2)), "indenting");
  if (text.length > 400) return;
  same(JSON.parse(text, (key, item, { source }) => (source === undefined ? item : JSON.parse(source))), "a reviver");
  same(structuredClone(value), "a clone");
  if (Object.getOwnPropertyNames(Object.prototype).every((name) => !printed.includes(name))) same((0, eval)(`(${text})`), "eval");
}
