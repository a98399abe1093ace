// Node's module hooks. They compile without checking.

import {fileURLToPath, pathToFileURL} from 'node:url';
import {compileFunction} from 'node:vm';
import {Compiler, FOR_TOOLS} from '../api/compiler.cjs';

/** @import {LoadFnOutput, LoadHook, LoadHookContext, LoadHookSync} from 'node:module' */

const SOURCE_URL = /^file:[^?#]*\.(?:[cm]?js|jsx)(?:[?#]|$)/;

const compiler = new Compiler(FOR_TOOLS);

/**
 * Gives nothing for a dependency that is plain JavaScript.
 * @param {string | Uint8Array} source @param {string} file
 */
export function compile(source, file) {
  if (!compiler.needsCompilingSync(source, file)) return undefined;
  const {code, map} = compiler.transformSync(source, file);
  const json = JSON.stringify({...map, sources: [pathToFileURL(file).href]});
  return `${code}//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString('base64')}\n`;
}

/** Node writes what `nextLoad` is given into the hook's own context. @param {LoadHookContext} context */
function snapshot(context) {
  return {...context, format: context.format};
}

/** @type {LoadHookSync} */
export function loadSync(url, shared, nextLoad) {
  const context = snapshot(shared);
  const compiled = SOURCE_URL.test(url) && compileLoaded(url, context, nextLoad(url, {...context, format: 'module'}));
  return compiled || nextLoad(url, context);
}

/** @type {LoadHook} */
export async function load(url, shared, nextLoad) {
  const context = snapshot(shared);
  if (!SOURCE_URL.test(url) || context.format === 'commonjs') return nextLoad(url, context);
  const compiled = compileLoaded(url, context, await nextLoad(url, {...context, format: 'module'}));
  // Without a source, the file goes to the real `require`, and so to the hook on that.
  return compiled?.format === 'commonjs' ? {format: 'commonjs'} : (compiled ?? nextLoad(url, context));
}

/**
 * The text is loaded as a module's, since Node can tell neither the format of Flow nor that of a `.jsx` file.
 * @param {string} url @param {LoadHookContext} context @param {LoadFnOutput} loaded
 */
function compileLoaded(url, context, {source}) {
  const text = typeof source === 'string' || source instanceof Uint8Array ? source : new TextDecoder().decode(source);
  const code = compile(text, fileURLToPath(url));
  if (code === undefined) return undefined;
  return {format: context.format ?? (isScript(code) ? 'commonjs' : 'module'), source: code};
}

/** Node's own rule for a file whose package has no `type`. @param {string} code */
function isScript(code) {
  try {
    compileFunction(code, ['exports', 'require', 'module', '__filename', '__dirname']);
    return true;
  } catch {
    return false;
  }
}
