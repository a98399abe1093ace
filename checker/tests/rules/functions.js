declare function pad(text: string, width?: number): string;
pad(); // error: incompatible-type `pad`
pad('a', 1, 2); // error: extra-arg `2`
pad.call(null, 1); // error: incompatible-type `1`
pad.bind(null, 'a')('b'); // error: incompatible-type `'b'`

declare function parse(text: string): number;
declare function parse(size: number): string;
parse(1) as string;
parse(true); // error: incompatible-type `parse`

((n: number) => {}) as (n: number | string) => void; // error: incompatible-type `number`
((n: Date | string) => {}) as (n: 3) => void; // error: incompatible-type `(n: Date | string) => {}`
const unhinted = n => n; // error: missing-local-annot `n`
[1].map(n => n.toFixed()) as Array<string>;
function identity<T>(value: T) { return value; } // error: missing-local-annot

async function load(): Promise<string> { return await Promise.resolve(1); } // error: incompatible-type
function* count(): Generator<number, void, void> { yield 'one'; } // error: incompatible-type `'one'`
for (const n of count()) n as string; // error: incompatible-type

function labelled() {}
labelled.label = 'a';
labelled.label as number; // error: incompatible-type

declare function later<A extends ReadonlyArray<unknown>>(run: (...args: A) => unknown, ...args: A): void;
new Promise(resolve => setTimeout(resolve, 10));
later((first: ?number) => {}, 1, 2, 3);

async function collect(names: Array<string>) {
  const seen = [];
  await Promise.all(names.map(name => seen.push({name})));
  seen[0].name as number; // error: incompatible-type
}

declare const isQuiet: boolean;
const report = isQuiet ? (text) => {} : (text: string) => {};
const tags = isQuiet ? new Set<string>() : new Set();
tags.add(1); // error: incompatible-type

declare const drawing: [label: string, size?: number];
declare function draw(id: number, label: string, size?: number): void;
declare function drawSized(label: string, size: number): void;
draw(1, ...drawing);
drawSized(...drawing); // error: incompatible-type
declare const eitherDrawing: [string] | [string, number];
draw(1, ...eitherDrawing);
drawSized(...eitherDrawing); // error: incompatible-type
declare function plot(label: string, ...sizes: Array<number>): void;
plot(...drawing);
declare const openDrawing: [string, number, ...];
drawSized(...openDrawing);
plot(...openDrawing); // error: incompatible-type
const drawFirst: (label: string, size?: number) => void = (...args) => draw(1, ...args);

declare const maker: {pair<A, B>(): [A, B], plain(): void};
maker // error: missing-type-arg
  .pair<string>();
maker // error: nonpolymorphic-type-arg
  .plain<string>();
