// Strings, regular expressions, JSON and URI coding.

declare class String {
  static (value?: unknown): string;
  static fromCharCode(...codes: Array<number>): string;
  static fromCodePoint(...codePoints: Array<number>): string;
  static raw(template: interface {readonly raw: ReadonlyArray<string> | string}, ...substitutions: Array<unknown>): string;
  constructor(value?: unknown): void;
  readonly [index: number]: string;
  readonly length: number;
  @@iterator(): Iterator<string>;
  anchor(name: string): string;
  at(index: number): string | void;
  charAt(index: number): string;
  charCodeAt(index: number): number;
  codePointAt(index: number): number | void;
  concat(...texts: Array<string>): string;
  endsWith(suffix: string, end?: number): boolean;
  includes(text: string, from?: number): boolean;
  indexOf(text: string, from?: number): number;
  isWellFormed(): boolean;
  lastIndexOf(text: string, from?: number): number;
  link(url: string): string;
  localeCompare(other: string, locales?: Intl$Locales, options?: Intl$CollatorOptions): number;
  match(pattern: string | RegExp): RegExp$matchResult | null;
  matchAll(pattern: string | RegExp): Iterator<RegExp$matchResult>;
  normalize(form?: string): string;
  padEnd(length: number, filler?: string): string;
  padStart(length: number, filler?: string): string;
  repeat(count: number): string;
  replace(pattern: string | RegExp, replacement: string | ((match: string, ...captures: Array<any>) => string)): string;
  replaceAll(pattern: string | RegExp, replacement: string | ((match: string, ...captures: Array<any>) => string)): string;
  search(pattern: string | RegExp): number;
  slice(start?: number, end?: number): string;
  split(separator?: string | RegExp, limit?: number): Array<string>;
  startsWith(prefix: string, from?: number): boolean;
  substr(start: number, length?: number): string;
  substring(start: number, end?: number): string;
  toLocaleLowerCase(locales?: Intl$Locales): string;
  toLocaleUpperCase(locales?: Intl$Locales): string;
  toLowerCase(): string;
  toString(): string;
  toUpperCase(): string;
  toWellFormed(): string;
  trim(): string;
  trimEnd(): string;
  trimLeft(): string;
  trimRight(): string;
  trimStart(): string;
  valueOf(): string;
}

declare class TaggedTemplateLiteralArray extends ReadonlyArray<string> {
  readonly raw: ReadonlyArray<string>;
}

type TemplateStringsArray = TaggedTemplateLiteralArray;

type RegExp$flags = string;

type RegExp$matchResult = Array<string> & {
  index: number,
  input: string,
  groups: ?{[name: string]: string, ...},
  indices?: Array<[number, number]> & {groups: ?{[name: string]: [number, number], ...}, ...},
  ...
};

type RegExpExecArray = RegExp$matchResult;
type RegExpMatchArray = RegExp$matchResult;

declare class RegExp {
  static (pattern: string | RegExp, flags?: string): RegExp;
  static readonly $1: string;
  static readonly $2: string;
  static readonly $3: string;
  static readonly $4: string;
  static readonly $5: string;
  static readonly $6: string;
  static readonly $7: string;
  static readonly $8: string;
  static readonly $9: string;
  static escape(text: string): string;
  constructor(pattern: string | RegExp, flags?: string): void;
  lastIndex: number;
  readonly dotAll: boolean;
  readonly flags: string;
  readonly global: boolean;
  readonly hasIndices: boolean;
  readonly ignoreCase: boolean;
  readonly multiline: boolean;
  readonly source: string;
  readonly sticky: boolean;
  readonly unicode: boolean;
  readonly unicodeSets: boolean;
  compile(pattern?: string | RegExp, flags?: string): RegExp;
  exec(text: string): RegExp$matchResult | null;
  test(text: string): boolean;
  toString(): string;
}

type JSON$Replacer = ((key: string, value: any) => unknown) | ReadonlyArray<string | number>;

declare var JSON: {
  parse(text: string, reviver?: (key: any, value: any) => unknown): any,
  readonly stringify:
    & ((value: null | boolean | number | string | interface {} | ReadonlyArray<unknown>, replacer?: ?JSON$Replacer, space?: string | number) => string)
    & ((value: unknown, replacer?: ?JSON$Replacer, space?: string | number) => string | void),
  ...
};

declare function decodeURI(encoded: string): string;
declare function decodeURIComponent(encoded: string): string;
declare function encodeURI(uri: string): string;
declare function encodeURIComponent(text: string): string;
declare function escape(text: string): string;
declare function unescape(escaped: string): string;
