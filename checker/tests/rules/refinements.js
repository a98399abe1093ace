declare function tick(): void;
declare function invariant(test: unknown): void;
type Result = {ok: true, value: number} | {ok: false, reason: string};

function tests(a: ?string, b: unknown, c: Result, d: Array<1> | 1, e: {x: 1} | {y: 1}, f: Date | string) {
  if (a) a as string;
  if (a !== null) a as string; // error: incompatible-type
  if (typeof b === 'number') b as number;
  c.ok ? (c.value as number) : (c.reason as string);
  if (!Array.isArray(d)) d as 1;
  if ('x' in e) e.x as 1;
  if (f instanceof Date) f.getTime();
  invariant(a != null);
  a as string;
}

function invalidation(user: {name: ?string}, other: {name: ?string}, box: ?{size: number}) {
  if (user.name != null) { tick(); user.name.trim(); } // error: incompatible-use `trim`
  if (user.name != null) { other.name = null; user.name.trim(); } // error: incompatible-use
  if (user.name != null) () => user.name.trim(); // error: incompatible-use
  const {name} = user;
  if (name != null) { tick(); () => name.trim(); }
  if (box?.size === 1) box.size;
}

function assignments(size: ?number, kind: 'a' | 'b'): number {
  size ??= 1;
  size as number;
  switch (kind) {
    case 'a': return 1;
    case 'b': return 2;
  }
}
function fallsThrough(on: boolean): number { if (on) return 1; } // error: incompatible-type `number`
