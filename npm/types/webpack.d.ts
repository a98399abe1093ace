import type {WebpackPluginInstance} from 'webpack';
import type {PluginOptions} from './index.cjs';

/** Checks and compiles Flow in webpack. */
declare function weir(options?: PluginOptions): WebpackPluginInstance;

export {weir as default, weir as 'module.exports'};
