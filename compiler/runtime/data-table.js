// Adds and removes the rows of a data table, keeping their names numbered from 0 with no gaps.
import { above, all, listen, preparers, starters } from './core.js';

/**
 * @param {import('./core.js').View} view
 * @param {HTMLElement} table
 */
function prepare({ form }, table) {
  const template = table.querySelector('template');
  if (!template) return;
  const { jbRows: name = '', jbMin, jbMax } = table.dataset;
  const [add] = all(table, '.jb-add');
  const rows = () => all(table, '.jb-row:not(.jb-head)');
  const starting = rows().length;

  function renumber() {
    const current = rows();
    current.forEach((row, index) => {
      for (const input of all(row, '[name]')) input.name = name + input.name.slice(name.length).replace(/\d+/, `${index}`);
      for (const named of all(row, '[aria-label]')) named.ariaLabel = `${named.ariaLabel}`.replace(/\d+$/, `${index + 1}`);
      all(row, '.jb-remove')[0].disabled = current.length <= Number(jbMin);
    });
    add.disabled = current.length >= Number(jbMax);
  }

  const append = () => {
    const row = /** @type {HTMLElement} */ (document.importNode(template.content, true).firstChild);
    table.firstChild?.appendChild(row);
    for (const prepareRow of preparers) prepareRow(row);
    return row;
  };

  listen(table, 'click', (_, button) => {
    if (button === add) {
      const row = append();
      renumber();
      all(row, ':enabled:not([type=hidden],[readonly])')[0]?.focus();
    } else if (button.matches('.jb-remove')) {
      const row = above(button, '.jb-row');
      const next = row.nextElementSibling;
      row.remove();
      renumber();
      ((next && all(next, '.jb-remove:enabled')[0]) ?? add).focus();
    } else return;
    table.dispatchEvent(new Event('input', { bubbles: true }));
  });
  listen(form, 'reset', () => {
    for (const row of rows().slice(starting)) row.remove();
    while (rows().length < starting) append();
    renumber();
  });
}

starters.push((view) => all(view.body, '.jb-rows').forEach((table) => prepare(view, table)));
