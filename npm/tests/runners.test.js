import assert from 'node:assert/strict';
import {describe, test} from 'node:test';
import {BREAKING_TYPES, FLOW_DEPENDENCY, Project, TYPED} from './sandbox.js';

describe('Jest', () => {
  const config = (options) => ({transform: {'\\.js$': ['weir/jest', options]}, cacheDirectory: '<rootDir>/.cache'});
  const manifest = (fields, options = {}) => ({'package.json': JSON.stringify({...fields, jest: config(options)})});

  test('runs a test with its mocks hoisted, and points into the source', () => {
    const project = Project.withExample({
      ...manifest({weir: {retainLayout: true}}),
      'src/now.js': 'export const now = (): number => Date.now();\n',
      'src/a.test.js': `// @flow
import {Status, hintFor} from './library/Status.js';
import {now} from './now.js';
jest.mock('./now.js', () => ({now: (): number => 7}));
type Unused = {
  moves: 'the lines below',
};
test('passes', () => expect([now(), hintFor(Status.Empty)]).toEqual([7, 'Required']));
test('fails', () => { const n: number = 1; throw new Error('on purpose'); });
`,
    });
    const {output} = project.tool('jest/bin/jest.js', '--coverage');
    assert.match(output, /Tests: +1 failed, 1 passed/);
    assert.match(output, /on purpose[^]*src\/a\.test\.js:9:50/);
    assert.match(output, /Status\.js +\|/);
  });

  test("does not reuse its cache after the project's settings change", () => {
    const project = new Project({
      ...manifest({}),
      'a.test.js': "class A { x: number; }\ntest('a', () => console.log(`keys: ${Object.keys(new A()).length}`));\n",
    });
    assert.match(project.tool('jest/bin/jest.js').output, /keys: 1/);
    project.write(manifest({weir: {dropUninitializedFields: true}}));
    assert.match(project.tool('jest/bin/jest.js').output, /keys: 0/);
  });

  test('keeps ES modules where Jest runs them', () => {
    const source = "const url: string = import.meta.url;\ntest('a', () => expect(url).toMatch(/^file:/));\n";
    const project = new Project({...manifest({type: 'module'}), 'a.test.js': source});
    project.node('--experimental-vm-modules', '../node_modules/jest/bin/jest.js');
  });
});

describe('Vitest', () => {
  const config = (options) => ({
    'vitest.config.js': `import weir from 'weir/vite';\nexport default {plugins: [weir(${options})]};\n`,
  });

  test('runs a test of the example', () => {
    const project = Project.withExample({
      ...config(''),
      'src/a.test.js': `// @flow
import {expect, test} from 'vitest';
import {Status, hintFor} from './library/Status.js';
test('a', () => expect(<b>{hintFor(Status.Valid) as string}</b>.props.children).toBe('Looks good'));
`,
    });
    assert.match(project.tool('vitest/vitest.mjs', 'run').output, /Tests +1 passed \(1\)/);
  });

  test('fails on a type error only when asked to check', () => {
    const source = "import {test} from 'vitest';\nimport './main.js';\ntest('a', () => {});\n";
    const project = new Project({...config(''), ...TYPED, ...BREAKING_TYPES, 'src/a.test.js': source});
    assert.equal(project.tool('vitest/vitest.mjs', 'run').status, 0);
    project.write(config('{check: true}'));
    const {status, output} = project.tool('vitest/vitest.mjs', 'run');
    assert.equal(status, 1);
    assert.match(output, /incompatible-type[^]*src\/main\.js:3/);
  });
});

// Node 22.15 brought other hooks. NEWER_NODE names such a Node, to test both kinds in one run.
for (const node of [process.execPath, process.env.NEWER_NODE].filter(Boolean)) {
  describe(`weir/register in ${node}`, () => {
    const run = (project, file) => project.run(node, ['--import', 'weir/register', file]);

    test('runs ES modules, JSX files and Flow dependencies', () => {
      const project = Project.withExample({
        ...FLOW_DEPENDENCY,
        'src/view.jsx': "import {Badge} from 'badge';\nexport const view = (text: string) => <Badge text={text} />;\n",
        'src/main.js': `// @flow
import {renderToStaticMarkup} from 'react-dom/server';
import {Status, hintFor} from './library/Status.js';
import {view} from './view.jsx';
console.log(renderToStaticMarkup(view(hintFor(Status.Empty))));
`,
      });
      assert.equal(run(project, 'src/main.js').output, '<b>REQUIRED</b>\n');
    });

    test('tells CommonJS from ES modules in a package without a type', () => {
      const project = new Project({
        'package.json': '{}',
        'main.js': "import a from './a.js';\nconsole.log(a as string);\n",
        'a.js': "import type {T} from './none.js';\nmodule.exports = require('./b.cjs') + typeof require.cache;\n",
        'b.cjs': 'enum E {Found}\nmodule.exports = E.Found as string;\n',
      });
      assert.equal(run(project, 'main.js').output, 'Foundobject\n');
    });

    test('points stack traces and syntax errors into the source', () => {
      const project = new Project({
        'a #%.js': "type T = {\n  a: 1,\n};\ncomponent A() {}\nconst n: number = 1; throw new Error('on purpose');\n",
        'b.js': 'let a: = 1;\n',
      });
      assert.match(run(project, 'a #%.js').stderr, /on purpose\n.*a #%\.js:5:28/);
      const {status, stderr} = run(project, 'b.js');
      assert.equal(status, 1);
      assert.match(stderr, /b\.js:1:8/);
    });
  });
}
