// Times whole processes. Each figure is the best of several runs in a row, so that the file cache is warm.

import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {filesIn} from './fetch.js';

/** @typedef {{name: string, command: string[], writes?: boolean}} Entry */
/** @typedef {{name: string, milliseconds: number, mebibytes: number, refused: number}} Result */
/** @typedef {{cwd: string, out: string, runs: number}} Track */

/** Flow's and weir's exit code for errors in the code, which these projects have without their dependencies. */
const FOUND_ERRORS = 2;

/** @param {string[]} command @param {Track} track */
function run([program, ...args], {cwd, out}) {
  fs.rmSync(out, {recursive: true, force: true});
  const start = performance.now();
  const {status, error, stderr} = spawnSync(program, args, {cwd, encoding: 'utf8', stdio: ['ignore', 'ignore', 'pipe'], maxBuffer: Infinity});
  if (status !== 0 && status !== FOUND_ERRORS) throw new Error(`${program} failed: ${error?.message ?? stderr}`);
  return {milliseconds: performance.now() - start, stderr};
}

/** @param {string} folder */
function scriptsIn(folder) {
  return filesIn(folder).filter((name) => name.endsWith('.js'));
}

/**
 * The peak memory of the largest process, and how many files got no output. This run is not timed, and warms the cache.
 * @param {Entry} entry @param {Track} track
 */
function inspect({command, writes}, track) {
  const {stderr} = run(['time', '--format=%M', ...command], track);
  const refused = writes ? scriptsIn(track.cwd).length - scriptsIn(track.out).length : 0;
  return {mebibytes: Number(stderr.trim().split('\n').at(-1)) / 1024, refused};
}

/** @param {Entry[]} entries @param {Track} track @returns {Result[]} */
export function race(entries, track) {
  return entries.map((entry) => {
    const facts = inspect(entry, track);
    const times = Array.from({length: track.runs}, () => run(entry.command, track).milliseconds);
    return {name: entry.name, milliseconds: Math.min(...times), ...facts};
  });
}

/** The name, time and share of each phase in weir's quickest run. @param {string[]} command @param {Track} track */
export function phases(command, track) {
  const attempts = Array.from({length: track.runs}, () => run([...command, '--profile'], track));
  const [{stderr}] = attempts.toSorted((a, b) => a.milliseconds - b.milliseconds);
  const rows = stderr.matchAll(/^ {2}([A-Z]\w+) +([\d.]+) ms +(\d+%)$/gm);
  return [...rows].map(([, name, time, share]) => [name, `${Number(time).toFixed(0)} ms`, share]);
}

/** The time to read the sources, and to write again what is in `out`. @param {string} root @param {string} out @param {number} runs */
export function floor(root, out, runs) {
  const sources = scriptsIn(root).map((name) => path.join(root, name));
  const outputs = filesIn(out).map((name) => path.join(out, name)).map((file) => ({file, bytes: fs.readFileSync(file)}));
  const folders = new Set(outputs.map(({file}) => path.dirname(file)));
  const attempt = () => {
    fs.rmSync(out, {recursive: true});
    const start = performance.now();
    for (const file of sources) fs.readFileSync(file);
    for (const folder of folders) fs.mkdirSync(folder, {recursive: true});
    for (const {file, bytes} of outputs) fs.writeFileSync(file, bytes);
    return performance.now() - start;
  };
  return Math.min(...Array.from({length: runs}, attempt));
}
