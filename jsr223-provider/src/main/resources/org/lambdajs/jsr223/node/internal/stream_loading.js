'use strict';
// Lets a module build on `stream` if a script loads it, without loading it itself.

let loaded;
const waiting = [];

exports.whenStreamLoads = (action) => (loaded ? action(loaded) : waiting.push(action));

exports.announceStream = (Stream) => {
  loaded = Stream;
  for (const action of waiting.splice(0)) action(Stream);
};
