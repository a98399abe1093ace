// Iterators and generators, plain and asynchronous.

type IteratorYieldResult<out Yield> = {readonly done: false, readonly value: Yield, ...};
type IteratorReturnResult<out Return> = {readonly done: true, readonly value?: Return, ...};
type IteratorResult<out Yield, out Return> = IteratorReturnResult<Return> | IteratorYieldResult<Yield>;

interface $IteratorProtocol<out Yield, out Return = void, in Next = void> {
  next(value?: Next): IteratorResult<Yield, Return>;
}

interface $Iterable<out Yield, out Return, in Next> {
  @@iterator(): $IteratorProtocol<Yield, Return, Next>;
}

type Iterable<out T> = $Iterable<T, void, void>;

// The global `Iterator` is a class that programs may extend, but the type of that name is structural.
declare class Iterator$Base<out Yield, out Return = void, in Next = void> {
  static from<T>(source: Iterable<T> | $IteratorProtocol<T>): Iterator<T>;
  @@iterator(): $Iterator<Yield, Return, Next>;
  next(value?: Next): IteratorResult<Yield, Return>;
  drop(count: number): Iterator<Yield>;
  every(test: (item: Yield, index: number) => unknown): boolean;
  filter(test: typeof Boolean): Iterator<NonNullable<Yield>>;
  filter<U extends Yield>(test: (item: Yield, index: number) => implies item is U): Iterator<U>;
  filter(test: (item: Yield, index: number) => unknown): Iterator<Yield>;
  find<U extends Yield>(test: (item: Yield, index: number) => implies item is U): U | void;
  find(test: (item: Yield, index: number) => unknown): Yield | void;
  flatMap<U>(map: (item: Yield, index: number) => Iterable<U> | $IteratorProtocol<U>): Iterator<U>;
  forEach(visit: (item: Yield, index: number) => unknown): void;
  map<U>(map: (item: Yield, index: number) => U): Iterator<U>;
  reduce<U = Yield>(step: (total: Yield | U, item: Yield, index: number) => U): Yield | U;
  reduce<U>(step: (total: U, item: Yield, index: number) => U, initial: U): U;
  some(test: (item: Yield, index: number) => unknown): boolean;
  take(count: number): Iterator<Yield>;
  toArray(): Array<Yield>;
}

interface $Iterator<out Yield, out Return, in Next> extends Iterator$Base<Yield, Return, Next> {}

type Iterator<out Yield, out Return = void, in Next = void> = $Iterator<Yield, Return, Next>;

declare var Iterator: typeof Iterator$Base;

type IteratorObject<out Yield, out Return = void, in Next = void> = $Iterator<Yield, Return, Next>;
type IterableIterator<out T> = Iterator<T>;
type ArrayIterator<out T> = Iterator<T>;
type MapIterator<out T> = Iterator<T>;
type SetIterator<out T> = Iterator<T>;
type StringIterator<out T> = Iterator<T>;
type BuiltinIteratorReturn = void;

interface Generator<out Yield, out Return, in Next> extends $Iterator<Yield, Return, Next> {
  return<R = void>(value: R): IteratorResult<Yield, R | Return>;
  throw(error?: unknown): IteratorResult<Yield, Return>;
}

interface $AsyncIterator<out Yield, out Return, in Next> {
  @@asyncIterator(): $AsyncIterator<Yield, Return, Next>;
  next(value?: Next): Promise<IteratorResult<Yield, Return>>;
}

interface $AsyncIterable<out Yield, out Return, in Next> {
  @@asyncIterator(): $AsyncIterator<Yield, Return, Next>;
}

type AsyncIterator<out T> = $AsyncIterator<T, void, void>;
type AsyncIterable<out T> = $AsyncIterable<T, void, void>;
type AsyncIterableIterator<out T> = AsyncIterator<T>;

interface AsyncGenerator<out Yield, out Return, in Next> extends $AsyncIterator<Yield, Return, Next> {
  return<R = void>(value: R): Promise<IteratorResult<Yield, R | Return>>;
  throw(error?: unknown): Promise<IteratorResult<Yield, Return>>;
}
