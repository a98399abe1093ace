import type {Plugin} from 'rollup';
import type {PluginOptions} from './index.cjs';

/** Checks and compiles Flow in Rollup. */
declare function weir(options?: PluginOptions): Plugin;

export {weir as default, weir as 'module.exports'};
