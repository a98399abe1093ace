// What WebIDL cannot say (generics, results that depend on a string), and where Flow code expects
// something looser than the standard. Everything that is not derived from the data is here.

/** Type parameters of interfaces. All have defaults, so the bare name is a type too. */
export const TYPE_PARAMETERS = new Map([
  ['CustomEvent', '<out T = any>'],
  ['HTMLCollection', '<out T = HTMLElement>'],
  ['MessageEvent', '<out T = any>'],
  ['NodeIterator', '<out Root = Node, out T = Node>'],
  ['NodeList', '<out T = Node>'],
  ['ReadableStream', '<out T = any>'],
  ['ReadableStreamDefaultController', '<in T = any>'],
  ['ReadableStreamDefaultReader', '<out T = any>'],
  ['TransformStream', '<in Input = any, out Output = any>'],
  ['TreeWalker', '<out Root = Node, out T = Node>'],
  ['WritableStream', '<in T = any>'],
]);

/** The item type of generic collections, in place of the one that their indexed getter returns. */
export const ITEM_TYPES = new Map([
  ['HTMLCollection', 'T'],
  ['NodeList', 'T'],
]);

/** Names in the IDL that are spelt otherwise in the declarations, and get no declaration of their own. */
export const RENAMED = new Map([
  ['ArrayBufferView', '$ArrayBufferView'],
  ['CSSOMString', 'string'],
  ['EventHandler', '?(event: Event) => unknown'],
  ['Function', '(...args: Array<any>) => unknown'],
  ['SVGMatrix', 'DOMMatrix'],
  ['SVGPoint', 'DOMPoint'],
  ['SVGRect', 'DOMRect'],
  ['WindowProxy', 'Window'],
]);

/** Interfaces whose named getter is left out, because it would make every misspelt member valid. */
export const WITHOUT_NAMED_GETTER = new Set(['Document']);

/** @param {string} name @param {string} parameter @param {(element: string) => string} result */
const byTag = (name, parameter, result) => [
  `${name}<Tag extends keyof HTMLElementTagNameMap>(${parameter}: Tag): ${result('HTMLElementTagNameMap[Tag]')}`,
  `${name}(${parameter}: string): ${result('HTMLElement')}`,
];

/**
 * Flow reads `a.b` through the indexer of an object, but not through that of a class.
 * @param {string} name @param {string} type
 */
const openEnded = (name, type) => ({ [name]: [`readonly ${name}: ${type} & {[name: string]: any, ...}`] });

const BY_TAG_NAME = byTag('getElementsByTagName', 'name', (element) => `HTMLCollection<${element}>`);
const CREATION_OPTIONS = 'options?: string | ElementCreationOptions';

/**
 * Members written out in full, by the interface or mixin that declares them. An entry replaces every
 * overload of its name, or adds the member if the IDL has none.
 * @type {Record<string, Record<string, string[]>>}
 */
export const MEMBERS = {
  CustomEvent: { detail: ['readonly detail: T'] },
  Document: {
    body: ['body: HTMLBodyElement'],
    createElement: [
      `createElement<Tag extends keyof HTMLElementTagNameMap>(name: Tag, ${CREATION_OPTIONS}): HTMLElementTagNameMap[Tag]`,
      `createElement(name: string, ${CREATION_OPTIONS}): HTMLElement`,
    ],
    createElementNS: [
      "createElementNS<Tag extends keyof SVGElementTagNameMap>(namespace: 'http://www.w3.org/2000/svg', name: Tag): SVGElementTagNameMap[Tag]",
      `createElementNS(namespace: ?string, name: string, ${CREATION_OPTIONS}): Element`,
    ],
    createEvent: [
      ...['CustomEvent', 'KeyboardEvent', 'MouseEvent', 'UIEvent'].map((name) => `createEvent(kind: '${name}'): ${name}`),
      "createEvent(kind: 'MouseEvents'): MouseEvent",
      'createEvent(kind: string): Event',
    ],
    defaultView: ['readonly defaultView: Window & {[name: string]: any, ...}'],
    documentElement: ['readonly documentElement: HTMLElement'],
    execCommand: ['execCommand(command: string, showUI?: boolean, value?: unknown): boolean'],
    getElementsByTagName: BY_TAG_NAME,
    head: ['readonly head: HTMLHeadElement'],
    location: ['get location(): Location', 'set location(value: Location | string): void'],
  },
  DocumentOrShadowRoot: { activeElement: ['readonly activeElement: HTMLElement | null'] },
  Element: {
    closest: byTag('closest', 'selectors', (element) => `${element} | null`),
    getElementsByTagName: BY_TAG_NAME,
    ownerDocument: ['readonly ownerDocument: Document'],
  },
  FileReader: { result: ['readonly result: string | ArrayBuffer | null'] },
  HTMLCanvasElement: {
    getContext: [
      "getContext(kind: '2d', options?: CanvasRenderingContext2DSettings): CanvasRenderingContext2D",
      "getContext(kind: 'bitmaprenderer', options?: ImageBitmapRenderingContextSettings): ImageBitmapRenderingContext | null",
      "getContext(kind: 'webgl' | 'experimental-webgl', options?: WebGLContextAttributes): WebGLRenderingContext | null",
      "getContext(kind: 'webgl2', options?: WebGLContextAttributes): WebGL2RenderingContext | null",
      "getContext(kind: 'webgpu'): GPUCanvasContext | null",
      'getContext(kind: string, options?: unknown): RenderingContext | null',
    ],
  },
  HTMLOrSVGOrMathMLElement: { dataset: ['readonly dataset: {[name: string]: string, ...}'] },
  // These are null only outside a dispatch, where no listener runs.
  Event: {
    currentTarget: ['readonly currentTarget: EventTarget'],
    srcElement: ['readonly srcElement: Element'],
    target: ['readonly target: EventTarget'],
  },
  MessageEvent: { data: ['readonly data: T'] },
  Node: {
    appendChild: ['appendChild<T extends Node>(node: T): T'],
    cloneNode: ['cloneNode(deep?: boolean): this'],
    insertBefore: ['insertBefore<T extends Node>(node: T, before: ?Node): T'],
    parentElement: ['readonly parentElement: HTMLElement | null'],
    removeChild: ['removeChild<T extends Node>(child: T): T'],
    replaceChild: ['replaceChild<T extends Node>(node: Node, child: T): T'],
    textContent: ['get textContent(): string', 'set textContent(value: ?string): void'],
  },
  NonElementParentNode: { getElementById: ['getElementById(id: string): HTMLElement | null'] },
  OffscreenCanvas: {
    getContext: [
      "getContext(kind: '2d', options?: CanvasRenderingContext2DSettings): OffscreenCanvasRenderingContext2D",
      'getContext(kind: string, options?: unknown): OffscreenRenderingContext | null',
    ],
  },
  ParentNode: {
    querySelector: byTag('querySelector', 'selectors', (element) => `${element} | null`),
    querySelectorAll: byTag('querySelectorAll', 'selectors', (element) => `NodeList<${element}>`),
  },
  ReadableStream: {
    getReader: [
      'getReader(): ReadableStreamDefaultReader<T>',
      "getReader(options: {readonly mode: 'byob', ...}): ReadableStreamBYOBReader",
      'getReader(options: ReadableStreamGetReaderOptions): ReadableStreamReader',
    ],
  },
  Window: { ...openEnded('self', 'Window'), ...openEnded('window', 'Window') },
  WindowLocalStorage: openEnded('localStorage', 'Storage'),
  WindowOrWorkerGlobalScope: {
    ...Object.fromEntries(
      ['clearInterval', 'clearTimeout', 'setInterval', 'setTimeout'].map((name) => [name, [`${name}: typeof ${name}`]]),
    ),
    structuredClone: ['structuredClone<T>(value: T, options?: StructuredSerializeOptions): T'],
  },
  WindowSessionStorage: openEnded('sessionStorage', 'Storage'),
};
