import { isFunction } from '../../code/declarations.js';
import type { Block } from '../../comments/model.js';
import type { NamedTag } from '../../comments/name-paths.js';
import { findTag } from '../../comments/sections.js';
import type { TagType } from '../../comments/tag-type.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { bareName, isVariadic } from '../../semantics/signatures/entries.js';
import { describesEachArgument, type DocumentedSignature } from '../../semantics/signatures/signature.js';
import { categoriesOf } from '../../semantics/type-category.js';
import { arrayOf, oneLine, withoutOptionalMark } from '../../semantics/type-text.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import { type Edit, insertAt, replace } from '../../support/span.js';
import type { TypeNode } from '../../types/tree.js';
import { referenceName } from '../../types/walk.js';

export const REST_MESSAGES = {
  dotsOnName:
    'TypeScript cannot read `{{written}}` as a parameter name. Put the dots in the type: `{...Type} {{name}}`.',
  restNotArray:
    'A rest parameter is an array, but in TypeScript {{versions}} `{{type}}` is not an array type. Write `{{meant}}`.',
  rewrite: 'Write `{{meant}}`.',
};
type Context = RuleContext<keyof typeof REST_MESSAGES>;

export function checkRestParameters(context: Context, { slots }: DocumentedSignature): void {
  for (const { parameter, tag } of slots) {
    if (!tag) continue;
    if (tag.name.text.startsWith('...') || tag.name.text.endsWith('...')) {
      reportDotsOnName(context, tag, parameter?.isRest ?? true);
    } else if (parameter?.isRest && tag.type?.tree && !isVariadic(tag)) {
      const node = withoutOptionalMark(tag.type.tree);
      checkRestType(context, tag.type, node, `...${oneLine(tag.type, node)}`);
    }
  }
}

function reportDotsOnName({ file, report }: Context, tag: NamedTag, isRest: boolean): void {
  const { type, name } = tag;
  const fix = (): Edit[] | undefined => {
    const rename = replace(name, bareName(tag));
    return type?.tree && !isVariadic(tag) && describesEachArgument(file, tag)
      ? [insertAt(type.start, '...'), rename]
      : [rename];
  };
  const data = { written: name.text, name: bareName(tag) };
  report({ at: name, messageId: 'dotsOnName', data, fix: isRest && data.name !== '' && fix });
}

function checkRestType({ file, report }: Context, type: TagType, node: TypeNode, meant: string): void {
  const categories = categoriesOf(file, { type, node });
  const isList = /^(?:ArrayLike|IArguments)$/.test(referenceName(node) ?? '');
  const isElement = describesEachArgument(file, type.tag);
  // `T` may lack a constraint, and `T | T[]` may describe each argument or all of them.
  const isDoubtful = categories.some(
    (category) => category === 'primitive' || category === 'template' || category === 'iterable',
  );
  if (!isElement && !isDoubtful && !isList) return;
  const data = { type: oneLine(type, node), meant };
  const at = type.locate(node);
  const fix = (): Edit => (meant.startsWith('...') ? insertAt(at.start, '...') : replace(at, meant));
  report({ at, messageId: 'restNotArray', data, fix, isCertain: isElement, suggestion: 'rewrite' });
}

/** Checks an inline `@type` before `...rest`, where not every compiler takes `...T`. */
export function checkInlineRestType(context: Context, block: Block): void {
  const { file, report } = context;
  const type = file.text.startsWith('...', block.codeStart) ? findTag(block, 'type')?.type : undefined;
  if (!type?.tree || !isFunction(file.containerOf(block))) return;
  if (type.tree.kind !== 'variadic') {
    checkRestType(context, type, type.tree, arrayOf(type, type.tree));
    return;
  }
  const meant = arrayOf(type, type.tree.type);
  report({
    at: type,
    messageId: 'restNotArray',
    data: { type: type.text, meant },
    versions: versionsWith('rejectsDotsOutsideParam'),
    fix: () => replace(type, meant),
  });
}
