// Loads the native addon: the one that was packed with this package, or else that of the platform's own package.
'use strict';

const {existsSync} = require('node:fs');
const path = require('node:path');
const {version} = require('../../package.json');
const {PLATFORMS, currentPlatform} = require('./platform.cjs');

const FROM_SOURCE = "To build it from source, install Rust and then install weir from its repository's git URL.";

function locate() {
  const platform = currentPlatform();
  const packed = path.join(__dirname, '..', 'native', `${platform}.node`);
  if (existsSync(packed)) return packed;
  if (!Object.hasOwn(PLATFORMS, platform)) throw new Error(`weir has no binary for ${platform}. ${FROM_SOURCE}`);

  const name = `@weir/${platform}`;
  let manifest;
  try {
    manifest = require.resolve(`${name}/package.json`);
  } catch (cause) {
    throw new Error(
      `This installation of weir has no binary for ${platform}. That is in the optional dependency ${name}, which is ` +
        `left out by --omit=optional and by an installation on another platform. Install weir again here. ${FROM_SOURCE}`,
      {cause},
    );
  }
  const found = require(manifest).version;
  if (found !== version) throw new Error(`weir ${version} cannot use ${name} ${found}. Install weir again.`);
  return path.join(path.dirname(manifest), 'weir.node');
}

const file = locate();

/** @type {typeof import('./native.cjs')} */
const native = require(file);

module.exports = {file, native, version};
