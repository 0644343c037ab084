import { keysOf } from '../../code/parameter-keys.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { insertLinesBefore } from '../../comments/edits.js';
import { type NamedTag, nameTreeOf, pathOf } from '../../comments/name-paths.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { wholeOf } from '../../semantics/alternatives.js';
import { allowsImplicitAny } from '../../semantics/portability/comment-names.js';
import { hasOtherKeys, isOmittableKey, makeOptional } from '../../semantics/signatures/keys-in-code.js';
import { isEquivalentToObject, isPlainObject } from '../../semantics/signatures/object-literal.js';
import type { DocumentedSignature } from '../../semantics/signatures/signature.js';
import { categoriesOf, isOnly } from '../../semantics/type-category.js';
import { withoutOptionalMark } from '../../semantics/type-text.js';
import { freeName } from '../../support/free-name.js';
import { type Edit, insertAt } from '../../support/span.js';

export const DESTRUCTURED_MESSAGES = {
  keyAsParameter:
    '`{{name}}` is a key of a destructured parameter, but TypeScript reads it as a separate parameter. Write `{{root}}.{{name}}` below `@param {object} {{root}}`.',
  patternWithoutKeys:
    '`{{type}}` has no `{{key}}`, so the pattern of `{{name}}` is an error, also in the declaration file. Add `@{{tagName}} {Type} {{name}}.{{key}}`, and so for each key.',
  nestKeys: 'Nest the keys in `{{root}}`.',
};

/** Reports only the first pattern, because later tags cannot be matched by position until it is fixed. */
export function checkDestructuredKeys(
  { file, report }: RuleContext<keyof typeof DESTRUCTURED_MESSAGES>,
  { slots, roots, tags }: DocumentedSignature,
): void {
  for (const [index, { parameter, tag }] of slots.entries()) {
    if (!tag || parameter?.binding.type !== 'ObjectPattern' || parameter.isRest) continue;
    const keys = new Set(keysOf(parameter, false).flatMap(({ kind, name }) => (kind === 'named' ? name : [])));
    const hasRoot = !keys.has(tag.name.text);
    if (hasRoot && !isPlainObject(tag.type?.tree)) continue;
    const keyTags = leadingKeys(roots.slice(index + Number(hasRoot)), keys);
    const [first] = keyTags;
    const hasExtraTags = roots.length > slots.length;
    if (!first || !(hasExtraTags || (!hasRoot && (keyTags.length > 1 || cannotHaveKeys(file, first))))) continue;

    const root = hasRoot
      ? tag.name.text
      : freeName(
          'options',
          (each) => roots.some(({ name }) => name.text === each) || slots.some((slot) => slot.parameter?.name === each),
        );
    const names = new Set(keyTags.map(({ name }) => name.text));
    const moved = tags.filter(({ name }) => names.has(pathOf(name.text)[0] ?? ''));
    const fix = (): Edit[] => [
      ...(hasRoot ? [] : insertLinesBefore(first, [`@${first.tagName} {object} ${root}`])),
      ...moved.flatMap((each) => [
        ...(isOmittableKey(parameter, pathOf(each.name.text)) ? makeOptional(each) : []),
        insertAt(each.name.start, `${root}.`),
      ]),
    ];
    const data = { name: first.name.text, root };
    const documented = new Set([...names, ...(nameTreeOf(tags).get(root)?.children.keys() ?? [])]);
    const isCertain = moved.every(({ type }) => type) && !hasOtherKeys(parameter, documented);
    report({
      at: first.name,
      messageId: 'keyAsParameter',
      data,
      fix,
      isCertain,
      exposes: moved,
      suggestion: 'nestKeys',
    });
    return;
  }
}

/** Reports `@param {object} options` above `function ({ key }) {}`, without a tag for any key. */
export function checkKeylessPatterns(
  { file, report }: RuleContext<keyof typeof DESTRUCTURED_MESSAGES>,
  { slots, tags, roots }: DocumentedSignature,
): void {
  // A tag too many may be a key that is not nested yet.
  for (const { parameter, tag } of roots.length > slots.length ? [] : slots) {
    if (parameter?.binding.type !== 'ObjectPattern' || !tag?.type?.tree) continue;
    const { type, name, tagName } = tag;
    const key = keysOf(parameter, false).find(({ kind }) => kind === 'named')?.name;
    const isAny = /Object/.test(type.text) && allowsImplicitAny(file);
    if (key === undefined || isAny || !isEquivalentToObject(withoutOptionalMark(tag.type.tree))) continue;
    if (tags.some((each) => each.name.text.startsWith(`${name.text}.`))) continue;
    report({ at: type, messageId: 'patternWithoutKeys', data: { type: type.text, name: name.text, key, tagName } });
  }
}

function leadingKeys(tags: readonly NamedTag[], keys: ReadonlySet<string>): readonly NamedTag[] {
  const end = tags.findIndex(({ name }) => !keys.has(name.text));
  return end < 0 ? tags : tags.slice(0, end);
}

/** A single tag that is named like a key may still document the whole parameter, unless its type rules that out. */
function cannotHaveKeys(file: DocumentedFile, { type, name }: NamedTag): boolean {
  const whole = wholeOf(type);
  return (
    whole !== undefined && name.text !== 'length' && isOnly(categoriesOf(file, whole), 'primitive', 'array', 'function')
  );
}
