// Times whole processes. Each figure is the best of its runs, and the tools take turns so that all meet the same noise.

import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {filesIn} from './fetch.js';

/** @typedef {{name: string, command: string[], writes?: boolean}} Entry */
/** @typedef {{name: string, milliseconds: number, mebibytes: number}} Result */
/** @typedef {{cwd: string, out: string, runs: number}} Track */

/** Flow's and weir's exit code for errors in the code, which these projects have without their dependencies. */
const FOUND_ERRORS = 2;

/** A tool that refuses more of the files than this has not done the job. */
const TOLERATED_SHARE = 0.1;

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

/** That of the largest process. This run is not timed, and warms the file cache. @param {Entry} entry @param {Track} track */
function peakMemory({name, command, writes}, track) {
  const {stderr} = run(['time', '--format=%M', ...command], track);
  if (writes && scriptsIn(track.out).length < scriptsIn(track.cwd).length * (1 - TOLERATED_SHARE)) {
    throw new Error(`${name} left out too many files`);
  }
  return Number(stderr.trim().split('\n').at(-1)) / 1024;
}

/** @param {Entry[]} entries @param {Track} track @returns {Result[]} */
export function race(entries, track) {
  const results = entries.map((entry) => ({name: entry.name, milliseconds: Infinity, mebibytes: peakMemory(entry, track)}));
  for (let round = 0; round < track.runs; round++) {
    for (const [index, result] of results.entries()) {
      result.milliseconds = Math.min(result.milliseconds, run(entries[index].command, track).milliseconds);
    }
  }
  return results;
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
