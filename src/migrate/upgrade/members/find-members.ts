// Members of a class that only TypeScript 5.9 and 6 see: `self.a = 1` after `const self = this`, and a bare `this.a;`.
import { isClass } from '../../../code/declarations.js';
import type { DocumentedFile } from '../../../comments/documented-file.js';
import type { Rewrite } from '../rewrite.js';
import { findBare } from './bare-members.js';
import { findAliased } from './this-aliases.js';

type Found = Rewrite<keyof typeof HIDDEN_MEMBER_MESSAGES>;

export const HIDDEN_MEMBER_MESSAGES = {
  aliasOfThis:
    'TypeScript {{versions}} declares no member through an alias of `this`. `{{name}}` can be assigned through `this`.',
  bareMember: 'TypeScript {{versions}} declares nothing for a bare `{{name}}`. It can be declared in the class.',
  keptBareMember:
    'TypeScript {{versions}} declares nothing for a bare `{{name}}`. It is not rewritten, because {{hazard}}.',
};

export function findHiddenMembers(file: DocumentedFile, ecmaVersion: number): Found[] {
  const scopes = file.sourceCode.scopeManager?.scopes ?? [];
  const classes = new Set(scopes.map(({ block }) => block).filter(isClass));
  return [...classes].flatMap((node) => [...findAliased(file, node), ...findBare(file, node, ecmaVersion)]);
}
