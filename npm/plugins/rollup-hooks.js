// The hooks and the error format that Rollup and Vite have in common.

import {WeirError, isError, render} from '../api/errors.cjs';

/** @import {Diagnostic} from '../types/index.cjs' */
/** @import {Session} from './session.js' */

/**
 * @typedef {object} Context What these hooks need of either bundler's `this`.
 * @property {(log: Log) => never} error
 * @property {(log: Log) => void} warn
 * @property {(file: string) => void} addWatchFile
 * @property {() => Iterable<string>} getModuleIds
 * @property {() => string[]} [getWatchFiles]
 */
/** @typedef {ReturnType<typeof toLog> & {watchFiles?: string[]}} Log */

/**
 * A build stops at one error, so that stands at the first diagnostic and its frame shows them all.
 * @param {Diagnostic[]} diagnostics
 */
export function toLog(diagnostics) {
  const [{message, code, file, line, column}, ...others] = diagnostics;
  const text = render(diagnostics);
  return {
    message: `${message}${code ? ` [${code}]` : ''}${others.length > 0 ? ` (and ${others.length} more)` : ''}`,
    id: file,
    loc: {file, line, column: column - 1},
    frame: `${text.slice(text.indexOf('\n') + 1)}\n`,
    // weir's own calls are of no use to the reader.
    stack: '',
  };
}

/** @param {Pick<Context, 'error'>} context @param {Session} session @param {string} code @param {string} id */
export async function compile(context, session, code, id) {
  try {
    return await session.compile(code, id);
  } catch (error) {
    if (error instanceof WeirError) context.error(toLog(error.diagnostics));
    throw error;
  }
}

/**
 * Checks at the end of a build, when all files can go to the checker's threads at once. The bundler's list of modules
 * also has those that it took from its cache.
 * @param {Context} context @param {Session} session
 */
export async function checkBundle(context, session) {
  session.startRound();
  const {diagnostics, watchFiles} = await session.check(context.getModuleIds());
  for (const file of watchFiles) context.addWatchFile(file);
  for (const diagnostic of diagnostics) if (!isError(diagnostic)) context.warn(toLog([diagnostic]));
  const errors = diagnostics.filter(isError);
  // After a failure in `buildEnd`, Rollup watches only the files that the error lists.
  if (errors.length > 0) context.error({...toLog(errors), watchFiles: context.getWatchFiles?.()});
}
