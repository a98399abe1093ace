// Works out which events an interface receives, and the interface of each.

/** @import {Model} from './model.js' */

/** @typedef {{type: string, interface: string, targets: {target: string, bubblingPath?: string[]}[]}} EventRecord */

/** @param {import('./model.js').Member} member */
export const isEventHandler = (member) => member.type === 'attribute' && member.idlType.idlType === 'EventHandler';

export class Events {
  /** @param {Model} model @param {EventRecord[]} records */
  constructor(model, records) {
    this.model = model;
    this.records = records.filter((record) => model.definitions.get(record.interface)?.topic);
  }

  /**
   * The events that an interface adds to those it inherits: the ones fired at it, and the ones it
   * has a handler attribute for.
   * @param {string} name
   * @returns {Map<string, string>} The interface of each event, by its type.
   */
  declaredOn(name) {
    const handled = this.model
      .parts(name)
      .flatMap(({ members }) => members)
      .flatMap((member) => (member.type === 'attribute' && isEventHandler(member) ? [member.name.slice(2)] : []));
    const fired = this.records.filter((record) => reaches(record, name)).map((record) => record.type);
    return new Map([...handled, ...fired].toSorted().map((type) => [type, this.interfaceOf(type, name)]));
  }

  /** @param {string} type @param {string} target */
  interfaceOf(type, target) {
    const candidates = this.records.filter((record) => record.type === type);
    // A handler on a document, a window or any element also sees what bubbles up from an HTML element.
    const lineage = this.model.ancestry(target).map(({ name }) => name);
    const sources = lineage.includes('Node') || target === 'Window' ? [...lineage, 'HTMLElement', 'Element'] : lineage;
    for (const source of sources) {
      const record = candidates.find((candidate) => reaches(candidate, source));
      if (record) return record.interface;
    }
    const interfaces = new Set(candidates.map((record) => record.interface));
    return interfaces.size === 1 ? candidates[0].interface : 'Event';
  }
}

/**
 * `Node` stands in bubbling paths for the elements on the way, which list the event themselves.
 * @param {EventRecord} record
 * @param {string} name
 */
const reaches = (record, name) =>
  record.targets.some(({ target, bubblingPath }) => target === name || (name !== 'Node' && bubblingPath?.includes(name)));
