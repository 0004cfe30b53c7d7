// The report's content, and what a filter leaves of it.

/**
 * What HtmlData.java writes. A number stands for an entry of `texts`, `steps` or `files`.
 * @typedef {object} Data
 * @property {string} project
 * @property {string} version
 * @property {string} coverage
 * @property {number} failed
 * @property {boolean} compared
 * @property {number} fixed
 * @property {string} caveat
 * @property {string[]} summary
 * @property {{step: number, findings: PackedFinding[]}[]} causes
 * @property {number[][]} steps file, line, column, message, function and kind
 * @property {number[][]} shades file, first line, last line and kind
 * @property {{path: string, lines: Record<number, string>}[]} files
 * @property {string[]} texts
 */
/**
 * @typedef {{id: string, rule: number, severity: number, hint: number, isNew: boolean,
 *     steps: number[]}} PackedFinding
 * @typedef {{path: string, lines: Record<number, string>, shades: Shade[]}} SourceFile
 * @typedef {{id: string, file: SourceFile, first: number, last: number, kind: string}} Shade
 * @typedef {{file: SourceFile, line: number, column: number, message: string, name: string,
 *     kind: string, searchable?: string}} Step
 * @typedef {{id: string, rule: string, severity: string, hint: string, isNew: boolean, at: Step,
 *     trail: Step[], cause: Cause}} Finding
 * @typedef {{id: string, at: Step, findings: Finding[]}} Cause
 * @typedef {{text: string, rule: string, folder: string, newOnly: boolean}} Filter
 */

/** @param {Data} data */
function unpack(data) {
  const { texts } = data;
  /** @type {SourceFile[]} */
  const files = data.files.map((file) => ({ ...file, shades: [] }));
  const steps = data.steps.map(([file, line, column, message, name, kind]) => ({
    file: files[file],
    line,
    column,
    message: texts[message],
    name: texts[name],
    kind: texts[kind],
  }));
  const shades = data.shades.map(([file, first, last, kind], index) => {
    const shade = { id: String(index + 1), file: files[file], first, last, kind: texts[kind] };
    shade.file.shades.push(shade);
    return shade;
  });
  const causes = data.causes.map((packed) => {
    /** @type {Cause} */
    const cause = { id: packed.findings[0].id, at: steps[packed.step], findings: [] };
    cause.findings = packed.findings.map((finding) => ({
      id: finding.id,
      rule: texts[finding.rule],
      severity: texts[finding.severity],
      hint: texts[finding.hint],
      isNew: finding.isNew,
      at: steps[finding.steps[0]],
      trail: finding.steps.slice(1).map((step) => steps[step]),
      cause,
    }));
    return cause;
  });
  const findings = causes.flatMap((cause) => cause.findings).sort((a, b) => byPlace(a.at, b.at));
  return { causes, findings, shades };
}

/**
 * @param {Step} a
 * @param {Step} b
 */
function byPlace(a, b) {
  if (a.file !== b.file) return a.file.path < b.file.path ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}

/** @param {Step} step */
function placeOf(step) {
  return step.line > 0 ? `${step.file.path}:${step.line}:${step.column}` : step.file.path;
}

/** @param {string} path */
function baseName(path) {
  return path.slice(path.lastIndexOf("/") + 1);
}

/**
 * Returns every folder above a file, each with its closing slash.
 * @param {string} path
 */
function foldersOf(path) {
  return [...path.matchAll(/(?<=.)\//gs)].map((slash) => path.slice(0, slash.index + 1));
}

/**
 * @param {Step} step
 * @param {string} word in lower case
 */
function mentions(step, word) {
  step.searchable ??= [placeOf(step), step.name, step.message, step.file.lines[step.line] ?? ""]
    .join("\n")
    .toLowerCase();
  return step.searchable.includes(word);
}

/**
 * Each word of the text must occur in the finding or somewhere along its chain.
 * @param {ReturnType<typeof unpack>} report
 * @param {Filter} filter
 */
function filtered(report, { text, rule, folder, newOnly }) {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  const findings = report.findings.filter(
    (finding) =>
      (!rule || finding.rule === rule) &&
      (!newOnly || finding.isNew) &&
      finding.at.file.path.startsWith(folder) &&
      words.every(
        (word) =>
          finding.rule.toLowerCase().includes(word) ||
          mentions(finding.at, word) ||
          finding.trail.some((step) => mentions(step, word)),
      ),
  );
  const kept = new Set(findings);
  const causes = report.causes
    .map((cause) => ({ ...cause, findings: cause.findings.filter((one) => kept.has(one)) }))
    .filter((cause) => cause.findings.length > 0)
    .sort((a, b) => b.findings.length - a.findings.length);
  const shades = report.shades.filter(
    ({ file, kind }) =>
      file.path.startsWith(folder) &&
      words.every((word) => `${file.path}\n${kind}`.toLowerCase().includes(word)),
  );
  return { causes, findings, shades };
}
