// From the ninth case on, a test is applied only to the members that it can affect.
type Letter = 'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h' | 'i' | 'j' | 'k' | 'l';
type Tagged<T> = {tag: T};
type Early = Tagged<'a'> | Tagged<'b'> | Tagged<'c'> | Tagged<'d'> | Tagged<'e'> | Tagged<'f'> | Tagged<'g'> | Tagged<'h'>;
type Late = {tag: 'i', i: 1} | {tag: 'j' | 'k', jk: 1} | {tag: 'k', k: 1} | {tag: 'l', l: 1};

function byTag(value: Early | Late) {
  switch (value.tag) {
    case 'a': case 'b': case 'c': case 'd': case 'e': case 'f': case 'g': case 'h':
      return value as Early;
    case 'i':
      return value.i;
    case 'j':
      return value.jk;
    case 'k':
      return value as {tag: 'j' | 'k', jk: 1} | {tag: 'k', k: 1};
    default:
      value as {tag: 'j' | 'k', jk: 1} | {tag: 'l', l: 1};
      return value as Early; // error: incompatible-type
  }
}

function byValue(value: ?Letter) {
  switch (value) {
    case 'a': case 'b': case 'c': case 'd': case 'e': case 'f': case 'g': case 'h': case 'i':
      return;
    case 'j':
      return value as 'j';
    default:
      value as ?('k' | 'l');
      return value as ?'k'; // error: incompatible-type
  }
}

function byPattern(value: Early | Late): number {
  return match (value) { // error: match-not-exhaustive
    {tag: 'a'} => 0, {tag: 'b'} => 0, {tag: 'c'} => 0, {tag: 'd'} => 0,
    {tag: 'e'} => 0, {tag: 'f'} => 0, {tag: 'g'} => 0, {tag: 'h'} => 0,
    {tag: 'i', const i} => i,
    {tag: 'a'} => 0, // error: match-unused-pattern
    {tag: 'j' | 'k', ...} => 0,
  };
}

function byIfs(value: Early | Late) {
  if (value.tag === 'a' || value.tag === 'b' || value.tag === 'c' || value.tag === 'd') return;
  if (value.tag === 'e' || value.tag === 'f' || value.tag === 'g' || value.tag === 'h') return;
  if ('i' === value.tag) return value.i;
  if (value.tag === 'l') return value.i; // error: prop-missing
  if (value.tag === 'i') return; // error: invalid-compare
  if (value.tag === 'z') return; // error: invalid-compare
}

function afterCalls(value: Early | {tag: 'i'} | {tag: 'j'}) {
  if (value.tag === 'a' || value.tag === 'b' || value.tag === 'c' || value.tag === 'd') return;
  if (value.tag === 'e' || value.tag === 'f' || value.tag === 'g' || value.tag === 'h') return;
  byValue(null);
  if (value.tag === 'i') return value as {tag: 'i'};
  byValue(null);
  if (value.tag === 'i') return; // error: invalid-compare
}

function withNull(value: ?(Early | {tag: 'i'})) {
  if (value?.tag === 'a' || value?.tag === 'b' || value?.tag === 'c' || value?.tag === 'd') return;
  if (value?.tag === 'e' || value?.tag === 'f' || value?.tag === 'g' || value?.tag === 'h') return;
  byValue(null);
  if (value.tag === 'i') return; // error: incompatible-use
}
