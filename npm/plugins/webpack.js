// `weir/webpack`.

import {createWebpackPlugin} from 'unplugin';
import {createPlugin} from './webpack-hooks.js';

/** @type {typeof import('../types/webpack.js').default} */
const weir = createWebpackPlugin(createPlugin);

export {weir as default, weir as 'module.exports'};
