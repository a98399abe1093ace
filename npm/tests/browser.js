// One Chromium for a file of tests. CHROMIUM names the browser, if `chromium` is not on the PATH.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {after} from 'node:test';
import {load} from './sandbox.js';

function findChromium() {
  const candidates = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, 'chromium'));
  return process.env.CHROMIUM ?? candidates.find((file) => fs.existsSync(file)) ?? assert.fail('install Chromium');
}

const {chromium} = await load('playwright-core');
export const browser = await chromium.launch({executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic']});
after(() => browser.close());
