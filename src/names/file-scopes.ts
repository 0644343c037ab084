import type { TSESLint } from '@typescript-eslint/utils';
import { declaredValue, isClass, isSignature } from '../code/declarations.js';
import { type DocumentedFile, oncePerFile, oncePerKey } from '../comments/documented-file.js';
import type { Section } from '../comments/model.js';
import { isAlias, templatesOf } from '../comments/templates.js';
import type { Node } from '../support/node.js';
import { commentScopesOf, getTargetNode } from './comment-scopes.js';
import type { Definition } from './definition.js';
import { variableDefinition } from './variables.js';

type Variable = TSESLint.Scope.Variable;

/** The names that one node declares, in comments and in code, and the enclosing scope. */
interface Scope {
  readonly inComments: ReadonlyMap<string, readonly Definition[]> | undefined;
  readonly inCode: readonly ReadonlyMap<string, Variable>[];
  readonly outer: Scope | undefined;
}

/** Further declarations of a name in one scope are duplicates, and looking at them would only cost time. */
const MAX_PER_SCOPE = 3;

const NONE: readonly Definition[] = [];

const definitionOf = oncePerKey(variableDefinition);
const scopesOf = oncePerFile(() => new Map<Node, Scope | undefined>());

/** The names that are declared somewhere below the top level. */
const innerNamesOf = oncePerFile((file): ReadonlySet<string> => {
  const { ast, scopeManager } = file.sourceCode;
  const names = new Set<string>();
  for (const { block, variables } of scopeManager?.scopes ?? []) {
    if (block !== ast) for (const { name } of variables) names.add(name);
  }
  commentScopesOf(file).forEach((declared, node) => {
    if (node !== ast) for (const name of declared.keys()) names.add(name);
  });
  return names;
});

/** Whether the name resolves here as it does at the top level. Most do, and their lookup can skip the scope chain. */
export function isTopLevelName(file: DocumentedFile, section: Section, name: string): boolean {
  return !innerNamesOf(file).has(name) && !(section.block.hasTemplates && templatesOf(section).has(name));
}

export const topLevelDefinitions = oncePerKey((file, name: string): readonly Definition[] =>
  definitionsFrom(file, file.sourceCode.ast, name),
);

/** Every declaration of a name in this file that is in scope for a section's tags, the innermost first. */
export function definitionsInFile(file: DocumentedFile, section: Section, name: string): readonly Definition[] {
  if (isTopLevelName(file, section, name)) return topLevelDefinitions(file, name);
  const target = isAlias(section) ? undefined : getTargetNode(file, section.block);
  const parameter = target && parameterOf(file, declaredValue(target), name);
  const nearest = [
    templatesOf(section).get(name),
    target &&
      commentScopesOf(file)
        .get(target)
        ?.get(name)
        ?.find(({ kind }) => kind === 'template'),
    parameter && definitionOf(file, parameter),
  ];
  return [
    ...nearest.filter((definition) => definition !== undefined),
    ...definitionsFrom(file, file.containerOf(section.block), name),
  ];
}

function definitionsFrom(file: DocumentedFile, start: Node, name: string): readonly Definition[] {
  let found = NONE;
  for (let scope = scopeAt(file, start); scope; scope = scope.outer) {
    const inComments = scope.inComments?.get(name);
    if (inComments) found = found.concat(inComments.slice(0, MAX_PER_SCOPE));
    for (const variables of scope.inCode) {
      const variable = variables.get(name);
      const definition = variable && definitionOf(file, variable);
      if (definition) found = found.concat([definition]);
    }
  }
  return found;
}

function scopeAt(file: DocumentedFile, start: Node): Scope | undefined {
  const known = scopesOf(file);
  const pending: Node[] = [];
  let node: Node | undefined = start;
  for (; node && !known.has(node); node = node.parent) pending.push(node);
  let scope = node && known.get(node);
  for (const inner of pending.reverse()) {
    const [inComments, inCode] = [commentScopesOf(file).get(inner), variablesAt(file, inner)];
    if (inComments || inCode.length > 0) scope = { inComments, inCode, outer: scope };
    known.set(inner, scope);
  }
  return scope;
}

/** A function's comment sees its parameters, and in TypeScript its type parameters, but not its other variables. */
function parameterOf(file: DocumentedFile, node: Node, name: string): Variable | undefined {
  if (!isSignature(node) && !isClass(node) && !('typeParameters' in node)) return undefined;
  const variable = variablesAt(file, node)[0]?.get(name);
  const start = variable?.identifiers[0]?.range[0];
  if (start === undefined) return undefined;
  const bodyStart = ('body' in node ? node.body?.range[0] : undefined) ?? Infinity;
  return start < bodyStart ? variable : undefined;
}

function variablesAt({ sourceCode }: DocumentedFile, node: Node): ReadonlyMap<string, Variable>[] {
  const sets: ReadonlyMap<string, Variable>[] = [];
  for (let scope = sourceCode.scopeManager?.acquire(node, true); scope?.block === node; scope = scope.upper)
    sets.push(scope.set);
  return sets;
}
