// Shows a slider's value beside it.
import { all, listen, local, preparers, starters } from './core.js';

/** @param {import('./core.js').Input} slider */
function show(slider) {
  const reading = /** @type {HTMLElement} */ (slider.nextElementSibling);
  reading.textContent = local.show(reading, slider.value);
}
/** @param {HTMLElement} part */
const showAll = (part) => all(part, '.jb-range').forEach(show);

preparers.push(showAll);
starters.push(({ form, body }) => {
  listen(body, 'input', (_, input) => input.matches('.jb-range') && show(input));
  listen(form, 'reset', () => setTimeout(showAll, 0, body));
});
