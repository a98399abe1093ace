// Packs weir and installs the tarball, with the real tools at their locked versions, in a folder outside the checkout.
// `npm test` runs this first. After that, `node --test FILE` runs one file of tests.

import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {CHECKOUT, SANDBOX_RECORD, environment} from './places.js';

/** Only their own files: with their dependencies, they would bring in all of Metro and Babel. */
const SOURCES = ['react-native@0.89.1', '@react-native/virtualized-lists@0.89.1'];

function npm(cwd, ...args) {
  const env = {WEIR_CARGO_PROFILE: 'dev', ...environment()};
  const flags = ['--no-audit', '--no-fund', '--prefer-offline', '--loglevel=warn'];
  return execFileSync('npm', [...args, ...flags], {cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit']});
}

function pack(cwd, destination, ...specifiers) {
  const name = npm(cwd, 'pack', ...specifiers, '--pack-destination', destination).trim().split('\n').at(-1);
  return path.join(destination, name);
}

if (fs.existsSync(SANDBOX_RECORD)) fs.rmSync(fs.readFileSync(SANDBOX_RECORD, 'utf8'), {recursive: true, force: true});
const sandbox = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'weir-npm-')));
fs.mkdirSync(path.dirname(SANDBOX_RECORD), {recursive: true});
fs.writeFileSync(SANDBOX_RECORD, sandbox);

const tarball = path.join(sandbox, 'weir.tgz');
fs.renameSync(pack(CHECKOUT, sandbox), tarball);

const tools = path.join(sandbox, 'tools');
const {devDependencies} = JSON.parse(fs.readFileSync(path.join(CHECKOUT, 'package.json'), 'utf8'));
fs.mkdirSync(tools);
fs.writeFileSync(path.join(tools, 'package.json'), JSON.stringify({name: 'tools', private: true, devDependencies}));
fs.copyFileSync(path.join(CHECKOUT, 'package-lock.json'), path.join(tools, 'package-lock.json'));
fs.writeFileSync(path.join(tools, 'load.mjs'), 'export default (specifier) => import(specifier);\n');
npm(tools, 'install', '--ignore-scripts', tarball);

for (const specifier of SOURCES) {
  const folder = path.join(tools, 'node_modules', specifier.slice(0, specifier.lastIndexOf('@')));
  fs.mkdirSync(folder, {recursive: true});
  execFileSync('tar', ['-xzf', pack(sandbox, sandbox, specifier), '-C', folder, '--strip-components=1']);
}
