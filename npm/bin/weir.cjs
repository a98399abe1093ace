#!/usr/bin/env node
// The `weir` command. It runs inside this process, and reads and writes the standard streams itself.
'use strict';

try {
  const {native} = require('../api/addon.cjs');
  process.exit(native.run(['weir', ...process.argv.slice(2)]));
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
