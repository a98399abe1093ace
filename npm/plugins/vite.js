// `weir/vite`. A build checks as Rollup's does. The development server runs the code at once, and checks beside it.

import {createVitePlugin} from 'unplugin';
import {isError} from '../api/errors.cjs';
import {checkBundle, compile, toLog} from './rollup-hooks.js';
import {Session} from './session.js';
import {Prebundling} from './vite-dependencies.js';
import {Overlay} from './vite-overlay.js';

/** @type {import('unplugin').UnpluginFactory<import('../types/index.cjs').PluginOptions | undefined, false>} */
const createPlugin = (options) => {
  const session = new Session(options);
  const prebundling = new Prebundling(options);
  const isTestRun = Boolean(process.env.VITEST);
  let isBuild = false;
  /** @type {Overlay | undefined} */
  let overlay;

  return {
    name: 'weir',
    enforce: 'pre',
    vite: {
      configEnvironment() {
        return {optimizeDeps: prebundling.options('rolldownVersion' in this.meta)};
      },
      configResolved(config) {
        isBuild = config.command === 'build';
        const defaults = {root: config.root, jsxDev: !config.isProduction};
        session.open(defaults);
        prebundling.open(config, defaults);
      },
      async configureServer(server) {
        if (!isTestRun && session.checks !== false) overlay = new Overlay(server, session);
        await prebundling.noteIncluded();
      },
      async resolveId(id, importer) {
        if (!isBuild && this.environment.name === 'client') await prebundling.noteImport(id, importer);
      },
      async transform(code, id) {
        if (prebundling.hasProduced(id)) return undefined;
        const compiled = await compile(this, session, code, id);
        overlay?.add(id);
        if (isTestRun && session.checks) {
          const errors = (await session.check([id])).diagnostics.filter(isError);
          if (errors.length > 0) this.error(toLog(errors));
        }
        return compiled;
      },
      watchChange() {
        if (isTestRun) session.startRound();
      },
      hotUpdate: {
        order: 'post',
        handler({file}) {
          if (this.environment.name === 'client') overlay?.noteChange(file);
        },
      },
      async buildEnd(error) {
        if (isBuild && !error) await checkBundle(this, session);
      },
    },
  };
};

/** @type {typeof import('../types/vite.js').default} */
const weir = /** @type {typeof import('../types/vite.js').default} */ (createVitePlugin(createPlugin));

export {weir as default, weir as 'module.exports'};
