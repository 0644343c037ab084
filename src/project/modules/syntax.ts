// A file's syntax tree, as far as a summary reads it. Its nodes may lack `parent`, `range` and their bodies.
import type { TSESTree } from '@typescript-eslint/utils';
import type { Span } from '../../support/span.js';

export type Statement = TSESTree.Node & Span;

export interface ParsedFile {
  readonly text: string;
  readonly statements: readonly Statement[];
  /** Comments of every kind, in order. */
  readonly comments: readonly Span[];
  readonly hasImportMeta: boolean;
  /** The parser had to skip something. */
  readonly hasErrors: boolean;
  /** The code below a comment that is inside a statement. Only the linted file can tell. */
  readonly nodeAfter?: (comment: Span) => TSESTree.Node | undefined;
}

/** A node with only the fields that a summary reads. */
export interface PartialNode {
  readonly type: `${TSESTree.AST_NODE_TYPES}` | 'Other';
  readonly [field: string]: unknown;
}

/** Stands for the value of `const a: unique symbol`, which means the same as `const a = Symbol()`. */
export const NEW_SYMBOL: PartialNode = {
  type: 'CallExpression',
  callee: { type: 'Identifier', name: 'Symbol' },
  arguments: [],
};
