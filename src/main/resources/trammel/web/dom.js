// Making and finding elements. Text only ever enters the page as text nodes and attribute values.

/** @typedef {Record<string, string|number|boolean|undefined>} Attributes */

/** @param {string} id */
export function byId(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {(Node|string)[]} children
 */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, String(value));
  }
  element.append(...children);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Attributes} attributes
 * @param {(Node|string)[]} children
 */
export function html(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} T
 * @param {T} tag
 * @param {Attributes} attributes
 * @param {(Node|string)[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

/**
 * @param {Attributes} attributes
 * @param {() => unknown} action
 * @param {(Node|string)[]} children
 */
export function button(attributes, action, ...children) {
  const made = html('button', { type: 'button', ...attributes }, ...children);
  made.addEventListener('click', action);
  return made;
}

/**
 * The buttons that have a data attribute, each with its value.
 * @param {string} id their container
 * @param {string} key
 * @returns {[HTMLButtonElement, string][]}
 */
export function buttonsOf(id, key) {
  return [...byId(id).querySelectorAll('button')].flatMap((each) => {
    const value = each.dataset[key];
    return value ? [[each, value]] : [];
  });
}

/** @param {Record<string, unknown>} flags */
export function classes(flags) {
  return Object.keys(flags).filter((name) => flags[name]).join(' ');
}

/**
 * Runs an action once calls have stopped for a while.
 * @param {number} milliseconds
 * @param {() => unknown} action
 */
export function debounced(milliseconds, action) {
  let timer = 0;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}
