// What npm/addon exports. Options cross as JSON.

import type {Diagnostic} from '../types/index.cjs';

export interface Transformed {
  code: string | null;
  map: string | null;
  diagnostics: Diagnostic[];
}

export interface Checked {
  diagnostics: Diagnostic[];
  /** The files that this call has covered, and the others that the verdict rests on. */
  files: string[];
}

export function run(args: string[]): number;
export function check(paths: string[], options: string): Promise<Diagnostic[]>;
export function build(sources: string[], options: string): Promise<{files: string[]; diagnostics: Diagnostic[]}>;

export class Compiler {
  constructor(inside: string | null, options: string);
  readonly fingerprint: string;
  readonly root: string;
  transform(path: string, text: Buffer): Promise<Transformed>;
  transformSync(path: string, text: Buffer): Transformed;
  isSource(path: string, text: Buffer): Promise<boolean>;
  isSourceSync(path: string, text: Buffer): boolean;
}

export class Checker {
  constructor(options: string);
  /** With `refresh`, it first takes in what has changed on disk, and forgets which files it has covered. */
  check(files: string[], refresh: boolean): Promise<Checked>;
}
