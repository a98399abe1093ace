// Errors, with the stack-trace API and the extra properties that engines add.

type ErrorOptions = {readonly cause?: unknown, ...};

declare class Error {
  static (message?: unknown, options?: ErrorOptions): Error;
  static captureStackTrace(target: interface {}, above?: unknown): void;
  static isError(value: unknown): value is Error;
  static prepareStackTrace: (error: Error, stack: Array<CallSite>) => unknown;
  static stackTraceLimit: number;
  constructor(message?: unknown, options?: ErrorOptions): void;
  name: string;
  message: string;
  stack: string;
  cause: unknown;
  columnNumber?: number;
  description?: string;
  fileName?: string;
  lineNumber?: number;
  number?: number;
  toString(): string;
}

declare class EvalError extends Error {
  static (message?: unknown, options?: ErrorOptions): EvalError;
}

declare class RangeError extends Error {
  static (message?: unknown, options?: ErrorOptions): RangeError;
}

declare class ReferenceError extends Error {
  static (message?: unknown, options?: ErrorOptions): ReferenceError;
}

declare class SyntaxError extends Error {
  static (message?: unknown, options?: ErrorOptions): SyntaxError;
}

declare class TypeError extends Error {
  static (message?: unknown, options?: ErrorOptions): TypeError;
}

declare class URIError extends Error {
  static (message?: unknown, options?: ErrorOptions): URIError;
}

declare class AggregateError extends Error {
  static (errors: Iterable<unknown>, message?: unknown, options?: ErrorOptions): AggregateError;
  constructor(errors: Iterable<unknown>, message?: unknown, options?: ErrorOptions): void;
  errors: Array<any>;
}

declare class SuppressedError extends Error {
  constructor(error: unknown, suppressed: unknown, message?: unknown): void;
  error: unknown;
  suppressed: unknown;
}

declare class CallSite {
  getColumnNumber(): ?number;
  getEvalOrigin(): ?string;
  getFileName(): ?string;
  getFunction(): any;
  getFunctionName(): ?string;
  getLineNumber(): ?number;
  getMethodName(): ?string;
  getThis(): any;
  getTypeName(): string;
  isAsync(): boolean;
  isConstructor(): boolean;
  isEval(): boolean;
  isNative(): boolean;
  isToplevel(): boolean;
}
