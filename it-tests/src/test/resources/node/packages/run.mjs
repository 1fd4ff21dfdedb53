// Does the job of the package that JOB names, and prints the result.
import data from './data.mjs';
import formats from './formats.mjs';
import programs from './programs.mjs';
import text from './text.mjs';

const name = process.env.JOB;
const job = { ...data, ...formats, ...programs, ...text }[name];
const module = await import(job.entry ?? name);
const result = await job(module.default, module);
console.log(JSON.stringify(result, (key, value) => (typeof value === 'bigint' ? `${value}n` : value)));
