// `weir/rspack`.

import {createRspackPlugin} from 'unplugin';
import {createPlugin} from './webpack-hooks.js';

/** @type {typeof import('../types/rspack.js').default} */
const weir = createRspackPlugin(createPlugin);

export {weir as default, weir as 'module.exports'};
