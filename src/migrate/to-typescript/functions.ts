// Converts the tags of a function that is declared in the code into annotations.
import type { TSESTree } from '@typescript-eslint/utils';
import {
  type ClassNode,
  type FunctionNode,
  isFunction,
  memberKindOf,
  type SignatureNode,
} from '../../code/declarations.js';
import type { Parameter } from '../../code/parameters.js';
import { returnsAnything } from '../../code/results.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Section, Tag } from '../../comments/model.js';
import { findTag, tagsOfKind } from '../../comments/sections.js';
import { TagType } from '../../comments/tag-type.js';
import { entriesOf, type Entry, keysOfEntry, pairWithParameters } from '../../semantics/signatures/entries.js';
import { generatorTypeOf } from '../../semantics/signatures/generator-type.js';
import { type Notation, typeOfEntry } from '../../semantics/signatures/object-literal.js';
import { typeParameterText } from '../../semantics/signatures/signature-text.js';
import { describesEachArgument } from '../../semantics/signatures/signature.js';
import { typeParametersOfTags, wholeTypeOf } from '../../semantics/signatures/written-signature.js';
import { categoriesOf, isOnly } from '../../semantics/type-category.js';
import { arrayType, withoutOptionalMark } from '../../semantics/type-text.js';
import { textSpan } from '../../support/span.js';
import type { Conversion } from './conversion.js';
import { FunctionAnnotator } from './function-annotator.js';
import { inCode } from './notation.js';
import { templateNames } from './section-text.js';
import { signatureTemplatesOf } from './shared-templates.js';

/**
 * Passes the type parameters of `@template` tags to `write`. A tag that only describes a type parameter of the code is
 * left alone.
 */
export function convertTemplates(
  conversion: Conversion,
  section: Section,
  node: SignatureNode | ClassNode,
  write: (tag: Tag, texts: string[]) => void,
): void {
  const templates = signatureTemplatesOf(section).filter((tag) => tag.name);
  const isPlain = (tag: Tag): boolean =>
    !tag.type && tag.name?.text.replaceAll(/\s/g, '') === templateNames(tag).replaceAll(' ', '');
  const moving = node.typeParameters ? templates.filter((tag) => !isPlain(tag)) : templates;
  const texts = inCode(conversion, (notation) => typeParametersOfTags(moving, notation).map(typeParameterText));
  if (!moving[0] || !texts) return;
  write(moving[0], texts);
  for (const tag of moving) if (tag.section === section) conversion.stripTag(tag, { name: templateNames(tag) });
}

export function convertSignature(conversion: Conversion, section: Section, node: SignatureNode): void {
  const annotator = new FunctionAnnotator(conversion, node);
  const memberKind = memberKindOf(node);
  const template = findTag(section, 'template');
  if (memberKind === undefined || memberKind === 'method') {
    convertTemplates(conversion, section, node, (tag, texts) => annotator.typeParameters(tag, texts));
  } else if (template) {
    conversion.reportUntranslatable(template, 'a constructor or accessor cannot have type parameters');
  }
  convertThis(annotator, findTag(section, 'this'));
  convertParameters(annotator, entriesOf(tagsOfKind(section, 'param')));
  convertReturns(annotator, section);
  annotator.finish();
}

function convertThis(annotator: FunctionAnnotator, tag: Tag | undefined): void {
  const { conversion, node } = annotator;
  const written = tag && (tag.type ?? typeWithoutBraces(tag));
  if (!tag || !written) return;
  if (node.type === 'ArrowFunctionExpression')
    return conversion.reportUntranslatable(tag, 'an arrow function cannot have a `this` parameter');
  const type = conversion.translate(written);
  if (type === undefined) return;
  annotator.thisParameter(tag, type);
  if (tag.type) conversion.stripTag(tag);
  else conversion.removeTag(tag);
}

/** The compiler reads `@this Shape` as it does `@this {Shape}`. */
function typeWithoutBraces(tag: Tag): TagType | undefined {
  const { start } = tag.name ?? tag.description;
  const type = new TagType(tag, textSpan(tag.block.source.slice(start, tag.end), start));
  return type.tree && !type.text.includes('\n') ? type : undefined;
}

function convertParameters(annotator: FunctionAnnotator, entries: readonly Entry[]): void {
  const { conversion, parameters } = annotator;
  const parameterOf = pairWithParameters(parameters, entries, ({ name }) => name);
  const optional = new Set(entries.filter(({ isOptional }) => isOptional).map((entry) => parameterOf.get(entry)));
  const isRequired = (parameter: Parameter): boolean =>
    !parameter.defaultValue &&
    !parameter.isRest &&
    !(parameter.binding as TSESTree.Identifier).optional &&
    !(optional.has(parameter) && parameter.name);
  const lastRequired = parameters.findLast(isRequired)?.node.range[0] ?? -1;
  for (const entry of entries) {
    const [typed, parameter] = [entry.tags.find(({ type }) => type), parameterOf.get(entry)];
    if (!typed) continue;
    if (!parameter) conversion.reportUntranslatable(typed, 'the function has no matching parameter');
    else if (entry.isRest && !parameter.isRest)
      conversion.reportUntranslatable(typed, 'it is written with `...`, but the parameter is not a rest parameter');
    else {
      const type = inCode(conversion, (notation) => typeOfParameter(conversion.file, entry, parameter, notation));
      if (type === undefined) continue;
      annotator.parameter(typed, parameter, type, entry.isOptional, parameter.node.range[0] > lastRequired);
      stripEntry(conversion, entry, parameter.defaultValue !== undefined);
    }
  }
}

export function typeOfParameter(file: DocumentedFile, entry: Entry, { isRest }: Parameter, notation: Notation): string {
  const type = typeOfEntry(entry, notation);
  return isRest && (!entry.tag || describesEachArgument(file, entry.tag)) ? arrayType(type) : type;
}

/** Returns whether the entry's tag stays. It does if it, or a nested tag, has a description or a default to keep. */
export function stripEntry(conversion: Conversion, entry: Entry, codeHasDefault: boolean): boolean {
  const { tag } = entry;
  const keepsChildren = keysOfEntry(entry).filter((key) => stripEntry(conversion, key, false)).length > 0;
  if (!tag) return keepsChildren;
  const keepsDefault = tag.name?.defaultValue !== undefined && !codeHasDefault;
  conversion.stripTag(tag, {
    keepsTag: keepsChildren || keepsDefault,
    name: keepsDefault ? undefined : tag.name?.text,
  });
  return keepsChildren || keepsDefault || !tag.description.isEmpty;
}

function convertReturns(annotator: FunctionAnnotator, section: Section): void {
  const { conversion, node } = annotator;
  const tag = findTag(section, 'returns');
  const written = tag?.type;
  if (!written)
    return isFunction(node) && node.generator && !node.returnType ? convertYields(annotator, section, node) : undefined;
  const type = inCode(conversion, (notation) => wholeTypeOf(written, notation));
  if (type === undefined) return;
  const memberKind = memberKindOf(node);
  if (memberKind !== 'constructor' && memberKind !== 'set') {
    const needsPromise = isFunction(node) && node.async && !node.generator && cannotBePromise(conversion.file, written);
    annotator.returns(tag, needsPromise ? `Promise<${type}>` : type);
  } else if (type !== 'void' && type !== 'undefined') {
    return conversion.reportUntranslatable(tag, 'a constructor or setter cannot have a return type');
  }
  conversion.stripTag(tag);
}

function convertYields(annotator: FunctionAnnotator, section: Section, node: FunctionNode): void {
  const { conversion } = annotator;
  const tags = section.tags.filter(({ kind, type }) => type && (kind === 'yields' || kind === 'next'));
  const first = tags.find(({ kind }) => kind === 'yields');
  if (!first) return;
  if (returnsAnything(conversion.file, node))
    return conversion.reportUntranslatable(first, 'the generator also returns a value, whose type no tag gives');
  const type = inCode(conversion, (notation) => generatorTypeOf(conversion.file, section, node, notation));
  if (type === undefined) return;
  annotator.returns(first, type);
  for (const tag of tags) conversion.stripTag(tag);
}

function cannotBePromise(file: DocumentedFile, type: TagType): boolean {
  const categories = type.tree ? categoriesOf(file, { type, node: withoutOptionalMark(type.tree) }) : [];
  return isOnly(categories, 'any', 'array', 'function', 'instance', 'never', 'object', 'primitive');
}
