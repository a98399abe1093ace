// The package's API. npm/types/index.d.cts declares and explains it.
'use strict';

const {native, version} = require('./addon.cjs');
const {Compiler, given} = require('./compiler.cjs');
const {WeirError, isError} = require('./errors.cjs');

/** @import * as api from '../types/index.cjs' */

/** @type {typeof api.transform} */
async function transform(code, options = {}) {
  const {compiler, filename} = open(options);
  return compiler.transform(code, filename);
}

/** @type {typeof api.transformSync} */
function transformSync(code, options = {}) {
  const {compiler, filename} = open(options);
  return compiler.transformSync(code, filename);
}

/** @type {typeof api.check} */
async function check(paths = [], options = {}) {
  const diagnostics = await native.check(list(paths), JSON.stringify(given(options)));
  return {passed: !diagnostics.some(isError), diagnostics};
}

/** @type {typeof api.build} */
async function build(sources, options = {}) {
  const built = await native.build(list(sources), JSON.stringify(given(options)));
  if (built.diagnostics.some(isError)) throw new WeirError(built.diagnostics);
  return built;
}

/** @param {api.TransformOptions} options */
function open(options) {
  const {filename = 'input.js', ...rest} = given(options);
  if (typeof filename !== 'string' || filename === '') throw new TypeError('the option `filename` must be a path');
  return {compiler: new Compiler(rest, filename), filename};
}

/** @param {string | readonly string[]} paths */
function list(paths) {
  const all = [paths].flat();
  if (all.some((path) => typeof path !== 'string')) throw new TypeError('expected a path, or an array of paths');
  return all;
}

module.exports = {WeirError, build, check, transform, transformSync, version};
