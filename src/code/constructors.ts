// Whether a function is a constructor. test/code/constructors.test.js holds the answer against the compilers.
import type { TSESLint } from '@typescript-eslint/utils';
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import type { Block } from '../comments/model.js';
import { hasTag } from '../comments/sections.js';
import type { Node } from '../support/node.js';
import { dottedName, isClass, isFunction, isPlainFunction, memberKindOf } from './declarations.js';
import { holderOf, keysInCode, nameOfValue, outermostAccess } from './names.js';

/** What the comment and the code around a function say about it. */
export interface Usage {
  readonly name: string | undefined;
  readonly blocks: readonly Block[];
  /** Its prototype is replaced or gets members. */
  readonly hasPrototype: boolean;
  readonly isInstantiated?: boolean;
}

const CLASS_NAME = /^module\.exports$|(?:^|\.)_*\p{Lu}[^.]*$/u;

/** Whether TypeScript 5.9 and 6 read the function as a class, as they do for any that assigns to `this`. */
export function isReadAsClass(node: Node | undefined, { name, blocks, hasPrototype }: Usage): boolean {
  if (!isPlainFunction(node) || (node.parent && memberKindOf(node))) return false;
  if (blocks.some((block) => hasTag(block, 'class'))) return true;
  // The `this` of `{ a: function () {} }` and of `A.prototype.b = function () {}` is another object.
  if (node.parent?.type === 'Property' || prototypeMemberOf(name?.split('.'))) return false;
  return hasPrototype || keysAssignedToThis(node.body).length > 0;
}

/** Whether its author means it as one too. A handler such as `function onClick() { this.a = 1; }` is not. */
export function isConstructor(node: Node | undefined, usage: Usage): boolean {
  const { name = '', blocks, hasPrototype, isInstantiated = false } = usage;
  const has = (kind: string): boolean => blocks.some((block) => hasTag(block, kind));
  const hasOtherThis =
    has('this') || has('type') || (isFunction(node) && node.params[0] && dottedName(node.params[0]) === 'this');
  const isMeant = has('class') || (!hasOtherThis && (hasPrototype || isInstantiated || CLASS_NAME.test(name)));
  return isMeant && isReadAsClass(node, usage);
}

/** The usage of a function of the linted file. */
export function usageOf(file: DocumentedFile, node: Node): Usage {
  const name = nameOfValue(node);
  const [variable] = file.sourceCode.getDeclaredVariables(holderOf(node) ?? node);
  const isCallee = ({ identifier }: TSESLint.Scope.Reference): boolean =>
    identifier.parent.type === 'NewExpression' && identifier.parent.callee === identifier;
  return {
    name,
    blocks: file.getLeadingBlocks(node),
    hasPrototype: name !== undefined && prototypeOwnersOf(file).has(name),
    isInstantiated: variable !== undefined && variable.name === name && variable.references.some(isCallee),
  };
}

/** Each `A` of `A.prototype = …`, `A.prototype.b = …` and `Object.defineProperty(A.prototype, …)`. */
const prototypeOwnersOf = oncePerFile(({ text, sourceCode }): ReadonlySet<string | undefined> => {
  const scopes = (text.includes('.prototype') && sourceCode.scopeManager?.scopes) || [];
  const owners = scopes
    .flatMap(({ references }) => references)
    .map(({ identifier }) => {
      const access = outermostAccess(identifier);
      const { parent } = access;
      const isChanged =
        parent?.type === 'CallExpression'
          ? parent.arguments[0] === access && /^Object\.(?:assign|define|set)/.test(dottedName(parent.callee) ?? '')
          : parent?.type === 'ExpressionStatement' ||
            (parent?.type === 'AssignmentExpression' && parent.left === access);
      return isChanged ? prototypeMemberOf(keysInCode(access, '*'))?.owner : undefined;
    });
  return new Set(owners);
});

/** Reads the keys of `a.B.prototype.c`, or those of `a.B.prototype`, which has no `key`. */
export function prototypeMemberOf(
  keys: readonly string[] = [],
): { owner: string; key: string | undefined } | undefined {
  const index = keys.lastIndexOf('prototype');
  return index > 0 && index >= keys.length - 2
    ? { owner: keys.slice(0, index).join('.'), key: keys[index + 1] }
    : undefined;
}

/** The `a` of each `this.a = …` or `this.a;`, also through `const self = this`. The nodes need no `parent`. */
export function keysAssignedToThis(body: Node | null | undefined): string[] {
  const names = new Set<string | undefined>(['this']);
  const targets: string[][] = [];
  const pending: unknown[] = [body];
  for (const value of pending) {
    const node = value as Node | null;
    if (typeof node !== 'object' || node === null || isPlainFunction(node) || isClass(node)) continue;
    if (node.type === 'VariableDeclarator' && node.init?.type === 'ThisExpression') names.add(dottedName(node.id));
    const isBare = node.type === 'ExpressionStatement' && node.expression.type === 'MemberExpression';
    if (isBare || (node.type === 'AssignmentExpression' && node.operator === '='))
      targets.push(keysInCode(node, '*') ?? []);
    if (Array.isArray(node)) for (const item of node) pending.push(item);
    else
      for (const key in node)
        if (key !== 'parent' && key !== 'loc' && key !== 'range') pending.push(node[key as keyof Node]);
  }
  return targets.flatMap((keys) => (keys.length === 2 && names.has(keys[0]) ? keys.slice(1) : []));
}

/** The function, or the field or static block of a class, that gives `this` its value at a node. */
export function thisOwnerOf(start: Node | undefined): Node | undefined {
  for (let node = start; node; node = node.parent) {
    if (isPlainFunction(node) || node.parent?.type === 'ClassBody') return node;
  }
  return undefined;
}
