// Booleans, numbers, big integers and Math.

declare var NaN: number;
declare var Infinity: number;
declare function isFinite(value: unknown): boolean;
declare function isNaN(value: unknown): boolean;
declare function parseFloat(text: unknown): number;
declare function parseInt(text: unknown, radix?: number): number;

declare class Boolean {
  static (value?: unknown): boolean;
  constructor(value?: unknown): void;
  toString(): string;
  valueOf(): boolean;
}

declare class Number {
  static (value?: unknown): number;
  static readonly EPSILON: number;
  static readonly MAX_SAFE_INTEGER: number;
  static readonly MAX_VALUE: number;
  static readonly MIN_SAFE_INTEGER: number;
  static readonly MIN_VALUE: number;
  static readonly NaN: number;
  static readonly NEGATIVE_INFINITY: number;
  static readonly POSITIVE_INFINITY: number;
  static isFinite(value: unknown): implies value is number;
  static isInteger(value: unknown): implies value is number;
  static isNaN(value: unknown): implies value is number;
  static isSafeInteger(value: unknown): implies value is number;
  static parseFloat(text: string): number;
  static parseInt(text: string, radix?: number): number;
  constructor(value?: unknown): void;
  toExponential(fractionDigits?: number): string;
  toFixed(fractionDigits?: number): string;
  toLocaleString(locales?: Intl$Locales, options?: Intl$NumberFormatOptions): string;
  toPrecision(digits?: number): string;
  toString(radix?: number): string;
  valueOf(): number;
}

declare class BigInt {
  static (value: bigint | boolean | number | string | interface {} | ReadonlyArray<unknown>): bigint;
  static asIntN(bits: number, value: bigint): bigint;
  static asUintN(bits: number, value: bigint): bigint;
  toLocaleString(locales?: Intl$Locales, options?: Intl$NumberFormatOptions): string;
  toString(radix?: number): string;
  valueOf(): bigint;
}

declare var Math: {
  E: number,
  LN10: number,
  LN2: number,
  LOG10E: number,
  LOG2E: number,
  PI: number,
  SQRT1_2: number,
  SQRT2: number,
  abs(x: number): number,
  acos(x: number): number,
  acosh(x: number): number,
  asin(x: number): number,
  asinh(x: number): number,
  atan(x: number): number,
  atan2(y: number, x: number): number,
  atanh(x: number): number,
  cbrt(x: number): number,
  ceil(x: number): number,
  clz32(x: number): number,
  cos(x: number): number,
  cosh(x: number): number,
  exp(x: number): number,
  expm1(x: number): number,
  f16round(x: number): number,
  floor(x: number): number,
  fround(x: number): number,
  hypot(...values: Array<number>): number,
  imul(x: number, y: number): number,
  log(x: number): number,
  log10(x: number): number,
  log1p(x: number): number,
  log2(x: number): number,
  max(...values: Array<number>): number,
  min(...values: Array<number>): number,
  pow(base: number, exponent: number): number,
  random(): number,
  round(x: number): number,
  sign(x: number): number,
  sin(x: number): number,
  sinh(x: number): number,
  sqrt(x: number): number,
  tan(x: number): number,
  tanh(x: number): number,
  trunc(x: number): number,
  ...
};
