// Keeps Vite's error overlay, and its terminal, in step with the checker while the development server runs.

import {existsSync} from 'node:fs';
import path from 'node:path';
import {isError, render} from '../api/errors.cjs';
import {toLog} from './rollup-hooks.js';

/** @import {ViteDevServer} from 'vite' */
/** @import {Diagnostic} from '../types/index.cjs' */
/** @import {Session} from './session.js' */

/** Changes and requests come in bursts, and one check serves a whole burst. */
const SETTLE_MILLISECONDS = 20;

export class Overlay {
  #server;
  #session;
  /** The served files that no other led the checker to. A file that is no longer imported thus drops out. */
  #entries = new Set();
  /** Served, and not yet offered to the checker. */
  #served = new Set();
  /** What the verdict rests on. */
  #watched = new Set();
  /** @type {Diagnostic[]} */
  #diagnostics = [];
  #hasChanged = false;
  #isScheduled = false;
  #isShown = false;
  #logged = '';
  #lastUpdate = Promise.resolve();

  /** @param {ViteDevServer} server @param {Session} session */
  constructor(server, session) {
    this.#server = server;
    this.#session = session;
    server.ws.on('connection', () => this.#schedule());
  }

  /** @param {string} id A module that is being served. */
  add(id) {
    const file = this.#session.fileOf(id);
    if (!file) return;
    this.#served.add(file);
    this.#schedule();
  }

  /**
   * Any file can matter: a new one may be what an import lacked. And any hot update wipes the overlay.
   * @param {string} file
   */
  noteChange(file) {
    if (path.basename(file).startsWith('.') && !this.#watched.has(path.normalize(file))) return;
    this.#hasChanged = true;
    this.#schedule();
  }

  #schedule() {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    const update = () => this.#update().catch((error) => this.#fail(error));
    setTimeout(() => (this.#lastUpdate = this.#lastUpdate.then(update)), SETTLE_MILLISECONDS).unref();
  }

  async #update() {
    this.#isScheduled = false;
    if (this.#hasChanged) {
      this.#hasChanged = false;
      this.#diagnostics = [];
      this.#session.startRound();
      await this.#check([...this.#entries].filter((file) => existsSync(file)));
    }
    for (const file of this.#served) {
      this.#served.delete(file);
      for (const entry of await this.#check([file])) this.#entries.add(entry);
    }
    this.#publish();
  }

  /** @param {string[]} files */
  async #check(files) {
    const {checked, diagnostics, watchFiles} = await this.#session.check(files);
    this.#diagnostics = this.#diagnostics.concat(diagnostics);
    const unwatched = watchFiles.filter((file) => !this.#watched.has(file));
    for (const file of unwatched) this.#watched.add(file);
    // Vite watches its root already.
    const root = path.join(this.#server.config.root, path.sep);
    this.#server.watcher.add(unwatched.filter((file) => !file.startsWith(root)));
    return checked;
  }

  #publish() {
    const errors = this.#diagnostics.filter(isError);
    if (errors.length > 0) this.#show(toLog(errors));
    // The client clears its overlay on any update.
    else if (this.#isShown) this.#server.ws.send({type: 'update', updates: []});
    this.#isShown = errors.length > 0;
    this.#log(render(this.#diagnostics), this.#isShown ? 'error' : 'warn');
  }

  /** The configuration may be broken for a while, as it is being edited. @param {Error} error */
  #fail({message}) {
    this.#hasChanged = this.#isShown = true;
    this.#show({message, stack: ''});
    this.#log(message, 'error');
  }

  /** @param {{message: string, stack: string}} error */
  #show(error) {
    this.#server.ws.send({type: 'error', err: {...error, plugin: 'weir'}});
  }

  /** @param {string} text @param {'error' | 'warn'} level */
  #log(text, level) {
    if (text === this.#logged) return;
    this.#logged = text;
    const {logger} = this.#server.config;
    if (text === '') logger.info('weir found no errors', {timestamp: true});
    else logger[level](`${text}\n`);
  }
}
