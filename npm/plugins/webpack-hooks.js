// The plugin for webpack and for Rspack, whose hooks and errors have the same shapes.

import {existsSync} from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {WeirError, isError} from '../api/errors.cjs';
import {Session, identity} from './session.js';

/** @import {Compilation, Compiler} from 'webpack' */
/** @import {Diagnostic, PluginOptions} from '../types/index.cjs' */

const OWN_MANIFEST = fileURLToPath(new URL('../../package.json', import.meta.url));

/** @param {PluginOptions | undefined} options @returns {import('unplugin').UnpluginOptions} */
export function createPlugin(options) {
  const session = new Session(options);
  /** What the loader has reported since the last check. @type {Set<string>} */
  const reported = new Set();

  /** @param {Compiler} compiler */
  function apply(compiler) {
    const {root} = session.open({root: compiler.context});
    compiler.hooks.thisCompilation.tap('weir', (compilation) => {
      // A persistent cache holds compiled code, which depends on these.
      const settings = [OWN_MANIFEST, path.join(root, 'package.json'), path.join(root, '.flowconfig')];
      compilation.buildDependencies.addAll(settings.filter((file) => existsSync(file)));
      // The loader does not see cached modules, so the check takes its files from here.
      compilation.hooks.finishModules.tapPromise('weir', async (modules) => {
        session.startRound();
        const ids = [...modules].flatMap((it) => ('resource' in it && it.resource ? [String(it.resource)] : []));
        const {diagnostics, watchFiles} = await session.check(ids);
        compilation.fileDependencies.addAll(watchFiles);
        for (const diagnostic of diagnostics) if (!reported.has(identity(diagnostic))) report(compilation, diagnostic);
        reported.clear();
      });
    });
  }

  return {
    name: 'weir',
    enforce: 'pre',
    transformInclude: (id) => session.fileOf(id) !== undefined,
    async transform(code, id) {
      try {
        return await session.compile(code, id);
      } catch (error) {
        if (!(error instanceof WeirError)) throw error;
        for (const diagnostic of error.diagnostics) reported.add(identity(diagnostic));
        throw Object.assign(error, {hideStack: true, stack: ''});
      }
    },
    webpack: apply,
    rspack: (compiler) => apply(/** @type {Compiler} */ (/** @type {unknown} */ (compiler))),
  };
}

/** @param {Compilation} compilation @param {Diagnostic} diagnostic */
function report(compilation, diagnostic) {
  const {context, webpack} = compilation.compiler;
  const error = new webpack.WebpackError(diagnostic.rendered);
  error.name = 'WeirError';
  error.file = `./${path.relative(context, diagnostic.file).replaceAll(path.sep, '/')}`;
  error.loc = {start: {line: diagnostic.line, column: diagnostic.column - 1}};
  error.hideStack = true;
  error.stack = '';
  (isError(diagnostic) ? compilation.errors : compilation.warnings).push(error);
}
