// Prints WebIDL types as Flow types, and records which definitions they mention.

import { RENAMED } from './refinements.js';

/** @import {Argument, IDLTypeDescription} from 'webidl2' */
/** @import {Model} from './model.js' */

/** @typedef {'in' | 'out'} Direction Whether a value goes into the browser or comes out of it. */

const NUMERIC = /^(byte|octet|(unsigned )?(short|long|long long)|(unrestricted )?(float|double))$/;
const BINARY = /^((Shared)?ArrayBuffer|DataView|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/;
export const RESERVED = /^(arguments|default|extends|function|import|in|interface|static|typeof)$/;

const PRIMITIVES = new Map([
  ['any', 'any'],
  ['bigint', 'bigint'],
  ['boolean', 'boolean'],
  ['ByteString', 'string'],
  ['DOMString', 'string'],
  ['object', 'any'],
  ['undefined', 'void'],
  ['USVString', 'string'],
]);

/** @param {string} name */
export const propertyKey = (name) => (/^[A-Za-z_$][\w$]*$/.test(name) ? name : `'${name}'`);

/** @param {string[]} members */
const union = (members) =>
  [...new Set(members)].map((member) => (members.length > 1 && /^[(?]/.test(member) && member.includes('=>') ? `(${member})` : member)).join(' | ');

export class TypePrinter {
  /** Every definition that a printed type mentions. @type {Set<string>} */
  mentioned = new Set();
  /** The definitions whose values programs hand to the browser. @type {Set<string>} */
  inputs = new Set();

  /** @param {Model} model */
  constructor(model) {
    this.model = model;
  }

  /**
   * @param {IDLTypeDescription} type
   * @param {Direction} direction
   * @returns {string}
   */
  print(type, direction) {
    const nothing = direction === 'in' ? ['null', 'void'] : ['null'];
    const members = this.members(type, direction);
    return members.includes('any') ? 'any' : union([...members, ...(type.nullable ? nothing : [])]);
  }

  /**
   * The members of a union, or the type alone, without `null`.
   * @param {IDLTypeDescription} type
   * @param {Direction} direction
   * @returns {string[]}
   */
  members(type, direction) {
    const inner = type.idlType;
    if (typeof inner === 'string') return [this.named(inner, direction)];
    if (!type.union) return [generic(type.generic, inner.map((argument) => this.print(argument, direction)), direction)];
    // Trusted types stand in for strings on the way in, but reading always gives the string.
    return inner
      .filter((member) => direction === 'in' || !String(member.idlType).startsWith('Trusted'))
      .flatMap((member) => [...this.members(member, direction), ...(member.nullable ? ['null'] : [])]);
  }

  /** @param {string} name @param {Direction} direction */
  named(name, direction) {
    if (NUMERIC.test(name)) return 'number';
    if (BINARY.test(name)) return name;
    const known = PRIMITIVES.get(name) ?? RENAMED.get(name);
    if (known) return known;
    this.mentioned.add(name);
    if (direction === 'in') this.inputs.add(name);
    return this.declaredName(name);
  }

  /**
   * An interface that lives in a namespace is declared as `Namespace$Name`, to keep `Name` free.
   * @param {string} name
   */
  declaredName(name) {
    const namespace = this.model.get(name).syntax.extAttrs.find((attribute) => attribute.name === 'LegacyNamespace');
    return namespace ? `${namespace.rhs?.value}$${name}` : name;
  }

  /** @param {Argument[]} list @param {Direction} direction */
  parameters(list, direction = 'in') {
    const printed = list.map(({ name, idlType, optional, variadic }) => {
      const label = RESERVED.test(name) ? `${name}_` : name;
      const type = this.print(idlType, direction);
      return variadic ? `...${label}: Array<${type}>` : `${label}${optional && direction === 'in' ? '?' : ''}: ${type}`;
    });
    return `(${printed.join(', ')})`;
  }

  /**
   * A function that the browser calls. It may return anything where the result is ignored.
   * @param {Argument[]} parameters
   * @param {IDLTypeDescription} result
   */
  callback(parameters, result) {
    const returned = this.print(result, 'in').replace(/^(void|Promise<void>)$/, 'unknown');
    return `${this.parameters(parameters, 'out')} => ${returned}`;
  }
}

/** @param {string} name @param {string[]} types @param {Direction} direction */
function generic(name, [first, second], direction) {
  switch (name) {
    case 'Promise':
      return `Promise<${first}>`;
    case 'record':
      return `{${direction === 'in' ? 'readonly ' : ''}[key: ${first}]: ${second}, ...}`;
    case 'async_sequence':
      return `AsyncIterable<${first}> | Iterable<${first}>`;
    case 'sequence':
      return `${direction === 'in' ? 'Iterable' : 'Array'}<${first}>`;
    case 'FrozenArray':
      return `ReadonlyArray<${first}>`;
    case 'ObservableArray':
      return `Array<${first}>`;
    default:
      throw new Error(`the WebIDL type "${name}<…>" has no translation`);
  }
}
