// The nodes that `require-jsdoc` looks at.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { holderOf, nameNodeOf } from '../../code/names.js';
import { combineListeners, nodeSelectorOf } from '../../rule-factory/contexts.js';
import { selectorOption } from '../../rule-factory/options.js';
import { addTo } from '../../support/add-to.js';
import type { Node } from '../../support/node.js';

export interface TargetEntry {
  readonly context?: string;
  readonly inlineCommentBlock?: boolean;
  readonly minLineCount?: number;
}

export interface Target {
  readonly node: Node;
  readonly entry: TargetEntry;
}

interface TargetOptions {
  readonly require: Readonly<Record<string, boolean | undefined>>;
  readonly checkAllFunctionExpressions: boolean;
}

const NAMING_PARENTS = new Set(['AssignmentExpression', 'ExportDefaultDeclaration', 'VariableDeclarator']);

/** The listeners fill `targets`, which groups the entries that select one node, or a method and its function. */
export function collectTargets(
  contexts: readonly (string | TargetEntry)[],
  options: TargetOptions,
): { listeners: TSESLint.RuleListener; targets: Map<Node, Target[]> } {
  const targets = new Map<Node, Target[]>();
  const listenFor = (
    selector: string,
    entry: TargetEntry,
    pick = (node: Node): Node => node,
  ): TSESLint.RuleListener => ({
    [selector]: (node: Node) => {
      const isFiltered =
        selector === 'ArrowFunctionExpression' ||
        (selector === 'FunctionExpression' && !options.checkAllFunctionExpressions);
      if (isFiltered && !isGivenName(node)) return;
      addTo(targets, functionOfMethod(node), { node: pick(node), entry });
    },
  });
  const selectors = new Set(contexts.map(nodeSelectorOf));
  const chosen = contexts.map((entry) => {
    const selector = nodeSelectorOf(entry);
    return selector === undefined
      ? {}
      : listenFor(selectorOption('contexts', selector), typeof entry === 'string' ? {} : entry);
  });
  const required = Object.keys(options.require)
    .filter((type) => options.require[type] && !selectors.has(type))
    .map((type) => listenFor(type, {}, functionOfMethod));
  return { listeners: combineListeners(...chosen, ...required), targets };
}

/** Whether a function expression is a variable's, a property's or an export's value, rather than a callback. */
function isGivenName(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === 'Property' || parent?.type === 'PropertyDefinition') return parent.value === node;
  return NAMING_PARENTS.has(parent?.type ?? '');
}

export function functionOfMethod(node: Node): Node {
  return node.type === 'MethodDefinition' ? node.value : node;
}

/** Where to report: at the node's name if that is on its first line, or else at its first token. */
export function reportTargetOf(sourceCode: Readonly<TSESLint.SourceCode>, node: Node): Node | TSESTree.Token {
  const holder = holderOf(node);
  const name = [node, holder?.type === 'AssignmentExpression' ? undefined : holder]
    .map((each) => (each && ('key' in each || 'id' in each) ? nameNodeOf(each) : undefined))
    .find((each) => each?.loc.start.line === node.loc.start.line);
  return name ?? sourceCode.getFirstToken(node) ?? node;
}
