import type {RspackPluginInstance} from '@rspack/core';
import type {PluginOptions} from './index.cjs';

/** Checks and compiles Flow in Rspack. */
declare function weir(options?: PluginOptions): RspackPluginInstance;

export {weir as default, weir as 'module.exports'};
