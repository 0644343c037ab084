// A function takes its signature either from `@type` or from the other tags, and the two do not mix.
import type { CommentTarget, TargetKind } from '../../code/comment-targets.js';
import { isClass, isFunction } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { removeTag } from '../../comments/edits.js';
import type { Section, Tag } from '../../comments/model.js';
import { findTag, tagsOfKind } from '../../comments/sections.js';
import type { TagType } from '../../comments/tag-type.js';
import { templatesOf } from '../../comments/templates.js';
import { compiledUsesIn, usesOf } from '../../names/uses.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { IN_COMMENT } from '../../semantics/signatures/object-literal.js';
import { inAngleBrackets, typeParameterText } from '../../semantics/signatures/signature-text.js';
import { typeParametersOfTags } from '../../semantics/signatures/written-signature.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import { type Edit, insertAt } from '../../support/span.js';

export const TYPE_BESIDE_SIGNATURE_MESSAGES = {
  templateBesideType:
    'In TypeScript {{versions}}, a `@type` cannot use `{{name}}` from `@template`, so `{{name}}` is undeclared in it. Declare it in the type, as in `<{{name}}>(…) => …`.',
  typeAfterSignature:
    'In TypeScript {{versions}}, a `@type` that follows `@{{tagName}}` on a function is ignored, so its signature is lost. Write only one of the two.',
};
type Context = RuleContext<keyof typeof TYPE_BESIDE_SIGNATURE_MESSAGES>;

/** Here, `@type` goes to the function itself, and not to a variable or a member that holds it. */
const FUNCTION_TARGETS = new Set<TargetKind>(['function', 'functionExpression', 'inferredMethod', 'method']);

export function checkTypeBesideSignature({ file, report }: Context, section: Section, target: CommentTarget): void {
  const tag = section.tags.length > 1 ? findTag(section, 'type') : undefined;
  if (!tag?.type || section.block.sections.length > 1 || isClass(target.value)) return;
  const { type } = tag;
  const templates = templatesOf(section);
  const use = templates.size > 0 ? compiledUsesIn(type).find(({ name }) => templates.has(name.head)) : undefined;
  if (use) {
    const fix = (): Edit[] | undefined => asGenericType(file, section, type, target);
    const versions = isInferredFunction(target) ? versionsWith('hidesTemplateFromType') : undefined;
    return report({ at: use, messageId: 'templateBesideType', data: { name: use.name.head }, versions, fix });
  }
  const earlier = section.tags.find((each) => each.index < tag.index && startsSignature(each));
  if (earlier && FUNCTION_TARGETS.has(target.kind) && !hasWholeSignature(section, target)) {
    report({
      at: tag.keyword,
      messageId: 'typeAfterSignature',
      data: { tagName: earlier.tagName },
      versions: versionsWith('dropsTypeAfterTags'),
    });
  }
}

/** The older compilers do read `@template` beside `@type` on a function whose type they infer. */
function isInferredFunction({ kind, node, value }: CommentTarget): boolean {
  if (kind === 'return') return isFunction(value);
  return kind === 'functionExpression' && !/Declarator|Definition|Property/.test(node?.parent?.type ?? '');
}

function startsSignature({ kind, type }: Tag): boolean {
  return kind === 'template' || (type !== undefined && (kind === 'param' || kind === 'returns' || kind === 'this'));
}

function hasWholeSignature(section: Section, { value }: CommentTarget): boolean {
  return isFunction(value) && tagsOfKind(section, 'param').filter(({ type }) => type).length >= value.params.length;
}

function asGenericType(
  file: DocumentedFile,
  section: Section,
  type: TagType,
  { value }: CommentTarget,
): Edit[] | undefined {
  const { tree } = type;
  if (tree?.kind !== 'function' || tree.isConstructor || tree.typeParameters.length > 0) return undefined;
  const tags = tagsOfKind(section, 'template');
  const names = templatesOf(section);
  const [start, end] = [section.block.start, value?.range[1] ?? section.block.end];
  const isUsedElsewhere = usesOf(file).some(
    (use) =>
      start < use.start &&
      use.end < end &&
      use.tag !== type.tag &&
      use.tag?.kind !== 'template' &&
      names.has(use.name.head),
  );
  if (isUsedElsewhere || tags.some(({ description }) => !description.isEmpty)) return undefined;
  const list = inAngleBrackets(typeParametersOfTags(tags, IN_COMMENT).map(typeParameterText));
  return [...tags.map(removeTag), insertAt(type.locate(tree).start, list)];
}
