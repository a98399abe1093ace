type Shape = {kind: 'dot'} | {kind: 'box', side: number} | {kind: 'text', body: ?string};
enum Tone {Dark, Light}
declare class Animal { name: string }
declare class Dog extends Animal { tricks: number }

function exhaustive(shape: Shape): number {
  return match (shape) {
    {kind: 'dot'} => 0,
    {kind: 'box', const side} => side,
    {kind: 'text', body: null | undefined} => 0,
    {kind: 'text', const body} => body.length,
  };
}

function leftOver(shape: Shape, tone: Tone, on: boolean) {
  match (shape) { {kind: 'dot'} => {} {kind: 'box', ...} => {} } // error: match-not-exhaustive `match`
  match (shape) { {kind: 'box'} => {} _ => {} } // error: match-not-exhaustive `{kind: 'box'}`
  match (tone) { Tone.Dark => {} Tone.Light if (on) => {} } // error: match-not-exhaustive
  match ([on, tone]) { [true, _] => {} [_, Tone.Dark] => {} } // error: match-not-exhaustive
  match ([on, tone]) { [true, _] => {} [_, Tone.Dark] => {} [false, Tone.Light] => {} }
}

function unused(size: 1 | 2, name: string, limit: number) {
  match (size) { 1 | 2 | 3 => {} } // error: match-unused-pattern `3`
  match (name) { 'a' => {} 'a' => {} _ => {} } // error: match-unused-pattern
  match (size) { 1 | 2 => {} _ => {} } // error: match-unused-pattern `_`
  match (size) { limit => {} _ => {} } // error: match-invalid-pattern `limit`
}

function instances(pet: Animal) {
  match (pet) { Dog {const tricks, ...} => { tricks as number; } Animal {...} => {} }
  match (pet) { Dog {...} => {} } // error: match-not-exhaustive
  match (pet) { Animal {...} => {} Dog {...} => {} } // error: match-unused-pattern
}

function rests(row: [1, 2, 3], list: Array<string>, value: ?number) {
  match (row) { [1, ...const tail] => { tail as [2, 3]; } }
  match (list) { [] => {} [_, ...] => {} } // error: match-not-exhaustive
  match (value) { null | undefined => {} _ => { value as number; } }
  value as number; // error: incompatible-type
}
