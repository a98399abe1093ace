// Times weir beside Flow and the tools that strip types, prints the tables, and draws the README's chart.
//
// Usage: node bench/main.js [--runs N] [--weir BINARY]. It needs GNU time, and keeps what it fetches in target/bench.

import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {parseArgs} from 'node:util';
import {chart} from './chart.js';
import {timeEdits} from './edits.js';
import {CHECKOUT, fetchFlow, fetchProject, fetchTools, oneFileProject} from './fetch.js';
import {floor, phases, race} from './measure.js';

/** @import {Entry, Result} from './measure.js' */

const {values: flags} = parseArgs({options: {runs: {type: 'string', default: '5'}, weir: {type: 'string'}}});
const runs = Number(flags.runs);
if (!Number.isInteger(runs) || runs < 1) throw new Error(`--runs: \`${flags.runs}\` is not a positive whole number`);

function buildWeir() {
  execFileSync('cargo', ['build', '--release', '--locked'], {cwd: CHECKOUT, stdio: 'inherit'});
  return path.resolve(CHECKOUT, process.env.CARGO_TARGET_DIR ?? 'target', 'release/weir');
}

const weir = flags.weir ? path.resolve(flags.weir) : buildWeir();
const [tools, flow] = [fetchTools(), fetchFlow()];
const [reactNative, relay] = [fetchProject('react-native'), fetchProject('relay')];
// Outputs go to memory where the system allows, so that the disk's speed is not what is measured.
const scratch = fs.mkdtempSync(path.join(fs.existsSync('/dev/shm') ? '/dev/shm' : os.tmpdir(), 'weir-bench-'));
process.on('exit', () => fs.rmSync(scratch, {recursive: true, force: true}));
const out = path.join(scratch, 'out');
const build = [weir, 'build', '.', '-d', out, '--jsx', 'preserve'];

/** @param {string} title @param {string[]} headings @param {Array<Array<string | number>>} rows */
function printTable(title, headings, rows) {
  const lines = [headings, headings.map((_, column) => (column === 0 ? '---' : '--:')), ...rows];
  console.log(`### ${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |\n`).join('')}`);
}

/** @param {string} title @param {string} cwd @param {Entry[]} entries */
function printRace(title, cwd, entries) {
  const results = race(entries, {cwd, out, runs});
  const row = (/** @type {Result} */ {name, refused, milliseconds, mebibytes}) => [
    refused > 0 ? `${name} (refuses ${refused} files)` : name,
    `${milliseconds.toFixed(0)} ms`,
    `${mebibytes.toFixed(0)} MiB`,
  ];
  printTable(title, ['Tool', 'Time', 'Peak memory'], results.map(row));
  return results;
}

/** @param {string} title @param {string} cwd */
function printCheck(title, cwd) {
  return printRace(`Checking ${title}`, cwd, [
    {name: 'weir check', command: [weir, 'check', '--json']},
    {name: `Flow ${flow.version}, check only`, command: [flow.binary, 'full-check', '--json']},
  ]);
}

console.log(`${os.availableParallelism()} cores of ${os.cpus()[0].model}, ${os.type()}, Node ${process.versions.node}\n`);

const strippers = ['swc', 'fast-flow-transform', 'flow-remove-types', 'Babel'].map((tool) => ({
  name: `${tool}, unchecked`,
  command: [process.execPath, path.join(CHECKOUT, 'bench/strip-with.js'), tools, tool, out],
  writes: true,
}));
const built = printRace('Building React Native', reactNative, [
  {name: 'weir, unchecked', command: [...build, '--no-check'], writes: true},
  {name: 'weir, checked', command: [...build, '--emit-on-error'], writes: true},
  ...strippers,
]);

const shares = phases([...build, '--emit-on-error'], {cwd: reactNative, out, runs});
const floorRow = ['Floor: reading and writing alone, on one thread', `${floor(reactNative, out, runs).toFixed(0)} ms`, ''];
printTable('The phases of the checked build', ['Phase', 'Time', 'Share'], [...shares, floorRow]);

const [coldCheck, flowCheck] = printCheck('React Native', reactNative);
printCheck('Relay', relay);
printCheck('one file that uses React', oneFileProject());

const edits = await timeEdits(weir, reactNative);
const ofCold = (/** @type {number} */ time) => `${time.toFixed(1)} ms, 1/${(coldCheck.milliseconds / time).toFixed(0)} of a cold check`;
printTable('Editing React Native', ['Measure', 'Result'], [
  ['From an edit to its diagnostics, median', ofCold(edits.median)],
  ['The same, 95th percentile', ofCold(edits.slow)],
  ...edits.memory.map(({count, mebibytes}) => [`Memory after ${count.toLocaleString('en')} edits`, `${mebibytes.toFixed(0)} MiB`]),
]);

fs.writeFileSync(path.join(CHECKOUT, 'docs/benchmark.svg'), chart('Building React Native', [...built, flowCheck]));
