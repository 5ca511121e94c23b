// Inputs that open a picker. `accept` only filters the picker's list, and `readonly` does nothing to them by itself.
import { listen, starters } from './core.js';
import { rules } from './validation.js';

/**
 * @param {File} file
 * @param {string} kind `.pdf`, `image/png` or a whole family such as images.
 */
function isOfKind({ name, type }, kind) {
  if (kind.startsWith('.')) return name.toLowerCase().endsWith(kind);
  return kind.endsWith('*') ? kind.startsWith('*/') || type.startsWith(kind.slice(0, -1)) : !!kind && type === kind;
}

rules.push(({ files, accept, dataset }) => {
  if (!files) return;
  const kinds = accept.split(',').map((kind) => kind.trim().toLowerCase());
  const isRefused = (/** @type {File} */ file) => !kinds.some((kind) => isOfKind(file, kind));
  if (accept.trim() && [...files].some(isRefused)) return ['accept', accept];
  const [most, inWords] = dataset.jbSize?.split(';') ?? [];
  return [...files].some((file) => file.size > Number(most)) && ['maxSize', inWords];
});

starters.push(({ body }) => {
  for (const type of /** @type {const} */ (['click', 'drop'])) {
    listen(body, type, (event, input) => input.matches(':is(.jb-file,.jb-color)[readonly]') && event.preventDefault());
  }
});
