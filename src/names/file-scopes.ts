import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { declaredValue, isClass, isSignature } from '../code/declarations.js';
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import type { Section } from '../comments/model.js';
import { commentScopesOf, hostNodeOf } from './comment-scopes.js';
import type { Definition } from './definition.js';
import { templatesOf } from './templates.js';
import { variableDefinition } from './variables.js';

type Node = TSESTree.Node;
type Variable = TSESLint.Scope.Variable;

const variablesOf = oncePerFile(() => new Map<Variable, Definition | undefined>());

/** Every declaration of a name that the file has in reach of a section's tags, the innermost first. */
export function definitionsInFile(file: DocumentedFile, section: Section, name: string): Definition[] {
  const found: (Definition | undefined)[] = [templatesOf(section).get(name)];
  const commentScopes = commentScopesOf(file);
  const { block } = section;
  const host = section.kind === 'host' || section.kind === 'overload' ? hostNodeOf(file, block) : undefined;
  if (host) found.push(...(commentScopes.get(host)?.get(name) ?? []).filter(({ kind }) => kind === 'template'));
  if (host) found.push(parameterOf(file, declaredValue(host), name));
  for (let node: Node | undefined = file.containerOf(block); node; node = node.parent) {
    found.push(...(commentScopes.get(node)?.get(name)?.slice(0, 3) ?? []));
    for (const variable of variablesAt(file, node, name)) found.push(definitionOf(file, variable));
  }
  return found.filter((definition) => definition !== undefined);
}

/** A function's comment sees its parameters, and in TypeScript its type parameters, but not its other variables. */
function parameterOf(file: DocumentedFile, node: Node, name: string): Definition | undefined {
  if (!isSignature(node) && !isClass(node) && !('typeParameters' in node)) return undefined;
  const bodyStart = 'body' in node ? (node.body as Node | null | undefined)?.range[0] : undefined;
  const variable = variablesAt(file, node, name).find(
    ({ identifiers: [id] }) => id && id.range[0] < (bodyStart ?? Infinity),
  );
  return variable && definitionOf(file, variable);
}

function variablesAt({ sourceCode }: DocumentedFile, node: Node, name: string): Variable[] {
  const variables: Variable[] = [];
  for (let scope = sourceCode.scopeManager?.acquire(node, true); scope?.block === node; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable) variables.push(variable);
  }
  return variables;
}

function definitionOf(file: DocumentedFile, variable: Variable): Definition | undefined {
  const known = variablesOf(file);
  if (!known.has(variable)) known.set(variable, variableDefinition(file, variable));
  return known.get(variable);
}
