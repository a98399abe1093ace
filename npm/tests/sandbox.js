// Throwaway projects that see the installed package and the real tools.

import assert from 'node:assert/strict';
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import {CHECKOUT, SANDBOX_RECORD, environment} from './places.js';

export const SANDBOX = fs.readFileSync(SANDBOX_RECORD, 'utf8');
export const TARBALL = path.join(SANDBOX, 'weir.tgz');
export const TOOLS = path.join(SANDBOX, 'tools');
export const COMMAND = 'weir/npm/bin/weir.cjs';

/** Imports a package as a project in the sandbox would. */
export const {default: load} = await import(pathToFileURL(path.join(TOOLS, 'load.mjs')));

export class Project {
  /** With `SANDBOX` as its parent, a project sees no package at all. */
  constructor(files, parent = TOOLS) {
    this.root = fs.mkdtempSync(path.join(parent, 'project-'));
    this.write({'package.json': '{"type": "module"}', ...files});
  }

  /** The README's example as `src/library`, with `files` beside it. */
  static withExample(files) {
    const project = new Project(files);
    fs.cpSync(path.join(CHECKOUT, 'fixtures/example/src'), project.path('src/library'), {recursive: true});
    return project;
  }

  path(name) {
    return path.join(this.root, name);
  }

  /** No watcher can see a file half-written. */
  write(files) {
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(name)), {recursive: true});
      fs.writeFileSync(`${this.root}.part`, text);
      fs.renameSync(`${this.root}.part`, this.path(name));
    }
  }

  read(name) {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  has(name) {
    return fs.existsSync(this.path(name));
  }

  run(command, args, options = {}) {
    const result = spawnSync(command, args, {cwd: this.root, env: environment(), encoding: 'utf8', ...options});
    assert.ifError(result.error);
    return {...result, output: result.stdout + result.stderr};
  }

  /** The standard output of a command that must succeed. */
  succeed(command, ...args) {
    const {status, stdout, output} = this.run(command, args);
    assert.equal(status, 0, output);
    return stdout;
  }

  node(...args) {
    return this.succeed(process.execPath, ...args);
  }

  /** Runs a script of an installed tool. */
  tool(script, ...args) {
    return this.run(process.execPath, [path.join(TOOLS, 'node_modules', script), ...args]);
  }
}

/** A package that was published uncompiled: with JSX in its entry, a file without a pragma, and a type error. */
export const FLOW_DEPENDENCY = {
  'node_modules/badge/package.json': '{"name": "badge", "version": "1.0.0", "type": "module", "main": "index.js"}',
  'node_modules/badge/index.js': `// @flow
import {shout} from './shout.js';
const unchecked: number = 'text';
export component Badge(text: string) {
  return <b>{shout(text)}</b>;
}
`,
  'node_modules/badge/shout.js': 'export const shout = (text: string): string => text.toUpperCase();\n',
};

/** `main.js` is right or wrong according to `types.js`, which no bundler ever loads. */
export const TYPED = {
  'src/types.js': '// @flow\nexport type Id = number;\n',
  'src/main.js': "// @flow\nimport type {Id} from './types.js';\n/* é */ const id: Id = 1234;\nconsole.log(id);\n",
};
export const BREAKING_TYPES = {'src/types.js': '// @flow\nexport type Id = string;\n'};
