// Where the tests' files are.

import path from 'node:path';
import {fileURLToPath} from 'node:url';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

/** Holds the path of the folder that install.js has made. */
export const SANDBOX_RECORD = path.join(CHECKOUT, 'node_modules', '.cache', 'weir-sandbox');

/** A user's environment: without what `npm test` and Node's test runner tell their own children. */
export function environment() {
  const isInternal = (name) => /^(?:npm_(?:package_|lifecycle_|config_local_prefix)|NODE_TEST_CONTEXT)/.test(name);
  return {...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isInternal(name))), NO_COLOR: '1'};
}
