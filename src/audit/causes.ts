// Gathers the findings that one comment or declaration causes.
import { addTo } from '../support/add-to.js';
import {
  byPosition,
  type Cause,
  type Finding,
  type InvalidDeclaration,
  type NewError,
  type TypeDifference,
} from './report.js';

const ORDER: readonly Finding['kind'][] = ['option', 'error', 'invalid-declaration', 'difference', 'baseline'];

/** The ways to say that a name is not a type: of this file, and of any. */
const UNKNOWN_HERE = new Set([2304, 2552]);
const UNKNOWN_TYPE = new Set([2305, 2614, 2694, 2709, 2724, 2749]);
const UNTYPED_THIS = 2683;

export function causesOf(findings: readonly Finding[]): Cause[] {
  // Projects that share a config each find its options.
  const distinct = [...new Map(findings.map((finding) => [JSON.stringify(finding), finding])).values()];
  const sorted = distinct.sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind) || byPosition(a, b));
  const effects = effectsByCause(sorted);
  const explained = new Set([...effects.values()].flat());
  return groupByPlace(sorted.filter((finding) => !explained.has(finding)))
    .map((group) => ({
      finding: group[0] as Finding,
      related: group.slice(1),
      effects: group.flatMap((finding) => effects.get(finding) ?? []),
    }))
    .sort((a, b) => byPosition(a.finding, b.finding));
}

/** Each use of a type that is lost is an error that names it. So is each `this` in what is no longer a class. */
function effectsByCause(findings: readonly Finding[]): Map<Finding, Finding[]> {
  const losses = findings.filter(
    (finding): finding is TypeDifference => finding.kind === 'difference' && !!finding.lostType,
  );
  const byName = new Map<string | undefined, TypeDifference[]>();
  for (const loss of losses) addTo(byName, loss.lostType, loss);
  function causeOf({ code, file, line, message }: NewError | InvalidDeclaration): Finding | undefined {
    if (code === UNTYPED_THIS)
      return losses.findLast((loss) => loss.file === file && loss.line <= line && loss.after !== undefined);
    if (!UNKNOWN_HERE.has(code) && !UNKNOWN_TYPE.has(code)) return undefined;
    // As in `Namespace '"a"' has no exported member 'B'`.
    const candidates = byName.get(/'([\w$]+)'/.exec(message)?.[1] ?? '') ?? [];
    return candidates.find((loss) => loss.file === file) ?? (UNKNOWN_TYPE.has(code) ? candidates[0] : undefined);
  }
  const effects = new Map<Finding, Finding[]>();
  for (const finding of findings) {
    const cause = 'code' in finding && causeOf(finding);
    if (cause) addTo(effects, cause, finding);
  }
  return effects;
}

/**
 * Findings on one line have one cause. So have the differences of one declaration, and an error in a comment with what
 * is found at the code below it.
 */
function groupByPlace(findings: readonly Finding[]): Finding[][] {
  const groups = new Map<string, Finding[]>();
  const leads = new Map<string, string>();
  for (const finding of findings) {
    const { kind, file, line, name, message, extent, isInComment } = finding;
    const isApart = kind === 'option' || kind === 'baseline';
    const lineKey = isApart ? `${file} ${line} ${kind} ${name ?? message}` : `${file} ${line}`;
    const extentKey = `${file} ${extent?.first ?? lineKey}`;
    const follows = !isApart && !groups.has(lineKey) && (kind === 'difference' || !isInComment);
    const key = (follows ? leads.get(extentKey) : undefined) ?? lineKey;
    if ((kind === 'difference' || (kind === 'error' && isInComment)) && !leads.has(extentKey))
      leads.set(extentKey, key);
    addTo(groups, key, finding);
  }
  return [...groups.values()];
}
