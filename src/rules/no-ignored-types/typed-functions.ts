// A `@type` on a function declaration or a method. Some compilers declare the signature of the type, and others the
// parameter list of the code.
import type { CommentTarget } from '../../code/comment-targets.js';
import { type FunctionNode, isFunction } from '../../code/declarations.js';
import { isAssigned } from '../../code/member-uses.js';
import { outermostAccess } from '../../code/names.js';
import { type Parameter, parametersOf } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { insertLinesBefore } from '../../comments/edits.js';
import type { Section } from '../../comments/model.js';
import { reorderSection } from '../../comments/reorder-tags.js';
import { findTag, hasListedTag, tagsOfKind } from '../../comments/sections.js';
import type { TagType } from '../../comments/tag-type.js';
import { aliasedType, aliasTagOf } from '../../names/resolve.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { isDeclared } from '../../semantics/compiled-files.js';
import { IN_COMMENT } from '../../semantics/signatures/object-literal.js';
import { signatureTags } from '../../semantics/signatures/signature-text.js';
import {
  signatureOfTags,
  signaturesIn,
  type WrittenParameter,
  type WrittenSignature,
} from '../../semantics/signatures/written-signature.js';
import { oneLine } from '../../semantics/type-text.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import type { Edit } from '../../support/span.js';
import { unwrap } from '../../types/walk.js';
import { isGenericSignature } from './member-types.js';

export const TYPED_FUNCTION_MESSAGES = {
  tagsAfterType:
    'In TypeScript {{versions}}, a `@{{tagName}}` after `@type` is ignored, and `{{type}}` is more than a signature, so the function gets none. Move `@type` below it.',
  typeUnlikeParameters:
    'In TypeScript {{versions}}, the declaration file does not give this function the signature of `{{type}}`, because {{reason}}. Write `@param` and `@returns` above `@type`, or make the function a variable.',
  fewerParameters:
    'In TypeScript {{versions}}, this function is declared with {{found}} of the {{expected}} parameters of `{{type}}`, so callers cannot pass the others. Add them to the function, or make it a variable.',
};

type Context = RuleContext<keyof typeof TYPED_FUNCTION_MESSAGES>;

export function checkTypedFunction(context: Context, section: Section, { kind, value }: CommentTarget): void {
  const tag = (kind === 'function' || kind === 'method') && findTag(section, 'type');
  if (!tag || !tag.type?.tree || !isFunction(value) || section.block.sections.length > 1) return;
  const { file, report } = context;
  const { type } = tag;
  const others = section.tags.filter((each) => each !== tag);
  const typed = others.filter((each) => each.type && (each.kind === 'param' || each.kind === 'returns'));
  const [first] = typed;
  if (first && first.index < tag.index) return;

  const signature = plainSignatureOf(file, type);
  const isMore = signature === 'more' || (signature === 'unknown' && hasAssignedMembers(file, value));
  if (!isMore) return checkParameters(context, type, value, signature === 'unknown' ? undefined : signature);
  if (!first) return;
  report({
    at: first.keyword,
    messageId: 'tagsAfterType',
    data: { tagName: first.tagName, type: oneLine(type) },
    versions: versionsWith('dropsTagsAfterType'),
    fix: () => reorderSection(section, others.toSpliced(others.indexOf(typed.at(-1) ?? first) + 1, 0, tag)),
    exposes: typed,
  });
}

/** The signature of a type that is one and nothing else. `{ (): void, name: string }` is more. */
function plainSignatureOf(file: DocumentedFile, type: TagType): WrittenSignature | 'more' | 'unknown' {
  const node = type.tree && unwrap(type.tree);
  const alias = node?.kind === 'reference' ? aliasTagOf(file, type, node) : undefined;
  if (alias?.kind === 'callback')
    return signatureOfTags(alias.section, IN_COMMENT, tagsOfKind(alias.section, 'template'));
  const body = alias && node?.kind === 'reference' ? aliasedType(file, type, node) : type;
  const [signature, another] = signaturesIn(body);
  if (signature && !another) return signature;
  const form = body?.tree && unwrap(body.tree).kind;
  return form === 'object' || form === 'intersection' ? 'more' : 'unknown';
}

/** With `plugin.ready = true` beside it, the type of `plugin` most likely has that member too. */
function hasAssignedMembers({ sourceCode }: DocumentedFile, node: FunctionNode): boolean {
  const [variable] = node.type === 'FunctionDeclaration' && node.id ? sourceCode.getDeclaredVariables(node) : [];
  const accesses = variable?.references.map(({ identifier }) => outermostAccess(identifier)) ?? [];
  return accesses.some((access) => access.type === 'MemberExpression' && isAssigned(access));
}

function checkParameters(
  { file, report }: Context,
  type: TagType,
  node: FunctionNode,
  signature: WrittenSignature | undefined,
): void {
  const { tag } = type;
  const parameters = parametersOf(node);
  const typed = signature?.parameters ?? [];
  const reason = parameters.map((each, index) => findDifference(each, typed[index])).find(Boolean);
  const isShort = typed.length > parameters.length && !parameters.at(-1)?.isRest;
  // A generic signature on a method has a report of its own.
  const isGenericMethod = node.type !== 'FunctionDeclaration' && isGenericSignature(type.tree);
  if ((!reason && !isShort) || isGenericMethod || !isDeclared(file, tag.section, node)) return;

  const versions = versionsWith('declaresOwnParameters');
  const data = { type: oneLine(type), reason: reason ?? '', found: parameters.length, expected: typed.length };
  if (isShort) return report({ at: type, messageId: 'fewerParameters', data, versions });
  const isWritable =
    signature?.typeParameters.length === 0 &&
    signature.returns !== undefined &&
    typed.length === parameters.length &&
    !/\b(?:is|typeof|asserts)\b/.test(signature.returns) &&
    !hasListedTag(tag.section, ['param', 'returns', 'template', 'this']);
  const fix = (): Edit[] | undefined => {
    const named = typed.map((each, index) => ({ ...each, name: parameters[index]?.name ?? each.name }));
    return signature && insertLinesBefore(tag, signatureTags(file.settings.tags, { ...signature, parameters: named }));
  };
  report({ at: type, messageId: 'typeUnlikeParameters', data, versions, fix: isWritable && fix });
}

function findDifference(
  { name, defaultValue, isRest }: Parameter,
  typed: WrittenParameter | undefined,
): string | undefined {
  if (name !== undefined && defaultValue?.type === 'ObjectExpression' && defaultValue.properties.length === 0)
    return `\`${name}\` gets the type of its default, \`{}\``;
  return typed?.isOptional && !defaultValue && !isRest ? `\`${name ?? typed.name}\` becomes required` : undefined;
}
