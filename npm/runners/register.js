// `node --import weir/register`: Node runs Flow sources, imported or required, and its stack traces point into them.

import module from 'node:module';
import {addHook} from 'pirates';
import {compile, loadSync} from './hooks.js';

process.setSourceMapsEnabled(true);

if (module.registerHooks) {
  module.registerHooks({load: loadSync});
} else {
  // Before Node 22.15, `import` has its hooks on another thread, and `require` has none.
  module.register('./hooks.js', import.meta.url);
  addHook((code, file) => compile(code, file) ?? code, {exts: ['.js', '.jsx', '.cjs'], ignoreNodeModules: false});
}
