// What the command writes, seen in a browser: the example under real React, and the coverage report.

import assert from 'node:assert/strict';
import {test} from 'node:test';
import {pathToFileURL} from 'node:url';
import {browser} from './browser.js';
import {COMMAND, Project, load} from './sandbox.js';

const APP = `// @flow
import {createRoot} from 'react-dom/client';
import {useEffect, useRef, version} from 'react';
import {Form, Save, TextField, useField} from './library/index.js';

component App() {
  const input = useRef<HTMLInputElement | null>(null);
  const field = useField((value) => value.length > 2);
  useEffect(() => {
    document.title = [version.split('.')[0], input.current?.tagName ?? 'no ref', typeof TextField].join(' ');
  });
  return <Form aria-label="Profile" footer={<Save />}><TextField label="Name" field={field} ref={input} /></Form>;
}
createRoot(document.body).render(<App />);
`;

for (const [react, expected] of [['18', '18 INPUT object'], ['19', '19 INPUT function']]) {
  test(`the example's ref arrives at a DOM node under React ${react}`, async (t) => {
    const project = Project.withExample({'src/app.js': APP, 'index.html': '<body><script src="bundle.js"></script>'});
    if (react === '18') project.succeed('npm', 'install', '--no-audit', '--prefer-offline', 'react@18.3.1', 'react-dom@18.3.1');
    const {status, output} = project.tool(COMMAND, 'build', 'src', '-d', 'lib', '--react', react);
    assert.equal(status, 0, output);
    await (await load('esbuild')).build({entryPoints: [project.path('lib/app.js')], bundle: true, outfile: project.path('bundle.js')});

    const page = await browser.newPage();
    t.after(() => page.close());
    await page.goto(pathToFileURL(project.path('index.html')).href);
    await page.getByLabel('Name').fill('Ada');
    await page.getByText('Looks good').waitFor();
    assert.equal(await page.title(), expected);
  });
}

test('the coverage report sorts its files, and shows source as text', async (t) => {
  const source = "// @flow\nimport old from './old';\nold('</pre><script>document.title = 1</script>');\n";
  const project = new Project({'a.js': '// @flow\n1;\n', 'b.js': source, 'old.js': ''});
  assert.equal(project.tool(COMMAND, 'batch-coverage', '--html', 'report').status, 0);
  const page = await browser.newPage();
  t.after(() => page.close());
  await page.goto(pathToFileURL(project.path('report/index.html')).href);
  await page.getByRole('button', {name: 'Covered', exact: true}).click();
  assert.deepEqual(await page.locator('#files a').allTextContents(), ['b.js', 'a.js']);

  await page.getByRole('link', {name: 'b.js'}).click();
  assert.equal(await page.locator('pre').textContent(), source);
  assert.equal(await page.locator('pre mark').first().getAttribute('title'), 'It comes from code without types: old');
  assert.equal(await page.title(), 'b.js');
});
