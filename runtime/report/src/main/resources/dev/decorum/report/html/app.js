// The page's state: view, filter and selection. The address keeps the view and the selection.

/** @type {Data} */
const data = JSON.parse(byId("data").textContent ?? "");
const report = unpack(data);
let shown = report;

/**
 * @typedef {{title: string, noun: string, all: unknown[], items: () => {id: string}[],
 *     row: (index: number) => Child[], detail: (index: number) => Child[]}} View
 */
/** @type {Map<string, View>} */
const views = new Map();
views.set("causes", {
  title: "Root causes",
  noun: "root cause",
  all: report.causes,
  items: () => shown.causes,
  row: (index) => causeRow(shown.causes[index], shown.causes[0].findings.length),
  detail: (index) => causeDetail(shown.causes[index], data.caveat, openItem),
});
views.set("findings", {
  title: "Findings",
  noun: "finding",
  all: report.findings,
  items: () => shown.findings,
  row: (index) => findingRow(shown.findings[index]),
  detail: (index) => findingDetail(shown.findings[index], openItem),
});
if (report.shades.length > 0) {
  views.set("regions", {
    title: "Regions",
    noun: "region",
    all: report.shades,
    items: () => shown.shades,
    row: (index) => shadeRow(shown.shades[index]),
    detail: (index) => shadeDetail(shown.shades[index]),
  });
}

const firstView = report.causes.length === 0 && views.has("regions") ? "regions" : "causes";
let viewName = firstView;
const list = new RowList(showDetail);

function currentView() {
  return /** @type {View} */ (views.get(viewName));
}

/** @param {number} index */
function showDetail(index) {
  const view = currentView();
  const item = view.items().at(index);
  const nothing = view.all.length > 0 ? "Nothing matches the filters." : "No findings.";
  fill(byId("detail"), item ? view.detail(index) : [element("p", "empty", nothing)]);
  byId("detail").scrollTop = 0;
  history.replaceState(history.state, "", `#${viewName}/${item?.id ?? ""}`);
}

/**
 * @param {string} name
 * @param {string} [id] the item to select, if the filter leaves it
 */
function showView(name, id) {
  viewName = views.has(name) ? name : firstView;
  const view = currentView();
  const items = view.items();
  const part = items.length < view.all.length ? `${NUMBERS.format(items.length)} of ` : "";
  const order = viewName === "causes" ? "most findings first" : "by file and line";
  fill(byId("status"), [`${part}${count(view.all.length, view.noun)}, ${order}`]);
  for (const [other, { title, items: itemsOf }] of views) {
    const tab = byId(`view-${other}`);
    fill(tab, [title, element("span", "", NUMBERS.format(itemsOf().length))]);
    tab.ariaPressed = String(other === viewName);
  }
  const selected = items.findIndex((item) => item.id === id);
  list.show(items.length, view.row, selected);
}

/** @type {Open} */
function openItem(name, id) {
  history.pushState({ opened: true }, "");
  showView(name, id);
  list.box.focus();
}

function followAddress() {
  const [name, id] = location.hash.slice(1).split("/");
  showView(name, id);
}

function applyFilter() {
  const selected = currentView().items().at(list.selected)?.id;
  const filter = {
    text: controlById("text").value,
    rule: controlById("rule").value,
    folder: controlById("folder").value,
    newOnly: controlById("new-only").checked,
  };
  byId("reset").hidden = !Object.values(filter).some(Boolean);
  shown = filtered(report, filter);
  showView(viewName, viewName === "causes" ? undefined : selected);
}

function clearFilter() {
  for (const id of ["text", "rule", "folder"]) controlById(id).value = "";
  controlById("new-only").checked = false;
  applyFilter();
  list.box.focus();
}

/** @param {boolean} dark */
function setTheme(dark) {
  document.documentElement.classList.toggle("dark", dark);
  fill(byId("theme"), [dark ? "Light theme" : "Dark theme"]);
}

function toggleTheme() {
  setTheme(!document.documentElement.classList.contains("dark"));
}

function openSelected() {
  const cause = viewName === "causes" ? shown.causes.at(list.selected) : undefined;
  if (cause) openItem("findings", cause.findings[0].id);
  else byId("detail").focus();
}

/**
 * Returns what each key does, which depends on where the focus is.
 * @param {EventTarget | null} target
 * @returns {Record<string, () => void>}
 */
function keysAt(target) {
  const toList = () => list.box.focus();
  if (target === byId("text")) return { Enter: toList, ArrowDown: toList, Escape: clearFilter };
  if (target instanceof HTMLSelectElement) return {};
  /** @type {(rows: number) => () => void} */
  const move = (rows) => () => list.select(list.selected + rows);
  const anywhere = {
    ...Object.fromEntries([...views.keys()].map((name, i) => [i + 1, () => openItem(name, "")])),
    "/": () => byId("text").focus(),
    j: move(1),
    k: move(-1),
    t: toggleTheme,
    Escape: toList,
  };
  if (target !== list.box && target !== document.body) return anywhere;
  return {
    ...anywhere,
    ArrowDown: move(1),
    ArrowUp: move(-1),
    PageDown: move(list.rowsInSight() - 1),
    PageUp: move(1 - list.rowsInSight()),
    Home: move(-list.length),
    End: move(list.length),
    Enter: openSelected,
    Escape: () => (history.state?.opened ? history.back() : clearFilter()),
  };
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const action = keysAt(event.target)[event.key];
  if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    action();
  }
}

/**
 * @param {string} id
 * @param {string[]} values one for each finding that has it
 */
function addOptions(id, values) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  for (const [value, number] of [...counts].sort(([a], [b]) => (a < b ? -1 : 1))) {
    byId(id).append(new Option(`${plain(value)} (${NUMBERS.format(number)})`, value));
  }
}

function showHeader() {
  const severities = ["error", "warning", "note"].map((severity) => {
    const number = report.findings.filter((finding) => finding.severity === severity).length;
    return number > 0 && element("span", `badge ${severity}`, count(number, severity));
  });
  const fresh = NUMBERS.format(report.findings.filter((finding) => finding.isNew).length);
  document.title = `Decorum: ${plain(data.project)}`;
  fill(byId("project"), [data.project]);
  fill(byId("tally"), [
    data.failed > 0 &&
      element("span", "badge error", `incomplete: ${count(data.failed, "unit")} failed`),
    ...severities,
    data.compared && element("span", "badge new", `${fresh} new since the baseline`),
    data.compared && element("span", "badge fixed", `${NUMBERS.format(data.fixed)} fixed`),
  ]);
  const lines = [data.coverage, ...data.summary, `Decorum ${data.version}`];
  fill(byId("coverage"), [lines.join(" · ")]);
}

function addControls() {
  for (const name of views.keys()) {
    const tab = button("", () => openItem(name, ""));
    tab.id = `view-${name}`;
    byId("views").append(tab);
  }
  addOptions("rule", report.findings.map((finding) => finding.rule));
  addOptions("folder", report.findings.flatMap((finding) => foldersOf(finding.at.file.path)));
  byId("text").addEventListener("input", applyFilter);
  for (const id of ["rule", "folder", "new-only"]) byId(id).addEventListener("change", applyFilter);
  byId("new-only-label").hidden = !data.compared;
  byId("reset").hidden = true;
  byId("reset").addEventListener("click", clearFilter);
  byId("theme").addEventListener("click", toggleTheme);
  addEventListener("keydown", onKey);
  addEventListener("popstate", followAddress);
}

const prefersDark = matchMedia("(prefers-color-scheme: dark)");
prefersDark.addEventListener("change", () => setTheme(prefersDark.matches));
setTheme(prefersDark.matches);
showHeader();
addControls();
followAddress();
list.box.focus();
