import type { TSESLint } from '@typescript-eslint/utils';
import { declaredSignature } from '../code/declarations.js';
import { matchesCommentSelector } from '../comments/comment-selectors.js';
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import type { Block } from '../comments/model.js';
import { hasOverload, isLastBlock } from '../comments/sections.js';
import type { Context } from '../settings/settings-input.js';
import type { Node } from '../support/node.js';
import { selectorOption } from './options.js';
import type { Schema } from './rule-definition.js';
import { entryList } from './schema.js';

type Listener = (...parameters: unknown[]) => void;

export const FUNCTION_CONTEXTS: readonly string[] = [
  'ArrowFunctionExpression',
  'FunctionDeclaration',
  'FunctionExpression',
  'TSDeclareFunction',
];

/** The schema of a `contexts` option. `more` adds properties to an entry, besides `context` and `comment`. */
export function contextsSchema(
  description = 'Where the rule applies, in place of functions: selectors, `any`, or `{ context, comment }`.',
  more: Record<string, Schema> = {},
): Schema {
  return entryList(description, { comment: { type: 'string' }, context: { type: 'string' }, ...more });
}

/** A block that matches a `contexts` entry, with the node that matched. */
export class ContextMatch<Entry> {
  constructor(
    readonly block: Block,
    readonly node: Node | undefined,
    readonly entry: Entry,
  ) {}
}

export interface ContextMatcher<Entry> {
  /** The rule must pass these to ESLint, which matches the node selectors. */
  readonly listeners: TSESLint.RuleListener;
  /** Call this after the traversal. It returns each block with each entry that it matches, node selectors first. */
  readonly matches: () => ContextMatch<Entry>[];
}

/** The entry's node selector, or `undefined` if it matches every block. */
export function nodeSelectorOf(entry: Context): string | undefined {
  const selector = typeof entry === 'string' ? entry : entry.context;
  return selector === 'any' || selector === '' ? undefined : selector;
}

export function matchContexts<Entry extends Context>(
  file: DocumentedFile,
  entries: readonly Entry[],
): ContextMatcher<Entry> {
  const found: ContextMatch<Entry>[] = [];
  const listeners = Object.create(null) as Record<string, (node: Node) => void>;
  for (const entry of entries) {
    if (typeof entry !== 'string' && entry.comment) selectorOption('contexts', entry.comment);
    const selector = nodeSelectorOf(entry);
    if (selector === undefined) continue;
    const earlier = listeners[selectorOption('contexts', selector)];
    // V8 allocates a function in its old generation if it is assigned directly to a property. This one references the
    // file and would keep it in memory, so it goes through a variable.
    const listener = (node: Node): void => {
      earlier?.(node);
      const last = file.blockOf(node);
      for (const block of last?.leadingBlocks ?? []) {
        // The peer reads only the last comment above a node.
        const isRead = block === last || (hasOverload(block) && !file.settings.matchesPeer);
        if (isRead && !file.isIgnored(block)) found.push(new ContextMatch(block, node, entry));
      }
    };
    listeners[selector] = listener;
  }
  const everyBlock = (entry: Entry): ContextMatch<Entry>[] =>
    file.blocks.map((block) => {
      const node = isLastBlock(block) || hasOverload(block) ? file.getDocumentedNode(block) : undefined;
      return new ContextMatch(block, declaredSignature(node) ?? node, entry);
    });
  const matchesComment = ({ block, entry }: ContextMatch<Entry>): boolean =>
    typeof entry === 'string' || !entry.comment || matchesCommentSelector(block, entry.comment, file.settings.mode);
  const matches = (): ContextMatch<Entry>[] =>
    [...found, ...entries.filter((entry) => nodeSelectorOf(entry) === undefined).flatMap(everyBlock)].filter(
      matchesComment,
    );
  return { listeners, matches };
}

const sharedMatchesOf = oncePerFile(() => new Map<readonly Context[], () => ContextMatch<Context>[]>());

/** Finds the first match of each block. If several rules pass the same list, only the first gets listeners. */
export function shareContexts(
  file: DocumentedFile,
  entries: readonly Context[],
): { listeners?: TSESLint.RuleListener; matches: () => ContextMatch<Context>[] } {
  const known = sharedMatchesOf(file).get(entries);
  if (known) return { matches: known };
  const matcher = matchContexts(file, entries);
  let firsts: ContextMatch<Context>[] | undefined;
  const matches = (): ContextMatch<Context>[] => {
    const seen = new Set<Block>();
    return (firsts ??= matcher.matches().filter(({ block }) => !seen.has(block) && seen.add(block)));
  };
  sharedMatchesOf(file).set(entries, matches);
  return { listeners: matcher.listeners, matches };
}

/** Merges sets of listeners. Listeners for the same selector run in the given order. */
export function combineListeners(...sets: readonly (TSESLint.RuleListener | undefined)[]): TSESLint.RuleListener {
  type Listeners = Record<string, Listener>;
  const combined = Object.create(null) as Listeners;
  for (const set of sets as readonly (Listeners | undefined)[]) {
    for (const selector in set) {
      const earlier = combined[selector];
      const listener = set[selector] as Listener;
      combined[selector] = earlier ? inSequence(earlier, listener) : listener;
    }
  }
  return combined;
}

function inSequence(first: Listener, second: Listener): Listener {
  return (...parameters) => {
    first(...parameters);
    second(...parameters);
  };
}
