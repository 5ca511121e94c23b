// Shows a slider's value beside it.
import { all, listen, preparers, starters } from './core.js';

/** @param {import('./core.js').Input} slider */
const show = (slider) => slider.nextElementSibling?.replaceChildren(slider.value);
/** @param {HTMLElement} part */
const showAll = (part) => all(part, '.jb-range').forEach(show);

preparers.push(showAll);
starters.push(({ form, body }) => {
  listen(body, 'input', (_, input) => input.matches('.jb-range') && show(input));
  listen(form, 'reset', () => setTimeout(showAll, 0, body));
});
