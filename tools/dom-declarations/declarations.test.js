import assert from 'node:assert/strict';
import test from 'node:test';
import { parse } from 'webidl2';
import { declare } from './declarations.js';
import { Model } from './model.js';

const BASE = 'interface EventTarget {}; interface Event {}; interface Window : EventTarget {};';

/**
 * @param {string} idl
 * @param {{draft?: string, events?: import('./events.js').EventRecord[], taken?: string[]}} others
 */
function generate(idl, { draft = '', events = [], taken = [] } = {}) {
  const model = new Model({ shipped: parse(BASE + idl), draft: parse(draft) }, new Map([['shipped', 'topic']]));
  return [...declare({ model, events, elements: [], styleProperties: [], taken: new Set(taken) }).values()].flat().join('\n');
}

/** @param {string} text @param {string[]} lines Consecutive lines that the text must have. */
const assertHas = (text, ...lines) => assert.ok(text.includes(lines.join('\n')), text);

test('partial definitions and mixins join their interface', () => {
  const text = generate(`
    interface Pen : EventTarget { readonly attribute unsigned long size; };
    partial interface Pen { attribute DOMString? colour; };
    interface mixin Writes { undefined write(DOMString text, optional boolean bold); };
    Pen includes Writes;`);
  assertHas(
    text,
    'declare class Pen extends EventTarget {',
    '  readonly size: number;',
    '  colour: string | null;',
    '  write(text: string, bold?: boolean): void;',
    '}',
  );
});

test('a dictionary is loose going in and complete coming out', () => {
  const text = generate(`
    dictionary Nested { sequence<long> sizes; };
    dictionary Query { required Nested nested; };
    dictionary Answer { sequence<long> sizes; };
    interface Shop { Answer ask(Query query); };`);
  assertHas(text, 'type Query = {', '  readonly nested: Nested,');
  assertHas(text, 'type Nested = {', '  readonly sizes?: Iterable<number>,');
  assertHas(text, 'type Answer = {', '  sizes: Array<number>,');
});

test('a draft adds only the types that are mentioned', () => {
  const draft = 'enum Ink { "red" }; interface Quill {}; partial interface Pen { attribute long age; };';
  const text = generate('interface Pen { attribute Ink ink; };', { draft });
  assertHas(text, "type Ink = 'red';");
  assert.doesNotMatch(text, /Quill|age/);
});

test('handlers and listeners get the interface of their event', () => {
  const events = [{ type: 'leak', interface: 'LeakEvent', targets: [{ target: 'Pen' }] }];
  const text = generate('interface LeakEvent : Event {}; interface Pen : EventTarget { attribute EventHandler onleak; };', { events });
  assertHas(text, '  onleak: ?(event: LeakEvent) => unknown;');
  assertHas(text, 'type PenEventMap = {', '  leak: LeakEvent,');
  assertHas(text, 'listener: DOM$Listener<PenEventMap[Type]>');
});

test('members of Window are globals, unless the name is taken', () => {
  const idl = 'partial interface Window { undefined beep(); attribute long blink; undefined beep(long times); long atob(); };';
  const text = generate(idl, { taken: ['atob'] });
  assertHas(text, 'declare function beep(): void;', 'declare function beep(times: number): void;', 'declare var blink: number;');
  assert.doesNotMatch(text, /declare function atob/);
});

test('an undefined type is an error that names it', () => {
  assert.throws(() => generate('interface Pen { attribute Nib nib; };'), /no WebIDL defines "Nib"/);
});
