// `weir/rollup`.

import {createRollupPlugin} from 'unplugin';
import {checkBundle, compile} from './rollup-hooks.js';
import {Session} from './session.js';

/** @type {import('unplugin').UnpluginFactory<import('../types/index.cjs').PluginOptions | undefined, false>} */
const createPlugin = (options) => {
  const session = new Session(options);
  session.open({});
  return {
    name: 'weir',
    rollup: {
      transform: {
        // No other plugin can parse Flow, wherever it stands in the list.
        order: 'pre',
        handler(code, id) {
          return compile(this, session, code, id);
        },
      },
      async buildEnd(error) {
        if (!error) await checkBundle(this, session);
      },
    },
  };
};

/** @type {typeof import('../types/rollup.js').default} */
const weir = /** @type {typeof import('../types/rollup.js').default} */ (createRollupPlugin(createPlugin));

export {weir as default, weir as 'module.exports'};
