enum Size {Small = 1, Large = 2}
declare const size: Size, name: ?string, kind: 'a' | 'b', count: number;
1 + 1n; // error: unsafe-addition
`${name}`; // error: incompatible-type
'2' * 2; // error: unsafe-arithmetic
kind === 'c'; // error: invalid-compare
count < 'a'; // error: invalid-compare
if (Promise.resolve()) {} // error: constant-condition
switch (1) { case 2: }

size as number;
const implicit: number = size; // error: incompatible-type
Size.cast(1) as Size; // error: incompatible-type
Size.Medium; // error: invalid-enum-access
switch (size) { case Size.Small: break; } // error: invalid-exhaustive-check
