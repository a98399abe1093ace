class Base {
  #secret: number = 1;
  readonly id: number;
  constructor() { this.id = 1; }
  size(unit: string): number { return this.#secret; }
  self(): this { return this; }
  static make(): Base { return new Base(); }
}
class Twin { id: number = 1; }
class Derived extends Base {
  constructor() { this.id; super(); } // error: reference-before-declaration
  size(unit: 'px'): number { return 1; } // error: incompatible-type `'px'`
}
new Twin() as Base; // error: incompatible-type
new Derived().self() as Derived;
Derived.make() as Derived; // error: incompatible-type
new Base().id = 2; // error: cannot-write
new Base().size; // error: method-unbinding

interface Named { name: string }
class Nameless implements Named {} // error: incompatible-type
new Twin() as interface {id: number};
class Untyped { slot = null; } // error: missing-local-annot
class Sink<out T> { take(value: T) {} } // error: incompatible-variance

declare const Unknown: any;
declare class FromUnknown extends Unknown {}
new FromUnknown().anything;

class Emitter {
  on(): this { return this; }
  hand(loose: any, typed: () => unknown) {
    loose(this.on);
    this.hand(this.on, () => {});
    this.hand(1, this.on); // error: method-unbinding
  }
}
class Camera extends Emitter {
  on(): this { return super.on(); }
}

class Holder { value: number | string; list: Array<number | string>; point: {x: number}; }
class NarrowValue extends Holder { // error: incompatible-type
  value: number;
}
class NarrowList extends Holder { // error: incompatible-type
  list: Array<number>;
}
class WidePoint extends Holder { // error: incompatible-type
  point: {x: number, y: number};
}
class WrongValue extends Holder {
  value: boolean; // error: incompatible-type
}

class Mocked { run(times: number): void {} }
new Mocked().run.mockClear(); // error: method-unbinding
new Mocked().run.call(new Mocked(), 'twice'); // error: method-unbinding; incompatible-type
