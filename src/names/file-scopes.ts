import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { declaredValue, isClass, isSignature } from '../code/declarations.js';
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import type { Section } from '../comments/model.js';
import { commentScopesOf, hostNodeOf } from './comment-scopes.js';
import type { Definition } from './definition.js';
import { isAlias, templatesOf } from './templates.js';
import { variableDefinition } from './variables.js';

type Node = TSESTree.Node;
type Variable = TSESLint.Scope.Variable;

/** The names that one node declares, in comments and in code, and the next such node around it. */
interface Scope {
  readonly inComments: ReadonlyMap<string, readonly Definition[]> | undefined;
  readonly inCode: readonly ReadonlyMap<string, Variable>[];
  readonly outer: Scope | undefined;
}

/** Further declarations of a name in one scope are duplicates, and would only cost time. */
const MAX_PER_SCOPE = 3;

const variablesOf = oncePerFile(() => new Map<Variable, Definition | undefined>());
const scopesOf = oncePerFile(() => new Map<Node, Scope | undefined>());

/** Every declaration of a name that the file has in reach of a section's tags, the innermost first. */
export function definitionsInFile(file: DocumentedFile, section: Section, name: string): Definition[] {
  const found: Definition[] = [];
  const add = (definition: Definition | undefined): unknown => definition && found.push(definition);
  add(templatesOf(section).get(name));
  const host = isAlias(section) ? undefined : hostNodeOf(file, section.block);
  if (host) {
    add(
      commentScopesOf(file)
        .get(host)
        ?.get(name)
        ?.find(({ kind }) => kind === 'template'),
    );
    add(definitionOf(file, parameterOf(file, declaredValue(host), name)));
  }
  for (let scope = scopeAt(file, file.containerOf(section.block)); scope; scope = scope.outer) {
    scope.inComments?.get(name)?.slice(0, MAX_PER_SCOPE).forEach(add);
    for (const variables of scope.inCode) add(definitionOf(file, variables.get(name)));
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
  const bodyStart = ('body' in node ? node.body?.range[0] : undefined) ?? Infinity;
  const variable = variablesAt(file, node)[0]?.get(name);
  const start = variable?.identifiers[0]?.range[0];
  return start !== undefined && start < bodyStart ? variable : undefined;
}

function variablesAt({ sourceCode }: DocumentedFile, node: Node): ReadonlyMap<string, Variable>[] {
  const sets: ReadonlyMap<string, Variable>[] = [];
  for (let scope = sourceCode.scopeManager?.acquire(node, true); scope?.block === node; scope = scope.upper)
    sets.push(scope.set);
  return sets;
}

function definitionOf(file: DocumentedFile, variable: Variable | undefined): Definition | undefined {
  if (!variable) return undefined;
  const known = variablesOf(file);
  if (!known.has(variable)) known.set(variable, variableDefinition(file, variable));
  return known.get(variable);
}
