// Strips the current folder with another tool, as `weir build --no-check --jsx preserve` does, source maps included.
//
// Usage: node strip-with.js TOOLS NAME OUT. All files are started at once, so a tool with threads uses every core.

import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';

const [tools, name, out] = process.argv.slice(2);
const load = createRequire(path.join(tools, 'package.json'));

/** @typedef {(code: string, filename: string) => Promise<{code: string, map: object | string}>} Strip */

/** @type {Record<string, () => Strip>} */
const STRIPPERS = {
  Babel() {
    const plugins = [[load('babel-plugin-syntax-hermes-parser'), {flow: 'all'}], load('babel-plugin-transform-flow-enums')];
    const options = {babelrc: false, configFile: false, sourceMaps: true, plugins, presets: [load('@babel/preset-flow')]};
    return (code, filename) => load('@babel/core').transformAsync(code, {...options, filename});
  },
  swc() {
    const parser = {syntax: 'flow', components: true, enums: true, jsx: true, patternMatching: true};
    const transform = {react: {runtime: 'preserve'}, verbatimModuleSyntax: true};
    const options = {swcrc: false, isModule: 'unknown', sourceMaps: true, jsc: {parser, transform, target: 'esnext'}};
    return (code, filename) => load('@swc/core').transform(code, {...options, filename});
  },
  'fast-flow-transform'() {
    const module = load('fast-flow-transform');
    return (source, filename) => (module.default ?? module)({source, filename, sourcemap: true});
  },
  'flow-remove-types': () => async (code) => {
    const stripped = load('flow-remove-types')(code, {all: true});
    return {code: String(stripped), map: stripped.generateMap()};
  },
};

const strip = STRIPPERS[name]();

/** @param {string} file */
async function compile(file) {
  const {code, map} = await strip(fs.readFileSync(file, 'utf8'), path.resolve(file));
  const target = path.join(out, file);
  fs.mkdirSync(path.dirname(target), {recursive: true});
  fs.writeFileSync(target, code);
  fs.writeFileSync(`${target}.map`, typeof map === 'string' ? map : JSON.stringify(map));
}

// A tool may refuse some files. The caller counts the outputs.
await Promise.allSettled(fs.readdirSync('.', {recursive: true, encoding: 'utf8'}).filter((file) => file.endsWith('.js')).map(compile));
