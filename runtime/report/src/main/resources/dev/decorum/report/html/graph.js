// Chains drawn as a call graph. They all end in one cause, so they form a tree.

const BOX = { narrowest: 132, widest: 260, height: 46, gapAlong: 30, gapAcross: 10 };
const SVG = "http://www.w3.org/2000/svg";

/**
 * @typedef {{step: Step, callers: Map<string, GraphNode>, depth: number, lane: number,
 *     roles: Set<string>, finding?: Finding}} GraphNode
 */

/**
 * Splits the way from a finding to the end of its chain just after the cause.
 * @param {Finding} finding
 */
function splitAtCause(finding) {
  const path = [finding.at, ...finding.trail.filter((step) => step.kind !== "remark")];
  const { at } = finding.cause;
  const cause = path.findLastIndex((step) => step.message === at.message && !byPlace(step, at));
  const end = Math.max(cause, 0) + 1;
  return { toCause: path.slice(0, end), beyond: path.slice(end) };
}

/**
 * Merges the findings' paths from their ends. Calls from one function share a box. The way on
 * into libraries is drawn only for a single finding, where there is room for it.
 * @param {Finding[]} findings
 * @returns {GraphNode} a root that is not drawn
 */
function callTree(findings) {
  /** @type {(step: Step, depth: number) => GraphNode} */
  const newNode = (step, depth) => ({ step, depth, callers: new Map(), lane: 0, roles: new Set() });
  const root = newNode(findings[0].at, -1);
  const beyond = findings.length === 1 ? splitAtCause(findings[0]).beyond : [];
  for (const finding of findings) {
    let node = root;
    for (const step of [...splitAtCause(finding).toCause, ...beyond].reverse()) {
      const depth = node.depth + 1;
      const key = depth <= beyond.length ? "" : step.name || placeOf(step) + step.message;
      const caller = node.callers.get(key) ?? newNode(step, depth);
      node.callers.set(key, caller);
      if (depth === beyond.length) caller.roles.add("cause");
      if (depth < beyond.length) caller.roles.add("library");
      if (step.kind === "gap") caller.roles.add("gap");
      node = caller;
    }
    node.roles.add("finding").add(finding.severity);
    node.finding ??= finding;
  }
  return root;
}

/**
 * Gives each leaf a lane of its own, and every other node that of its first caller.
 * @param {GraphNode} root
 */
function assignLanes(root) {
  /** @type {GraphNode[]} */
  const nodes = [];
  let lanes = 0;
  /** @param {GraphNode} node */
  const visit = (node) => {
    const callers = [...node.callers.values()];
    callers.forEach(visit);
    node.lane = callers.length ? callers[0].lane : lanes++;
    nodes.push(node);
  };
  root.callers.forEach(visit);
  return { nodes, lanes };
}

/**
 * Draws a curved arrow. Points are given along the direction of calls, and across it.
 * @param {number[]} from
 * @param {number[]} to
 * @param {boolean} downward
 */
function arrow([fromAlong, fromAcross], [toAlong, toAcross], downward) {
  /** @type {(along: number, across: number) => string} */
  const point = (along, across) => (downward ? `${across} ${along}` : `${along} ${across}`);
  const [middle, neck] = [(fromAlong + toAlong) / 2 - 3, toAlong - 6];
  const path = document.createElementNS(SVG, "path");
  path.setAttribute(
    "d",
    `M${point(fromAlong, fromAcross)} C${point(middle, fromAcross)} ${point(middle, toAcross)}
     ${point(neck, toAcross)} L${point(toAlong - 1, toAcross)}
     M${point(neck, toAcross - 4)} L${point(toAlong - 1, toAcross)} L${point(neck, toAcross + 4)}`,
  );
  return path;
}

/**
 * @param {GraphNode} node
 * @param {(node: GraphNode) => void} choose
 */
function graphBox(node, choose) {
  const { step } = node;
  const box = button(
    ["node", ...node.roles].join(" "),
    () => choose(node),
    step.name ? keepingEnd("strong", "", step.name) : element("strong", "", step.message),
    keepingEnd("span", "", step.kind === "gap" ? "⋯" : `${baseName(step.file.path)}:${step.line}`),
  );
  box.title = `${plain(placeOf(step))}\n${plain(step.message)}`;
  return box;
}

/**
 * Calls run to the right, or downward where only that fits the width.
 * @param {Finding[]} findings which share a cause
 * @param {number} width
 * @param {(node: GraphNode) => void} choose
 */
function callGraph(findings, width, choose) {
  const { nodes, lanes } = assignLanes(callTree(findings));
  const levels = Math.max(...nodes.map((node) => node.depth)) + 1;
  /** @type {(boxes: number) => number} */
  const roomFor = (boxes) => Math.floor((width + BOX.gapAlong) / boxes) - BOX.gapAlong;
  const downward = roomFor(levels) < BOX.narrowest && lanes < levels;
  const boxWidth = Math.max(BOX.narrowest, Math.min(roomFor(downward ? lanes : levels), BOX.widest));
  const [along, across] = downward ? [BOX.height, boxWidth] : [boxWidth, BOX.height];
  /** @type {(node: GraphNode) => number[]} */
  const corner = (node) => [
    (levels - 1 - node.depth) * (along + BOX.gapAlong),
    node.lane * (across + BOX.gapAcross),
  ];
  /** @type {(pair: number[]) => string[]} */
  const onScreen = (pair) => (downward ? [...pair].reverse() : pair).map((size) => `${size}px`);

  const edges = document.createElementNS(SVG, "svg");
  const canvas = element("div", "canvas", edges);
  for (const node of nodes) {
    const [start, side] = corner(node);
    const box = graphBox(node, choose);
    [box.style.left, box.style.top] = onScreen([start, side]);
    [box.style.width, box.style.height] = onScreen([along, across]);
    canvas.append(box);
    for (const [callerStart, callerSide] of [...node.callers.values()].map(corner)) {
      const from = [callerStart + along, callerSide + across / 2];
      edges.append(arrow(from, [start, side + across / 2], downward));
    }
  }
  [canvas.style.width, canvas.style.height] = onScreen([
    levels * (along + BOX.gapAlong) - BOX.gapAlong,
    lanes * (across + BOX.gapAcross) - BOX.gapAcross,
  ]);
  return element("div", "graph", canvas);
}
