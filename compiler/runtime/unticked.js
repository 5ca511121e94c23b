// A hidden input before a checkbox holds its unselected value, which is not sent while the box is ticked.
import { all, listen, starters, submitInstead } from './core.js';

starters.push(({ form, body }) =>
  listen(form, 'formdata', ({ formData }) => {
    for (const hidden of all(body, '[data-jb-unticked]:has(+:checked)')) submitInstead(formData, hidden);
  }),
);
