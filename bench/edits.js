// Types into a project through `weir lsp`: each edit puts a new error inside a function, and waits to be told of it.

import {execFileSync, spawn} from 'node:child_process';
import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import {fetchTools, filesIn} from './fetch.js';

const EDITS = 1000;
const OPEN_FILES = 25;
const MEMORY_SAMPLES = [100, 500, EDITS];

/** The line that opens the body of a top-level function. */
const FUNCTION_HEAD = /^(?:export )?(?:default )?function \w+\(.*\).*[^:] \{\n/m;

/** Typed files with such a function, spread evenly over the project. @param {string} root */
function chooseDocuments(root) {
  const scripts = filesIn(root).filter((name) => name.endsWith('.js')).map((name) => path.join(root, name));
  const documents = scripts.map((file) => ({uri: pathToFileURL(file).href, text: fs.readFileSync(file, 'utf8')}));
  const fitting = documents.filter(({text}) => text.includes('@flow') && FUNCTION_HEAD.test(text));
  return Array.from({length: OPEN_FILES}, (_, index) => fitting[Math.floor((index * fitting.length) / OPEN_FILES)]);
}

/** @param {string} weir @param {string} root */
export async function timeEdits(weir, root) {
  const rpc = createRequire(path.join(fetchTools(), 'package.json'))('vscode-jsonrpc/node');
  const server = spawn(weir, ['lsp'], {stdio: ['pipe', 'pipe', 'inherit']});
  const client = rpc.createMessageConnection(server.stdout, server.stdin);
  client.listen();
  await client.sendRequest('initialize', {processId: null, rootUri: null, capabilities: {}});

  /** @param {{uri: string, text: string}} document @param {number} version */
  async function edit({uri, text}, version) {
    const mark = `edit${version}`;
    const contentChanges = [{text: text.replace(FUNCTION_HEAD, `$&  '${mark}' as number;\n`)}];
    const told = new Promise((resolve) => {
      client.onNotification('textDocument/publishDiagnostics', (/** @type {{diagnostics: {message: string}[]}} */ update) => {
        if (update.diagnostics.some(({message}) => message.includes(mark))) resolve(undefined);
      });
    });
    const start = performance.now();
    await Promise.all([client.sendNotification('textDocument/didChange', {textDocument: {uri, version}, contentChanges}), told]);
    return performance.now() - start;
  }

  const documents = chooseDocuments(root);
  const open = (/** @type {object} */ it) => ({textDocument: {...it, languageId: 'javascript', version: -1}});
  await Promise.all(documents.map((document) => client.sendNotification('textDocument/didOpen', open(document))));
  await edit(documents[0], 0);

  const [times, memory] = [/** @type {number[]} */ ([]), /** @type {{count: number, mebibytes: number}[]} */ ([])];
  for (let count = 1; count <= EDITS; count++) {
    times.push(await edit(documents[count % OPEN_FILES], count));
    if (!MEMORY_SAMPLES.includes(count)) continue;
    memory.push({count, mebibytes: Number(execFileSync('ps', ['-o', 'rss=', '-p', String(server.pid)])) / 1024});
  }
  client.dispose();
  server.kill();
  times.sort((a, b) => a - b);
  return {median: times[EDITS * 0.5], slow: times[EDITS * 0.95], memory};
}
