// Loads a record into a form, as src/state/records.rs does. A page fetches this only when it first loads one.
import { above, all } from './core.js';
import { assignTexts, partsOf } from './texts.js';

/**
 * Undefined for an object, which no input can hold.
 * @param {unknown} given
 */
const asTexts = (given) => {
  const items = [given].flat(Infinity).filter((item) => item !== null);
  return items.some((item) => typeof item === 'object') ? undefined : items.map(String);
};

/**
 * Returns the names whose values were refused.
 * @param {import('./core.js').View} view
 * @param {object} record
 */
export function loadRecord(view, record) {
  /** @type {string[]} */
  const refused = [];
  const part = (/** @type {string} */ name) =>
    name.match(/[^[\]]+/g)?.reduce((/** @type {any} */ parent, key) => (parent && typeof parent === 'object' && Object.hasOwn(parent, key) ? parent[key] : undefined), record);
  const rank = (/** @type {HTMLElement} */ box) => Number(box.dataset.jbOrder ?? 0);

  /**
   * @param {HTMLElement} parent The form's body, or a row.
   * @param {null} [otherwise] What stands for a value that the record does not mention.
   */
  function fill(parent, otherwise) {
    const boxes = all(parent, '.jb-field,[type=hidden]:not([data-jb-unticked])');
    for (const box of boxes.filter((own) => (above(own, '.jb-row') ?? view.body) === parent).sort((a, b) => rank(a) - rank(b))) {
      const [[table], [input]] = [all(box, '.jb-rows'), partsOf(box)];
      const name = table?.dataset.jbRows ?? input?.name ?? '';
      const given = part(name) === undefined ? otherwise : part(name);
      if (!name || given === undefined || (!table && input.files)) continue;
      if (table) {
        const count = Array.isArray(given) ? given.length : 0;
        view.resize?.(box, () => 0);
        view.resize?.(box, () => count);
        const rows = all(table, '.jb-row:not(.jb-head)');
        if (rows.length < count || !(Array.isArray(given) || given === null)) refused.push(name);
        // A row that had to stay must not keep what it held before.
        for (const row of rows) fill(row, null);
      } else {
        const texts = asTexts(given);
        if (!texts || !assignTexts(box, texts)) refused.push(name);
      }
    }
  }

  view.emit?.('beforeUpdateData');
  fill(view.body);
  view.emit?.('afterUpdateData');
  return refused;
}
