import type {Plugin} from 'vite';
import type {PluginOptions} from './index.cjs';

/** Checks and compiles Flow in Vite. */
declare function weir(options?: PluginOptions): Plugin;

export {weir as default, weir as 'module.exports'};
