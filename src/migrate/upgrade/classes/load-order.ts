// What each statement of a list does while the list runs, and which of them may use a constructor.
import { requiredBy } from '../../../code/commonjs.js';
import { dottedName, isFunction, withoutExport } from '../../../code/declarations.js';
import { keysInCode } from '../../../code/names.js';
import { nodesIn } from '../../../code/nodes.js';
import { variableAt } from '../../../code/variables.js';
import { type DocumentedFile, oncePerKey } from '../../../comments/documented-file.js';
import { isRelative } from '../../../project/packages.js';
import { addTo } from '../../../support/add-to.js';
import type { Node } from '../../../support/node.js';
import { isInherits } from './inherits.js';

export interface Effects {
  /** The variables that it mentions, and those of them that are outside its functions. */
  readonly names: ReadonlySet<string>;
  readonly eagerNames: ReadonlySet<string>;
  /** The keys of each `a.b.c` outside its functions. */
  readonly eagerPaths: readonly (readonly string[])[];
  /** Whether it may call a function of this file. */
  readonly calls: boolean;
  /** Whether it loads another file of the package, which may load this one. */
  readonly requires: boolean;
  /** Whether it may end the file or the function that it is in. */
  readonly returns: boolean;
  /** The variables that it declares or adds to. */
  readonly defines: readonly string[];
}

const INERT_CALLEE = /^(?:require|Symbol(?:\.for)?|Map|Set|WeakMap|RegExp|Object\.\w+)$/;

export const effectsOf: (file: DocumentedFile, statement: Node) => Effects = oncePerKey((file, statement) => {
  const nodes = nodesIn(file.sourceCode, statement);
  const lazy = new Set<Node | undefined>();
  for (const node of nodes)
    if (node !== statement && (isFunction(node.parent) || lazy.has(node.parent))) lazy.add(node);
  const eager = nodes.filter((node) => !lazy.has(node));
  const invocations = eager.filter((node) => node.type === 'CallExpression' || node.type === 'NewExpression');
  const inner = withoutExport(statement);
  const declared = isFunction(inner)
    ? [inner.id?.name ?? '']
    : file.sourceCode.getDeclaredVariables(inner).map(({ name }) => name);
  const eagerNames = namesIn(eager);
  return {
    names: namesIn(nodes),
    eagerNames,
    eagerPaths: eager.flatMap((node) => (node.type === 'MemberExpression' ? [keysInCode(node, '*') ?? []] : [])),
    calls:
      eager.some(({ type }) => type === 'TaggedTemplateExpression') ||
      invocations.some(({ callee }) => !INERT_CALLEE.test(dottedName(callee) ?? '') && !isInherits(file, callee)),
    requires: invocations.some(
      (node) =>
        isRelative(requiredBy(node)?.specifier ?? '') || (dottedName(node.callee) === 'require' && !requiredBy(node)),
    ),
    returns: eager.some(({ type }) => type === 'ReturnStatement'),
    defines: [...declared, ...eager.flatMap((node) => changedBy(file, node))].map(rootOf),
  };
});

/** The variables of this file whose values a node may add to, or give another name. */
function changedBy(file: DocumentedFile, node: Node): string[] {
  const isCall = node.type === 'CallExpression' && !isInherits(file, node.callee);
  const owners = isCall
    ? [node.callee, ...node.arguments]
    : node.type === 'AssignmentExpression'
      ? [node.left]
      : node.type === 'VariableDeclarator' && node.init
        ? [node.init]
        : [];
  const roots = owners.flatMap(
    (owner) => (/^(?:Identifier|MemberExpression)$/.test(owner.type) && keysInCode(owner, '*')?.[0]) || [],
  );
  return roots.filter((root) => /^(?:module|exports)$/.test(root) || variableAt(file, node, root));
}

/** `module` counts as `exports`. The names in `export { A }` are not read. */
function namesIn(nodes: readonly Node[]): Set<string> {
  const isKey = (node: Node, { parent } = node): boolean =>
    parent !== undefined &&
    'computed' in parent &&
    !parent.computed &&
    ('property' in parent
      ? parent.property === node
      : 'key' in parent && parent.key === node && !('shorthand' in parent && parent.shorthand));
  const names = nodes.flatMap((node) =>
    node.type === 'Identifier' && node.parent.type !== 'ExportSpecifier' && !isKey(node) ? node.name : [],
  );
  return new Set(names.map(rootOf));
}

const statementsByName = oncePerKey((file, siblings: readonly Node[]) => {
  const index = new Map<string, Node[]>();
  for (const statement of siblings) for (const name of effectsOf(file, statement).names) addTo(index, name, statement);
  return index;
});

/** The variables through which a call may reach `name`: each function that mentions it, each that mentions those, and so on. */
export function namesLeadingTo(file: DocumentedFile, siblings: readonly Node[], name: string): ReadonlySet<string> {
  const names = new Set([name]);
  for (const each of names)
    for (const statement of statementsByName(file, siblings).get(each) ?? [])
      for (const defined of effectsOf(file, statement).defines) names.add(defined);
  return names;
}

/** The variable that `a.B` starts with, under the name that `Effects` gives it. */
export function rootOf(name: string): string {
  return (name.split('.')[0] as string).replace(/^module$/, 'exports');
}

/** Whether the statement may run code that uses one of the names. */
export function mayRun(file: DocumentedFile, statement: Node, names: ReadonlySet<string>): boolean {
  const effects = effectsOf(file, statement);
  return effects.calls && [...effects.names].some((name) => names.has(name));
}
