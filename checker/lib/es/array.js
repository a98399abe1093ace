// Arrays and array-likes. `Array` repeats the methods that hand the array to a callback, because
// there the callback may write to it.

interface ArrayLike<out T> {
  readonly [index: number]: T;
  readonly length: number;
}

interface $ArrayLike<out T> {
  readonly [index: number]: T;
  readonly length: number;
  @@iterator(): $IteratorProtocol<T>;
}

declare class ReadonlyArray<out T> {
  readonly [index: number]: T;
  readonly length: number;
  @@iterator(): Iterator<T>;
  at(index: number): T | void;
  concat<U = T>(...items: Array<ReadonlyArray<U> | U>): Array<T | U>;
  entries(): Iterator<[number, T]>;
  every<This>(test: (this: This, item: T, index: number, array: ReadonlyArray<T>) => unknown, thisArg: This): boolean;
  filter(test: typeof Boolean): Array<NonNullable<T>>;
  filter<This, U extends T>(test: (this: This, item: T, index: number, array: ReadonlyArray<T>) => implies item is U, thisArg: This): Array<U>;
  filter<This>(test: (this: This, item: T, index: number, array: ReadonlyArray<T>) => unknown, thisArg: This): Array<T>;
  find<This, U extends T>(test: (this: This, item: T, index: number, array: ReadonlyArray<T>) => implies item is U, thisArg: This): U | void;
  find<This>(test: (this: This, item: T, index: number, array: ReadonlyArray<T>) => unknown, thisArg: This): T | void;
  findIndex<This>(test: (this: This, item: T, index: number, array: ReadonlyArray<T>) => unknown, thisArg: This): number;
  findLast<This, U extends T>(test: (this: This, item: T, index: number, array: ReadonlyArray<T>) => implies item is U, thisArg: This): U | void;
  findLast<This>(test: (this: This, item: T, index: number, array: ReadonlyArray<T>) => unknown, thisArg: This): T | void;
  findLastIndex<This>(test: (this: This, item: T, index: number, array: ReadonlyArray<T>) => unknown, thisArg: This): number;
  flatMap<U, This>(map: (this: This, item: T, index: number, array: ReadonlyArray<T>) => ReadonlyArray<U> | U, thisArg: This): Array<U>;
  forEach<This>(visit: (this: This, item: T, index: number, array: ReadonlyArray<T>) => unknown, thisArg: This): void;
  map<U, This>(map: (this: This, item: T, index: number, array: ReadonlyArray<T>) => U, thisArg: This): Array<U>;
  reduce(step: (total: T, item: T, index: number, array: ReadonlyArray<T>) => T): T;
  reduce<U>(step: (total: U, item: T, index: number, array: ReadonlyArray<T>) => U, initial: U): U;
  reduceRight(step: (total: T, item: T, index: number, array: ReadonlyArray<T>) => T): T;
  reduceRight<U>(step: (total: U, item: T, index: number, array: ReadonlyArray<T>) => U, initial: U): U;
  some<This>(test: (this: This, item: T, index: number, array: ReadonlyArray<T>) => unknown, thisArg: This): boolean;
  flat(depth: 0): Array<T>;
  flat(depth?: 1): Array<T extends ReadonlyArray<infer Item> ? Item : T>;
  flat(depth: number): Array<unknown>;
  includes(item: T, from?: number): boolean;
  indexOf(item: T, from?: number): number;
  join(separator?: string): string;
  keys(): Iterator<number>;
  lastIndexOf(item: T, from?: number): number;
  slice(start?: number, end?: number): Array<T>;
  toLocaleString(locales?: Intl$Locales, options?: interface {}): string;
  toReversed(): Array<T>;
  toSorted(compare?: (left: T, right: T) => number): Array<T>;
  toSpliced<U = T>(start: number, deleteCount?: number, ...items: Array<U>): Array<T | U>;
  values(): Iterator<T>;
  with(index: number, item: T): Array<T>;
}

declare class Array<T> extends ReadonlyArray<T> {
  static (...items: Array<unknown>): Array<any>;
  static from<Item>(items: $Iterable<Item, unknown, empty> | $IteratorProtocol<Item, unknown, empty>): Array<Item>;
  static from<Item, U>(items: $Iterable<Item, unknown, empty> | $IteratorProtocol<Item, unknown, empty>, map: (item: Item, index: number) => U, thisArg?: unknown): Array<U>;
  static from(text: string): Array<string>;
  static from<U>(text: string, map: (character: string, index: number) => U, thisArg?: unknown): Array<U>;
  static from(blank: {readonly length: number}): Array<void>;
  static from<U>(blank: {readonly length: number}, map: (item: void, index: number) => U, thisArg?: unknown): Array<U>;
  static from<Item = unknown>(items: ArrayLike<Item>): Array<Item>;
  static from<U, Item = unknown>(items: ArrayLike<Item>, map: (item: Item, index: number) => U, thisArg?: unknown): Array<U>;
  static fromAsync<Item>(items: AsyncIterable<Item> | Iterable<Item>): Promise<Array<Awaited<Item>>>;
  static fromAsync<Item, U>(items: AsyncIterable<Item> | Iterable<Item>, map: (item: Awaited<Item>, index: number) => Promise<U> | U, thisArg?: unknown): Promise<Array<U>>;
  static isArray(value: unknown): boolean;
  static of<Item>(...items: Array<Item>): Array<Item>;
  constructor(length?: number): void;
  constructor(...items: Array<T>): void;
  [index: number]: T;
  length: number;
  copyWithin(target: number, start: number, end?: number): Array<T>;
  every<This>(test: (this: This, item: T, index: number, array: Array<T>) => unknown, thisArg: This): boolean;
  filter(test: typeof Boolean): Array<NonNullable<T>>;
  filter<This, U extends T>(test: (this: This, item: T, index: number, array: Array<T>) => implies item is U, thisArg: This): Array<U>;
  filter<This>(test: (this: This, item: T, index: number, array: Array<T>) => unknown, thisArg: This): Array<T>;
  find<This, U extends T>(test: (this: This, item: T, index: number, array: Array<T>) => implies item is U, thisArg: This): U | void;
  find<This>(test: (this: This, item: T, index: number, array: Array<T>) => unknown, thisArg: This): T | void;
  findIndex<This>(test: (this: This, item: T, index: number, array: Array<T>) => unknown, thisArg: This): number;
  findLast<This, U extends T>(test: (this: This, item: T, index: number, array: Array<T>) => implies item is U, thisArg: This): U | void;
  findLast<This>(test: (this: This, item: T, index: number, array: Array<T>) => unknown, thisArg: This): T | void;
  findLastIndex<This>(test: (this: This, item: T, index: number, array: Array<T>) => unknown, thisArg: This): number;
  flatMap<U, This>(map: (this: This, item: T, index: number, array: Array<T>) => ReadonlyArray<U> | U, thisArg: This): Array<U>;
  forEach<This>(visit: (this: This, item: T, index: number, array: Array<T>) => unknown, thisArg: This): void;
  map<U, This>(map: (this: This, item: T, index: number, array: Array<T>) => U, thisArg: This): Array<U>;
  reduce(step: (total: T, item: T, index: number, array: Array<T>) => T): T;
  reduce<U>(step: (total: U, item: T, index: number, array: Array<T>) => U, initial: U): U;
  reduceRight(step: (total: T, item: T, index: number, array: Array<T>) => T): T;
  reduceRight<U>(step: (total: U, item: T, index: number, array: Array<T>) => U, initial: U): U;
  some<This>(test: (this: This, item: T, index: number, array: Array<T>) => unknown, thisArg: This): boolean;
  fill(item: T, start?: number, end?: number): Array<T>;
  pop(): T | void;
  push(...items: Array<T>): number;
  reverse(): Array<T>;
  shift(): T | void;
  sort(compare?: (left: T, right: T) => number): Array<T>;
  splice(start: number, deleteCount?: number, ...items: Array<T>): Array<T>;
  unshift(...items: Array<T>): number;
}
