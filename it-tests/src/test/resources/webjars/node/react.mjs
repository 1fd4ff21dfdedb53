import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { Suspense, createElement, lazy, useState } from 'react';
import { renderToPipeableStream, renderToString } from 'react-dom/server';

const Count = ({ start }) => createElement('b', { className: 'n' }, useState(start)[0], ' <é>');
const Late = lazy(async () => ({ default: Count }));
console.log(renderToString(createElement(Count, { start: 1 })));

const sink = new PassThrough();
const page = createElement(Suspense, { fallback: '...' }, createElement(Late, { start: 2 }));
const stream = renderToPipeableStream(page, { onAllReady: () => stream.pipe(sink) });
console.log(await text(sink));
