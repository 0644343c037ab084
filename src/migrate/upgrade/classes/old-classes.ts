// Finds a file's constructor functions, and its classes that get members by assignment.
import type { TSESTree } from '@typescript-eslint/utils';
import { namedValuesOf } from '../../../code/commonjs.js';
import { isConstructor, usageOf } from '../../../code/constructors.js';
import {
  type ClassNode,
  dottedName,
  type FunctionNode,
  isClass,
  isFunction,
  isPlainFunction,
  withoutExport,
} from '../../../code/declarations.js';
import { keysInCode } from '../../../code/names.js';
import { type DocumentedFile, oncePerFile } from '../../../comments/documented-file.js';
import { addTo } from '../../../support/add-to.js';
import type { Node } from '../../../support/node.js';
import { isConstant } from '../code-forms.js';
import { partsThatStay } from './member-order.js';
import { type Owner, type Part, readPart } from './parts.js';

export interface OldClass {
  /** `A`, or `a.B` for `a.B = function () {}`. */
  readonly name: string;
  readonly node: TSESTree.FunctionDeclaration | TSESTree.FunctionExpression | ClassNode;
  /** The statement that defines it, and the list of statements that this is in. */
  readonly statement: Node;
  readonly siblings: readonly Node[];
  readonly parts: readonly Part[];
  /** The parts that stay statements, because the order of the definitions shows. */
  readonly keptParts: readonly Part[];
  /** The other assignments to members of its prototype. */
  readonly others: readonly TSESTree.AssignmentExpression[];
  /** Each `var proto = A.prototype`. */
  readonly aliases: readonly TSESTree.VariableDeclarator[];
  readonly parent: Node | undefined;
}

export const oldClassesOf = oncePerFile((file): readonly OldClass[] => {
  if (!/prototype|\bthis\b|inherits|@c(?:lass|onstructor)/i.test(file.text)) return [];
  const lists = (file.sourceCode.scopeManager?.scopes ?? []).flatMap(({ block }) => {
    const body = isFunction(block) ? block.body : block;
    return body.type === 'Program' || body.type === 'BlockStatement' ? [body.body] : [];
  });
  return [...new Set<readonly Node[]>(lists)].flatMap((siblings) => classesIn(file, siblings));
});

function classesIn(file: DocumentedFile, siblings: readonly Node[]): OldClass[] {
  const values = siblings.flatMap(namedValuesOf);
  const byRoot = new Map<string | undefined, Node[]>();
  for (const statement of siblings) addTo(byRoot, rootOfTarget(statement), statement);
  const aliasesByName = new Map<string | undefined, TSESTree.VariableDeclarator[]>();
  for (const { value } of values)
    if (isConstant(file, value.parent)) addTo(aliasesByName, dottedName(value), value.parent);
  return values.flatMap(({ statement, value: node, variable, targets }): OldClass[] => {
    const name = variable ?? targets[0]?.join('.');
    if (!name || (!isPlainFunction(node) && !isClass(node))) return [];
    const aliases = aliasesByName.get(`${name}.prototype`) ?? [];
    const aliasNames = aliases.map(({ id }) => dottedName(id));
    const owner = { file, name, prototypeNames: new Set([`${name}.prototype`, ...aliasNames]) };
    const related = [name.split('.')[0], ...aliasNames]
      .flatMap((root) => byRoot.get(root) ?? [])
      .sort((a, b) => a.range[0] - b.range[0]);
    const all = related
      .flatMap((each) => readPart(owner, each) ?? [])
      .filter((part) => !isClass(node) || addsOnlyMethods(part));
    const read = new Set(all.map((part) => part.statement));
    const others = related.flatMap((each) => (!read.has(each) && assignmentToPrototype(owner, each)) || []);
    const hasPrototype = others.length > 0 || all.some(({ members }) => !members[0]?.isStatic);
    if (isClass(node) ? !hasPrototype : !isOldConstructor(file, node, name, hasPrototype)) return [];
    const found = {
      name,
      node,
      statement,
      siblings,
      others,
      aliases,
      parent: all.find(({ parent }) => parent)?.parent,
    };
    const keptParts = partsThatStay(file, found, all);
    return [{ ...found, parts: all.filter((part) => !keptParts.includes(part)), keptParts }];
  });
}

function isOldConstructor(file: DocumentedFile, node: FunctionNode, name: string, hasPrototype: boolean): boolean {
  const usage = usageOf(file, node);
  const isMember = name.startsWith('this.') || name.includes('.prototype');
  const isPlain = !node.async && !node.generator && !isMember;
  const [variable] = file.sourceCode.getDeclaredVariables(withoutExport(file.getCommentAnchor(node)));
  const isInstantiated =
    usage.isInstantiated === true ||
    (variable?.name === name &&
      variable.references.some(
        ({ identifier }) => identifier.parent.type === 'NewExpression' && identifier.parent.callee === identifier,
      ));
  return (
    isPlain && isConstructor(node, { ...usage, name, isInstantiated, hasPrototype: hasPrototype || usage.hasPrototype })
  );
}

/** TypeScript 7 reads `A.b = function () {}` beside a class, so that stays. */
function addsOnlyMethods({ members, link }: Part): boolean {
  return !link && members.length > 0 && members.every(({ isStatic }) => !isStatic);
}

/** The `A` of `A.prototype.b = …` and of `call(A.prototype, …)`. */
function rootOfTarget(statement: Node): string | undefined {
  const node = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  const target = node?.type === 'CallExpression' ? node.arguments[0] : node;
  return target && keysInCode(target, '*')?.[0];
}

function assignmentToPrototype({ prototypeNames }: Owner, statement: Node): TSESTree.AssignmentExpression | undefined {
  const node = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  const isAssignment = node?.type === 'AssignmentExpression' && node.left.type === 'MemberExpression';
  return isAssignment && prototypeNames.has(dottedName((node.left as TSESTree.MemberExpression).object))
    ? node
    : undefined;
}
