// Shared by the rules that forbid or require comments by the user's own selectors.
import type { TSESTree } from '@typescript-eslint/utils';
import type { Block } from '../../comments/model.js';
import { matchContexts, nodeSelectorOf } from '../../rule-factory/contexts.js';
import { openingDelimiterOf } from '../../rule-factory/reporter.js';
import type { Message, RuleContext, Visitors } from '../../rule-factory/rule-definition.js';

export type SyntaxContext =
  string | { readonly context?: string; readonly comment?: string; readonly message?: string };

export const restrictedMessage = {
  restricted: 'Your config forbids a JSDoc comment that matches {{pattern}}. Change or remove the comment.',
};

export const missingOptionMessage = {
  missingOption: 'This rule checks nothing without its `{{option}}` option. Set it, or turn the rule off.',
};

/** Reports once, at the file's first JSDoc comment, that an option which the rule needs is not set. */
export function reportMissingOption({ file, report }: RuleContext<'missingOption'>, option: string): Visitors {
  const [first] = file.blocks;
  return {
    done: () => first && report({ at: openingDelimiterOf(first), messageId: 'missingOption', data: { option } }),
  };
}

/** The entry's own message with its `{{context}}` and `{{comment}}` filled in, else `messageId` with a `pattern`. */
export function messageFor<MessageId extends string>(entry: SyntaxContext, messageId: MessageId): Message<MessageId> {
  const { comment = '', message } = typeof entry === 'string' ? {} : entry;
  const context = nodeSelectorOf(entry) ?? 'any';
  if (!message) return { messageId, data: { pattern: `\`${context}\`${comment && ` with \`${comment}\``}` } };
  const filled = message.replaceAll(/\{\{ ?(context|comment) ?\}\}/g, (_, key) =>
    key === 'context' ? context : comment,
  );
  return { messageId: 'custom', data: { message: filled } };
}

/** Reports a block once for each node at which it matches, with the message of the first matching entry. */
export function restrictSyntax(
  { file, report }: RuleContext<'restricted'>,
  entries: readonly SyntaxContext[],
): Visitors {
  const matcher = matchContexts(file, entries);
  return {
    nodes: matcher.listeners,
    done() {
      const reported = new Map<Block, Set<TSESTree.Node | undefined>>();
      const matches = matcher.matches().sort((a, b) => entries.indexOf(a.entry) - entries.indexOf(b.entry));
      for (const { block, node, entry } of matches) {
        const nodes = reported.get(block) ?? new Set();
        if (!nodes.has(node)) report({ at: openingDelimiterOf(block), ...messageFor(entry, 'restricted') });
        reported.set(block, nodes.add(node));
      }
    },
  };
}
