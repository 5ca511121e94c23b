// The projects that the benchmarks work on. Each grows in one way only.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** @typedef {Record<string, string>} Files Text by path. */

/**
 * @param {number} count
 * @param {(index: number) => string} line
 */
const lines = (count, line) => Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('');

/** @param {string} inside @param {string} [attributes] */
const form = (inside, attributes = '') => '<?xml version="1.0" encoding="UTF-8"?>\n' +
  `<jbml xmlns="urn:jbml:1">\n  <jbform title="Form"${attributes}>\n${inside}  </jbform>\n</jbml>\n`;

const PROJECT = { 'project.jbml': '<jbml xmlns="urn:jbml:1">\n  <jbproject name="bench" locale="en"/>\n</jbml>\n' };
const FORM = 'jf/jbml/form.jbml';

/** The grid that JBML and Qt both draw: boxes of 100 by 24, 40 to a line. */
const COLUMNS = 40;
/** @param {number} index */
const place = (index) => [10 + (index % COLUMNS) * 110, 10 + Math.floor(index / COLUMNS) * 30];
/** @param {number} count */
const size = (count) => [20 + COLUMNS * 110, 20 + Math.ceil(count / COLUMNS) * 30];

/** @param {number} count @param {(index: number) => string} [text] @param {(index: number) => string} [more] */
function grid(count, text = (index) => `Item ${index}`, more = () => '') {
  const [width, height] = size(count);
  return form(lines(count, (index) => {
    const [left, top] = place(index);
    const [element, property] = [['label', 'label'], ['inputtext', 'value'], ['checkbox', 'label'], ['button', 'label']][index % 4];
    return `    <${element} id="w${index}" ${property}="${text(index)}" left="${left}" top="${top}" width="100" height="24"${more(index)}/>`;
  }), ` width="${width}" height="${height}"`);
}

/** The controls of `projects.controls` as a form of Qt Designer. @param {number} count */
export function qtForm(count) {
  /** @param {number[]} corner @param {number[]} extent */
  const geometry = ([x, y], [width, height]) =>
    `<property name="geometry"><rect><x>${x}</x><y>${y}</y><width>${width}</width><height>${height}</height></rect></property>`;
  const widgets = lines(count, (index) =>
    `<widget class="${['QLabel', 'QLineEdit', 'QCheckBox', 'QPushButton'][index % 4]}" name="w${index}">` +
    `${geometry(place(index), [100, 24])}<property name="text"><string>Item ${index}</string></property></widget>`);
  return '<?xml version="1.0" encoding="UTF-8"?>\n<ui version="4.0"><class>Form</class><widget class="QWidget" name="Form">' +
    `${geometry([0, 0], size(count))}<property name="windowTitle"><string>Form</string></property>\n${widgets}</widget></ui>\n`;
}

/** Every project has `jf/jbml/form.jbml`, with a control `w1` in it. @type {Record<string, (count: number) => Files>} */
export const projects = {
  controls: (count) => ({ ...PROJECT, [FORM]: grid(count) }),
  // Each text box is calculated from the one before it, and each button is shown by its checkbox.
  rules: (count) => ({ ...PROJECT, [FORM]: grid(count, (index) => `${index}`, (index) => [
    '', ` dataType="integer"${index > 1 ? ` calculate="w${index - 4} + 1"` : ''}`, '', ` visibleIf="w${index - 1}"`,
  ][index % 4]) }),
  forms: (count) => ({ ...PROJECT, ...Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`jf/jbml/form${index || ''}.jbml`, grid(40)])) }),
  options: (count) => ({ ...PROJECT, [FORM]: form(`    <select id="w1" label="Choice" left="32" top="32">\n${
    lines(count, (index) => `      <option value="v${index}" label="Item ${index}"/>`)}    </select>\n`) }),
  'table rows': (count) => ({ ...PROJECT, [FORM]: form(`    <table id="grid" left="32" top="32" width="480">\n${
    lines(count, (index) => `      <row><cell><label label="Item ${index}" for="w${index}"/></cell><cell><inputtext id="w${index}"/></cell></row>`)
  }    </table>\n`) }),
  'list rows': (count) => ({
    ...PROJECT,
    [FORM]: form('    <combo id="w1" label="Choice" list="items" displayProperty="name" left="32" top="32"/>\n'),
    'lists/items.csv': `code,name\n${lines(count, (index) => `v${index},Item ${index}`)}`,
  }),
  // One key in ten is used.
  'bundle keys': (count) => ({
    ...PROJECT,
    [FORM]: grid(count / 10, (index) => `@{texts|k${index * 10}}`),
    'bundles/texts.properties': lines(count, (index) => `k${index} = Item ${index}`),
    'bundles/de/texts.ftl': lines(count, (index) => `k${index} = Nr ${index}`),
  }),
};

/** @param {string} inside */
const page = (inside) => `<!doctype html>\n<html lang="en"><title>Form</title>\n${inside}</html>\n`;
/** @param {number} count @param {number} [first] */
const fields = (count, first = 0) => lines(count, (index) =>
  `<p><label for="w${first + index}">Item ${index}</label> <input id="w${first + index}" name="w${first + index}" required></p>`);

/** Pages to import. @type {Record<string, (count: number) => string>} */
export const pages = {
  controls: (count) => page(`<form>\n${fields(count)}</form>\n`),
  forms: (count) => page(lines(count, (index) => `<form id="form${index}">\n${fields(40, index * 40)}</form>`)),
  options: (count) => page(`<form><label>Choice <select name="w1">\n${
    lines(count, (index) => `<option value="v${index}">Item ${index}`)}</select></label></form>\n`),
  'table rows': (count) => page(`<form><table>\n${
    lines(count, (index) => `<tr><td>Item ${index}<td><input name="w${index}">`)}</table></form>\n`),
};

/** @param {string} folder @param {Files} files */
export function write(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}
