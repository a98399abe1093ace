// Typed arrays. `Copy` is what a copying method returns: the same kind of array, on a buffer of its own.

type $TypedArrayNumber<out Backing extends ArrayBufferLike = ArrayBufferLike> = $TypedArrayInternal<number, Backing, $TypedArrayNumber<ArrayBuffer>>;

type $TypedArray<out Backing extends ArrayBufferLike = ArrayBufferLike> = $TypedArrayNumber<Backing> | BigInt64Array<Backing> | BigUint64Array<Backing>;

declare class $TypedArrayInternal<T extends number | bigint, out Backing extends ArrayBufferLike = ArrayBufferLike, out Copy = unknown> {
  static readonly BYTES_PER_ELEMENT: number;
  [index: number]: T;
  readonly BYTES_PER_ELEMENT: number;
  readonly buffer: Backing;
  readonly byteLength: number;
  readonly byteOffset: number;
  length: number;
  @@iterator(): Iterator<T>;
  at(index: number): T | void;
  copyWithin(target: number, start: number, end?: number): this;
  entries(): Iterator<[number, T]>;
  every(test: (item: T, index: number, array: this) => unknown, thisArg?: unknown): boolean;
  fill(item: T, start?: number, end?: number): this;
  filter(test: (item: T, index: number, array: this) => unknown, thisArg?: unknown): Copy;
  find(test: (item: T, index: number, array: this) => unknown, thisArg?: unknown): T | void;
  findIndex(test: (item: T, index: number, array: this) => unknown, thisArg?: unknown): number;
  findLast(test: (item: T, index: number, array: this) => unknown, thisArg?: unknown): T | void;
  findLastIndex(test: (item: T, index: number, array: this) => unknown, thisArg?: unknown): number;
  forEach(visit: (item: T, index: number, array: this) => unknown, thisArg?: unknown): void;
  includes(item: T, from?: number): boolean;
  indexOf(item: T, from?: number): number;
  join(separator?: string): string;
  keys(): Iterator<number>;
  lastIndexOf(item: T, from?: number): number;
  map(map: (item: T, index: number, array: this) => T, thisArg?: unknown): Copy;
  reduce(step: (total: T, item: T, index: number, array: this) => T): T;
  reduce<U>(step: (total: U, item: T, index: number, array: this) => U, initial: U): U;
  reduceRight(step: (total: T, item: T, index: number, array: this) => T): T;
  reduceRight<U>(step: (total: U, item: T, index: number, array: this) => U, initial: U): U;
  reverse(): this;
  set(items: ArrayLike<T>, offset?: number): void;
  slice(start?: number, end?: number): Copy;
  some(test: (item: T, index: number, array: this) => unknown, thisArg?: unknown): boolean;
  sort(compare?: (left: T, right: T) => number): this;
  subarray(start?: number, end?: number): this;
  toReversed(): Copy;
  toSorted(compare?: (left: T, right: T) => number): Copy;
  values(): Iterator<T>;
  with(index: number, item: T): Copy;
}

declare class Int8Array<out Backing extends ArrayBufferLike = ArrayBufferLike> extends $TypedArrayInternal<number, Backing, Int8Array<ArrayBuffer>> {
  static from(items: Iterable<number> | ArrayLike<number>): Int8Array<ArrayBuffer>;
  static from<T>(items: Iterable<T> | ArrayLike<T>, map: (item: T, index: number) => number, thisArg?: unknown): Int8Array<ArrayBuffer>;
  static of(...items: Array<number>): Int8Array<ArrayBuffer>;
  constructor(source?: number | Iterable<number> | ArrayLike<number>): Int8Array<ArrayBuffer>;
  constructor(buffer: Backing, byteOffset?: number, length?: number): void;
}

declare class Uint8Array<out Backing extends ArrayBufferLike = ArrayBufferLike> extends $TypedArrayInternal<number, Backing, Uint8Array<ArrayBuffer>> {
  static from(items: Iterable<number> | ArrayLike<number>): Uint8Array<ArrayBuffer>;
  static from<T>(items: Iterable<T> | ArrayLike<T>, map: (item: T, index: number) => number, thisArg?: unknown): Uint8Array<ArrayBuffer>;
  static of(...items: Array<number>): Uint8Array<ArrayBuffer>;
  constructor(source?: number | Iterable<number> | ArrayLike<number>): Uint8Array<ArrayBuffer>;
  constructor(buffer: Backing, byteOffset?: number, length?: number): void;
}

declare class Uint8ClampedArray<out Backing extends ArrayBufferLike = ArrayBufferLike> extends $TypedArrayInternal<number, Backing, Uint8ClampedArray<ArrayBuffer>> {
  static from(items: Iterable<number> | ArrayLike<number>): Uint8ClampedArray<ArrayBuffer>;
  static from<T>(items: Iterable<T> | ArrayLike<T>, map: (item: T, index: number) => number, thisArg?: unknown): Uint8ClampedArray<ArrayBuffer>;
  static of(...items: Array<number>): Uint8ClampedArray<ArrayBuffer>;
  constructor(source?: number | Iterable<number> | ArrayLike<number>): Uint8ClampedArray<ArrayBuffer>;
  constructor(buffer: Backing, byteOffset?: number, length?: number): void;
}

declare class Int16Array<out Backing extends ArrayBufferLike = ArrayBufferLike> extends $TypedArrayInternal<number, Backing, Int16Array<ArrayBuffer>> {
  static from(items: Iterable<number> | ArrayLike<number>): Int16Array<ArrayBuffer>;
  static from<T>(items: Iterable<T> | ArrayLike<T>, map: (item: T, index: number) => number, thisArg?: unknown): Int16Array<ArrayBuffer>;
  static of(...items: Array<number>): Int16Array<ArrayBuffer>;
  constructor(source?: number | Iterable<number> | ArrayLike<number>): Int16Array<ArrayBuffer>;
  constructor(buffer: Backing, byteOffset?: number, length?: number): void;
}

declare class Uint16Array<out Backing extends ArrayBufferLike = ArrayBufferLike> extends $TypedArrayInternal<number, Backing, Uint16Array<ArrayBuffer>> {
  static from(items: Iterable<number> | ArrayLike<number>): Uint16Array<ArrayBuffer>;
  static from<T>(items: Iterable<T> | ArrayLike<T>, map: (item: T, index: number) => number, thisArg?: unknown): Uint16Array<ArrayBuffer>;
  static of(...items: Array<number>): Uint16Array<ArrayBuffer>;
  constructor(source?: number | Iterable<number> | ArrayLike<number>): Uint16Array<ArrayBuffer>;
  constructor(buffer: Backing, byteOffset?: number, length?: number): void;
}

declare class Int32Array<out Backing extends ArrayBufferLike = ArrayBufferLike> extends $TypedArrayInternal<number, Backing, Int32Array<ArrayBuffer>> {
  static from(items: Iterable<number> | ArrayLike<number>): Int32Array<ArrayBuffer>;
  static from<T>(items: Iterable<T> | ArrayLike<T>, map: (item: T, index: number) => number, thisArg?: unknown): Int32Array<ArrayBuffer>;
  static of(...items: Array<number>): Int32Array<ArrayBuffer>;
  constructor(source?: number | Iterable<number> | ArrayLike<number>): Int32Array<ArrayBuffer>;
  constructor(buffer: Backing, byteOffset?: number, length?: number): void;
}

declare class Uint32Array<out Backing extends ArrayBufferLike = ArrayBufferLike> extends $TypedArrayInternal<number, Backing, Uint32Array<ArrayBuffer>> {
  static from(items: Iterable<number> | ArrayLike<number>): Uint32Array<ArrayBuffer>;
  static from<T>(items: Iterable<T> | ArrayLike<T>, map: (item: T, index: number) => number, thisArg?: unknown): Uint32Array<ArrayBuffer>;
  static of(...items: Array<number>): Uint32Array<ArrayBuffer>;
  constructor(source?: number | Iterable<number> | ArrayLike<number>): Uint32Array<ArrayBuffer>;
  constructor(buffer: Backing, byteOffset?: number, length?: number): void;
}

declare class Float16Array<out Backing extends ArrayBufferLike = ArrayBufferLike> extends $TypedArrayInternal<number, Backing, Float16Array<ArrayBuffer>> {
  static from(items: Iterable<number> | ArrayLike<number>): Float16Array<ArrayBuffer>;
  static from<T>(items: Iterable<T> | ArrayLike<T>, map: (item: T, index: number) => number, thisArg?: unknown): Float16Array<ArrayBuffer>;
  static of(...items: Array<number>): Float16Array<ArrayBuffer>;
  constructor(source?: number | Iterable<number> | ArrayLike<number>): Float16Array<ArrayBuffer>;
  constructor(buffer: Backing, byteOffset?: number, length?: number): void;
}

declare class Float32Array<out Backing extends ArrayBufferLike = ArrayBufferLike> extends $TypedArrayInternal<number, Backing, Float32Array<ArrayBuffer>> {
  static from(items: Iterable<number> | ArrayLike<number>): Float32Array<ArrayBuffer>;
  static from<T>(items: Iterable<T> | ArrayLike<T>, map: (item: T, index: number) => number, thisArg?: unknown): Float32Array<ArrayBuffer>;
  static of(...items: Array<number>): Float32Array<ArrayBuffer>;
  constructor(source?: number | Iterable<number> | ArrayLike<number>): Float32Array<ArrayBuffer>;
  constructor(buffer: Backing, byteOffset?: number, length?: number): void;
}

declare class Float64Array<out Backing extends ArrayBufferLike = ArrayBufferLike> extends $TypedArrayInternal<number, Backing, Float64Array<ArrayBuffer>> {
  static from(items: Iterable<number> | ArrayLike<number>): Float64Array<ArrayBuffer>;
  static from<T>(items: Iterable<T> | ArrayLike<T>, map: (item: T, index: number) => number, thisArg?: unknown): Float64Array<ArrayBuffer>;
  static of(...items: Array<number>): Float64Array<ArrayBuffer>;
  constructor(source?: number | Iterable<number> | ArrayLike<number>): Float64Array<ArrayBuffer>;
  constructor(buffer: Backing, byteOffset?: number, length?: number): void;
}

declare class BigInt64Array<out Backing extends ArrayBufferLike = ArrayBufferLike> extends $TypedArrayInternal<bigint, Backing, BigInt64Array<ArrayBuffer>> {
  static from(items: Iterable<bigint> | ArrayLike<bigint>): BigInt64Array<ArrayBuffer>;
  static from<T>(items: Iterable<T> | ArrayLike<T>, map: (item: T, index: number) => bigint, thisArg?: unknown): BigInt64Array<ArrayBuffer>;
  static of(...items: Array<bigint>): BigInt64Array<ArrayBuffer>;
  constructor(source?: number | Iterable<bigint> | ArrayLike<bigint>): BigInt64Array<ArrayBuffer>;
  constructor(buffer: Backing, byteOffset?: number, length?: number): void;
}

declare class BigUint64Array<out Backing extends ArrayBufferLike = ArrayBufferLike> extends $TypedArrayInternal<bigint, Backing, BigUint64Array<ArrayBuffer>> {
  static from(items: Iterable<bigint> | ArrayLike<bigint>): BigUint64Array<ArrayBuffer>;
  static from<T>(items: Iterable<T> | ArrayLike<T>, map: (item: T, index: number) => bigint, thisArg?: unknown): BigUint64Array<ArrayBuffer>;
  static of(...items: Array<bigint>): BigUint64Array<ArrayBuffer>;
  constructor(source?: number | Iterable<bigint> | ArrayLike<bigint>): BigUint64Array<ArrayBuffer>;
  constructor(buffer: Backing, byteOffset?: number, length?: number): void;
}
