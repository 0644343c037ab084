// A `@type` on a function declaration or a method. Some compilers declare the signature of the type, and others the
// parameter list of the code.
import type { CommentTarget } from '../../code/comment-targets.js';
import { type FunctionNode, isFunction } from '../../code/declarations.js';
import { isAssigned } from '../../code/member-uses.js';
import { keysInCode, memberNameOf, nameInCode, outermostAccess } from '../../code/names.js';
import { type Parameter, parametersOf } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { insertLinesBefore } from '../../comments/edits.js';
import type { Section } from '../../comments/model.js';
import { reorderSection } from '../../comments/reorder-tags.js';
import { findTag, hasListedTag } from '../../comments/sections.js';
import type { TagType } from '../../comments/tag-type.js';
import { aliasTagOf } from '../../names/resolve.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { isDeclared } from '../../semantics/compiled-files.js';
import { aliasedTextOf } from '../../semantics/signatures/aliased-text.js';
import { signatureTags } from '../../semantics/signatures/signature-text.js';
import {
  signaturesIn,
  type WrittenParameter,
  type WrittenSignature,
} from '../../semantics/signatures/written-signature.js';
import { oneLine } from '../../semantics/type-text.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import type { Node } from '../../support/node.js';
import type { Edit } from '../../support/span.js';
import { parseType } from '../../types/parse-type.js';
import { referenceName, unionMembers, unwrap } from '../../types/walk.js';
import { isGenericSignature } from './member-types.js';
import { addLines, isTyped } from './targets.js';

export const TYPED_FUNCTION_MESSAGES = {
  tagsAfterType:
    'In TypeScript {{versions}}, a `@{{tagName}}` after `@type` is ignored, and `{{type}}` is more than a signature, so the function gets none. Move `@type` below it.',
  typeUnlikeParameters:
    'In TypeScript {{versions}}, the declaration file does not give this function the signature of `{{type}}`, because {{reason}}. Write `@param` and `@returns` above `@type`, or make the function a variable.',
  widenedMember:
    'In TypeScript {{versions}}, `{{name}}` does not get the type `{{type}}` from the `@type` of the function, but a wider one. Give the assignment its own `@type`.',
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
  const members = assignedMembersOf(file, value);
  // Without tags or members, the difference shows only in the declaration file.
  if (!first && members.length === 0 && !isDeclared(file, section, value)) return;
  const body = aliasedTextOf(file, type);
  if (body !== undefined && isDeclared(file, section, value)) checkMembers(context, body, members);
  if (first && first.index < tag.index) return;

  const [signature, another] = signaturesIn(body);
  const form = body === undefined ? undefined : parseType(body).tree?.kind;
  // With `plugin.ready = true` beside it, an unknown type of `plugin` most likely has that member too.
  const isMore = signature ? another !== undefined : form === 'object' || form === 'intersection' || members.length > 0;
  if (!isMore) return checkParameters(context, type, value, signature);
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

/** Each `f.a` of `f.a = …`. */
function assignedMembersOf({ sourceCode }: DocumentedFile, node: FunctionNode): Node[] {
  const [variable] = node.type === 'FunctionDeclaration' && node.id ? sourceCode.getDeclaredVariables(node) : [];
  const accesses = variable?.references.map(({ identifier }) => outermostAccess(identifier)) ?? [];
  return accesses.filter((access) => keysInCode(access)?.length === 2 && isAssigned(access));
}

/** Only the older compilers give `f.ready = true` the type of `ready` in the function's `@type`, and not `boolean`. */
function checkMembers({ file, report }: Context, body: string, members: readonly Node[]): void {
  const { tree } = parseType(body);
  for (const access of members) {
    const name = memberNameOf(access);
    const member =
      tree?.kind === 'object' && tree.members.find((each) => each.kind === 'property' && each.key?.text === name);
    const statement = access.parent?.parent;
    if (!member || !('type' in member) || !member.type || statement?.type !== 'ExpressionStatement') continue;
    const type = body.slice(member.type.start, member.type.end);
    const isLiteral = unionMembers(member.type).every(
      (each) => each.kind === 'literal' || /^(?:true|false)$/.test(referenceName(each) ?? ''),
    );
    if (!isLiteral || statement.parent.type !== 'Program' || isTyped(file, statement)) continue;
    const fix = (): Edit[] | undefined => addLines(file, statement.range[0], [`@type {${type}}`], '');
    const data = { name: nameInCode(access) ?? '', type };
    report({
      at: access,
      messageId: 'widenedMember',
      data,
      versions: versionsWith('widensMembersOfTypedFunction'),
      fix,
    });
  }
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
    isOwnText(file, type) &&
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

/** Whether the names in the signature mean the same here: it is written in this file, and takes no type arguments. */
function isOwnText(file: DocumentedFile, type: TagType): boolean {
  const node = type.tree && unwrap(type.tree);
  if (node?.kind !== 'reference') return node?.kind !== 'import';
  const alias = node.typeArguments ? undefined : aliasTagOf(file, type, node);
  return alias !== undefined && !alias.block.hasTemplates && alias.type?.tree?.kind !== 'import';
}

function findDifference(
  { name, defaultValue, isRest }: Parameter,
  typed: WrittenParameter | undefined,
): string | undefined {
  if (name !== undefined && defaultValue?.type === 'ObjectExpression' && defaultValue.properties.length === 0)
    return `\`${name}\` gets the type of its default, \`{}\``;
  return typed?.isOptional && !defaultValue && !isRest ? `\`${name ?? typed.name}\` becomes required` : undefined;
}
