(source, flags, subject) => {
  let pattern;
  try {
    pattern = new RegExp(source, flags);
  } catch (error) {
    if (error instanceof SyntaxError) return;
    throw error;
  }
  const outcome = (other) => {
    const match = other.exec(subject);
    return match && JSON.stringify([match.index, ...match, match.groups]);
  };
  try {
    const expected = outcome(pattern);
    // The alternative that never matches defeats every shortcut of the search.
    for (const other of [new RegExp(pattern.source, flags), new RegExp(`(?:${source})|(?!)[^]?`, flags)]) {
      const actual = outcome(other);
      if (actual !== expected) throw new Error(`${other} gives ${actual}, but ${pattern} gives ${expected}`);
    }
    pattern.lastIndex = 0;
    if (subject.replace(pattern, "$&") !== subject) throw new Error("replacing each match with itself changes the text");
    subject.split(pattern);
  } catch (error) {
    if (!/nest|backtrack|too (large|big)/i.test(error.message)) throw error;
  }
}
