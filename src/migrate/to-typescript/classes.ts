// Converts `@template`, `@extends` and `@implements` on classes, and modifier tags on their members.
import type { TSESTree } from '@typescript-eslint/utils';
import type { ClassNode } from '../../code/declarations.js';
import type { Block, Section, Tag } from '../../comments/model.js';
import { findTag, tagsOfKind } from '../../comments/sections.js';
import { inAngleBrackets } from '../../semantics/signatures/signature-text.js';
import { parseType } from '../../types/parse-type.js';
import type { Conversion } from './conversion.js';
import { checkTypeParameters } from './function-annotator.js';
import { convertTemplates } from './functions.js';
import { isSameType } from './same-type.js';

export type ClassMember = TSESTree.MethodDefinition | TSESTree.PropertyDefinition;

export function convertClass(conversion: Conversion, section: Section, node: ClassNode): void {
  const { sourceCode } = conversion.file;
  const keyword = node.id ?? sourceCode.getFirstToken(node, ({ value }) => value === 'class') ?? node;
  convertTemplates(conversion, section, node, (tag, texts) => {
    if (node.typeParameters) checkTypeParameters(conversion, tag, node, texts);
    else conversion.insert(keyword.range[1], inAngleBrackets(texts));
  });
  const headEnd = sourceCode.getTokenBefore(node.body)?.range[1] ?? node.body.range[0];
  for (const tag of tagsOfKind(section, 'augments')) convertExtends(conversion, tag, node, headEnd);

  const implemented = node.implements.map((each) => sourceCode.getText(each));
  for (const tag of tagsOfKind(section, 'implements')) {
    const type = tag.type ? conversion.translate(tag.type) : tag.name?.text;
    if (type === undefined) continue;
    if (parseType(type).tree?.kind !== 'reference') {
      conversion.reportUntranslatable(tag, 'an `implements` clause accepts only a type name');
      continue;
    }
    const isNew = !implemented.some((other) => isSameType(other, type));
    if (isNew) conversion.insert(headEnd, implemented.push(type) === 1 ? ` implements ${type}` : `, ${type}`);
    if (tag.type || tag.description.isEmpty) stripHeritage(conversion, tag);
    else if (isNew) conversion.stripTag(tag);
  }
}

function convertExtends(conversion: Conversion, tag: Tag, node: ClassNode, headEnd: number): void {
  const type = tag.type && conversion.translate(tag.type);
  if (type === undefined) return;
  const { sourceCode } = conversion.file;
  const { superClass, superTypeArguments } = node;
  if (!superClass) return conversion.reportUntranslatable(tag, 'the class has no `extends` clause');
  const { tree } = parseType(type);
  const base = sourceCode.getText(superClass);
  const named =
    tree?.kind === 'reference' ? tree.name.text : tree?.kind === 'import' ? tree.qualifier?.text : undefined;
  if (named?.split('.').at(-1) !== base.split('.').at(-1)) return conversion.reportDisagreement(tag, `extends ${base}`);
  const typeArguments =
    tree && 'typeArguments' in tree && tree.typeArguments ? type.slice(tree.typeArguments.start) : '';
  if (!superTypeArguments) conversion.insert(node.implements.length > 0 ? superClass.range[1] : headEnd, typeArguments);
  else if (typeArguments && !isSameType(`A${typeArguments}`, `A${sourceCode.getText(superTypeArguments)}`)) {
    conversion.reportDisagreement(tag, base + sourceCode.getText(superTypeArguments));
  }
  stripHeritage(conversion, tag);
}

/** In `@extends` and `@implements`, the first word after the type is parsed as a name, but it is a description. */
function stripHeritage(conversion: Conversion, tag: Tag): void {
  conversion.stripTag(tag, { keepsTag: tag.type !== undefined && tag.name !== undefined });
}

function accessibilityOf(tag: Tag): string | undefined {
  const word = tag.kind === 'access' ? tag.description.text : tag.kind;
  return word === 'private' || word === 'protected' ? word : undefined;
}

/** The accessibility modifier that a member's comments ask for. A `#name` member cannot have one. */
export function accessibilityIn(blocks: readonly Block[], member?: ClassMember): string | undefined {
  if (member?.key.type === 'PrivateIdentifier') return undefined;
  return blocks.flatMap(({ tags }) => tags.map(accessibilityOf)).find(Boolean);
}

/** Removes a modifier tag, unless it has a description or a type that has not been moved yet. */
function removeModifierTag(conversion: Conversion, tag: Tag, isNew: boolean): void {
  if (tag.kind === 'access' || tag.description.isEmpty) conversion.removeTag(tag);
  else if (isNew && !tag.type) conversion.stripTag(tag);
}

export function convertModifiers(conversion: Conversion, member: ClassMember): void {
  const { block, file } = conversion;
  const { sourceCode } = file;
  const lastDecorator = member.decorators.at(-1);
  let token = lastDecorator ? sourceCode.getTokenAfter(lastDecorator) : sourceCode.getFirstToken(member);
  const skip = (isPresent: unknown): void => void (isPresent && token && (token = sourceCode.getTokenAfter(token)));
  const add = (tag: Tag | undefined, keyword: string, isPresent: boolean): void => {
    if (tag && !isPresent && token) conversion.insert(token.range[0], `${keyword} `);
    if (tag) removeModifierTag(conversion, tag, !isPresent);
    skip(isPresent);
  };

  const accessTag =
    member.key.type === 'PrivateIdentifier'
      ? undefined
      : block.leadingBlocks.flatMap(({ tags }) => tags).find(accessibilityOf);
  const accessibility = accessTag && accessibilityOf(accessTag);
  if (accessTag && member.accessibility && member.accessibility !== accessibility)
    return conversion.reportDisagreement(accessTag, member.accessibility);
  skip(member.type === 'PropertyDefinition' && member.declare);
  add(accessTag?.block === block ? accessTag : undefined, accessibility ?? '', member.accessibility !== undefined);
  skip(member.static);
  const canOverride =
    member.parent.parent.superClass !== null && !(member.type === 'MethodDefinition' && member.kind === 'constructor');
  add(canOverride ? findTag(block, 'override') : undefined, 'override', member.override);
  if (member.type === 'PropertyDefinition') add(findTag(block, 'readonly'), 'readonly', member.readonly);
}
