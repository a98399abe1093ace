// Gathers WebIDL into one definition per name, with its partial definitions and mixins merged in.

/** @import {IDLRootType} from 'webidl2' */

/**
 * @typedef {Exclude<IDLRootType, {type: 'includes'}>} Syntax
 * @typedef {import('webidl2').IDLInterfaceMemberType} Member
 * @typedef {{owner: string, members: Member[]}} Part The members that one interface or mixin declares.
 * @typedef {object} Definition
 * @property {string} name
 * @property {Syntax} syntax The main definition.
 * @property {string | undefined} topic Absent if its specification is not declared.
 * @property {Syntax[]} partials
 * @property {string[]} mixins
 */

export class Model {
  /** @type {Map<string, Definition>} */
  definitions = new Map();

  /**
   * @param {Record<string, IDLRootType[]>} specifications
   * @param {Map<string, string>} topics Only these specifications extend the definitions of others.
   */
  constructor(specifications, topics) {
    for (const name of topics.keys()) {
      if (!(name in specifications)) throw new Error(`there is no WebIDL for the specification "${name}"`);
    }
    const all = Object.keys(specifications)
      .toSorted()
      .flatMap((name) => specifications[name].map((syntax) => ({ syntax, topic: topics.get(name) })));
    for (const { syntax, topic } of all) {
      if (syntax.type !== 'includes' && !isPartial(syntax)) {
        this.definitions.set(syntax.name, { name: syntax.name, syntax, topic, partials: [], mixins: [] });
      }
    }
    for (const { syntax } of all.filter(({ topic }) => topic)) {
      if (syntax.type === 'includes') this.get(syntax.target).mixins.push(syntax.includes);
      else if (isPartial(syntax)) this.get(syntax.name).partials.push(syntax);
    }
  }

  /** @param {string} name */
  get(name) {
    const definition = this.definitions.get(name);
    if (!definition) throw new Error(`no WebIDL defines "${name}"`);
    return definition;
  }

  /**
   * The definition and those it inherits from, nearest first.
   * @param {string} name
   * @returns {Definition[]}
   */
  ancestry(name) {
    const definition = this.get(name);
    const parent = 'inheritance' in definition.syntax && definition.syntax.inheritance;
    return [definition, ...(parent ? this.ancestry(parent) : [])];
  }

  /**
   * The members of an interface or namespace, without inherited ones.
   * @param {string} name
   * @returns {Part[]}
   */
  parts(name) {
    const { syntax, partials, mixins } = this.get(name);
    const members = [syntax, ...partials].flatMap((part) => ('members' in part ? /** @type {Member[]} */ (part.members) : []));
    return [{ owner: name, members }, ...mixins.flatMap((mixin) => this.parts(mixin))];
  }

  /**
   * The fields of a dictionary, with inherited ones.
   * @param {string} name
   */
  fields(name) {
    const fields = this.ancestry(name)
      .toReversed()
      .flatMap(({ syntax, partials }) => [syntax, ...partials])
      .flatMap((part) => (part.type === 'dictionary' ? part.members : []));
    return [...new Map(fields.map((field) => [field.name, field])).values()];
  }
}

/** @param {Syntax} syntax */
const isPartial = (syntax) => 'partial' in syntax && syntax.partial;

/**
 * The values of an extended attribute: none if it is absent or has no right-hand side.
 * @param {{extAttrs: import('webidl2').ExtendedAttribute[]}} node
 * @param {string} name
 * @returns {string[]}
 */
export function attributeValues(node, name) {
  const value = node.extAttrs.find((attribute) => attribute.name === name)?.rhs?.value ?? [];
  return typeof value === 'string' ? [value] : value.map((item) => item.value);
}
