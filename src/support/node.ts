import type { TSESTree } from '@typescript-eslint/utils';

/** A node of the syntax tree that ESLint's parser gives. */
export type Node = TSESTree.Node;
