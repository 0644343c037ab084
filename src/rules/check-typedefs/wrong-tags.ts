// Reports typedefs that use the tags of a function, and callbacks that use the tags of an object.
import { declaredSignature } from '../../code/declarations.js';
import { parametersOf } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { removePart, removeTag, renameTag } from '../../comments/edits.js';
import type { Tag } from '../../comments/model.js';
import { findTag, hasTag } from '../../comments/sections.js';
import type { Typedef } from '../../names/typedefs.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { isPlainObject } from '../../semantics/signatures/object-literal.js';
import type { Edit } from '../../support/span.js';
import { referenceName, unwrap } from '../../types/walk.js';

export const WRONG_TAG_MESSAGES = {
  signatureOfTypedef:
    'Compilers ignore `@{{tagName}}` in a typedef, so `{{name}}` takes any arguments. Write `@callback`.',
  paramForProperty: 'Compilers ignore `@{{tagName}}` in a typedef, so `{{name}}` lacks this key. Write `@property`.',
  propertyOfCallback:
    'Compilers ignore `@{{tagName}}` in the callback `{{name}}`. Write `@param`, or define `{{name}}` as an intersection with `@typedef`.',
};
type Context = RuleContext<keyof typeof WRONG_TAG_MESSAGES>;

/** Returns whether the typedef or callback uses only the tags that suit it. */
export function checkTagKinds({ file, settings, report }: Context, typedef: Typedef, name: string): boolean {
  const { startTag, section, body } = typedef;
  const reportAt = (tag: Tag, messageId: keyof typeof WRONG_TAG_MESSAGES, fix?: () => Edit[] | undefined): false => {
    report({
      at: tag.keyword,
      messageId,
      data: { tagName: tag.tagName, name },
      fix,
      exposes: startTag.block.tags,
    });
    return false;
  };
  if (typedef.kind === 'callback') {
    const property = findTag(section, 'property');
    return !property || reportAt(property, 'propertyOfCallback');
  }
  const isObject = !body || isPlainObject(body.tree && unwrap(body.tree));
  const members = isObject ? section.tags.filter((tag) => tag.kind === 'member' && tag.type && tag.name) : [];
  const signatureTags = signatureTagsOf(file, typedef);
  const tags = signatureTags.length > 0 ? signatureTags : members;
  const [first] = tags;
  if (!first) return true;
  const hasReturns = tags.some(({ kind }) => kind === 'returns');
  if (body ? referenceName(body.tree)?.toLowerCase() === 'function' : hasReturns) {
    return reportAt(first, 'signatureOfTypedef', () => {
      const callback = settings.tags.nameToWrite('callback');
      const isOwnTag = body !== undefined && body.tag !== startTag;
      if (!callback || hasTag(section, 'property') || (isOwnTag && !body.tag.description.isEmpty)) return undefined;
      return [
        renameTag(startTag, callback),
        ...(body ? [isOwnTag ? removeTag(body.tag) : removePart(startTag, body.written)] : []),
      ];
    });
  }
  if (hasReturns || !isObject) return true;
  const property = settings.tags.nameToWrite('property');
  return reportAt(first, 'paramForProperty', () =>
    property ? tags.map((tag) => renameTag(tag, property)) : undefined,
  );
}

/** The `@param` and `@returns` tags after the start tag, unless they document the function below the block. */
function signatureTagsOf(file: DocumentedFile, { startTag, section }: Typedef): Tag[] {
  const { block } = startTag;
  const tags: Tag[] = [];
  for (let index = startTag.index + 1; index < block.tags.length; index++) {
    const tag = block.tags[index] as Tag;
    if (tag.section !== section && tag.section !== block.mainSection) break;
    if (tag.kind === 'param' || tag.kind === 'returns') tags.push(tag);
  }
  if (tags.every((tag) => tag.section === section)) return tags;
  const node = declaredSignature(file.getCompilerTarget(block));
  const names = node && parametersOf(node).map(({ name }) => name);
  const isOfFunction = (tag: Tag): boolean =>
    tag.kind === 'returns' || names?.includes(undefined) === true || names?.includes(tag.name?.text) === true;
  return names && tags.some(isOfFunction) ? [] : tags;
}
