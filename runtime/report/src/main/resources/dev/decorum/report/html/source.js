// Source lines, with their numbers, their shades and the place of interest.

const COMMENT_OR_STRING = /(\/\/.*|\/\*.*?(?:\*\/|$))|("(?:\\.|[^"\\])*")/g;
const WORD_OR_CHARACTER = /^(?:[\p{L}\p{N}_]+(?:::[\p{L}\p{N}_]+)*|.)/su;

/**
 * @param {string} text
 * @returns {Child[]}
 */
function tinted(text) {
  const parts = [];
  let done = 0;
  for (const match of text.matchAll(COMMENT_OR_STRING)) {
    parts.push(text.slice(done, match.index));
    parts.push(element("span", match[1] ? "comment" : "string", match[0]));
    done = match.index + match[0].length;
  }
  return [...parts, text.slice(done)];
}

/**
 * @param {string} text
 * @param {number} column in code points, from 1
 * @returns {Child[]}
 */
function marked(text, column) {
  const before = [...text].slice(0, Math.max(column, 1) - 1).join("");
  const rest = text.slice(before.length);
  const word = rest.match(WORD_OR_CHARACTER)?.[0] ?? "";
  return [...tinted(before), element("mark", "", word || " "), ...tinted(rest.slice(word.length))];
}

/**
 * Shows the lines from `first` to `last`, as far as the report holds them without a break.
 * @param {SourceFile} file
 * @param {number} first
 * @param {number} last
 * @param {Step} [focus]
 */
function sourceView(file, first, last, focus) {
  const rows = element("div", "lines");
  const shades = file.shades.filter((shade) => shade.first <= last && shade.last >= first);
  let number = Math.max(first, 1);
  for (let previous; number <= last && number in file.lines; number++) {
    const text = file.lines[number];
    const shade = shades.findLast((one) => one.first <= number && number <= one.last);
    const code = focus?.line === number ? marked(text, focus.column) : tinted(text);
    const row = element(
      "div",
      "line",
      element("span", "number", String(number)),
      element("code", "", ...code),
      !!shade && shade !== previous && element("span", "shade-label", shade.kind),
    );
    row.classList.toggle("focus", focus?.line === number);
    row.classList.toggle("shaded", !!shade);
    rows.append(row);
    previous = shade;
  }
  if (!rows.firstChild) return element("p", "missing", "The source could not be read.");
  const lastShaded = Math.max(...shades.map((shade) => shade.last));
  if (!focus && lastShaded > number) {
    rows.append(element("p", "missing", `The region goes on to line ${lastShaded}.`));
  }
  return element("div", "source", rows);
}

/**
 * @param {Step} step
 * @param {number} around how many lines to show on each side
 */
function sourceAt(step, around) {
  return sourceView(step.file, step.line - around, step.line + around, step);
}
