// Lays out the packages of a release: one for each platform's addon, and `weir`, which depends on them optionally.
//
// Usage: node npm/scripts/lay-out-release.js ADDONS OUT, where ADDONS holds a PLATFORM.node for every platform.

import {copyFileSync, cpSync, existsSync, mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {PLATFORMS} from '../api/platform.cjs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** @param {string} folder @param {object} manifest */
function createPackage(folder, manifest) {
  mkdirSync(folder, {recursive: true});
  writeFileSync(path.join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  copyFileSync(path.join(ROOT, 'LICENSE'), path.join(folder, 'LICENSE'));
}

/** @param {string} addons @param {string} out */
function layOut(addons, out) {
  const missing = Object.keys(PLATFORMS).filter((platform) => !existsSync(path.join(addons, `${platform}.node`)));
  if (missing.length > 0) throw new Error(`${addons} has no addon for ${missing.join(', ')}`);

  const manifest = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  const {version, license, engines} = manifest;
  manifest.optionalDependencies = {};
  for (const [platform, constraints] of Object.entries(PLATFORMS)) {
    const name = `@weir/${platform}`;
    const description = `weir's binary for ${platform}`;
    const folder = path.join(out, 'platforms', platform);
    createPackage(folder, {name, version, description, license, engines, ...constraints, preferUnplugged: true});
    copyFileSync(path.join(addons, `${platform}.node`), path.join(folder, 'weir.node'));
    manifest.optionalDependencies[name] = version;
  }

  /** @type {string[]} */
  const files = manifest.files.filter((/** @type {string} */ entry) => entry !== 'npm/native');
  createPackage(path.join(out, 'weir'), {...manifest, files, scripts: undefined, devDependencies: undefined});
  for (const entry of [...files, 'README.md']) {
    cpSync(path.join(ROOT, entry), path.join(out, 'weir', entry), {recursive: true});
  }
}

if (process.argv.length !== 4) throw new Error('usage: lay-out-release.js ADDONS OUT');
layOut(process.argv[2], process.argv[3]);
