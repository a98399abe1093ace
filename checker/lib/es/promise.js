// Promises and disposable resources.

type Awaited<T> = T extends Promise<infer Value> ? Awaited<Value> : T;

interface PromiseLike<out T> {
  then(onFulfilled: (value: T) => unknown, onRejected: (reason: any) => unknown): unknown;
}

type PromiseFulfilledResult<out T> = {readonly status: 'fulfilled', readonly value: T};
type PromiseRejectedResult = {readonly status: 'rejected', readonly reason: any};
type PromiseSettledResult<out T> = PromiseFulfilledResult<T> | PromiseRejectedResult;
type $SettledPromiseResult<out T> = PromiseSettledResult<T>;

type PromiseWithResolvers<T> = {
  promise: Promise<T>,
  resolve: (value: Promise<T> | T) => void,
  reject: (reason?: any) => void,
};

declare class Promise<out R = unknown> {
  static all<Items extends ReadonlyArray<unknown>>(items: Items): Promise<{[K in keyof Items]: Awaited<Items[K]>}>;
  static all<T>(items: Iterable<T>): Promise<Array<Awaited<T>>>;
  static allSettled<Items extends ReadonlyArray<unknown>>(items: Items): Promise<{[K in keyof Items]: PromiseSettledResult<Awaited<Items[K]>>}>;
  static allSettled<T>(items: Iterable<T>): Promise<Array<PromiseSettledResult<Awaited<T>>>>;
  static any<T>(items: Iterable<Promise<T> | T>): Promise<T>;
  static race<T>(items: Iterable<Promise<T> | T>): Promise<T>;
  static reject<T = unknown>(reason?: unknown): Promise<T>;
  static resolve<T = unknown>(value: Promise<T> | T): Promise<T>;
  static try<Args extends ReadonlyArray<unknown>, T>(run: (...args: Args) => Promise<T> | T, ...args: Args): Promise<T>;
  static withResolvers<T = unknown>(): PromiseWithResolvers<T>;
  constructor(start: (resolve: (value: Promise<R> | R) => void, reject: (reason: any) => void) => unknown): void;
  then(onFulfilled?: null, onRejected?: null): Promise<R>;
  then<U = unknown>(onFulfilled: null | void, onRejected: (reason: any) => Promise<U> | U): Promise<R | U>;
  then<U = unknown>(onFulfilled: (value: R) => Promise<U> | U, onRejected?: ?(reason: any) => Promise<U> | U): Promise<U>;
  catch(onRejected?: null): Promise<R>;
  catch<U = unknown>(onRejected: (reason: any) => Promise<U> | U): Promise<R | U>;
  finally(onSettled?: ?() => unknown): Promise<R>;
}

interface Disposable {
  @@dispose(): void;
}

interface AsyncDisposable {
  @@asyncDispose(): Promise<void>;
}

declare class DisposableStack {
  readonly disposed: boolean;
  @@dispose(): void;
  adopt<T>(resource: T, dispose: (resource: T) => unknown): T;
  defer(dispose: () => unknown): void;
  dispose(): void;
  move(): DisposableStack;
  use<T extends ?Disposable>(resource: T): T;
}

declare class AsyncDisposableStack {
  readonly disposed: boolean;
  @@asyncDispose(): Promise<void>;
  adopt<T>(resource: T, dispose: (resource: T) => unknown): T;
  defer(dispose: () => unknown): void;
  disposeAsync(): Promise<void>;
  move(): AsyncDisposableStack;
  use<T extends ?(AsyncDisposable | Disposable)>(resource: T): T;
}
