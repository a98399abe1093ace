export interface ProjectOptions {
  /** The folder from which to look for the project's `.flowconfig` or `package.json`. */
  root?: string;
  /** Treat every file outside `node_modules` as if it had `@flow`. */
  all?: boolean;
}

/** Each is a flag of `weir build`, and wins over the same key under `weir` in `package.json`. */
export interface CompileOptions extends ProjectOptions {
  /** Check types as well. The default is `true`. */
  check?: boolean;
  jsx?: 'automatic' | 'classic' | 'preserve';
  jsxImportSource?: string;
  jsxDev?: boolean;
  /** 18, the default, wraps a component that has a `ref` in `forwardRef`. 19 passes `ref` as a prop. */
  react?: 18 | 19;
  module?: 'preserve' | 'commonjs';
  /** `esnext`, `es2015` and up, or a browserslist query. */
  target?: string;
  /** Blank the types in place, so that every line and column stays. JSX and modules stay as written. */
  retainLayout?: boolean;
  /** Delete class fields that have a type and no value, as Babel 7 does. */
  dropUninitializedFields?: boolean;
  sourceMaps?: boolean | 'inline';
}

export interface TransformOptions extends CompileOptions {
  /** The path to assume for the code: imports resolve from it. The default is `input.js`. */
  filename?: string;
}

export interface BuildOptions extends CompileOptions {
  /** Required, here or in `package.json`. */
  outDir?: string;
  /** Write every file that parsed, even if there are errors. */
  emitOnError?: boolean;
  extensions?: string[];
  ignore?: string[];
  only?: string[];
  includeDotfiles?: boolean;
  /** Also write each source as `NAME.js.flow`, so that a published package keeps its types. */
  flowFiles?: boolean;
  copyFiles?: boolean;
  outFileExtension?: string;
  keepFileExtension?: boolean;
  deleteDirOnStart?: boolean;
}

/** Globs, which start at the current folder unless they start with `**`, or expressions to test absolute paths. */
export type Patterns = string | RegExp | ReadonlyArray<string | RegExp>;

export interface PluginOptions extends CompileOptions {
  /** The files to compile and check. The default is every `.js`, `.jsx`, `.mjs`, `.cjs` and `.js.flow` file. */
  include?: Patterns;
  /** The files to leave alone. */
  exclude?: Patterns;
}

/** Words about a stretch of source. Lines and columns count from 1, columns in UTF-16 units; the end is just past it. */
export interface Remark {
  message: string;
  /** An absolute path, or `[LIB] name` for a built-in declaration. */
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface Diagnostic extends Remark {
  severity: 'error' | 'warning';
  /** As in Flow's report. `internal` is a fault in weir. */
  kind: 'parse' | 'infer' | 'lint' | 'internal';
  /** What a suppression comment must name. */
  code: string | null;
  related: Remark[];
  notes: string[];
  help: string | null;
  /** As the command prints it, without colour. */
  rendered: string;
}

export interface SourceMap {
  version: 3;
  file: string;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export interface TransformResult {
  code: string;
  /** `null` if the map is inline or turned off. */
  map: SourceMap | null;
  /** Type errors and lints. They do not stop the code from compiling. */
  diagnostics: Diagnostic[];
}

/** Errors in the code. `file`, `line` and `column` are those of the first. */
export class WeirError extends Error {
  constructor(diagnostics: Diagnostic[]);
  file: string;
  line: number;
  column: number;
  diagnostics: Diagnostic[];
}

/** Checks and compiles one text, off the main thread. It rejects with a `WeirError` if the text does not compile. */
export function transform(code: string | Uint8Array, options?: TransformOptions): Promise<TransformResult>;

export function transformSync(code: string | Uint8Array, options?: TransformOptions): TransformResult;

/** Checks the named files and folders, or else the whole project, off the main thread. */
export function check(
  paths?: string | readonly string[],
  options?: ProjectOptions,
): Promise<{passed: boolean; diagnostics: Diagnostic[]}>;

/** Does what `weir build` does, off the main thread. It rejects with a `WeirError` if the code has errors. */
export function build(
  sources: string | readonly string[],
  options?: BuildOptions,
): Promise<{files: string[]; diagnostics: Diagnostic[]}>;

export const version: string;
