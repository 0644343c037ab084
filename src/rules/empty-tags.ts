import { declaredSignature } from '../code/declarations.js';
import type { DocumentedFile } from '../comments/documented-file.js';
import { insertLinesAt, insertLinesBefore, linesOf } from '../comments/edits.js';
import type { Tag } from '../comments/model.js';
import { Prose } from '../comments/prose.js';
import { createRule } from '../rule-factory/create-rule.js';
import { fromTagLine } from '../rule-factory/reporter.js';
import { objectOf, textList } from '../rule-factory/schema.js';
import { words } from '../settings/tag-tables.js';
import { type Edit, remove } from '../support/span.js';

const ALWAYS_EMPTY = `
  abstract async generator global hideconstructor ignore inheritDoc inner instance internal overload override readonly
`;
const EMPTY_FOR_CLOSURE = words(`${ALWAYS_EMPTY} interface`);
const EMPTY_ELSEWHERE = words(`${ALWAYS_EMPTY} inheritdoc package private protected public static`);

/** Text that is not content: the extra asterisks that close a block, or a tag that the settings do not know. */
const NO_CONTENT = /^(?:\**$|@[a-zA-Z][\w-]*(?:\s|$))/;
/** One or two words, as in `@async true`: too little to be a description. */
const STRAY_WORDS = /^[\w$#-]+(?: [\w$#-]+)?$/;

export default createRule({
  name: 'empty-tags',
  meta: {
    docs: {
      description: 'Keep tags such as `@abstract` and `@private` free of content.',
      presets: ['recommended', 'all', 'logical'],
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [objectOf({ tags: textList('More tags that must be empty.', []) })],
    messages: {
      notEmpty:
        '`@{{tagName}}` takes no content. Move its text to the description or to a tag of its own, or remove it.',
      move: "Move the text to the block's description.",
      remove: 'Remove the content.',
    },
  },
  peer: { skipsAliasesOf: ['abstract'] },
  create({ file, settings, report }, [{ tags }]) {
    const emptyKinds = settings.mode === 'closure' ? EMPTY_FOR_CLOSURE : EMPTY_ELSEWHERE;
    if (tags.length === 0 && ![...file.tagKinds.keys()].some((kind) => emptyKinds.has(kind))) return {};
    return {
      includesIgnored: true,
      tag(tag) {
        const { block, keyword, kind, tagName } = tag;
        if (tag.end === keyword.end || (!emptyKinds.has(kind) && !tags.includes(tagName))) return;
        const content = new Prose(block.blanked.slice(keyword.end - block.start, tag.end - block.start), keyword.end);
        // The peer lets a type pass.
        if (NO_CONTENT.test(content.text) || (settings.matchesPeer && tag.type && tag.description.isEmpty)) return;
        const problem = { at: fromTagLine(tag, content), messageId: 'notEmpty', data: { tagName } } as const;
        const removal = (): Edit => remove({ start: keyword.end, end: tag.end });
        if (isSafeToRemove(file, tag, content)) {
          report({ ...problem, fix: removal });
          return;
        }
        const move = (): Edit[] => [...addToDescription(tag, content), removal()];
        const moving = tag.type ? [] : [{ messageId: 'move', fix: move } as const];
        report({ ...problem, suggest: [...moving, { messageId: 'remove', fix: removal }] });
      },
    };
  },
});

function isSafeToRemove(file: DocumentedFile, tag: Tag, content: Prose): boolean {
  const { block, kind, type, description } = tag;
  const isOnTagLine = content.end <= (block.lines[tag.lineIndex]?.end ?? tag.end);
  if (!isOnTagLine || kind === 'overload') return false;
  if (!type) return STRAY_WORDS.test(content.text);
  // On a variable or a field the type is kept, because it belongs in a `@type` tag.
  return description.isEmpty && (file.isTypeScript || declaredSignature(file.getDocumentedNode(block)) !== undefined);
}

function addToDescription(tag: Tag, content: Prose): Edit[] {
  const { block } = tag;
  const lines = linesOf(block, content);
  if (block.description.isEmpty) return insertLinesBefore(block.tags[0] ?? tag, lines);
  return insertLinesAt(block, block.description.end, lines);
}
