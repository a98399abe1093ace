// Prints whole declarations. Each starts at column 0 and has only indented lines or a closing
// bracket after that, which is what the checker's index relies on.

import { Events } from './events.js';
import { MemberPrinter } from './members.js';
import { attributeValues } from './model.js';
import { RENAMED, TYPE_PARAMETERS } from './refinements.js';
import { propertyKey, RESERVED, TypePrinter } from './types.js';

/** @import {CallbackInterfaceType, InterfaceType} from 'webidl2' */
/** @import {Definition, Model} from './model.js' */

/**
 * @typedef {object} Sources
 * @property {Model} model
 * @property {import('./events.js').EventRecord[]} events
 * @property {{name: string, interface?: string}[]} elements
 * @property {string[]} styleProperties
 * @property {Set<string>} taken Names that the written declarations have already.
 */

/**
 * The declarations of every declared specification and of all that they mention.
 * @param {Sources} sources
 * @returns {Map<string, string[]>} The declarations of each topic.
 */
export function declare(sources) {
  const printer = new DeclarationPrinter(sources);
  const { mentioned, inputs } = printer.types;
  for (const { name, topic } of sources.model.definitions.values()) {
    if (topic) mentioned.add(name);
  }
  // Printing discovers definitions and inputs, and how a dictionary prints depends on its being one.
  for (;;) {
    const known = mentioned.size + inputs.size;
    const topics = printer.topics();
    if (known === mentioned.size + inputs.size) return topics;
  }
}

/** @param {string} head @param {string[]} lines @param {string} separator @param {string} tail */
const block = (head, lines, separator, tail) =>
  lines.length > 0 ? `${head}{\n${lines.map((line) => `  ${line}${separator}\n`).join('')}}${tail}` : `${head}{}${tail}`;

class DeclarationPrinter {
  /** @param {Sources} sources */
  constructor(sources) {
    this.sources = sources;
    this.model = sources.model;
    this.types = new TypePrinter(sources.model);
    this.events = new Events(sources.model, sources.events);
  }

  topics() {
    const topics = new Map([['globals', [...this.globals(), ...this.tagMaps()]]]);
    for (const name of [...this.types.mentioned].toSorted()) {
      if (this.sources.taken.has(this.types.declaredName(name)) || RENAMED.has(name)) continue;
      const definition = this.model.get(name);
      const topic = definition.topic ?? 'other';
      topics.set(topic, [...(topics.get(topic) ?? []), ...this.definition(definition)]);
    }
    return topics;
  }

  /** @param {Definition} definition @returns {string[]} */
  definition({ name, syntax }) {
    switch (syntax.type) {
      case 'interface':
        return [this.class(syntax), ...this.eventMap(name), ...this.otherNames(syntax)];
      case 'callback interface':
        return this.callbackInterface(syntax);
      case 'namespace':
        return [this.namespace(name)];
      case 'dictionary':
        return [this.dictionary(name)];
      case 'enum':
        return [`type ${name} = ${syntax.values.map(({ value }) => `'${value}'`).join(' | ')};`];
      case 'typedef':
        return [`type ${name} = ${this.types.print(syntax.idlType, this.direction(name))};`];
      case 'callback':
        return [`type ${name} = ${this.types.callback(syntax.arguments, syntax.idlType)};`];
      default:
        return [];
    }
  }

  /** @param {string} name */
  direction(name) {
    return this.types.inputs.has(name) ? 'in' : 'out';
  }

  /** @param {string} name */
  members(name) {
    return new MemberPrinter(name, this.types, this.events).lines();
  }

  /** @param {InterfaceType} syntax */
  class({ name, inheritance }) {
    const parent = inheritance ? ` extends ${this.types.named(inheritance, 'out')}${TYPE_PARAMETERS.has(inheritance) ? '<>' : ''}` : '';
    const styles = name === 'CSSStyleDeclaration' ? this.sources.styleProperties.map((property) => `${propertyKey(property)}: string`) : [];
    const head = `declare class ${this.types.declaredName(name)}${TYPE_PARAMETERS.get(name) ?? ''}${parent} `;
    return block(head, [...this.members(name), ...this.listeners(name), ...styles], ';', '');
  }

  /** @param {string} name */
  hasEventMap(name) {
    return this.model.ancestry(name).at(-1)?.name === 'EventTarget' && this.events.declaredOn(name).size > 0;
  }

  /** @param {string} name */
  eventMap(name) {
    if (!this.hasEventMap(name)) return [];
    const parent = this.model.ancestry(name).slice(1).find((ancestor) => this.hasEventMap(ancestor.name));
    const own = [...this.events.declaredOn(name)].map(([type, event]) => `${propertyKey(type)}: ${this.types.named(event, 'out')}`);
    return [block(`type ${name}EventMap = `, [...(parent ? [`...${parent.name}EventMap`] : []), ...own], ',', ';')];
  }

  /** @param {string} name */
  listeners(name) {
    if (!this.hasEventMap(name)) return [];
    const map = `${name}EventMap`;
    return [
      ['addEventListener', 'AddEventListenerOptions'],
      ['removeEventListener', 'EventListenerOptions'],
    ].flatMap(([method, options]) => [
      `${method}<Type extends keyof ${map}>(type: Type, listener: DOM$Listener<${map}[Type]>, options?: ${options} | boolean): void`,
      `${method}(type: string, listener: ?EventListener, options?: ${options} | boolean): void`,
    ]);
  }

  /**
   * Aliases such as `webkitURL`, and constructors such as `Image`.
   * @param {InterfaceType} syntax
   */
  otherNames(syntax) {
    const factories = syntax.extAttrs
      .filter(({ name }) => name === 'LegacyFactoryFunction')
      .map(({ rhs, arguments: list }) =>
        block(`declare class ${rhs?.value} extends ${syntax.name} `, [`constructor${this.types.parameters(list)}: void`], ';', ''),
      );
    const aliases = attributeValues(syntax, 'LegacyWindowAlias').map((alias) => `declare var ${alias}: typeof ${syntax.name};`);
    return [...factories, ...aliases];
  }

  /** @param {CallbackInterfaceType} syntax */
  callbackInterface({ name, members }) {
    const constants = members.flatMap((member) => (member.type === 'const' ? [`readonly ${member.name}: number`] : []));
    const types = members.flatMap((member) => {
      if (member.type !== 'operation' || !member.idlType) return [];
      const callback = this.types.callback(member.arguments, member.idlType);
      return [`type ${name} = (${callback}) | interface {readonly ${member.name}: ${callback}};`];
    });
    return constants.length > 0 ? [...types, block(`declare var ${name}: `, constants, ',', ';')] : types;
  }

  /** @param {string} name */
  namespace(name) {
    const classes = [...this.model.definitions.values()]
      .filter(({ syntax, topic }) => topic && attributeValues(syntax, 'LegacyNamespace').includes(name))
      .map((definition) => `declare const ${definition.name}: typeof ${this.types.declaredName(definition.name)};`);
    return block(`declare namespace ${name} `, [...variables(this.members(name)).map(({ text }) => text), ...classes], '', '');
  }

  /**
   * What a program passes in is read-only, so that any object with those fields fits. What only the
   * browser makes has all its fields.
   * @param {string} name
   */
  dictionary(name) {
    const direction = this.direction(name);
    const fields = this.model.fields(name).map((field) => {
      const key = propertyKey(field.name);
      const type = this.types.print(field.idlType, direction);
      return direction === 'in' ? `readonly ${key}${field.required ? '' : '?'}: ${type},` : `${key}: ${type},`;
    });
    return block(`type ${name} = `, [...fields, '...'], '', ';');
  }

  globals() {
    const inherited = this.members('EventTarget').filter((line) => line.startsWith('dispatchEvent'));
    return variables([...this.members('Window'), ...this.listeners('Window'), ...inherited])
      .filter(({ name }) => !this.sources.taken.has(name))
      .map(({ text }) => text);
  }

  tagMaps() {
    return ['HTML', 'SVG'].map((prefix) => {
      const tags = this.sources.elements.flatMap(({ name, interface: element }) =>
        element?.startsWith(prefix) && this.model.definitions.get(element)?.topic ? [`${propertyKey(name)}: ${element}`] : [],
      );
      return block(`type ${prefix}ElementTagNameMap = `, [...new Set(tags)].toSorted(), ',', ';');
    });
  }
}

/**
 * Restates class members as variables and functions, sorted so that overloads are adjacent.
 * A method named by a reserved word (`CSS.in`) has no such form.
 * @param {string[]} lines
 */
function variables(lines) {
  return lines
    .flatMap((line) => {
      const [, variable, type] = /^(?:readonly )?(\w+): (.*)$/.exec(line) ?? /^get (\w+)\(\): (.*)$/.exec(line) ?? [];
      if (variable) return [{ name: variable, text: `declare var ${variable}: ${type};` }];
      const [method] = /^\w+(?=[<(])/.exec(line) ?? [];
      return method && !RESERVED.test(method) ? [{ name: method, text: `declare function ${line};` }] : [];
    })
    .toSorted((left, right) => Number(left.name > right.name) - Number(left.name < right.name));
}
