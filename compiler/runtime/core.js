// What every part of the runtime builds on. The compiler joins these modules in one scope: see build.rs.

/** @typedef {HTMLInputElement} Input Or a select or text area, which have all that the runtime asks of any input. */

/**
 * A form in the page. Its inputs shadow the properties of `form` by their names, so the runtime works on `body`.
 * @typedef {object} View
 * @property {HTMLFormElement} form
 * @property {HTMLElement} body
 * @property {Record<string, string>} messages
 * @property {{ parameters?: unknown[], lang?: string, lists?: Record<string, unknown[]>, handlers?: Record<string, Function> }} [options]
 * @property {(name: string, options: View['options'], place: (form: HTMLFormElement, file: string) => void) => Promise<{ element: Element }>} create
 * @property {typeof import('./host-lists.js').takeHostList} [takeHostList]
 * @property {(signal: string) => void} [emit] Emits one of the form's own signals.
 * @property {(step: number, sender: HTMLElement) => boolean} [holds] Works out a connection's condition.
 * @property {(table: HTMLElement, wanted: (count: number) => number) => void} [resize] Changes the number of rows.
 */

/** @type {((view: View) => void)[]} What features do to each form, once. */
export const starters = [];

/** @type {((part: HTMLElement) => void)[]} What features do to new markup: a form's body, or a row that was added. */
export const preparers = [];

/** @type {WeakMap<HTMLElement, HTMLOptionElement[]>} The options of each combo's input. */
export const suggested = new WeakMap();

/**
 * What the features for languages replace.
 * @type {{
 *   show: (element: HTMLElement, canonical: string) => string,
 *   read: (input: HTMLElement, typed: string) => string,
 *   fileOf: (form: string, language?: string) => string,
 *   gap: (name: string, gaps: Record<string, unknown>) => unknown,
 *   key: (event: KeyboardEvent) => string,
 * }}
 */
export const local = {
  show: (_, text) => text,
  read: (_, text) => text,
  fileOf: (name) => name,
  gap: (name, gaps) => gaps[name],
  key: (event) => event.key,
};

/**
 * @template {HTMLElement} [T=Input]
 * @param {ParentNode} parent
 * @param {string} selector
 */
export const all = (parent, selector) => /** @type {T[]} */ ([...parent.querySelectorAll(selector)]);

/**
 * @template {HTMLElement} [T=HTMLElement]
 * @param {Element} element
 * @param {string} selector
 */
export const above = (element, selector) => /** @type {T} */ (element.closest(selector));

/**
 * @template {keyof HTMLElementEventMap} K
 * @param {EventTarget} target
 * @param {K} type
 * @param {(event: HTMLElementEventMap[K], target: Input) => void} listener
 * @param {AddEventListenerOptions} [options]
 */
export const listen = (target, type, listener, options) =>
  EventTarget.prototype.addEventListener.call(
    target,
    type,
    (event) => listener(/** @type {HTMLElementEventMap[K]} */ (event), /** @type {Input} */ (event.target)),
    options,
  );

let ids = 0;

/**
 * A new element with an id of its own.
 * @param {string} tag
 * @param {string} className
 */
export const make = (tag, className) => Object.assign(document.createElement(tag), { className, id: `jb_${++ids}` });

/**
 * Sets an attribute, or removes it for an empty value.
 * @param {Element} element
 * @param {string} name
 * @param {string} [value]
 */
export const mark = (element, name, value) =>
  value ? element.setAttribute(name, value) : element.removeAttribute(name);

/**
 * Changes what is about to be submitted for an input, keeping the order. With no value, its entry is dropped.
 * @param {FormData} data
 * @param {Input} input
 * @param {string} [value]
 */
export function submitInstead(data, input, value) {
  const entries = [...data];
  const at = entries.findIndex(([name, old]) => name === input.name && old === input.value);
  if (at < 0 || input.disabled) return;
  for (const [name] of entries) data.delete(name);
  entries.forEach(([name, old], index) => {
    if (index !== at) data.append(name, old);
    else if (value !== undefined) data.append(name, value);
  });
}
