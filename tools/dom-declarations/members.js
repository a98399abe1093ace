// Prints the members of an interface or namespace, one line each, without indentation or terminator.

import { isEventHandler } from './events.js';
import { attributeValues } from './model.js';
import { ITEM_TYPES, MEMBERS, WITHOUT_NAMED_GETTER } from './refinements.js';
import { propertyKey } from './types.js';

/** @import {AttributeMemberType, DeclarationMemberType, OperationMemberType} from 'webidl2' */
/** @import {Events} from './events.js' */
/** @import {Member} from './model.js' */
/** @import {TypePrinter} from './types.js' */

export class MemberPrinter {
  /** @param {string} name The interface or namespace. @param {TypePrinter} types @param {Events} events */
  constructor(name, types, events) {
    this.name = name;
    this.types = types;
    this.events = events;
  }

  /** Its own members and those of its mixins. */
  lines() {
    const parts = this.types.model.parts(this.name);
    const declared = parts.flatMap(({ owner, members }) => {
      const refined = new Map(Object.entries(MEMBERS[owner] ?? {}));
      const kept = members.filter((member) => !('name' in member && refined.has(member.name ?? '')));
      return [...kept.flatMap((member) => this.member(member)), ...[...refined.values()].flat()];
    });
    return [...new Set([...declared, ...this.indexer(parts.flatMap(({ members }) => members))])];
  }

  /** @param {Member} member @returns {string[]} */
  member(member) {
    switch (member.type) {
      case 'const': {
        const value = member.value.type === 'number' ? Number(member.value.value) : 'number';
        return [`static readonly ${member.name}: ${value}`, `readonly ${member.name}: ${value}`];
      }
      case 'constructor':
        return [`constructor${this.types.parameters(member.arguments)}: void`];
      case 'attribute':
        return this.attribute(member);
      case 'operation':
        return member.name ? [this.operation(member)] : [];
      default:
        return this.collection(member);
    }
  }

  /** @param {AttributeMemberType} member */
  attribute(member) {
    const key = propertyKey(member.name);
    if (isEventHandler(member)) {
      const event = this.types.named(this.events.interfaceOf(member.name.slice(2), this.name), 'out');
      return [`${key}: ?(event: ${event}) => unknown`];
    }
    const type = this.types.print(member.idlType, 'out');
    if (attributeValues(member, 'PutForwards').length > 0) {
      return [`get ${key}(): ${type}`, `set ${key}(value: ${type} | string): void`];
    }
    const fixed = member.readonly && !member.extAttrs.some(({ name }) => name === 'Replaceable');
    return [`${member.special === 'static' ? 'static ' : ''}${fixed ? 'readonly ' : ''}${key}: ${type}`];
  }

  /** @param {OperationMemberType} member */
  operation(member) {
    const item = member.special === 'getter' && ITEM_TYPES.get(this.name);
    const result = item ? `${item} | null` : this.result(member);
    return `${member.special === 'static' ? 'static ' : ''}${member.name}${this.types.parameters(member.arguments)}: ${result}`;
  }

  /** @param {OperationMemberType} member */
  result({ idlType }) {
    return idlType ? this.types.print(idlType, 'out') : 'string';
  }

  /**
   * A class has one indexer at most, so an indexed getter wins over a named one.
   * @param {Member[]} members
   */
  indexer(members) {
    const getters = members.filter((member) => member.type === 'operation').filter(({ special }) => special === 'getter');
    const indexed = getters.find((getter) => getter.arguments[0].idlType.idlType === 'unsigned long');
    if (indexed) {
      const item = ITEM_TYPES.get(this.name) ?? this.result(indexed).replace(/ \| null$/, '');
      const iterable = members.some(({ type }) => type === 'iterable');
      return [`[index: number]: ${item}`, ...(iterable ? this.iteration('number', item, item) : [`@@iterator(): Iterator<${item}>`])];
    }
    return getters.length > 0 && !WITHOUT_NAMED_GETTER.has(this.name) ? [`[name: string]: ${this.result(getters[0])}`] : [];
  }

  /** @param {DeclarationMemberType} member */
  collection(member) {
    const [key, value = key] = member.idlType.map((type) => this.types.print(type, 'out'));
    const pair = `[${key}, ${value}]`;
    const sized = ['readonly size: number', `has(key: ${key}): boolean`];
    /** @param {string} insert */
    const writers = (insert) => (member.readonly ? [] : [insert, 'clear(): void', `delete(key: ${key}): boolean`]);
    switch (member.type) {
      case 'maplike':
        return [...this.iteration(key, value, pair), ...sized, `get(key: ${key}): ${value} | void`, ...writers(`set(key: ${key}, value: ${value}): this`)];
      case 'setlike':
        return [...this.iteration(key, key, key), ...sized, ...writers(`add(value: ${key}): this`)];
    }
    const keyed = member.idlType.length === 2;
    // An iterable of single values has an indexed getter, which declares its methods.
    if (!member.type.startsWith('async')) return keyed ? this.iteration(key, value, pair) : [];
    const values = `values${this.types.parameters(member.arguments)}: AsyncIterator<${value}>`;
    if (!keyed) return [`@@asyncIterator(): AsyncIterator<${value}>`, values];
    return [`@@asyncIterator(): AsyncIterator<${pair}>`, `entries(): AsyncIterator<${pair}>`, `keys(): AsyncIterator<${key}>`, values];
  }

  /** @param {string} key @param {string} value @param {string} item What a `for…of` loop sees. */
  iteration(key, value, item) {
    return [
      `@@iterator(): Iterator<${item}>`,
      `entries(): Iterator<[${key}, ${value}]>`,
      `forEach(visit: (value: ${value}, key: ${key}, parent: this) => unknown, thisArg?: unknown): void`,
      `keys(): Iterator<${key}>`,
      `values(): Iterator<${value}>`,
    ];
  }
}
