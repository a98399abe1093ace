import assert from 'node:assert/strict';
import fs from 'node:fs';
import {SourceMap} from 'node:module';
import path from 'node:path';
import {describe, test} from 'node:test';
import {setTimeout as delay} from 'node:timers/promises';
import {BUNDLERS} from './bundlers.js';
import {BREAKING_TYPES, FLOW_DEPENDENCY, Project, TOOLS, TYPED, load} from './sandbox.js';

const APP = `// @flow
import {Badge} from 'badge';
import {renderToStaticMarkup} from 'react-dom/server';
import {TextField, useField} from './library/index.js';

component Form() {
  const field = useField((value: string) => value.length > 1);
  return <form><TextField label="Name" field={field} ref={null} /><Badge text="new" /></form>;
}

type Unused = {moves: 'the lines below'};
const html: string = renderToStaticMarkup(<Form />); console.log(html);
`;

const placesOf = (errors) => errors.map(({file, line, column}) => `${path.basename(file)}:${line}:${column}`);

for (const [name, bundler] of Object.entries(BUNDLERS)) {
  describe(name, () => {
    test('builds the example and a Flow dependency into code that runs and maps back', async () => {
      const project = Project.withExample({...FLOW_DEPENDENCY, 'src/main.js': APP});
      assert.deepEqual(await bundler.build(project), []);
      const html = '<form><label>Name<input aria-invalid="false" value=""/><small>Required</small></label><b>NEW</b></form>';
      assert.equal(project.node('dist/main.js').trim(), html);

      const before = project.read('dist/main.js').split('console.log(html')[0].split('\n');
      const map = JSON.parse(project.read('dist/main.js.map'));
      const entry = new SourceMap(map).findEntry(before.length - 1, before.at(-1).length);
      assert.match(entry.originalSource, /(?:^|\/)src\/main\.js$/);
      assert.deepEqual([entry.originalLine, entry.originalColumn], [11, 53]);
      assert.equal(map.sourcesContent[map.sources.indexOf(entry.originalSource)], APP);
    });

    test('fails on a type error, and writes nothing', async () => {
      const project = new Project({...TYPED, ...BREAKING_TYPES});
      const errors = await bundler.build(project);
      assert.deepEqual(placesOf(errors), ['main.js:3:23']);
      assert.match(errors[0].text, /incompatible-type[^]*const id: Id = 1234/);
      assert.equal(project.has('dist/main.js'), false);
    });

    test('checks a file that is imported only for its types, unless it is excluded', async () => {
      const project = new Project({...TYPED, 'src/types.js': `${TYPED['src/types.js']}const wrong: Id = '';\n`});
      assert.deepEqual(placesOf(await bundler.build(project)), ['types.js:3:18']);
      assert.deepEqual(await bundler.build(project, {exclude: '**/types.js'}), []);
    });

    test('takes `check` and the build options', async () => {
      const files = {'src/main.js': "// @flow\nconst n: ?number = 'wrong';\nconsole.log(<a />.type, n);\n"};
      const project = new Project(files);
      assert.deepEqual(await bundler.build(project, {check: false, jsxDev: true}), []);
      assert.match(project.read('dist/main.js'), /react\/jsx-dev-runtime/);
      await assert.rejects(bundler.build(project, {jsx: 'manual'}).then(([error]) => Promise.reject(new Error(error.text))), /`jsx`/);
    });

    test('reports a syntax error once, at its place', async () => {
      const project = new Project({'src/main.js': "// @flow\nimport './a.js';\n", 'src/a.js': '// @flow\nlet a: = 1;\n'});
      assert.deepEqual(placesOf(await bundler.build(project)), ['a.js:2:7']);
    });

    test('checks again in watch mode when only types change', {timeout: 300_000}, async (t) => {
      const project = new Project(TYPED);
      let latest;
      t.after(await bundler.watch(project, (errors) => (latest = placesOf(errors).join())));
      // A watcher may not be listening yet when it reports a build, so the change is saved until it has been seen.
      async function saveUntil(files, expected) {
        for (let waited = 0; ; waited++) {
          if (latest === expected) return;
          if (waited % 60 === 0) project.write(files);
          await delay(50, undefined, {signal: t.signal});
        }
      }
      await saveUntil({}, '');
      await saveUntil(BREAKING_TYPES, 'main.js:3:23');
      await saveUntil({'src/types.js': TYPED['src/types.js']}, '');
    });
  });
}

test("esbuild compiles React Native's sources", async () => {
  const project = new Project({'main.js': "export * from 'react-native';\n"});
  const sources = path.join(TOOLS, 'node_modules/react-native');
  const {metafile} = await (await load('esbuild')).build({
    absWorkingDir: project.root,
    entryPoints: ['main.js'],
    outfile: 'dist/main.js',
    bundle: true,
    metafile: true,
    logLevel: 'silent',
    resolveExtensions: ['.ios.js', '.js', '.json'],
    loader: {'.png': 'empty'},
    plugins: [
      {
        name: 'other-packages',
        setup: (build) =>
          build.onResolve({filter: /^[^./]/}, ({path: specifier}) =>
            /^(?:react-native|@react-native\/virtualized-lists)(?:\/|$)/.test(specifier) ? undefined : {external: true},
          ),
      },
      (await load('weir/esbuild')).default(),
    ],
  });
  const inputs = Object.keys(metafile.inputs).map((name) => project.path(name));
  const flowFiles = inputs.filter((file) => fs.readFileSync(file, 'utf8').includes('@flow'));
  assert.ok(flowFiles.includes(path.join(sources, 'Libraries/Components/View/View.js')));
  assert.ok(flowFiles.length > 400, `only ${flowFiles.length} files`);
  project.node('--check', 'dist/main.js');
});
