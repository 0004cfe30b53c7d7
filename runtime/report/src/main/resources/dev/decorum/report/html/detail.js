// The pane that explains one root cause, finding or region.

const LINES_AROUND = 6;
const LINES_AROUND_STEP = 2;
const FINDINGS_DRAWN = 10;
const FINDINGS_LISTED = 50;
const GRAPH_MARGIN = 96;

/** @typedef {(view: string, id: string) => void} Open Shows an item of a view. */

/** @param {Finding[]} findings */
function newBadge(findings) {
  const fresh = findings.filter((finding) => finding.isNew).length;
  const label = findings.length === 1 ? "new" : `${NUMBERS.format(fresh)} new`;
  return fresh > 0 && element("span", "badge new", label);
}

/**
 * @param {Step} at
 * @param {Finding[]} findings
 * @param {Child} label
 * @returns {Child[]}
 */
function heading(at, findings, label) {
  const [{ rule, hint }] = findings;
  return [
    element("div", "badges", label, element("span", "badge rule", rule), newBadge(findings)),
    element("h2", "", at.message),
    element("p", "place", placeOf(at)),
    sourceAt(at, LINES_AROUND),
    hint !== "" && element("p", "hint", element("strong", "", "Way out"), hint),
  ];
}

/**
 * @param {Finding[]} findings
 * @param {(node: GraphNode) => void} choose
 * @returns {Child[]}
 */
function graphSection(findings, choose) {
  if (!findings.some((finding) => finding.trail.some((step) => step.kind === "link"))) return [];
  const drawn = findings.slice(0, FINDINGS_DRAWN);
  const share = `the first ${drawn.length} of ${count(findings.length, "finding")}`;
  return [
    element("h3", "", "Call graph", drawn.length < findings.length && element("small", "", share)),
    callGraph(drawn, byId("detail").clientWidth - GRAPH_MARGIN, choose),
  ];
}

/**
 * @param {Step} step
 * @param {boolean} isCause
 */
function stepCard(step, isCause) {
  const card =
    step.kind === "gap"
      ? element("li", "gap", step.message)
      : element(
          "li",
          isCause ? "cause" : step.kind,
          element("p", "", step.message, isCause && element("span", "badge cause", "root cause")),
          element("p", "place", placeOf(step)),
          sourceAt(step, LINES_AROUND_STEP),
        );
  card.tabIndex = -1;
  return card;
}

/**
 * @param {Finding} finding
 * @param {Open} open
 * @returns {Child[]}
 */
function findingDetail(finding, open) {
  const { cause, severity, trail } = finding;
  const causeStep = splitAtCause(finding).toCause.at(-1);
  const cards = trail.map((step) => stepCard(step, step === causeStep));
  const others = cause.findings.length - 1;
  return [
    ...heading(finding.at, [finding], element("span", `badge ${severity}`, severity)),
    ...graphSection([finding], ({ step }) => cards[trail.indexOf(step)]?.focus()),
    cards.length > 0 && element("h3", "", "Step by step"),
    cards.length > 0 && element("ol", "steps", ...cards),
    others > 0 &&
      button(
        "link",
        () => open("causes", cause.id),
        `Its root cause is behind ${count(others, "other finding")}`,
      ),
  ];
}

/**
 * Lists findings a page at a time, since a cause can have thousands.
 * @param {Finding[]} findings
 * @param {Open} open
 */
function findingLinks(findings, open) {
  const list = element("div", "links");
  const more = button("link", () => addPage()?.focus(), "Show more");
  const addPage = () => {
    const listed = list.childElementCount;
    const page = findings.slice(listed, listed + FINDINGS_LISTED).map((finding) =>
      button(
        "",
        () => open("findings", finding.id),
        element("span", "", finding.at.message, newBadge([finding])),
        element("span", "place", placeOf(finding.at)),
      ),
    );
    list.append(...page);
    more.hidden = list.childElementCount === findings.length;
    return page.at(0);
  };
  addPage();
  return element("div", "", list, more);
}

/**
 * @param {Cause} cause
 * @param {string} caveat
 * @param {Open} open
 * @returns {Child[]}
 */
function causeDetail({ at, findings }, caveat, open) {
  // A finding that is its own cause has nothing to add to its own page.
  if (findings.length === 1 && placeOf(findings[0].at) === placeOf(at)) {
    return findingDetail(findings[0], open);
  }
  const label = element("span", "badge cause", `root cause of ${count(findings.length, "finding")}`);
  const { beyond } = splitAtCause(findings[0]);
  return [
    ...heading(at, findings, label),
    ...graphSection(findings, ({ finding }) => open("findings", (finding ?? findings[0]).id)),
    beyond.length > 0 && element("h3", "", "Where it leads in library code"),
    beyond.length > 0 && element("ol", "steps", ...beyond.map((step) => stepCard(step, false))),
    element("h3", "", "Findings that lead here"),
    element("p", "aside", caveat),
    findingLinks(findings, open),
  ];
}

/**
 * @param {Shade} shade
 * @returns {Child[]}
 */
function shadeDetail({ file, first, last, kind }) {
  return [
    element("div", "badges", element("span", "badge region", kind)),
    element("h2", "", `Lines ${first} to ${last} of ${baseName(file.path)}`),
    element("p", "place", `${file.path}:${first}`),
    sourceView(file, first - LINES_AROUND, last + LINES_AROUND),
  ];
}
