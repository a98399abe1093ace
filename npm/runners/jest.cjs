// `weir/jest`: a transformer. It compiles without checking, since Jest caches each file's result by its text alone.
'use strict';

const {createHash} = require('node:crypto');
const {statSync} = require('node:fs');
const addon = require('../api/addon.cjs');
const {Compiler, FOR_TOOLS, given} = require('../api/compiler.cjs');

/** @import {SyncTransformer, TransformOptions} from '@jest/transform' */

/** Builds from different commits have the same version. */
const BUILD = `${addon.version} ${statSync(addon.file).size}`;

/**
 * @param {import('../types/index.cjs').CompileOptions} options
 * @returns {SyncTransformer}
 */
function createTransformer(options = {}) {
  if (given(options).check) throw new Error('weir/jest does not check types; run `weir check` for that');
  /** @type {Map<string, InstanceType<typeof Compiler>>} */
  const compilers = new Map();

  /** @param {TransformOptions} context */
  function compilerFor({config, supportsStaticESM}) {
    const key = `${supportsStaticESM} ${config.rootDir}`;
    let compiler = compilers.get(key);
    if (!compiler) {
      // Nothing can be hoisted above the imports of an ES module.
      const format = supportsStaticESM ? {} : {module: 'commonjs', hoistJestMocks: true};
      compiler = new Compiler({...FOR_TOOLS, root: config.rootDir, ...format, ...given(options)});
      compilers.set(key, compiler);
    }
    return compiler;
  }

  return {
    getCacheKey(code, file, context) {
      // Jest caches the code after instrumenting it, which its own configuration governs.
      const parts = [BUILD, compilerFor(context).fingerprint, context.configString, context.instrument, file];
      return createHash('sha256').update(JSON.stringify(parts)).update(code).digest('hex').slice(0, 32);
    },
    process(code, file, context) {
      const compiled = compilerFor(context).transformSync(code, file);
      return {code: compiled.code, map: compiled.map};
    },
  };
}

module.exports = {createTransformer};
