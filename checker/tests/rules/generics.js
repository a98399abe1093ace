declare function pair<T>(a: T, b: T): Array<T>;
declare function longest<T extends {readonly length: number, ...}>(a: T): T;
declare function exact<const T>(value: T): T;
pair(1, 'a') as Array<number | string>;
longest({size: 1}); // error: incompatible-type
exact({kind: 'a'}).kind as 'a';
const unknownItems = new Set(); // error: underconstrained-implicit-instantiation
const hinted: Set<string> = new Set();

type Box<T> = {readonly value: T};
declare const one: Box<1>;
one as Box<number>; // error: incompatible-type
one as {readonly value: number};

type User = {name: string, age?: number};
'email' as keyof User; // error: prop-missing
'a' as User['age']; // error: incompatible-type
({}) as Partial<User>;
({name: 'a'}) as Required<User>; // error: incompatible-type
({name: 'a'}) as Pick<User, 'name'> as Omit<User, 'age'>;
({name: true}) as {[K in keyof User]: boolean};
'whatever' as keyof (any & User);
type Item<T> = T extends ReadonlyArray<infer I> ? I : T;
true as Item<Array<1> | 'a'>; // error: incompatible-type
[1, 'a', true] as [...[number, string], last?: boolean];

import {type Id, make} from './ids';
make() as string;
'raw' as Id; // error: incompatible-type
// file: ids.js
export opaque type Id: string = string;
export function make(): Id { return 'a'; }
