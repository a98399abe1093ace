// Vite's development server, driven in Chromium.

import assert from 'node:assert/strict';
import {test} from 'node:test';
import {browser} from './browser.js';
import {BREAKING_TYPES, FLOW_DEPENDENCY, Project, TYPED, load} from './sandbox.js';

const PAGE = '<!doctype html><div id="root"></div><script type="module" src="/src/main.js"></script>';

const counter = (label) => `// @flow
import {useState} from 'react';
export component Counter() {
  const [count, setCount] = useState<number>(0);
  return <button onClick={() => setCount(count + 1)}>${label} {count}</button>;
}
`;

const render = (imports, element) => `// @flow
import {createRoot} from 'react-dom/client';
${imports}
createRoot(document.getElementById('root') as any).render(${element});
`;

async function open(t, project, {vite = 'vite', plugins = []} = {}) {
  const logged = [];
  const {createLogger, createServer} = await load(vite);
  const server = await createServer({
    root: project.root,
    configFile: false,
    customLogger: {...createLogger('silent'), error: (message) => logged.push(message)},
    // Polling misses no change, whenever the watcher starts.
    server: {host: '127.0.0.1', port: 0, watch: {usePolling: true}},
    plugins: [(await load('weir/vite')).default(), ...plugins],
  });
  const page = await browser.newPage();
  t.after(async () => {
    await page.close();
    await server.close();
  });
  await server.listen();
  page.setDefaultTimeout(120_000);
  const connected = page.waitForEvent('console', (message) => message.text() === '[vite] connected.');
  await page.goto(server.resolvedUrls.local[0]);
  await connected;
  return {page, logged, overlay: page.locator('vite-error-overlay')};
}

test('Fast Refresh keeps the state of a component', async (t) => {
  const project = new Project({
    'index.html': PAGE,
    'src/Counter.js': counter('Clicks'),
    'src/main.js': render("import {Counter} from './Counter.js';", '<Counter />'),
  });
  const react = (await load('@vitejs/plugin-react')).default();
  const {page, logged} = await open(t, project, {plugins: [react]});
  await page.getByText('Clicks 0').click();
  await page.getByText('Clicks 1').click();
  project.write({'src/Counter.js': counter('Taps')});
  assert.equal(await page.getByText('Taps').textContent(), 'Taps 2');
  assert.deepEqual(logged, []);
});

for (const vite of ['vite', 'vite7']) {
  test(`${vite}: the overlay follows a file that is imported only for its types`, async (t) => {
    const project = new Project({'index.html': PAGE, ...TYPED});
    const {page, overlay, logged} = await open(t, project, {vite});
    assert.equal(await overlay.count(), 0);

    project.write(BREAKING_TYPES);
    assert.match(await overlay.locator('.message').textContent(), /\[plugin:weir\].*incompatible-type/);
    assert.match(await overlay.locator('.file').textContent(), /src\/main\.js:3:23$/);
    assert.match(await overlay.locator('.frame').textContent(), /const id: Id = 1234/);
    assert.match(logged.join(), /incompatible-type/);

    await page.reload();
    await overlay.waitFor({state: 'attached'});
    project.write({'src/types.js': TYPED['src/types.js']});
    await overlay.waitFor({state: 'detached'});
  });

  test(`${vite}: the overlay drops a file that is no longer imported, and sees a missing one appear`, async (t) => {
    const project = new Project({
      'index.html': PAGE,
      'src/main.js': "// @flow\nimport './old.js';\n",
      'src/old.js': "// @flow\nconst n: number = '';\n",
    });
    const {overlay} = await open(t, project, {vite});
    await overlay.locator('.file', {hasText: 'old.js:2'}).waitFor();
    project.write({'src/main.js': TYPED['src/main.js']});
    await overlay.locator('.message', {hasText: 'cannot-resolve-module'}).waitFor();
    project.write({'src/types.js': TYPED['src/types.js']});
    // A reload takes the overlay away too, but then it comes back.
    while (await overlay.count()) await overlay.waitFor({state: 'detached'});
  });

  test(`${vite}: dependencies with Flow and JSX are pre-bundled`, async (t) => {
    const project = new Project({
      ...FLOW_DEPENDENCY,
      'node_modules/tag/package.json': '{"name": "tag", "version": "1.0.0"}',
      'node_modules/tag/index.js': '// @flow\nexports.Tag = (props: {text: string}) => <i>{props.text}</i>;\n',
      'index.html': PAGE,
      'src/main.js': render("import {Badge} from 'badge';\nimport {Tag} from 'tag';", '<p><Badge text="new" /><Tag text="!" /></p>'),
    });
    const {page, logged} = await open(t, project, {vite});
    assert.equal(await page.locator('#root p').innerHTML(), '<b>NEW</b><i>!</i>');
    assert.ok(project.has('node_modules/.vite/deps/badge.js'));
    assert.deepEqual(logged, []);
  });
}
