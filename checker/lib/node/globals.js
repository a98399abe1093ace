// Node's globals. `process` and `Buffer` are known but untyped.

declare var __dirname: string;
declare var __filename: string;

declare var process: any;
type Process = any;

declare var Buffer: any;
type Buffer = any;

type ErrnoError = Error & {address?: string, code?: string, dest?: string, errno?: string | number, path?: string, port?: number, syscall?: string, ...};

type ImmediateID = any;

declare function setImmediate<Args extends ReadonlyArray<unknown>>(run: (...args: Args) => unknown, ...args: Args): ImmediateID;
declare function clearImmediate(id: ?ImmediateID): void;

// The global names that Flow code has for the classes of core modules.
type buffer$Encoding = any;
type child_process$ChildProcess = any;
type events$EventEmitter = any;
type http$ClientRequest<Socket = any> = any;
type http$IncomingMessage<Socket = any> = any;
type http$Server = any;
type http$ServerResponse = any;
type https$Server = any;
type net$Server = any;
type net$Socket = any;
type readline$Interface = any;
type stream$Duplex = any;
type stream$PassThrough = any;
type stream$Readable = any;
type stream$Stream = any;
type stream$Transform = any;
type stream$Writable = any;
type tls$TLSSocket = any;
type tty$ReadStream = any;
type tty$WriteStream = any;
