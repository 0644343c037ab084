import { aliasedExportsOf, withoutExports } from '../../code/commonjs.js';
import { declaredValue, dottedName, literalTypeOf } from '../../code/declarations.js';
import { type DocumentedFile, oncePerFile } from '../../comments/documented-file.js';
import { formatCompactBlock, linesOf, removeTag, setType } from '../../comments/edits.js';
import type { Block, Section, Tag } from '../../comments/model.js';
import { findTag } from '../../comments/sections.js';
import { scopeOf } from '../../names/comment-scopes.js';
import { usesOf } from '../../names/uses.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { oneLine } from '../../semantics/type-text.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import type { Node } from '../../support/node.js';
import { type Edit, insertAt, replace, type TextSpan, textSpan } from '../../support/span.js';
import { typedNameOf } from './targets.js';

export const ENUM_MESSAGES = {
  enum: 'In TypeScript {{versions}}, `@enum` declares no type. Write `{{typedef}}`.',
};

/** These tags would become part of a typedef in the same block. */
const CLAIMED_KINDS = new Set(['property', 'type', 'template', 'augments', 'typedef', 'callback']);

const typedefNames = oncePerFile(
  (file) => new Set(file.allBlocks.flatMap(({ sections }) => sections.map(({ startTag }) => startTag?.name?.text))),
);

export function checkEnum(
  { file, report }: RuleContext<keyof typeof ENUM_MESSAGES>,
  section: Section,
  node: Node,
): void {
  const tag = findTag(section, 'enum');
  const nameNode = tag && typedNameOf(node);
  if (!nameNode) return;
  const isKey = node.type === 'Property' || node.type.endsWith('Definition');
  const written = isKey ? undefined : dottedName(nameNode);
  const name = written === 'module.exports' ? written : written && withoutExports(written);
  // `@enum {Color}` on `Color` names the enum, and not the type of its members.
  const type =
    tag.type && tag.type.text !== name
      ? tag.type.tree && oneLine(tag.type)
      : (bareTypeOf(tag)?.text ?? typeOfMembers(declaredValue(node)));
  // TypeScript 7 allows a dotted typedef only at the top level.
  const isAllowed = !name?.includes('.') || scopeOf(file, tag.block).type === 'Program';
  const isFixable = name !== undefined && type !== undefined && isAllowed && isFreeName(file, name);
  const typedef = typedefWithoutType(tag.block);
  const fix = (): Edit[] | undefined => {
    if (!typedef) return isFixable ? asTypedef(file, tag, type, name) : undefined;
    // Where the enum has a name of its own, the next pass makes that a typedef too.
    const isSpent = tag.description.isEmpty && (name === typedef.name?.text || !isUsed(file, name));
    return type === undefined ? undefined : [setType(typedef, type), ...(isSpent ? [removeTag(tag)] : [])];
  };
  report({
    at: tag.keyword,
    messageId: 'enum',
    data: { typedef: `@typedef {${type ?? 'Type'}} ${name ?? 'Name'}` },
    versions: versionsWith('ignoresEnum'),
    fix,
    exposes: [tag],
  });
}

function isUsed(file: DocumentedFile, name: string | undefined): boolean {
  return usesOf(file).some((use) => use.name.text === name);
}

function isFreeName(file: DocumentedFile, name: string): boolean {
  return name !== 'module.exports' && !typedefNames(file).has(name) && !aliasedExportsOf(file).has(name);
}

/** The type in `@enum number`, which the compiler reads without braces. */
function bareTypeOf({ type, name, description }: Tag): TextSpan | undefined {
  const word = name ?? textSpan(description.text.split(/\s/, 1)[0] ?? '', description.start);
  return !type && /^(?:boolean|number|string)$/i.test(word.text) ? word : undefined;
}

/** In `@typedef Name` with `@enum {T}` and no other type, the author means `T` as the type of `Name`. */
function typedefWithoutType({ tags }: Block): Tag | undefined {
  const hasBody = tags.some(({ kind }) => kind === 'type' || kind === 'property');
  return hasBody ? undefined : tags.find(({ kind, type, name }) => kind === 'typedef' && name && !type);
}

function asTypedef({ settings }: DocumentedFile, tag: Tag, type: string, name: string): Edit[] | undefined {
  const { block } = tag;
  const tagName = settings.tags.nameToWrite('typedef');
  if (!tagName) return undefined;
  const head = {
    start: tag.start,
    end: (tag.name?.text === name ? tag.name : (tag.type?.written ?? bareTypeOf(tag) ?? tag.keyword)).end,
  };
  const typedef = `@${tagName} {${type}} ${name}`;
  if (!block.tags.some(({ kind }) => CLAIMED_KINDS.has(kind))) return [replace(head, typedef)];
  const [first = '', ...more] = linesOf(block, { start: head.end, end: tag.end });
  const own = formatCompactBlock([typedef + first, ...more], block.indent);
  return [insertAt(block.start, `${own}\n${block.indent}`), removeTag(tag)];
}

/** Returns `string` or `number` if every value in the object literal, frozen or not, has that type. */
function typeOfMembers(value: Node): string | undefined {
  const object =
    value.type === 'CallExpression' && dottedName(value.callee) === 'Object.freeze' ? value.arguments[0] : value;
  if (object?.type !== 'ObjectExpression') return undefined;
  const types = new Set(
    object.properties.map((member) => (member.type === 'Property' ? typeOfConstant(member.value) : undefined)),
  );
  return types.size === 1 ? [...types][0] : undefined;
}

function typeOfConstant(node: Node): string | undefined {
  const type = literalTypeOf(node.type === 'BinaryExpression' && node.operator === '<<' ? node.left : node);
  return type === 'string' || type === 'number' ? type : undefined;
}
