// The properties hold small integers, which need no box of their own in any engine.
var makers = {
  'object-2': function () { return { a: 1, b: 2 }; },
  'object-4': function () { return { a: 1, b: 2, c: 3, d: 4 }; },
  'object-8': function () { return { a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8 }; },
  'doubles-1000': function (seed) {
    var numbers = [];
    for (var i = 0; i < 1000; i++) numbers.push(seed + i + 0.5);
    return numbers;
  }
};
var kept = [];

function share(count) {
  for (var i = 0; i < count; i++) kept[i] = makers;
}

function fill(kind, count) {
  for (var i = 0; i < count; i++) kept[i] = makers[kind](i);
  return kept.length;
}
