function isText(value: unknown): value is string { return typeof value === 'string'; }
function tooWide(value: unknown): value is string { return value != null; } // error: incompatible-type-guard
function tooNarrow(n: ?number): n is number { return n != null && n > 0; } // error: incompatible-type-guard
function oneSided(n: ?number): implies n is number { return n != null && n > 0; }
function early(n: ?number): n is number { if (n == null) return false; return true; }
function written(n: unknown): n is number { n = 1; return typeof n === 'number'; } // error: function-predicate
type Unrelated = (text: string) => text is number; // error: incompatible-type-guard `number`
type NoMethod = () => this is string; // error: function-predicate `this`

function narrows(value: string | number, n: ?number) {
  if (isText(value)) value as string;
  else value as number;
  if (!oneSided(n)) n as null | void; // error: incompatible-type
  [n].filter(it => it != null) as Array<number>;
}
oneSided as (n: ?number) => n is number; // error: function-predicate

class Node { isLeaf(): this is Leaf { return this instanceof Leaf; } }
class Leaf extends Node { value: number = 0; }
function leaf(node: Node) { if (node.isLeaf()) node.value as number; }
