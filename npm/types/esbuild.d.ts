import type {Plugin} from 'esbuild';
import type {PluginOptions} from './index.cjs';

/** Checks and compiles Flow in esbuild. */
declare function weir(options?: PluginOptions): Plugin;

export {weir as default, weir as 'module.exports'};
