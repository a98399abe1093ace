// Vite scans the sources and pre-bundles their dependencies with a bundler of its own, which must compile Flow too.

import {readFile} from 'node:fs/promises';
import {isDependency} from '../api/compiler.cjs';
import {setUp} from './esbuild-hooks.js';
import {compile} from './rollup-hooks.js';
import {Session} from './session.js';

/** @import {DepOptimizationOptions, ResolvedConfig} from 'vite' */
/** @import {CompileOptions, PluginOptions} from '../types/index.cjs' */

const BARE_SPECIFIER = /^[\w@][^:]/;
const MODULE_SYNTAX = /^\s*(?:import|export)[\s{*'"]/m;

export class Prebundling {
  #session;
  /** @type {ResolvedConfig | undefined} */
  #config;
  /** @type {ReturnType<ResolvedConfig['createResolver']> | undefined} */
  #resolve;
  /** @type {Map<string, Promise<void>>} */
  #imports = new Map();

  /** @param {PluginOptions | undefined} options */
  constructor(options) {
    this.#session = new Session({...options, check: false});
  }

  /** @param {ResolvedConfig} config @param {CompileOptions} defaults */
  open(config, defaults) {
    this.#config = config;
    this.#resolve = config.createResolver({scan: true});
    this.#imports.clear();
    this.#session.open(defaults);
  }

  /**
   * @param {boolean} usesRolldown Vite 8 does, and earlier versions use esbuild.
   * @returns {DepOptimizationOptions}
   */
  options(usesRolldown) {
    const session = this.#session;
    const name = 'weir:dependencies';
    if (!usesRolldown) return {esbuildOptions: {plugins: [{name, setup: (build) => setUp(build, session, false)}]}};
    /** @type {import('vite').Rolldown.Plugin} */
    const plugin = {
      name,
      transform(code, id) {
        return compile(this, session, code, id);
      },
    };
    return {rolldownOptions: {plugins: [plugin]}};
  }

  /** @param {string} id */
  hasProduced(id) {
    return this.#config !== undefined && id.startsWith(`${this.#config.cacheDir}/`);
  }

  async noteIncluded() {
    const included = this.#config?.environments.client.optimizeDeps.include ?? [];
    await Promise.all(included.map((specifier) => this.noteImport(specifier, undefined)));
  }

  /** @param {string} specifier @param {string | undefined} importer */
  noteImport(specifier, importer) {
    if (!BARE_SPECIFIER.test(specifier)) return undefined;
    if (!this.#imports.has(specifier)) this.#imports.set(specifier, this.#prepareEntry(specifier, importer));
    return this.#imports.get(specifier);
  }

  /**
   * Vite reads a dependency's entry file for its exports, and fails on Flow with JSX. It first runs the plugins only
   * for a file whose path ends in one of `optimizeDeps.extensions`, so a whole path goes there. Read that way, every
   * file looks like an ES module, so a CommonJS one must be named as such.
   * @param {string} specifier @param {string | undefined} importer
   */
  async #prepareEntry(specifier, importer) {
    try {
      const file = await this.#resolve?.(specifier, importer);
      if (!this.#config || !file || !isDependency(file) || !this.#session.fileOf(file)) return;
      const compiled = await this.#session.compile(await readFile(file), file);
      if (!compiled) return;
      const {optimizeDeps} = this.#config.environments.client;
      (optimizeDeps.extensions ??= []).push(file);
      if (!MODULE_SYNTAX.test(compiled.code)) (optimizeDeps.needsInterop ??= []).push(specifier);
    } catch {
      // Vite meets the same failure next, and knows where to report it.
    }
  }
}
