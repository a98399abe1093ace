// Builds the addon with cargo and puts it in npm/native, for `npm pack` and for an installation from a git URL.
//
// WEIR_CARGO_PROFILE names cargo's profile (the default is `release`), and cargo itself reads CARGO_TARGET_DIR.

import {spawnSync} from 'node:child_process';
import {copyFileSync, mkdirSync, realpathSync, rmSync} from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {currentPlatform} from '../api/platform.cjs';

const ROOT = realpathSync(fileURLToPath(new URL('../..', import.meta.url)));

/** npm runs `prepare` for a git dependency, but also after installing the checkout's own tools, and after `prepack`. */
function isDependency() {
  const project = process.env.npm_config_local_prefix;
  return project !== undefined && realpathSync(project) !== ROOT;
}

/** @param {string} profile */
function build(profile) {
  // Asking for the examples turns on the features that `cargo test` uses, so that its build is reused.
  const targets = profile === 'dev' ? ['--workspace', '--lib', '--examples'] : ['--package', 'weir_addon'];
  const args = ['build', '--locked', '--profile', profile, ...targets, '--message-format', 'json-render-diagnostics'];
  const cargo = spawnSync('cargo', args, {cwd: ROOT, stdio: ['ignore', 'pipe', 'inherit'], maxBuffer: Infinity});
  if (cargo.error) fail(`building weir from source needs Rust 1.95 or later, and cargo did not start: ${cargo.error.message}`);
  if (cargo.status !== 0) fail('cargo could not build the addon');
  const messages = String(cargo.stdout).trim().split('\n').map((line) => JSON.parse(line));
  /** @type {string[]} */
  const files = messages.find((message) => message.target?.name === 'weir_addon').filenames;
  return files.find((file) => /\.(?:so|dylib|dll)$/.test(file)) ?? fail('cargo built no dynamic library');
}

/** @param {string} message @returns {never} */
function fail(message) {
  console.error(`error: ${message}`);
  process.exit(1);
}

if (!process.argv.includes('--if-dependency') || isDependency()) {
  const library = build(process.env.WEIR_CARGO_PROFILE || 'release');
  const folder = path.join(ROOT, 'npm', 'native');
  rmSync(folder, {recursive: true, force: true});
  mkdirSync(folder);
  copyFileSync(library, path.join(folder, `${currentPlatform()}.node`));
}
