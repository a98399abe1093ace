import assert from 'node:assert/strict';
import {test} from 'node:test';
import {BREAKING_TYPES, Project, TYPED, load} from './sandbox.js';

const {WeirError, build, check, transform, transformSync} = await load('weir');

test('both transforms give code, a map and diagnostics', async () => {
  const project = new Project({...TYPED, ...BREAKING_TYPES});
  const source = "// @flow\nimport type {Id} from './types.js';\nconst \u{1D4B3}: Id = 1;\n";
  const filename = project.path('src/unsaved.js');
  const result = transformSync(source, {filename});
  assert.equal(result.code.trim(), 'const \u{1D4B3} = 1;');
  assert.deepEqual([result.map.sources, result.map.sourcesContent], [[filename], [source]]);
  const [{code, severity, file, line, column, endColumn, rendered}, ...others] = result.diagnostics;
  assert.deepEqual([code, severity, file, line, column, endColumn], ['incompatible-type', 'error', filename, 3, 16, 17]);
  assert.match(rendered, /^error\[incompatible-type\]: /);
  assert.deepEqual(others, []);
  assert.deepEqual(await transform(Buffer.from(`\uFEFF${source}`), {filename}), result);

  const unchecked = transformSync(source, {filename, check: false, sourceMaps: 'inline'});
  assert.deepEqual([unchecked.diagnostics, unchecked.map], [[], null]);
  assert.match(unchecked.code, /sourceMappingURL=data:/);
});

test('options win over package.json, which wins over the defaults', () => {
  const {root} = new Project({'package.json': '{"weir": {"retainLayout": true, "outDir": "lib"}}'});
  assert.equal(transformSync('let a: T = 1;', {root}).code, 'let a    = 1;\n');
  assert.equal(transformSync('let a: T = 1;', {root, retainLayout: false}).code, 'let a = 1;\n');
  assert.equal(transformSync('let a: T = 1;', {root, retainLayout: undefined}).code, 'let a    = 1;\n');
});

test('a syntax error is thrown with its file and position', async () => {
  const filename = new Project({}).path('a.js');
  const expected = {name: 'WeirError', file: filename, line: 2, column: 8, message: /a\.js:2:8/};
  assert.throws(() => transformSync('\nlet a: = 1;', {filename}), expected);
  await assert.rejects(transform('\nlet a: = 1;', {filename}), expected);
  await assert.rejects(transform(Buffer.from([0x61, 0xe9])), {column: 2, message: /not valid UTF-8/});
});

test('a wrong argument is an error that names it', async () => {
  for (const [options, message] of [
    [{jsxdev: true}, /the option `jsxdev`: unknown field/],
    [{jsxDev: 'yes'}, /the option `jsxDev`: .*expected a boolean/],
    [{react: 17}, /react.*expected 18 or 19/],
    [{target: 'es3'}, /target.*`es3`/],
    [{outDir: 'lib'}, /`outDir` applies only to `build`/],
    [{root: '/no/such/folder'}, /cannot read `\/no\/such\/folder`/],
    [{filename: 1}, /`filename`/],
    [null, /must be an object/],
  ]) {
    assert.throws(() => transformSync('', options), {message});
    await assert.rejects(transform('', options), {message});
  }
  assert.throws(() => transformSync(undefined), /must be a string/);
  assert.throws(() => transformSync('\n"\uD800"'), /input\.js:2:2: .*surrogate/);
  await assert.rejects(check([1]), /expected a path/);
  await assert.rejects(build([]), /name a file or a folder/);
  await assert.rejects(build(new Project(TYPED).path('src')), /needs the option `outDir`/);
  await assert.rejects(check([], {root: new Project({'.flowconfig': '[nonsense]\n'}).root}), /\.flowconfig:1/);
});

test('no depth of nesting takes the process down, even on a worker with a small stack', () => {
  const project = new Project({
    'main.cjs': `const {Worker, isMainThread} = require('node:worker_threads');
if (isMainThread) new Worker(__filename, {resourceLimits: {stackSizeMb: 1}});
else for (const depth of [200, 100000]) {
  try {
    require('weir').transformSync('// @flow\\nx = ' + '['.repeat(depth) + ']'.repeat(depth), {target: 'es2015'});
    console.log('compiled');
  } catch (error) {
    console.log(error.name);
  }
}`,
  });
  assert.equal(project.node('main.cjs'), 'compiled\nWeirError\n');
});

test('check takes a project, a folder or files', async () => {
  const project = new Project({...TYPED, ...BREAKING_TYPES, 'other/a.js': "const n: number = '';\n"});
  const filesOf = ({diagnostics}) => diagnostics.map(({file}) => file);
  const whole = await check([], {root: project.root});
  assert.deepEqual([whole.passed, filesOf(whole)], [false, [project.path('src/main.js')]]);
  assert.deepEqual(await check(project.path('src/types.js')), {passed: true, diagnostics: []});
  assert.deepEqual(filesOf(await check([project.path('other')], {all: true})), [project.path('other/a.js')]);
});

test('build writes its outputs, and nothing after an error', async () => {
  const project = new Project({...TYPED, ...BREAKING_TYPES});
  const options = {outDir: project.path('lib'), sourceMaps: false};
  await assert.rejects(build(project.path('src'), options), (error) => error instanceof WeirError && error.line === 3);
  assert.equal(project.has('lib'), false);
  project.write(TYPED);
  const {files} = await build(project.path('src'), options);
  assert.deepEqual(files, [project.path('lib/main.js'), project.path('lib/types.js')]);
  assert.equal(project.node('lib/main.js'), '1234\n');
});

test('the asynchronous calls leave the main thread free', () => {
  // Reading a pipe blocks until this very thread writes to it, which it does only after the call has returned.
  const project = new Project({
    'main.js': `import {writeFileSync} from 'node:fs';
import {build, check} from 'weir';
for (const call of [() => check('pipe.js'), () => build('pipe.js', {outDir: 'lib'}).catch((error) => error)]) {
  const pending = call();
  writeFileSync('pipe.js', '// @flow\\nconst n: number = "";');
  console.log((await pending).diagnostics[0].code);
}`,
  });
  project.succeed('mkfifo', 'pipe.js');
  assert.equal(project.run(process.execPath, ['main.js'], {timeout: 120_000}).output, 'incompatible-type\n'.repeat(2));
});

test('every entry loads from CommonJS, and has types for both kinds of module', () => {
  const names = ['esbuild', 'rollup', 'rspack', 'vite', 'webpack'];
  const usage = `import {transformSync} from 'weir';
${names.map((name) => `import ${name} from 'weir/${name}';\n${name}({check: false});`).join('\n')}
const code: string = transformSync('').code;
// @ts-expect-error
transformSync('', {react: 17});
// @ts-expect-error
vite({outDir: 'lib'});
`;
  const compilerOptions = {module: 'nodenext', strict: true, noEmit: true, skipLibCheck: true, types: []};
  const project = new Project({
    'main.cjs': `console.log(require('weir').transformSync('1 as T').code.trim());
for (const name of ${JSON.stringify(names)}) console.log(typeof require('weir/' + name)());`,
    'tsconfig.json': JSON.stringify({compilerOptions}),
    'a.mts': usage,
    'b.cts': usage,
  });
  assert.equal(project.node('main.cjs'), `1;\n${'object\n'.repeat(names.length)}`);
  assert.equal(project.tool('typescript/bin/tsc').output, '');
});
