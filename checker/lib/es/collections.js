// Maps, sets and weak references.

declare class ReadonlyMap<K, out V> {
  readonly size: number;
  readonly @@toStringTag: 'Map';
  @@iterator(): Iterator<[K, V]>;
  entries(): Iterator<[K, V]>;
  forEach<This>(visit: (this: This, value: V, key: K, map: ReadonlyMap<K, V>) => unknown, thisArg: This): void;
  get(key: K): V | void;
  has(key: K): boolean;
  keys(): Iterator<K>;
  values(): Iterator<V>;
}

declare class Map<K, V> extends ReadonlyMap<K, V> {
  static groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T, index: number) => Key): Map<Key, Array<T>>;
  constructor(entries?: ?Iterable<Readonly<[K, V]>>): void;
  clear(): void;
  delete(key: K): boolean;
  forEach<This>(visit: (this: This, value: V, key: K, map: Map<K, V>) => unknown, thisArg: This): void;
  getOrInsert(key: K, fallback: V): V;
  getOrInsertComputed(key: K, compute: (key: K) => V): V;
  set(key: K, value: V): Map<K, V>;
}

interface ReadonlySetLike<out T> {
  readonly size: number;
  has(item: empty): boolean;
  keys(): $IteratorProtocol<T>;
}

declare class ReadonlySet<out T> {
  readonly size: number;
  readonly @@toStringTag: 'Set';
  @@iterator(): Iterator<T>;
  difference(other: ReadonlySetLike<unknown>): Set<T>;
  entries(): Iterator<[T, T]>;
  forEach<This>(visit: (this: This, item: T, key: T, set: ReadonlySet<T>) => unknown, thisArg: This): void;
  has(item: T): boolean;
  intersection(other: ReadonlySetLike<unknown>): Set<T>;
  isDisjointFrom(other: ReadonlySetLike<unknown>): boolean;
  isSubsetOf(other: ReadonlySetLike<unknown>): boolean;
  isSupersetOf(other: ReadonlySetLike<unknown>): boolean;
  keys(): Iterator<T>;
  symmetricDifference<U>(other: ReadonlySetLike<U>): Set<T | U>;
  union<U>(other: ReadonlySetLike<U>): Set<T | U>;
  values(): Iterator<T>;
}

declare class Set<T> extends ReadonlySet<T> {
  constructor(items?: ?Iterable<T>): void;
  add(item: T): Set<T>;
  clear(): void;
  delete(item: T): boolean;
  forEach<This>(visit: (this: This, item: T, key: T, set: Set<T>) => unknown, thisArg: This): void;
}

type WeaklyReferenceable = interface {} | ReadonlyArray<unknown> | symbol;
type WeakKey = WeaklyReferenceable;

declare class ReadonlyWeakMap<K extends WeaklyReferenceable, out V> {
  get(key: K): V | void;
  has(key: K): boolean;
}

type $ReadOnlyWeakMap<K extends WeaklyReferenceable, out V> = ReadonlyWeakMap<K, V>;

declare class WeakMap<K extends WeaklyReferenceable, V> extends ReadonlyWeakMap<K, V> {
  constructor(entries?: ?Iterable<Readonly<[K, V]>>): void;
  delete(key: K): boolean;
  getOrInsert(key: K, fallback: V): V;
  getOrInsertComputed(key: K, compute: (key: K) => V): V;
  set(key: K, value: V): WeakMap<K, V>;
}

declare class ReadonlyWeakSet<T extends WeaklyReferenceable> {
  has(item: T): boolean;
}

type $ReadOnlyWeakSet<T extends WeaklyReferenceable> = ReadonlyWeakSet<T>;

declare class WeakSet<T extends WeaklyReferenceable> extends ReadonlyWeakSet<T> {
  constructor(items?: ?Iterable<T>): void;
  add(item: T): WeakSet<T>;
  delete(item: T): boolean;
}

declare class WeakRef<out T extends WeaklyReferenceable> {
  constructor(target: T): void;
  deref(): T | void;
}

declare class FinalizationRegistry<Held, Target extends WeaklyReferenceable = WeaklyReferenceable, Token extends WeaklyReferenceable = WeaklyReferenceable> {
  constructor(cleanUp: (held: Held) => unknown): void;
  register(target: Target, held: Held, token?: Token): void;
  unregister(token: Token): boolean;
}
