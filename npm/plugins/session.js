// What every plugin shares: which files are weir's, one compiler, and one project state for the checker.
//
// Checking goes in rounds, one for each build or change. A round covers the files that it is asked about and the
// project's files that they import, for types or for values, and reports on each once.

import path from 'node:path';
import {createFilter} from '@rollup/pluginutils';
import {native} from '../api/addon.cjs';
import {Compiler, FOR_TOOLS, given, isDependency} from '../api/compiler.cjs';

/** @import {CompileOptions, Diagnostic, PluginOptions} from '../types/index.cjs' */

export const SOURCES = /\.(?:[cm]?js|jsx)(?:\.flow)?$/;

/** Such an import wants the file's text or address, not its code. */
const ASSET_QUERY = /[?&](?:raw|url)(?:&|$)/;

export class Session {
  #options;
  #filter;
  /** @type {CompileOptions} */
  #defaults = {};
  /** @type {InstanceType<typeof Compiler> | undefined} */
  #compiler;
  /** @type {import('../api/native.cjs').Checker | undefined} */
  #checker;
  /** @type {Promise<unknown>} */
  #lastCheck = Promise.resolve();
  #startsRound = false;
  /** @type {Set<string>} */
  #covered = new Set();

  /** @param {PluginOptions} options */
  constructor(options = {}) {
    const {include = SOURCES, exclude, check, ...rest} = given(options);
    if (check !== undefined && typeof check !== 'boolean') throw new TypeError('the option `check` must be a boolean');
    /** Undefined unless the user has chosen. */
    this.checks = check;
    this.#options = rest;
    this.#filter = createFilter(patterns('include', include), patterns('exclude', exclude ?? []));
  }

  /**
   * Reads the project's settings, with what the bundler knows under the user's options.
   * @param {CompileOptions} defaults
   */
  open(defaults) {
    this.#defaults = given(defaults);
    this.#compiler = this.#checker = undefined;
    return this.compiler;
  }

  get compiler() {
    return (this.#compiler ??= new Compiler({...FOR_TOOLS, ...this.#defaults, ...this.#options}));
  }

  /**
   * The file behind a bundler's module id, if it is weir's to compile.
   * @param {string} id
   */
  fileOf(id) {
    const [file] = id.split('?', 1);
    return path.isAbsolute(file) && !ASSET_QUERY.test(id) && this.#filter(file) ? path.normalize(file) : undefined;
  }

  /**
   * Gives nothing for a module that is to stay as it is.
   * @param {string | Uint8Array} code @param {string} id
   */
  async compile(code, id) {
    const file = this.fileOf(id);
    if (!file || !(await this.compiler.needsCompiling(code, file))) return undefined;
    const {code: compiled, map} = await this.compiler.transform(code, file);
    return {code: compiled, map};
  }

  /** The next check sees what has changed on disk, and reports everything anew. */
  startRound() {
    this.#startsRound = true;
  }

  /**
   * Checks those of the modules that this round has not covered yet. Calls take turns.
   * @param {Iterable<string>} ids
   * @returns {Promise<{checked: string[], diagnostics: Diagnostic[], watchFiles: string[]}>}
   */
  check(ids) {
    const files = [...ids].flatMap((id) => this.fileOf(id) ?? []).filter((file) => !isDependency(file));
    const turn = this.#lastCheck.then(() => this.#checkNow(this.checks === false ? [] : files));
    this.#lastCheck = turn.catch(() => {});
    return turn;
  }

  /** @param {string[]} asked */
  async #checkNow(asked) {
    const refresh = this.#startsRound;
    if (refresh) this.#covered.clear();
    const checked = asked.filter((file) => !this.#covered.has(file));
    if (checked.length === 0) return {checked, diagnostics: [], watchFiles: []};
    this.#startsRound = false;
    this.#checker ??= new native.Checker(JSON.stringify({...FOR_TOOLS, ...this.#defaults, ...this.#options}));
    const {diagnostics, files} = await this.#checker.check(checked, refresh);
    for (const file of [...checked, ...files]) this.#covered.add(file);
    return {checked, diagnostics: diagnostics.filter(({file}) => this.#filter(file)), watchFiles: files};
  }
}

/** @param {string} name @param {import('../types/index.cjs').Patterns} value */
function patterns(name, value) {
  if ([value].flat().every((pattern) => typeof pattern === 'string' || pattern instanceof RegExp)) return value;
  throw new TypeError(`the option \`${name}\` must be a glob, a regular expression, or an array of them`);
}

/**
 * Tells apart the diagnostics of one round. The compiler and the checker both find a syntax error.
 * @param {Diagnostic} diagnostic
 */
export function identity({file, line, column, message}) {
  return `${file}:${line}:${column}: ${message}`;
}
