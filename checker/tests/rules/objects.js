declare const point: {x: number};
declare const loose: {x: number, ...};
declare const scores: {[string]: number, best: number};

point as {x: number, ...};
loose as {x: number}; // error: incompatible-exact
({x: 1, y: 2}) as {x: number}; // error: incompatible-type
point as {x: number | string}; // error: incompatible-type
point as {readonly x: number | string};
point as {x: number, y?: number}; // error: incompatible-type
point as {x: number, readonly y?: number};
({a: {b: 'one'}}) as {a: {b: number}}; // error: incompatible-type `'one'`
point.y; // error: prop-missing `y`

const empty = {};
empty.late = 1; // error: prop-missing
delete scores.other;
delete scores.best; // error: incompatible-type

({...point, x: 'a'}).x as string;
({y: 1, ...loose}); // error: cannot-spread-inexact
const {x, ...others} = {x: 1, y: 'a'};
others as {y: string};
declare const merged: {...{a: 1, b: 1}, ...{b?: 2}};
merged.b as 1; // error: incompatible-type

const accessors = {get size(): number { return 1; }};
accessors.size = 2; // error: cannot-write
Object.freeze({kind: 'a'}).kind as 'a';

declare const someNames: Array<string>;
declare const maybePair: ?[number, string];
const chosenNames = someNames.length > 1 ? someNames : [];
chosenNames.push('a');
chosenNames.push(1); // error: incompatible-type
const [maybeCount, maybeName] = maybePair || [];
maybeName as ?string;

declare const spreadDictionary: {...{a: 1}, [string]: 2};
spreadDictionary.a as 1;
spreadDictionary.other as 1; // error: incompatible-type
const spreadArray = {
  ...someNames, // error: not-an-object
};

declare const unknownKeys: {...};
const unknownEntries = Object.entries(unknownKeys);
unknownEntries[0][1] as string; // error: incompatible-type
Object.values({});
declare const someIndex: number;
({size: 1})[someIndex] = 1; // error: invalid-computed-prop
