// What every host provides beyond the standard: modules, timers and the console.

type Import$Meta = {[key: string]: unknown, url?: string, ...};
type ImportMeta = Import$Meta;

declare var global: any;

declare var module: {
  exports: any,
  children: Array<any>,
  filename: string,
  id: string,
  loaded: boolean,
  parent: any,
  path: string,
  paths: Array<string>,
  require(id: string): any,
  ...
};

declare var exports: {writeonly [key: string]: unknown};

declare var require: {
  (id: string): any,
  cache: any,
  main: typeof module,
  resolve: (id: string, options?: {readonly paths?: ReadonlyArray<string>, ...}) => string,
  ...
};

declare function eval(source: string): any;
declare function atob(encoded: string): string;
declare function btoa(text: string): string;

// Browsers number their timers, and code written for them stores the ids as numbers.
declare opaque type TimeoutID: number;
declare opaque type IntervalID: number;

declare function setTimeout<Args extends ReadonlyArray<unknown>>(run: (...args: Args) => unknown, delay?: number, ...args: Args): TimeoutID;
declare function clearTimeout(id: ?number): void;
declare function setInterval<Args extends ReadonlyArray<unknown>>(run: (...args: Args) => unknown, delay?: number, ...args: Args): IntervalID;
declare function clearInterval(id: ?number): void;
declare function queueMicrotask(run: () => unknown): void;

declare var console: {
  assert(condition: unknown, ...data: Array<any>): void,
  clear(): void,
  count(label?: string): void,
  countReset(label?: string): void,
  debug(...data: Array<any>): void,
  dir(...data: Array<any>): void,
  dirxml(...data: Array<any>): void,
  error(...data: Array<any>): void,
  group(...data: Array<any>): void,
  groupCollapsed(...data: Array<any>): void,
  groupEnd(): void,
  info(...data: Array<any>): void,
  log(...data: Array<any>): void,
  profile(label?: string): void,
  profileEnd(label?: string): void,
  table(rows: unknown, columns?: ReadonlyArray<string>): void,
  time(label?: string): void,
  timeEnd(label?: string): void,
  timeLog(label?: string, ...data: Array<any>): void,
  timeStamp(label?: string, ...details: Array<unknown>): void,
  trace(...data: Array<any>): void,
  warn(...data: Array<any>): void,
  ...
};
