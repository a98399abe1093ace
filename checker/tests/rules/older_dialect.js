import {isName} from './predicates';
import * as React from 'react';

type Props = {| +size: number, label: string |};
({size: 1}: $Diff<Props, {| label: string |}>);
({}: $Diff<Props, {| label: string |}>); // error: incompatible-type
({size: 1}: $Rest<Props, {| label: string |}>);
({label: 'a'}: $Shape<Props>);
(1: $PropertyType<Props, 'label'>); // error: incompatible-type
('size': $Keys<Props>);
({size: [1], label: ['a']}: $ObjMap<Props, <T>(T) => Array<T>>);
({size: 'size', label: 'size'}: $ObjMapi<Props, <K>(K, mixed) => K>); // error: incompatible-type
([[1], ['a']]: $TupleMap<[number, string], <T>(T) => Array<T>>);
('a': $Call<() => number>); // error: incompatible-type
(null: $NonMaybeType<?string>); // error: incompatible-type
('anything': *);
declare var Sized: React.AbstractComponent<Props, HTMLElement>;
(<Sized size={1} label="a" />: React.Element<typeof Sized>);

function both(a: ?string, b: ?string): boolean %checks { return !!a && b != null; }
declare function isList(value: mixed): boolean %checks(Array.isArray(value));
function predicates(a: ?string, b: ?string, c: string | Array<1>, d: string | number) {
  if (both(a, b)) (a + b: string);
  else (a: string); // error: incompatible-type
  if (isList(c)) (c: Array<1>);
  if (!isName(d)) (d: number);
}
// file: predicates.js
export function isName(value: mixed): %checks { return typeof value === 'string'; }
