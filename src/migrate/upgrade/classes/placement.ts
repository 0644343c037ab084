// A function declaration is hoisted, and a class is not: it must stand after its parent and before its first use.
import { keysInExports, namedValuesOf } from '../../../code/commonjs.js';
import { dottedName, isClass, withoutExport } from '../../../code/declarations.js';
import { nodesIn } from '../../../code/nodes.js';
import { type DocumentedFile, oncePerKey } from '../../../comments/documented-file.js';
import type { Node } from '../../../support/node.js';
import { type Hazard, hazardAt } from '../hazards.js';
import { effectsOf, mayRun, namesLeadingTo, rootOf } from './load-order.js';
import { type OldClass, oldClassesOf } from './old-classes.js';

export interface Placement {
  /** The class goes before the statement at this index. */
  readonly index: number;
  /** The statements that export it early, as `module.exports = A` does. They move below it. */
  readonly exports: readonly Node[];
}

export type Placements = ReadonlyMap<OldClass, Placement | Hazard>;

/** Parents come before their subclasses. `isInCycle` says that a file which this one loads may load it in turn. */
export const placementsOf = oncePerKey((file, isInCycle: boolean): Placements => {
  const classes = oldClassesOf(file).filter(({ node }) => !isClass(node));
  const links = new Set(
    classes.flatMap(({ parts }) => parts.flatMap((part) => (part.values?.length ? [] : part.statement))),
  );
  const placements = new Map<OldClass, Placement | Hazard>();
  const visited = new Set<OldClass>();
  const visit = (old: OldClass): void => {
    if (visited.has(old)) return;
    visited.add(old);
    const parentName = old.parent && dottedName(old.parent);
    const parent =
      parentName === undefined
        ? undefined
        : classes.find(({ name, siblings }) => name === parentName && siblings === old.siblings);
    if (parent) visit(parent);
    const ofParent = parent && placements.get(parent);
    const earliest = ofParent && 'index' in ofParent ? ofParent.index : indexAfterParent(file, old);
    placements.set(old, place(file, old, { earliest, links, isInCycle }));
  };
  classes.forEach(visit);
  return placements;
});

/** The index after the last statement that may give the parent its value before `inherits` reads it. */
function indexAfterParent(file: DocumentedFile, { parent, siblings }: OldClass): number {
  const name = parent && dottedName(parent);
  if (!parent || name === undefined) return 0;
  const defines = (statement: Node): boolean => {
    if (/^(?:Function|Import)Declaration$/.test(withoutExport(statement).type) || statement.range[1] > parent.range[0])
      return false;
    const effects = effectsOf(file, statement);
    const isDeclared = file.sourceCode
      .getDeclaredVariables(withoutExport(statement))
      .some((each) => each.name === rootOf(name));
    const targets = nodesIn(file.sourceCode, statement).flatMap(
      (node) => (node.type === 'AssignmentExpression' && dottedName(node.left)) || [],
    );
    return (
      isDeclared ||
      (effects.eagerNames.has(rootOf(name)) && targets.some((target) => `${name}.`.startsWith(`${target}.`)))
    );
  };
  return siblings.findLastIndex(defines) + 1;
}

interface Limits {
  readonly earliest: number;
  /** The statements that become parts of classes, and so use none. */
  readonly links: ReadonlySet<Node>;
  readonly isInCycle: boolean;
}

function place(file: DocumentedFile, old: OldClass, { earliest, links, isInCycle }: Limits): Placement | Hazard {
  const { name, node, statement, siblings } = old;
  const own = siblings.indexOf(statement);
  const preferred = Math.max(own, earliest);
  const before = siblings.slice(0, preferred).filter((each) => each !== statement && !links.has(each));
  const mentions = (each: Node): boolean => effectsOf(file, each).eagerNames.has(rootOf(name));
  if (node.type !== 'FunctionDeclaration') {
    // Before its assignment a `var` is `undefined`, where a class would throw.
    const early = name.includes('.') ? undefined : before.find(mentions);
    return early || earliest > own ? hazardAt('usedEarly', early ?? old.parent ?? node) : { index: own, exports: [] };
  }
  const names = namesLeadingTo(file, siblings, name);
  const uses = before.filter((each) => mentions(each) || mayRun(file, each, names));
  const [first] = uses;
  const between = first ? before.slice(before.indexOf(first)).filter((each) => !uses.includes(each)) : [];
  const seesExports = (each: Node): boolean => {
    const { eagerNames, calls, requires, returns } = effectsOf(file, each);
    return eagerNames.has('exports') || returns || (isInCycle && (calls || requires));
  };
  // In a cycle, the other file may call what has been exported so far.
  const firstExport = before.findIndex((each) => effectsOf(file, each).eagerNames.has('exports'));
  const reentry =
    isInCycle && firstExport >= 0 && names.has('exports')
      ? before.slice(firstExport).find((each) => effectsOf(file, each).requires)
      : undefined;
  if (!reentry && uses.every((each) => exportsOnly(each, name)) && !between.some(seesExports))
    return { index: preferred, exports: uses };
  const limit = [first, reentry]
    .filter((each) => each !== undefined)
    .sort((a, b) => a.range[0] - b.range[0])[0] as Node;
  const latest = siblings.indexOf(limit);
  return latest >= earliest ? { index: latest, exports: [] } : hazardAt('usedEarly', limit);
}

/** `module.exports = A`, `exports.A = A` or `export default A`. */
function exportsOnly(statement: Node, name: string): boolean {
  const [only] = /^(?:ExpressionStatement|ExportDefault)/.test(statement.type) ? namedValuesOf(statement) : [];
  return only !== undefined && dottedName(only.value) === name && only.targets.every((keys) => keysInExports(keys));
}
