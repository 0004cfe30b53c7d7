// A list box that makes only the rows in sight, so that its length costs nothing.

const ROW_HEIGHT = 76;
const SPARE_ROWS = 4;

class RowList {
  box = byId("list");
  rows = byId("rows");
  length = 0;
  selected = 0;
  /** @type {(index: number) => Child[]} */
  content = () => [];

  /** @param {(index: number) => void} onSelect */
  constructor(onSelect) {
    this.onSelect = onSelect;
    this.box.addEventListener("scroll", () => this.draw());
    new ResizeObserver(() => this.draw()).observe(this.box);
  }

  /**
   * @param {number} length
   * @param {(index: number) => Child[]} content
   * @param {number} selected
   */
  show(length, content, selected) {
    this.length = length;
    this.content = content;
    this.rows.style.height = `${length * ROW_HEIGHT}px`;
    this.select(selected);
  }

  /** @param {number} index which is moved into the list if it lies outside */
  select(index) {
    this.selected = Math.max(0, Math.min(index, this.length - 1));
    const top = this.selected * ROW_HEIGHT;
    const lowest = top + ROW_HEIGHT - this.box.clientHeight;
    this.box.scrollTop = Math.min(top, Math.max(this.box.scrollTop, lowest));
    this.draw();
    this.onSelect(this.selected);
  }

  rowsInSight() {
    return Math.ceil(this.box.clientHeight / ROW_HEIGHT);
  }

  draw() {
    const first = Math.max(0, Math.floor(this.box.scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const end = Math.min(this.length, first + this.rowsInSight() + 2 * SPARE_ROWS);
    this.rows.replaceChildren();
    for (let index = first; index < end; index++) this.rows.append(this.row(index));
    this.box.setAttribute("aria-activedescendant", this.length ? `row-${this.selected}` : "");
  }

  /** @param {number} index */
  row(index) {
    const row = element("div", "row", ...this.content(index));
    row.id = `row-${index}`;
    row.style.top = `${index * ROW_HEIGHT}px`;
    row.style.height = `${ROW_HEIGHT}px`;
    row.setAttribute("role", "option");
    row.ariaSelected = String(index === this.selected);
    row.ariaPosInSet = String(index + 1);
    row.ariaSetSize = String(this.length);
    row.addEventListener("click", () => this.select(index));
    return row;
  }
}

/**
 * @param {Child} lead
 * @param {string} title
 * @param {string} place
 * @param {...Child} tags
 * @returns {Child[]}
 */
function rowContent(lead, title, place, ...tags) {
  const foot = element("div", "foot", keepingEnd("span", "place", place), ...tags);
  return [lead, element("div", "body", element("div", "title", title), foot)];
}

/**
 * @param {Cause} cause
 * @param {number} most how many findings the first cause has
 */
function causeRow({ at, findings }, most) {
  const bar = element("i", "");
  bar.style.width = `${(100 * findings.length) / most}%`;
  const [{ severity, rule }] = findings;
  const weight = element("div", `weight ${severity}`, NUMBERS.format(findings.length), bar);
  const tag = element("span", "tag", rule);
  return rowContent(weight, at.message, placeOf(at), newBadge(findings), tag);
}

/** @param {Finding} finding */
function findingRow(finding) {
  const { at, severity, rule } = finding;
  const sign = element("div", `sign ${severity}`, severity[0].toUpperCase());
  sign.title = severity;
  const tag = element("span", "tag", rule);
  return rowContent(sign, at.message, placeOf(at), newBadge([finding]), tag);
}

/** @param {Shade} shade */
function shadeRow({ file, first, last, kind }) {
  const title = `${kind}, ${count(last - first + 1, "line")}`;
  return rowContent(element("div", "sign region", "R"), title, `${file.path}:${first}`);
}
