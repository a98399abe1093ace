// Buffers, their views and atomics.

declare class ArrayBuffer {
  static isView(value: unknown): boolean;
  constructor(byteLength?: number, options?: {readonly maxByteLength?: number}): void;
  readonly byteLength: number;
  readonly detached: boolean;
  readonly maxByteLength: number;
  readonly resizable: boolean;
  resize(byteLength: number): void;
  slice(start?: number, end?: number): ArrayBuffer;
  transfer(byteLength?: number): ArrayBuffer;
  transferToFixedLength(byteLength?: number): ArrayBuffer;
}

declare class SharedArrayBuffer {
  constructor(byteLength?: number, options?: {readonly maxByteLength?: number}): void;
  readonly byteLength: number;
  readonly growable: boolean;
  readonly maxByteLength: number;
  grow(byteLength: number): void;
  slice(start?: number, end?: number): SharedArrayBuffer;
}

type ArrayBufferLike = ArrayBuffer | SharedArrayBuffer;

interface ArrayBufferView<out Backing extends ArrayBufferLike = ArrayBufferLike> {
  readonly buffer: Backing;
  readonly byteLength: number;
  readonly byteOffset: number;
}

type $ArrayBufferView<out Backing extends ArrayBufferLike = ArrayBufferLike> = $TypedArray<Backing> | DataView<Backing>;

declare class DataView<out Backing extends ArrayBufferLike = ArrayBufferLike> {
  constructor(buffer: Backing, byteOffset?: number, byteLength?: number): void;
  readonly buffer: Backing;
  readonly byteLength: number;
  readonly byteOffset: number;
  getInt8(offset: number): number;
  setInt8(offset: number, value: number): void;
  getUint8(offset: number): number;
  setUint8(offset: number, value: number): void;
  getInt16(offset: number, littleEndian?: boolean): number;
  setInt16(offset: number, value: number, littleEndian?: boolean): void;
  getUint16(offset: number, littleEndian?: boolean): number;
  setUint16(offset: number, value: number, littleEndian?: boolean): void;
  getInt32(offset: number, littleEndian?: boolean): number;
  setInt32(offset: number, value: number, littleEndian?: boolean): void;
  getUint32(offset: number, littleEndian?: boolean): number;
  setUint32(offset: number, value: number, littleEndian?: boolean): void;
  getFloat16(offset: number, littleEndian?: boolean): number;
  setFloat16(offset: number, value: number, littleEndian?: boolean): void;
  getFloat32(offset: number, littleEndian?: boolean): number;
  setFloat32(offset: number, value: number, littleEndian?: boolean): void;
  getFloat64(offset: number, littleEndian?: boolean): number;
  setFloat64(offset: number, value: number, littleEndian?: boolean): void;
  getBigInt64(offset: number, littleEndian?: boolean): bigint;
  setBigInt64(offset: number, value: bigint, littleEndian?: boolean): void;
  getBigUint64(offset: number, littleEndian?: boolean): bigint;
  setBigUint64(offset: number, value: bigint, littleEndian?: boolean): void;
}

declare var Atomics: {
  add<T extends number | bigint>(array: $TypedArrayInternal<T>, index: number, value: T): T,
  and<T extends number | bigint>(array: $TypedArrayInternal<T>, index: number, value: T): T,
  exchange<T extends number | bigint>(array: $TypedArrayInternal<T>, index: number, value: T): T,
  or<T extends number | bigint>(array: $TypedArrayInternal<T>, index: number, value: T): T,
  store<T extends number | bigint>(array: $TypedArrayInternal<T>, index: number, value: T): T,
  sub<T extends number | bigint>(array: $TypedArrayInternal<T>, index: number, value: T): T,
  xor<T extends number | bigint>(array: $TypedArrayInternal<T>, index: number, value: T): T,
  compareExchange<T extends number | bigint>(array: $TypedArrayInternal<T>, index: number, expected: T, replacement: T): T,
  isLockFree(byteSize: number): boolean,
  load<T extends number | bigint>(array: $TypedArrayInternal<T>, index: number): T,
  notify(array: Int32Array | BigInt64Array, index: number, count?: number): number,
  wait(array: Int32Array | BigInt64Array, index: number, value: number | bigint, timeout?: number): 'ok' | 'not-equal' | 'timed-out',
  waitAsync(array: Int32Array | BigInt64Array, index: number, value: number | bigint, timeout?: number):
    | {async: false, value: 'not-equal' | 'timed-out'}
    | {async: true, value: Promise<'ok' | 'timed-out'>},
  ...
};
