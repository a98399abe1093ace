import total, {name, built, late, type Point} from './es';
import typeof {name as Name} from './es';
import {absent} from './es'; // error: missing-export `absent`
import {Point as Value} from './es'; // error: import-type-as-value
import 'nowhere'; // error: cannot-resolve-module
import {size} from './common';
import {version} from 'declared';

total(1) as string; // error: incompatible-type
name as 'a' as Name;
built as empty;
size as string; // error: incompatible-type
require('./es').default as empty; // error: incompatible-type
version as number; // error: incompatible-type
GLOBAL as string; // error: incompatible-type
// file: es.js
export type Point = {x: number};
export default function total(n: number): number { return n; }
export const name = 'a';
export const built = total(1); // error: signature-verification-failure
export function late() { return 1; } // error: signature-verification-failure
// file: common.js
module.exports = {size: 1};
// file: view.js
declare export const width: number;
// file: view.ios.js
export const width = 'wide'; // error: incompatible-type
// file: lib/globals.js
declare const GLOBAL: number;
declare module 'declared' { declare export const version: string; }
