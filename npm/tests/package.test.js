import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {PLATFORMS, currentPlatform} from '../api/platform.cjs';
import {CHECKOUT} from './places.js';
import {BREAKING_TYPES, COMMAND, Project, SANDBOX, TARBALL, TOOLS, TYPED} from './sandbox.js';

const QUIETLY = ['--no-audit', '--no-fund', '--prefer-offline'];

test('a library installs the tarball, publishes itself, and its consumer gets its types', () => {
  const scripts = {prepublishOnly: 'weir build src -d lib --flow-files'};
  const manifest = {name: 'greeter', version: '1.0.0', type: 'module', main: 'lib/index.js', files: ['lib'], scripts};
  const library = new Project(
    {
      'package.json': JSON.stringify(manifest),
      'src/index.js': '// @flow\nexport function greet(name: string): string {\n  return `Hello, ${name}`;\n}\n',
    },
    SANDBOX,
  );
  library.succeed('npm', 'install', '--save-dev', '--ignore-scripts', TARBALL, ...QUIETLY);
  library.succeed('npm', 'run', 'prepublishOnly');
  library.succeed('npm', 'pack');
  // Nothing but the package's own dependencies is installed here.
  library.node('--import', 'weir/register', '-e', "require('weir/vite')(); require('weir/webpack')(); require('weir/jest')");

  const consumer = new Project({'main.js': "// @flow\nimport {greet} from 'greeter';\nconsole.log(greet(42));\n"});
  consumer.succeed('npm', 'install', library.path('greeter-1.0.0.tgz'), ...QUIETLY);
  assert.equal(consumer.node('main.js'), 'Hello, 42\n');
  const {status, stdout} = consumer.tool(COMMAND, 'check', '--one-line');
  assert.equal(status, 2);
  assert.match(stdout, /^main\.js:3:19: error\[incompatible-type\]/);
});

test('the command has its streams and exit codes', () => {
  const project = new Project({...TYPED, ...BREAKING_TYPES});
  assert.equal(project.tool(COMMAND, 'build', 'src', '-d', 'lib').status, 2);
  assert.equal(project.tool(COMMAND, 'build', '--nonsense').status, 64);
  const {version} = JSON.parse(fs.readFileSync(path.join(CHECKOUT, 'package.json'), 'utf8'));
  assert.equal(project.tool(COMMAND, '--version').stdout, `weir ${version}\n`);

  // More than a pipe holds, in both directions.
  const input = 'x = 1 as T;\n'.repeat(40_000);
  const {stdout} = project.run(path.join(TOOLS, 'node_modules/.bin/weir'), ['build', '--no-check'], {input});
  assert.equal(stdout, 'x = 1;\n'.repeat(40_000));
});

test("a release finds the binary in its platform's package, or says plainly what is missing", () => {
  const platform = currentPlatform();
  const project = new Project({...TYPED, ...Object.fromEntries(Object.keys(PLATFORMS).map((it) => [`addons/${it}.node`, '']))});
  fs.copyFileSync(path.join(TOOLS, `node_modules/weir/npm/native/${platform}.node`), project.path(`addons/${platform}.node`));
  project.node(path.join(CHECKOUT, 'npm/scripts/lay-out-release.js'), 'addons', 'node_modules');
  const weir = (...args) => project.run(process.execPath, [...args, `node_modules/${COMMAND}`, 'check']);

  const {optionalDependencies, scripts} = JSON.parse(project.read('node_modules/weir/package.json'));
  assert.deepEqual(Object.keys(optionalDependencies), Object.keys(PLATFORMS).map((name) => `@weir/${name}`));
  assert.equal(scripts, undefined);
  assert.match(weir().stderr, new RegExp(`^error: .* no binary for ${platform}\\. .*@weir/${platform}`));

  fs.renameSync(project.path('node_modules/platforms'), project.path('node_modules/@weir'));
  assert.match(weir().stdout, /Found 0 errors in 2 checked files/);

  project.write({'aix.cjs': "Object.defineProperty(process, 'platform', {value: 'aix'});"});
  const {status, stderr} = weir('--require', './aix.cjs');
  assert.equal(status, 1);
  assert.match(stderr, /^error: weir has no binary for aix-\w+\. To build it from source/);
});
