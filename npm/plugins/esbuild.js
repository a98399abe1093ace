// `weir/esbuild`.

import {createEsbuildPlugin} from 'unplugin';
import {setUp} from './esbuild-hooks.js';
import {Session} from './session.js';

/** @type {typeof import('../types/esbuild.js').default} */
const weir = createEsbuildPlugin((/** @type {import('../types/index.cjs').PluginOptions | undefined} */ options) => ({
  name: 'weir',
  esbuild: {
    setup(build) {
      const session = new Session(options);
      const {absWorkingDir: root, jsxDev, jsxImportSource} = build.initialOptions;
      session.open({root, jsxDev, jsxImportSource});
      setUp(build, session, options?.include === undefined);
    },
  },
}));

export {weir as default, weir as 'module.exports'};
