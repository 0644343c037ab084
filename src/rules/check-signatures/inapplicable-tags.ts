// Reports tags that TypeScript does not allow on the declaration that they document.
import type { TSESTree } from '@typescript-eslint/utils';
import { declaredSignature, memberKindOf, owningClass } from '../../code/declarations.js';
import { accessorOf } from '../../code/members.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { removeTag, removeTags } from '../../comments/edits.js';
import type { Section, Tag } from '../../comments/model.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { type Versions, versionsWith } from '../../settings/compiler-behaviours.js';
import { ACCESS_KINDS } from '../../settings/tag-tables.js';
import type { Node } from '../../support/node.js';
import type { Edit } from '../../support/span.js';
import { referenceName } from '../../types/walk.js';

export const INAPPLICABLE_MESSAGES = {
  misfit: '`@{{tagName}}` on {{place}} is an error in TypeScript {{versions}}. {{advice}}',
  repeated: 'TypeScript allows only one `@{{tagName}}` here, and rejects this one. Merge them into one tag.',
  removeTag: 'Remove `@{{tagName}}`.',
};
type Context = RuleContext<keyof typeof INAPPLICABLE_MESSAGES>;

interface Problem {
  readonly place: string;
  readonly advice?: string;
  readonly versions?: Versions | undefined;
  /** Whether the code already says what the tag says, so that removing the tag is the only right fix. */
  readonly isRedundant?: boolean;
}

const PLACES = { constructor: 'a constructor', get: 'a getter', set: 'a setter', method: 'a method' };
const BY_VISIBILITY = ['private', 'protected', 'public'];

export function checkInapplicableTags({ file, report }: Context, { tags }: Section, node: Node): void {
  let firstAccess: Tag | undefined;
  for (const tag of tags) {
    if (tag.kind === 'param' || tag.kind === 'type') continue;
    const problem = ACCESS_KINDS.has(tag.kind)
      ? findAccessProblem(file, tag, (firstAccess ??= tag), node)
      : findTagProblem(file, tag, node);
    if (!problem) continue;
    const data = { tagName: tag.tagName, place: problem.place, advice: problem.advice ?? 'Remove the tag.' };
    const fix = (): Edit[] => removeTags(tag.block, [tag]);
    const isCertain = problem.isRedundant === true && tag.description.isEmpty;
    const { versions } = problem;
    report({ at: tag.keyword, messageId: 'misfit', data, versions, fix, isCertain, suggestion: 'removeTag' });
  }
}

function findTagProblem(file: DocumentedFile, tag: Tag, node: Node): Problem | undefined {
  const member = memberKindOf(node);
  const place = member && PLACES[member];
  switch (tag.kind) {
    case 'readonly':
      if (!place || node.type !== 'MethodDefinition') return undefined;
      return { place, isRedundant: member === 'get' && !accessorOf(file, node, 'set') && !tag.type };
    case 'override':
      if (member === 'constructor')
        return { place: PLACES.constructor, versions: versionsWith('rejectsOverrideOnConstructor'), isRedundant: true };
      return isClassMember(node) && !owningClass(node)?.superClass
        ? { place: 'a member of a class without `extends`' }
        : undefined;
    case 'template':
      if (!place || member === 'method' || tag.tagName === 'typeParam') return undefined;
      return {
        place,
        advice: 'Declare the type parameter on the class.',
        versions: member === 'constructor' ? undefined : versionsWith('rejectsTemplateOnAccessor'),
      };
    case 'this':
      if (place && member !== 'method') return { place, versions: versionsWith('rejectsThisOnAccessor') };
      return declaredSignature(node)?.type === 'ArrowFunctionExpression' ? { place: 'an arrow function' } : undefined;
    case 'implements':
      return declaredSignature(node)
        ? { place: place ?? 'a function', versions: versionsWith('rejectsHeritageWithoutClass') }
        : undefined;
    case 'returns':
      if (!place || !tag.type || member === 'get' || member === 'method') return undefined;
      return {
        place,
        versions: member === 'set' ? versionsWith('rejectsReturnsOnSetter') : undefined,
        isRedundant: ['void', 'undefined', owningClass(node)?.id?.name ?? 'void'].includes(
          referenceName(tag.type.tree) ?? '',
        ),
      };
    default:
      return undefined;
  }
}

function findAccessProblem(file: DocumentedFile, tag: Tag, first: Tag, node: Node): Problem | undefined {
  if (!isClassMember(node)) return undefined;
  if (node.key.type === 'PrivateIdentifier')
    return { place: 'a `#` member', isRedundant: tag.kind === 'private' && !tag.type };
  if (tag === first)
    return node.type === 'MethodDefinition' && node.kind === 'get' ? findGetterProblem(file, tag, node) : undefined;
  const isCopy = tag.kind === first.kind;
  return {
    place: `a member that is \`@${first.tagName}\` already`,
    versions: isCopy ? versionsWith('rejectsRepeatedModifier') : undefined,
    isRedundant: isCopy && !tag.type,
  };
}

function findGetterProblem(
  file: DocumentedFile,
  { kind }: Tag,
  getter: TSESTree.MethodDefinition,
): Problem | undefined {
  const setter = accessorOf(file, getter, 'set');
  const access =
    setter &&
    file
      .getLeadingBlocks(setter)
      .at(-1)
      ?.tags.find((tag) => ACCESS_KINDS.has(tag.kind));
  return setter && BY_VISIBILITY.indexOf(kind) < BY_VISIBILITY.indexOf(access?.kind ?? 'public')
    ? { place: 'a getter whose setter is more visible', advice: 'Give the setter the same tag, or remove it here.' }
    : undefined;
}

function isClassMember(node: Node): node is TSESTree.MethodDefinition | TSESTree.PropertyDefinition {
  return node.type === 'MethodDefinition' || node.type === 'PropertyDefinition';
}

/** Reports each repetition of a tag that the compiler allows only once. */
export function checkRepeats({ report }: Context, section: Section, kind: string): void {
  let first: Tag | undefined;
  for (const tag of section.tags) {
    if (tag.kind !== kind || (first ??= tag) === tag) continue;
    const isCopy = tag.type?.text === first.type?.text && ['', first.description.text].includes(tag.description.text);
    report({
      at: tag.keyword,
      messageId: 'repeated',
      data: { tagName: tag.tagName },
      fix: isCopy && (() => removeTag(tag)),
    });
  }
}
