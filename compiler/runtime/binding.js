// Options that come from a list of records: which are on offer. Twins: src/state/lists.rs and src/plan/binding.rs.
import { all, make, suggested } from './core.js';
import { offersOf, partsOf, putTexts } from './texts.js';

/** @typedef {[value: string, label: string, filter: string, ...copied: string[]]} ListRecord */

/**
 * @typedef {object} Binding
 * @property {ListRecord[]} records
 * @property {number} written How many options stand before the list's.
 * @property {boolean} [isCombo] A combo's option is known by its label, so no two may share one.
 * @property {string} [filterBy]
 * @property {string[]} targets The ids of the controls that get the copied properties.
 * @property {[list: string, value: string, display: string, filter: string, ...copied: string[]]} [host]
 * @property {[properties: object, isHorizontal: boolean]} [tick] How a group's options are made.
 */

/**
 * Takes a binding's records from the host's list, if it has given one.
 * @param {Binding} binding
 * @param {Record<string, unknown[]>} lists
 */
export function takeHostList(binding, lists) {
  const [name, valueColumn, display, ...columns] = binding.host ?? [];
  if (!name || !Object.hasOwn(lists, name)) return;
  const records = lists[name].map((item) => {
    const cells = Object.entries(item && typeof item === 'object' ? item : { value: item });
    const cell = (/** @type {string} */ column) =>
      `${cells.find(([own]) => !column || own.toLowerCase() === column.trim().toLowerCase())?.[1] ?? ''}`;
    const value = cell(valueColumn ?? '');
    const label = display?.replace(/\{([^{}]+)\}/g, (_, column) => cell(column)).replace(/[ \t\r\n]+/g, ' ').trim();
    return /** @type {ListRecord} */ ([value, label || value, ...columns.map(cell)]);
  });
  const lastValues = new Map(records.map(([value, label]) => [label, value]));
  const shared = new Set(records.flatMap(([value, label]) => (lastValues.get(label) === value ? [] : label)));
  for (const record of binding.isCombo ? records : []) {
    if (shared.has(record[1])) record[1] += ` (${record[0]})`;
  }
  binding.records = records.filter(([value]) => value);
}

/**
 * Makes these records a control's options, and chooses those of `wanted` that are on offer.
 * @param {HTMLElement} box
 * @param {Binding} binding
 * @param {ListRecord[]} records
 * @param {string[]} wanted
 */
export function offerRecords(box, { written, tick }, records, wanted) {
  const [input] = partsOf(box);
  const seen = new Set();
  const distinct = records.filter(([value]) => !seen.has(value) && seen.add(value));
  const suggestions = suggested.get(input);
  if (suggestions) suggestions.length = written;
  else for (const { element } of offersOf(box).slice(written)) (element.closest('.jb-option') ?? element).remove();
  for (const [value, label] of distinct) {
    if (tick) {
      const option = make('label', 'jb-option');
      option.append(Object.assign(make('input', 'jb-tick'), tick[0], { value }), Object.assign(make('span', 'jb-text'), { textContent: label }));
      if (tick[1]) option.style.width = 'auto';
      all(box, '.jb-options')[0].append(option);
    } else if (suggestions) suggestions.push(new Option(label, value));
    else input.append(new Option(label, value));
  }
  const offered = offersOf(box).map(({ value }) => value);
  if (!suggestions) putTexts(box, wanted.filter((value) => offered.includes(value)));
}
