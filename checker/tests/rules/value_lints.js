// options: sketchy-null-string, sketchy-null-number, sketchy-number-and, unnecessary-invariant, unnecessary-optional-chain, unused-promise
declare function invariant(test: unknown): void;
declare function save(): Promise<void>;
type Maybe<T> = ?T;

function sketchy(name: ?string, box: ?{size: number}, hidden: Maybe<string>, count: number) {
  if (name) {} // error: sketchy-null-string
  if (box?.size) {}
  if (hidden) {}
  name || '';
  count && name; // error: sketchy-number-and
}

function needless(box: {size: number}, maybe: ?{inner: {size: number}}) {
  box?.size; // error: unnecessary-optional-chain
  maybe?.inner.size;
  invariant(box); // error: unnecessary-invariant
}

async function promises() {
  save(); // error: unused-promise
  void save();
  save().catch(() => {});
}
