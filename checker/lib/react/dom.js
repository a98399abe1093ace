// The `react-dom` package, versions 18 and 19.

type ReactDOM$Container = Element | Document | DocumentFragment;

type ReactDOM$ErrorHandler = (error: unknown, info: {readonly componentStack?: ?string, ...}) => unknown;

type ReactDOM$RootOptions = Readonly<{
  formState?: unknown,
  identifierPrefix?: string,
  onCaughtError?: ReactDOM$ErrorHandler,
  onRecoverableError?: ReactDOM$ErrorHandler,
  onUncaughtError?: ReactDOM$ErrorHandler,
  ...
}>;

type ReactDOM$ResourceOptions = Readonly<{
  as?: string,
  crossOrigin?: string,
  fetchPriority?: 'auto' | 'high' | 'low',
  integrity?: string,
  nonce?: string,
  precedence?: string,
  ...
}>;

type ReactDOM$StreamOptions = Readonly<{
  bootstrapModules?: ReadonlyArray<string | {readonly src: string, ...}>,
  bootstrapScriptContent?: string,
  bootstrapScripts?: ReadonlyArray<string | {readonly src: string, ...}>,
  identifierPrefix?: string,
  namespaceURI?: string,
  nonce?: string,
  onAllReady?: () => unknown,
  onError?: ReactDOM$ErrorHandler,
  onShellError?: (error: unknown) => unknown,
  onShellReady?: () => unknown,
  progressiveChunkSize?: number,
  signal?: AbortSignal,
  ...
}>;

declare module 'react-dom' {
  declare export const version: string;
  declare export function createPortal(children: React$Node, container: ReactDOM$Container, key?: ?React$Key): React$Portal;
  declare export function flushSync<R = void>(work?: () => R): R;
  declare export function preconnect(href: string, options?: ReactDOM$ResourceOptions): void;
  declare export function prefetchDNS(href: string): void;
  declare export function preinit(href: string, options: ReactDOM$ResourceOptions): void;
  declare export function preinitModule(href: string, options?: ReactDOM$ResourceOptions): void;
  declare export function preload(href: string, options: ReactDOM$ResourceOptions): void;
  declare export function preloadModule(href: string, options?: ReactDOM$ResourceOptions): void;
  declare export function requestFormReset(form: HTMLFormElement): void;
  declare export function unstable_batchedUpdates<Args extends ReadonlyArray<unknown>, R>(work: (...args: Args) => R, ...args: Args): R;
  declare export const useFormState: $Exports<'react'>['useActionState'];
  declare export hook useFormStatus():
    | {pending: false, data: null, method: null, action: null}
    | {pending: true, data: FormData, method: string, action: string | ((data: FormData) => unknown) | null};

  // Only in React 18.
  declare export function findDOMNode(instance: unknown): Element | Text | null;
  declare export function hydrate(node: React$Node, container: ReactDOM$Container, done?: () => unknown): any;
  declare export function render(node: React$Node, container: ReactDOM$Container, done?: () => unknown): any;
  declare export function unmountComponentAtNode(container: ?ReactDOM$Container): boolean;

  declare export default $Exports<'react-dom'>;
}

declare module 'react-dom/client' {
  declare export type Root = {render(node: React$Node): void, unmount(): void, ...};
  declare export const version: string;
  declare export function createRoot(container: ReactDOM$Container, options?: ReactDOM$RootOptions): Root;
  declare export function hydrateRoot(container: ReactDOM$Container, node: React$Node, options?: ReactDOM$RootOptions): Root;
  declare export default $Exports<'react-dom/client'>;
}

declare module 'react-dom/server' {
  declare export const version: string;
  declare export function renderToPipeableStream(node: React$Node, options?: ReactDOM$StreamOptions): {
    abort: (reason?: unknown) => void,
    pipe: <Destination>(destination: Destination) => Destination,
  };
  declare export function renderToReadableStream(node: React$Node, options?: ReactDOM$StreamOptions): Promise<ReadableStream & {readonly allReady: Promise<void>, ...}>;
  declare export function renderToStaticMarkup(node: React$Node, options?: {readonly identifierPrefix?: string}): string;
  declare export function renderToString(node: React$Node, options?: {readonly identifierPrefix?: string}): string;

  // Only in React 18.
  declare export function renderToNodeStream(node: React$Node): any;
  declare export function renderToStaticNodeStream(node: React$Node): any;

  declare export default $Exports<'react-dom/server'>;
}

declare module 'react-dom/test-utils' {
  declare module.exports: any;
}
