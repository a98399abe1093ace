// `weir lsp`, through the client library that VS Code uses.

import assert from 'node:assert/strict';
import {spawn} from 'node:child_process';
import {EventEmitter, once} from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {pathToFileURL} from 'node:url';
import {COMMAND, Project, TOOLS, load} from './sandbox.js';

const rpc = await load('vscode-jsonrpc/node');

const SHAPES = `// @flow
/** The area of a box. */
export function area(width: number, height: number): number { return width * height; }
export type Box = {side: number};
export component Tile(title: string, tone?: 'dark') { return null; }
`;
const IMPORTS = "// @flow\nimport {area, Tile, type Box} from './shapes';\ndeclare const box: Box;\n";

/** The position of the `|` in a text, and the text without it. */
function marked(text) {
  const lines = text.slice(0, text.indexOf('|')).split('\n');
  return [text.replace('|', ''), {line: lines.length - 1, character: lines.at(-1).length}];
}

async function start(t, files = {}) {
  const project = new Project({'shapes.js': SHAPES, 'main.js': IMPORTS, ...files});
  const child = spawn(process.execPath, [path.join(TOOLS, 'node_modules', COMMAND), 'lsp', '--stdio']);
  const client = rpc.createMessageConnection(child.stdout, child.stdin);
  const [published, updates] = [new Map(), new EventEmitter()];
  client.onNotification('textDocument/publishDiagnostics', ({uri, diagnostics}) => {
    published.set(uri, diagnostics);
    updates.emit('update');
  });
  client.listen();
  t.after(() => (client.dispose(), child.kill()));
  await client.sendRequest('initialize', {processId: null, rootUri: null, capabilities: {}});
  await client.sendNotification('initialized', {});

  const uri = (name) => pathToFileURL(project.path(name)).href;
  const open = (name, text) => client.sendNotification('textDocument/didOpen', {textDocument: {uri: uri(name), languageId: 'javascript', version: 1, text}});
  /** Opens main.js with `code` after its imports, and asks about the place of the `|`. */
  async function ask(method, code, more = {}) {
    const [text, position] = marked(IMPORTS + code);
    await open('main.js', text);
    const range = {start: position, end: position};
    return client.sendRequest(`textDocument/${method}`, {textDocument: {uri: uri('main.js')}, position, range, ...more});
  }
  async function until(name, codes) {
    while (String((published.get(uri(name)) ?? []).map((it) => it.code ?? 'syntax')) !== codes) await once(updates, 'update');
    return published.get(uri(name));
  }
  return {project, child, client, uri, open, ask, until};
}

const spots = (edits) => edits.map(({range, newText = ''}) => `${range.start.line}:${range.start.character}${newText}`);
const PATIENT = {timeout: 60_000};

test('diagnostics follow unsaved text, its dependents and the disk', PATIENT, async (t) => {
  const {project, client, uri, open, until} = await start(t, {'main.js': `${IMPORTS}/* 😀 */ area(1, 2);\n`});
  await open('shapes.js', SHAPES.replace('width: number', 'width: 7'));
  assert.deepEqual((await until('main.js', 'incompatible-type'))[0].range.start, {line: 3, character: 14});

  const range = {start: {line: 3, character: 0}, end: {line: 3, character: 0}};
  const textDocument = {uri: uri('shapes.js'), version: 2};
  await client.sendNotification('textDocument/didChange', {textDocument, contentChanges: [{range, text: 'let = ;'}]});
  await until('shapes.js', 'syntax');
  await client.sendNotification('textDocument/didClose', {textDocument});
  await Promise.all([until('shapes.js', ''), until('main.js', '')]);

  fs.rmSync(project.path('shapes.js'));
  await until('main.js', 'cannot-resolve-module');
});

test('hover, definition, signature help, symbols and coverage', PATIENT, async (t) => {
  const {ask, uri} = await start(t);
  assert.match((await ask('hover', 'ar|ea(1, 2); let = ;')).contents.value, /area\(width: number, height: number\): number[^]*The area of a box/);
  const [definition] = await ask('definition', 'box.si|de;');
  assert.deepEqual([definition.uri, ...spots([definition])], [uri('shapes.js'), '3:19']);
  const {signatures: [{label, parameters}], activeParameter} = await ask('signatureHelp', 'area(1, |');
  assert.equal(label.slice(...parameters[activeParameter].label), 'height: number');
  const symbols = await ask('documentSymbol', 'class Shelf { put() {} }|');
  assert.deepEqual(symbols.map(({name, children}) => [name, children.length]), [['box', 0], ['Shelf', 1]]);
  const {uncoveredRanges} = await ask('typeCoverage', 'declare const old: any;|');
  assert.deepEqual(spots(uncoveredRanges), ['3:14']);
});

test('completion of names, members and props', PATIENT, async (t) => {
  const {ask} = await start(t);
  const labels = async (code) => (await ask('completion', code)).items.map((item) => item.label);
  assert.deepEqual(await labels('box.|'), ['side']);
  assert.ok((await labels('ar|')).includes('area'));
  assert.deepEqual((await labels('<Tile title="a" | />;')).slice(0, 1), ['tone']);
  assert.deepEqual(spots([(await ask('completion', 'box.si|;')).items[0].textEdit]), ['3:4side']);
});

test('references and rename cross files, and write out shorthands', PATIENT, async (t) => {
  const {ask, uri} = await start(t);
  assert.equal((await ask('references', 'ar|ea(1, 2);', {context: {includeDeclaration: false}})).length, 2);
  const {changes} = await ask('rename', '({ar|ea});', {newName: 'size'});
  assert.deepEqual(spots(changes[uri('shapes.js')]), ['2:16size']);
  assert.deepEqual(spots(changes[uri('main.js')]), ['1:8size', '3:2area: size']);
  await assert.rejects(ask('rename', 'ar|ea;', {newName: 'box'}), /already has a `box`/);
  await assert.rejects(ask('rename', 'Ma|th;', {newName: 'Sums'}), /not declared in this project/);
});

test('quick fixes', PATIENT, async (t) => {
  const {ask, uri} = await start(t);
  const fixes = async (code) => (await ask('codeAction', code)).flatMap(({edit}) => spots(edit.changes[uri('main.js')]));
  assert.deepEqual(await fixes('box.si|ed;'), ['3:4side', '3:0// $FlowFixMe[prop-missing]\n']);
  assert.equal((await fixes('export const size = ar|ea(1, 2);'))[0], '3:17: number');
});

test('malformed messages get errors, and the server goes on', PATIENT, async (t) => {
  const {child, client, ask} = await start(t);
  child.stdin.write('Content-Length: 5\r\n\r\n{oops');
  await assert.rejects(client.sendRequest('textDocument/hover', {position: 1}), {code: -32602});
  await assert.rejects(client.sendRequest('nonsense', {}), {code: -32601});
  assert.equal(await ask('hover', '|', {position: {line: 999, character: 9}, textDocument: {uri: 'untitled:1'}}), null);
  assert.match((await ask('hover', 'bo|x;')).contents.value, /box: Box/);
  await client.sendRequest('shutdown');
  const exited = once(child, 'exit');
  await client.sendNotification('exit');
  assert.deepEqual(await exited, [0, null]);
});
