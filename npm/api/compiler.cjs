// The addon's compiler, with its arguments checked and its failures thrown. Every integration compiles through this.
'use strict';

const {isUint8Array} = require('node:util').types;
const {native} = require('./addon.cjs');
const {WeirError} = require('./errors.cjs');

/** @import {TransformResult} from '../types/index.cjs' */
/** @import {Transformed} from './native.cjs' */

const BUILD_ONLY = new Set([
  'copyFiles',
  'deleteDirOnStart',
  'emitOnError',
  'extensions',
  'flowFiles',
  'ignore',
  'includeDotfiles',
  'keepFileExtension',
  'only',
  'outDir',
  'outFileExtension',
]);

/**
 * The settings in `package.json` describe what a package publishes. A tool that runs or bundles its sources starts
 * from these instead, wherever they differ.
 */
const FOR_TOOLS = Object.freeze({check: false, module: 'preserve', retainLayout: false, sourceMaps: true});

class Compiler {
  #native;

  /**
   * @param {object} options
   * @param {string | null} inside A path in the project, if that is not the current folder's.
   */
  constructor(options, inside = null) {
    const misplaced = Object.keys(given(options)).find((key) => BUILD_ONLY.has(key));
    if (misplaced) throw new Error(`the option \`${misplaced}\` applies only to \`build\``);
    this.#native = new native.Compiler(inside, JSON.stringify(options));
  }

  get fingerprint() {
    return this.#native.fingerprint;
  }

  get root() {
    return this.#native.root;
  }

  /** @param {string | Uint8Array} code @param {string} file */
  async transform(code, file) {
    return result(await this.#native.transform(file, bytes(code, file)));
  }

  /** @param {string | Uint8Array} code @param {string} file */
  transformSync(code, file) {
    return result(this.#native.transformSync(file, bytes(code, file)));
  }

  /**
   * A dependency needs it only if it holds Flow or JSX.
   * @param {string | Uint8Array} code @param {string} file
   */
  async needsCompiling(code, file) {
    return !isDependency(file) || this.#native.isSource(file, bytes(code, file));
  }

  /** @param {string | Uint8Array} code @param {string} file */
  needsCompilingSync(code, file) {
    return !isDependency(file) || this.#native.isSourceSync(file, bytes(code, file));
  }
}

/** @param {string} file */
function isDependency(file) {
  return /[\\/]node_modules[\\/]/.test(file);
}

/**
 * The options without those that are `undefined`, which would otherwise hide a default.
 * @template {object} T
 * @param {T} options
 */
function given(options) {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError('the options must be an object');
  }
  return /** @type {T} */ (Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)));
}

/** @param {string | Uint8Array} code @param {string} file */
function bytes(code, file) {
  if (isUint8Array(code)) return Buffer.from(code.buffer, code.byteOffset, code.byteLength);
  if (typeof code !== 'string') throw new TypeError('the code must be a string or a Uint8Array');
  if (!code.isWellFormed()) {
    // UTF-8 has no spelling for it, so it would silently become another character.
    const lines = code.slice(0, code.search(/\p{Surrogate}/u)).split('\n');
    const place = `${file}:${lines.length}:${lines[lines.length - 1].length + 1}`;
    throw new TypeError(`${place}: the code holds half of a surrogate pair; write it as an escape`);
  }
  return Buffer.from(code);
}

/** @param {Transformed} transformed @returns {TransformResult} */
function result({code, map, diagnostics}) {
  if (code === null) throw new WeirError(diagnostics);
  return {code, map: map === null ? null : JSON.parse(map), diagnostics};
}

module.exports = {Compiler, FOR_TOOLS, given, isDependency};
