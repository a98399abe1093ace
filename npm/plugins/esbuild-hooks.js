// Loads files for esbuild. They are checked as they load, because by `onEnd` the bundle has been written.

import {readFileSync} from 'node:fs';
import {readFile} from 'node:fs/promises';
import path from 'node:path';
import {WeirError, isError} from '../api/errors.cjs';
import {SOURCES, identity} from './session.js';

/** @import {OnLoadResult, PartialMessage, PluginBuild} from 'esbuild' */
/** @import {Diagnostic, Remark, SourceMap} from '../types/index.cjs' */
/** @import {Session} from './session.js' */

/**
 * @param {PluginBuild} build @param {Session} session
 * @param {boolean} hasDefaultFiles Lets esbuild filter the files itself, which is quicker.
 */
export function setUp(build, session, hasDefaultFiles) {
  let messages = new Messages();
  build.onStart(() => {
    messages = new Messages();
    session.startRound();
  });
  build.onLoad({filter: hasDefaultFiles ? SOURCES : /./, namespace: 'file'}, async (args) => {
    const id = args.path + args.suffix;
    if (!session.fileOf(id) || args.with?.type) return undefined;
    const [loaded, {diagnostics, watchFiles}] = await Promise.all([load(session, args.path), session.check([id])]);
    if (!loaded) return undefined;
    const found = messages.unseen([...loaded.diagnostics, ...diagnostics]);
    return {
      ...loaded.result,
      errors: found.filter(isError).map((diagnostic) => messages.format(diagnostic)),
      warnings: found.filter((diagnostic) => !isError(diagnostic)).map((diagnostic) => messages.format(diagnostic)),
      watchFiles,
    };
  });
}

/**
 * @param {Session} session @param {string} file
 * @returns {Promise<{result: OnLoadResult, diagnostics: Diagnostic[]} | undefined>}
 */
async function load(session, file) {
  try {
    const compiled = await session.compile(await readFile(file), file);
    return compiled && {result: {contents: compiled.code + mapComment(compiled.map), loader: 'jsx'}, diagnostics: []};
  } catch (error) {
    if (!(error instanceof WeirError)) throw error;
    return {result: {contents: ''}, diagnostics: error.diagnostics};
  }
}

/** @param {SourceMap | null} map */
function mapComment(map) {
  if (!map) return '';
  // esbuild reads a source's name as a URL that starts at the file.
  const json = JSON.stringify({...map, sources: [encodeURIComponent(map.file)]});
  return `//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString('base64')}\n`;
}

/** One build's diagnostics in esbuild's format, which wants each line's text, and columns in bytes. */
class Messages {
  /** @type {Set<string>} */
  #seen = new Set();
  /** @type {Map<string, string[]>} */
  #lines = new Map();

  /** @param {Diagnostic[]} diagnostics */
  unseen(diagnostics) {
    return diagnostics.filter((it) => !this.#seen.has(identity(it)) && this.#seen.add(identity(it)));
  }

  /** @param {Diagnostic} diagnostic @returns {PartialMessage} */
  format(diagnostic) {
    const {message, code, related, notes, help} = diagnostic;
    return {
      text: code ? `${message} [${code}]` : message,
      location: this.#location(diagnostic),
      notes: [
        ...related.map((remark) => ({text: remark.message, location: this.#location(remark)})),
        ...[...notes, ...(help ? [help] : [])].map((text) => ({text})),
      ],
      detail: diagnostic,
    };
  }

  /** @param {Remark} remark */
  #location({file, line, column, endLine, endColumn}) {
    if (!path.isAbsolute(file)) return null;
    const lineText = this.#linesOf(file)[line - 1] ?? '';
    const marked = lineText.slice(column - 1, endLine === line ? endColumn - 1 : undefined);
    const before = lineText.slice(0, column - 1);
    return {file, line, column: Buffer.byteLength(before), length: Buffer.byteLength(marked), lineText};
  }

  /** @param {string} file */
  #linesOf(file) {
    let lines = this.#lines.get(file);
    if (!lines) {
      try {
        lines = new TextDecoder().decode(readFileSync(file)).split(/\r\n|[\n\r\u2028\u2029]/);
      } catch {
        // That the file cannot be read may be the very thing to report.
        lines = [];
      }
      this.#lines.set(file, lines);
    }
    return lines;
  }
}
