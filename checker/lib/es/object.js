// Object, Function and reflection.

type PropertyKey = string | number | symbol;

type $NotNullOrVoid = string | number | bigint | boolean | symbol | interface {} | ReadonlyArray<unknown> | EnumValue<> | Enum<>;

type PropertyDescriptor$Own<T> = {
  value?: T,
  writable?: boolean,
  enumerable?: boolean,
  configurable?: boolean,
  get?: () => T,
  set?: (value: T) => unknown,
};

type PropertyDescriptor<T> = Readonly<{...PropertyDescriptor$Own<T>, ...}>;

type PropertyDescriptorMap = {readonly [key: string]: PropertyDescriptor<any>, ...};

declare class Object {
  static (value?: null | void): {[key: any]: any};
  static (value: boolean): Boolean;
  static (value: number): Number;
  static (value: string): String;
  static <T>(value: T): T;
  static readonly assign: (target: any, ...sources: Array<any>) => any;
  static create(prototype: any, properties?: PropertyDescriptorMap): any;
  static defineProperties(target: any, properties: PropertyDescriptorMap): any;
  static defineProperty<T>(target: any, key: any, descriptor: PropertyDescriptor<T>): any;
  static entries<K = empty, V = unknown>(dictionary: {readonly [key: K]: V}): Array<[K, V]>;
  static entries<O extends interface {}>(object: O): Array<[keyof O, unknown]>;
  static freeze<T>(object: T): T;
  static fromEntries<K, V>(entries: Iterable<Readonly<[K, V]>>): {[key: K]: V};
  static getOwnPropertyDescriptor<T = unknown>(object: $NotNullOrVoid, key: unknown): PropertyDescriptor$Own<T> | void;
  static getOwnPropertyDescriptors(object: $NotNullOrVoid): {[key: string]: PropertyDescriptor$Own<any>};
  static getOwnPropertyNames(object: $NotNullOrVoid): Array<string>;
  static getOwnPropertySymbols(object: $NotNullOrVoid): Array<symbol>;
  static getPrototypeOf(object: $NotNullOrVoid): any;
  static groupBy<T, K extends PropertyKey>(items: Iterable<T>, keyOf: (item: T, index: number) => K): {[key: K]: Array<T> | void};
  static hasOwn(object: $NotNullOrVoid, key: unknown): boolean;
  static is(left: unknown, right: unknown): boolean;
  static isExtensible(object: $NotNullOrVoid): boolean;
  static isFrozen(object: $NotNullOrVoid): boolean;
  static isSealed(object: $NotNullOrVoid): boolean;
  static keys(object: interface {}): Array<string>;
  static preventExtensions<T>(object: T): T;
  static seal<T>(object: T): T;
  static setPrototypeOf<T>(object: T, prototype: ?interface {}): T;
  static values<V = unknown>(dictionary: {readonly [key: string]: V}): Array<V>;
  static values(object: interface {}): Array<unknown>;
  constructor(value?: unknown): void;
  hasOwnProperty(key: unknown): boolean;
  isPrototypeOf(value: unknown): boolean;
  propertyIsEnumerable(key: unknown): boolean;
  toLocaleString(): string;
  toString(): string;
  valueOf(): unknown;
}

// Classes, and functions given more than three leading arguments, bind to an untyped function.
type Function$Prototype$Bind =
  & (<This, Rest extends ReadonlyArray<unknown>, R>(this: (this: This, ...rest: Rest) => R, thisArg: This) => (...rest: Rest) => R)
  & (<This, A, Rest extends ReadonlyArray<unknown>, R>(this: (this: This, first: A, ...rest: Rest) => R, thisArg: This, first: A) => (...rest: Rest) => R)
  & (<This, A, B, Rest extends ReadonlyArray<unknown>, R>(this: (this: This, first: A, second: B, ...rest: Rest) => R, thisArg: This, first: A, second: B) => (...rest: Rest) => R)
  & (<This, A, B, C, Rest extends ReadonlyArray<unknown>, R>(this: (this: This, first: A, second: B, third: C, ...rest: Rest) => R, thisArg: This, first: A, second: B, third: C) => (...rest: Rest) => R)
  & ((thisArg: unknown, ...leading: Array<unknown>) => any);

declare class Function {
  static (...source: Array<string>): any;
  constructor(...source: Array<string>): void;
  readonly length: number;
  readonly name: string;
  arguments: any;
  caller: any;
  apply<This, R, Args extends $ArrayLike<unknown> = []>(this: (this: This, ...args: Args) => R, thisArg: This, args?: ?Args): R;
  readonly bind: Function$Prototype$Bind;
  call<This, Args extends $ArrayLike<unknown>, R>(this: (this: This, ...args: Args) => R, thisArg: This, ...args: Args): R;
  toString(): string;
}

type Proxy$traps<T> = {
  apply?: (target: T, thisArg: any, args: Array<any>) => unknown,
  construct?: (target: T, args: Array<any>, newTarget: any) => unknown,
  defineProperty?: (target: T, key: string, descriptor: PropertyDescriptor<any>) => unknown,
  deleteProperty?: (target: T, key: string) => unknown,
  get?: (target: T, key: string, receiver: any) => unknown,
  getOwnPropertyDescriptor?: (target: T, key: string) => PropertyDescriptor<any> | void,
  getPrototypeOf?: (target: T) => interface {} | null,
  has?: (target: T, key: string) => boolean,
  isExtensible?: (target: T) => boolean,
  ownKeys?: (target: T) => ReadonlyArray<string | symbol>,
  preventExtensions?: (target: T) => boolean,
  set?: (target: T, key: string, value: any, receiver: any) => boolean,
  setPrototypeOf?: (target: T, prototype: any) => boolean,
  ...
};

type ProxyHandler<T> = Proxy$traps<T>;

declare class Proxy<T> {
  static revocable<U>(target: U, handler: Proxy$traps<U>): {proxy: U, revoke: () => void};
  constructor(target: T, handler: Proxy$traps<T>): T;
}

declare var Reflect: {
  apply(target: any, thisArg?: unknown, args?: $ArrayLike<unknown>): any,
  construct(target: any, args?: $ArrayLike<unknown>, newTarget?: unknown): any,
  defineProperty(target: unknown, key: unknown, descriptor: unknown): boolean,
  deleteProperty(target: unknown, key: unknown): boolean,
  get(target: unknown, key: unknown, receiver?: unknown): any,
  getOwnPropertyDescriptor(target: unknown, key: unknown): any,
  getPrototypeOf(target: unknown): any,
  has(target: unknown, key: unknown): boolean,
  isExtensible(target: unknown): boolean,
  ownKeys(target: unknown): Array<any>,
  preventExtensions(target: unknown): boolean,
  set(target: unknown, key: unknown, value: unknown, receiver?: unknown): boolean,
  setPrototypeOf(target: unknown, prototype: unknown): boolean,
  ...
};
