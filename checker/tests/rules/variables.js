const fixed = 1;
fixed = 2; // error: reassign-const `fixed`

let count = 0;
count = 'many'; // error: incompatible-type `'many'`

declare const flip: boolean;
let either;
if (flip) either = 1;
else either = 'one';
either = 'two';
either = true; // error: incompatible-type

let found = null;
found = 3;
found = null;
found = 'three'; // error: incompatible-type

let sometimes;
if (flip) sometimes = 'set';
sometimes.length; // error: incompatible-use `length`

const names = [];
names.push('ada');
names.push(1); // error: incompatible-type `1`
const never = []; // error: missing-empty-array-annot

early; // error: reference-before-declaration
let early = 1;
let early = 2; // error: name-already-bound
nowhere; // error: cannot-resolve-name

function countdown(n: number) { // error: recursive-definition `countdown`
  return n > 0 ? countdown(n - 1) : 0;
}

function finished() {
  throw new Error();
  count = 1; // error: unreachable-code
}
