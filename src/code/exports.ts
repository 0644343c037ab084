// Which declarations, values and members other files can reach.
import type { TSESTree } from '@typescript-eslint/utils';
import type { Node } from '../support/node.js';
import { isFunction } from './declarations.js';
import { keysInCode, memberNameOf } from './names.js';

export interface ExportKinds {
  readonly esm: boolean;
  readonly cjs: boolean;
  readonly window: boolean;
  /** Whether to count only the nodes inside an export, without following names to their declarations. */
  readonly ancestorsOnly: boolean;
}

/** The contents of these nodes are not exported with them. */
const ENCLOSURES = new Set(['BlockStatement', 'CallExpression', 'NewExpression', 'StaticBlock', 'TSModuleBlock']);
const TYPE_WRAPPERS = new Set(['TSAsExpression', 'TSNonNullExpression', 'TSSatisfiesExpression']);

/**
 * Creates a function that tells whether a node is exported. Call it only after ESLint has set each node's `parent`.
 * `entersWrappers` says whether the elements of an array and the operand of `as` are exported with it.
 */
export function createExportChecker(
  program: TSESTree.Program,
  kinds: ExportKinds,
  entersWrappers = true,
): (node: Node) => boolean {
  const roots = [...(kinds.cjs ? ['exports', 'module.exports'] : []), ...(kinds.window ? ['window'] : [])];
  const isUnderRoot = (path = ''): boolean => roots.some((root) => path === root || path.startsWith(`${root}.`));
  let named: ReadonlySet<Node> | undefined;

  const isExport = (node: Node): boolean => {
    if (node.type === 'AssignmentExpression') return isUnderRoot(pathOf(node.left));
    if (node.type === 'TSExportAssignment') return kinds.cjs || kinds.esm;
    if (node.type !== 'ExportNamedDeclaration' && node.type !== 'ExportDefaultDeclaration') return false;
    return node.parent.type === 'TSModuleBlock' ? isExported(node.parent.parent) : kinds.esm;
  };
  const isExported = (start: Node): boolean => {
    named ??= kinds.ancestorsOnly ? new Set() : exportedByName(program, kinds, roots, entersWrappers);
    for (let node: Node | undefined = start; node && !isHiddenMember(node); node = outerOf(node)) {
      if (!entersWrappers && node.type === 'ArrayExpression') return false;
      if (named.has(node) || isExport(node)) return true;
    }
    return false;
  };
  return isExported;
}

/** The parent, if exporting it also exports this node. */
function outerOf(node: Node): Node | undefined {
  const { parent } = node;
  return !parent || ENCLOSURES.has(parent.type) || (isFunction(parent) && parent.body === node) ? undefined : parent;
}

function isHiddenMember(node: Node): boolean {
  if ('accessibility' in node && (node.accessibility === 'private' || node.accessibility === 'protected')) return true;
  return 'key' in node && node.key.type === 'PrivateIdentifier';
}

/** `a.b.*` for `a['b'][c]`. */
function pathOf(node: Node): string | undefined {
  return node.type === 'Identifier' || node.type === 'MemberExpression' ? keysInCode(node, '*')?.join('.') : undefined;
}

/** The values that the file's top-level statements assign to each dotted path. */
class Bindings {
  readonly values = new Map<string, Node[]>();
  /** The paths that are exported if this one is: for `a`, its member `a.b`, and `c` after `const c = a`. */
  readonly dependents = new Map<string, Set<string>>();

  /** Records a statement's assignments, and returns the paths that it declares. */
  read(statement: Node): string[] {
    if (statement.type === 'ExpressionStatement') this.assign(undefined, statement.expression);
    if (statement.type === 'VariableDeclaration') {
      return statement.declarations.flatMap(({ id, init }) => {
        if (init) this.assign(pathOf(id), init);
        return pathOf(id) ?? [];
      });
    }
    if (!('id' in statement) || statement.id?.type !== 'Identifier') return [];
    // Overloads and merged declarations share a name.
    const { name } = statement.id;
    this.values.set(name, [...(this.values.get(name) ?? []), statement]);
    return [name];
  }

  assign(path: string | undefined, value: Node): void {
    if (value.type === 'AssignmentExpression') this.assign(pathOf(value.left), value.right);
    if (path === undefined) return;
    this.values.set(path, [value]);
    const original = pathOf(value.type === 'AssignmentExpression' ? value.left : value);
    if (original !== undefined) this.#link(original, path);
    this.#linkToOwners(path);
    for (const property of value.type === 'ObjectExpression' ? value.properties : []) {
      const key = memberNameOf(property);
      if (property.type === 'Property' && key !== undefined) this.assign(`${path}.${key}`, property.value);
    }
  }

  #link(path: string, dependent: string): void {
    this.dependents.set(path, (this.dependents.get(path) ?? new Set<string>()).add(dependent));
    this.#linkToOwners(path);
  }

  #linkToOwners(path: string): void {
    const owner = path.slice(0, Math.max(path.lastIndexOf('.'), 0));
    if (owner !== '' && !this.dependents.get(owner)?.has(path)) this.#link(owner, path);
  }
}

function exportedByName(
  program: TSESTree.Program,
  kinds: ExportKinds,
  roots: readonly string[],
  entersWrappers: boolean,
): Set<Node> {
  const bindings = new Bindings();
  // This set holds both paths and nodes. The loop below also visits the items that it adds.
  const reached = new Set<string | Node>(roots);
  for (const statement of program.body) for (const item of readExports(statement, bindings, kinds)) reached.add(item);
  for (const item of reached) {
    if (!entersWrappers && typeof item !== 'string' && TYPE_WRAPPERS.has(item.type)) continue;
    const next =
      typeof item === 'string'
        ? [...(bindings.values.get(item) ?? []), ...(bindings.dependents.get(item) ?? [])]
        : exportedWith(item);
    for (const each of next) reached.add(each);
  }
  return new Set([...reached].filter((item) => typeof item !== 'string'));
}

function readExports(statement: Node, bindings: Bindings, kinds: ExportKinds): (string | Node)[] {
  switch (statement.type) {
    case 'TSExportAssignment':
      return kinds.cjs || kinds.esm ? [statement.expression] : [];
    case 'ExportDefaultDeclaration': {
      const names = bindings.read(statement.declaration);
      return kinds.esm ? [statement.declaration, ...names] : [];
    }
    case 'ExportNamedDeclaration': {
      const names = statement.declaration ? bindings.read(statement.declaration) : [];
      const locals = statement.source ? [] : statement.specifiers.map(({ local }) => local);
      return kinds.esm ? [...names, ...locals] : [];
    }
    default: {
      const names = bindings.read(statement);
      const isVar = statement.type === 'VariableDeclaration' && statement.kind === 'var';
      return kinds.window && (isVar || statement.type === 'FunctionDeclaration') ? names : [];
    }
  }
}

/** The paths and values that are exported along with a value. */
function exportedWith(node: Node): (string | Node)[] {
  if (node.type === 'AssignmentExpression') return [node.left, node.right];
  if (node.type === 'ObjectExpression') {
    return node.properties.map((property) => (property.type === 'Property' ? property.value : property.argument));
  }
  if (TYPE_WRAPPERS.has(node.type)) return [(node as TSESTree.TSAsExpression).expression];
  const path = pathOf(node);
  return path === undefined ? [] : [path];
}
