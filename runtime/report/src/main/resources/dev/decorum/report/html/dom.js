// Making elements. Text enters the page only through here, and only as text.

const INVISIBLE = /(?!\t)[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

/**
 * Spells out control and direction characters, which could disguise the text around them.
 * @param {string} text
 */
function plain(text) {
  return text.replace(INVISIBLE, (character) => {
    const code = character.codePointAt(0) ?? 0;
    return `<U+${code.toString(16).toUpperCase().padStart(4, "0")}>`;
  });
}

/** @typedef {Node | string | false} Child Strings become text, and `false` is left out. */

/**
 * @param {Element} parent
 * @param {Child[]} children
 */
function fill(parent, children) {
  parent.replaceChildren();
  for (const child of children) {
    if (child !== false) parent.append(typeof child === "string" ? plain(child) : child);
  }
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {...Child} children
 */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  fill(made, children);
  return made;
}

/**
 * @param {string} className
 * @param {() => void} action
 * @param {...Child} children
 */
function button(className, action, ...children) {
  const made = element("button", className, ...children);
  made.addEventListener("click", action);
  return made;
}

/**
 * Makes a line that is cut at its start, since paths and qualified names say most at their end.
 * @param {string} tag
 * @param {string} className
 * @param {string} text
 */
function keepingEnd(tag, className, text) {
  return element(tag, `${className} keeping-end`, element("bdi", "", text));
}

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} id */
function controlById(id) {
  return /** @type {HTMLInputElement} */ (document.getElementById(id));
}

const NUMBERS = new Intl.NumberFormat("en-US");

/**
 * @param {number} number
 * @param {string} noun
 */
function count(number, noun) {
  return `${NUMBERS.format(number)} ${noun}${number === 1 ? "" : "s"}`;
}
