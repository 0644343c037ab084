// Converts the tags of a function that is declared in the code into annotations.
import type { TSESTree } from '@typescript-eslint/utils';
import {
  type ClassNode,
  type FunctionNode,
  isFunction,
  memberKindOf,
  type SignatureNode,
} from '../../code/declarations.js';
import { type Parameter, parametersOf } from '../../code/parameters.js';
import { returnsAnything } from '../../code/results.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Section, Tag } from '../../comments/model.js';
import { findTag, tagsOfKind } from '../../comments/sections.js';
import { TagType } from '../../comments/tag-type.js';
import { entriesOf, type Entry, keysOfEntry, pairWithParameters } from '../../semantics/signatures/entries.js';
import { generatorTypeOf } from '../../semantics/signatures/generator-type.js';
import { typeOfEntry } from '../../semantics/signatures/object-literal.js';
import { inAngleBrackets, typeParameterText } from '../../semantics/signatures/signature-text.js';
import { describesEachArgument } from '../../semantics/signatures/signature.js';
import { typeParametersOfTags, wholeTypeOf } from '../../semantics/signatures/written-signature.js';
import { categoriesOf, isOnly } from '../../semantics/type-category.js';
import { arrayType, orUndefined, withoutOptionalMark } from '../../semantics/type-text.js';
import type { Span } from '../../support/span.js';
import type { Conversion } from './conversion.js';
import { inCode } from './notation.js';
import { isSameType } from './same-type.js';
import { templateNames } from './section-text.js';
import { signatureTemplatesOf } from './shared-templates.js';

/** Writes annotations into one function's head. */
export class FunctionAnnotator {
  readonly parameters: readonly Parameter[];
  /** The parameter list with its parentheses, or the lone parameter of an arrow that has none. */
  readonly #list: Span;
  readonly #lacksParentheses: boolean;
  readonly #editCount: number;
  #typeParameters = '';
  #returns = '';

  constructor(
    readonly conversion: Conversion,
    readonly node: SignatureNode,
  ) {
    this.parameters = parametersOf(node).filter(({ name }) => name !== 'this');
    this.#list = parameterListOf(conversion.file, node);
    this.#lacksParentheses = conversion.file.text[this.#list.start] !== '(';
    this.#editCount = conversion.codeEdits.length;
  }

  typeParameters(tag: Tag, texts: readonly string[]): void {
    if (this.node.typeParameters) return checkTypeParameters(this.conversion, tag, this.node, texts);
    // In these files, `<T>() => {}` would be JSX.
    const needsComma =
      this.node.type === 'ArrowFunctionExpression' &&
      texts.length === 1 &&
      !/\.ts$/.test(this.conversion.file.filename);
    this.#typeParameters = inAngleBrackets(needsComma ? [`${texts.join()},`] : texts);
  }

  thisParameter(tag: Tag, type: string): void {
    const [first] = this.node.params;
    const existing =
      first?.type === 'Identifier' && first.name === 'this' ? first.typeAnnotation?.typeAnnotation : undefined;
    this.conversion.annotate(
      tag,
      existing,
      type,
      first?.range[0] ?? this.#list.start + 1,
      `this: ${type}${first ? ', ' : ''}`,
    );
  }

  /** `mayBeLeftOut` says that the comment marks the parameter optional, and `isLast` that no required one follows. */
  parameter(
    tag: Tag,
    { node, binding, defaultValue, isRest }: Parameter,
    type: string,
    mayBeLeftOut: boolean,
    isLast: boolean,
  ): void {
    const typed = (isRest ? node : binding) as TSESTree.Identifier;
    const existing = typed.typeAnnotation?.typeAnnotation;
    const isOptionalHere = mayBeLeftOut && !defaultValue && !isRest;
    const takesQuestionMark =
      isOptionalHere && isLast && binding.type === 'Identifier' && memberKindOf(this.node) !== 'set';
    const full = isOptionalHere && !takesQuestionMark ? orUndefined(type) : type;
    if (existing && takesQuestionMark && !typed.optional)
      return this.conversion.reportDisagreement(tag, this.conversion.file.sourceCode.getText(node));
    this.conversion.annotate(
      tag,
      existing,
      full,
      typed.range[1],
      `${takesQuestionMark && !typed.optional ? '?' : ''}: ${full}`,
    );
  }

  returns(tag: Tag, type: string): void {
    const existing = this.node.returnType?.typeAnnotation;
    if (existing) this.conversion.annotate(tag, existing, type, 0, '');
    else this.#returns = `: ${type}`;
  }

  finish(): void {
    const { codeEdits } = this.conversion;
    const inside = codeEdits.splice(this.#editCount);
    const addsParentheses =
      this.#lacksParentheses && (inside.length > 0 || this.#typeParameters !== '' || this.#returns !== '');
    const [opening, closing] = addsParentheses ? ['(', ')'] : ['', ''];
    if (this.#typeParameters + opening) this.conversion.insert(this.#list.start, this.#typeParameters + opening);
    codeEdits.push(...inside);
    if (closing + this.#returns) this.conversion.insert(this.#list.end, closing + this.#returns);
  }
}

export function parameterListOf({ sourceCode }: DocumentedFile, node: SignatureNode): Span {
  const [first] = node.params;
  const anchor = node.typeParameters ?? ('id' in node ? node.id : null);
  const opening = first
    ? sourceCode.getTokenBefore(first)
    : anchor
      ? sourceCode.getTokenAfter(anchor)
      : sourceCode.getFirstToken(node, ({ value }) => value === '(');
  if (first && (opening?.value !== '(' || opening.range[0] < node.range[0]))
    return { start: first.range[0], end: first.range[1] };
  const closing = opening && sourceCode.getTokenAfter(node.params.at(-1) ?? opening, ({ value }) => value === ')');
  return { start: opening?.range[0] ?? node.range[0], end: closing?.range[1] ?? node.range[1] };
}

export function checkTypeParameters(
  conversion: Conversion,
  tag: Tag,
  node: SignatureNode | ClassNode,
  texts: readonly string[],
): void {
  const existing = (node.typeParameters?.params ?? []).map((parameter) =>
    conversion.file.sourceCode.getText(parameter),
  );
  const asType = (text: string): string => `<${text}>() => void`;
  const agrees = (text: string): boolean =>
    existing.some((other) => isSameType(asType(other), asType(text)) || other.split(' ').includes(text));
  if (!texts.every(agrees)) conversion.reportDisagreement(tag, inAngleBrackets(existing));
}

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
  if (!tag?.type) return;
  if (node.type === 'ArrowFunctionExpression')
    return conversion.reportUntranslatable(tag, 'an arrow function cannot have a `this` parameter');
  const type = conversion.translate(tag.type);
  if (type === undefined) return;
  annotator.thisParameter(tag, type);
  conversion.stripTag(tag);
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
      const type = inCode(conversion, (notation) => typeOfEntry(entry, notation));
      if (type === undefined) continue;
      const full = parameter.isRest && describesEachArgument(conversion.file, typed) ? arrayType(type) : type;
      annotator.parameter(typed, parameter, full, entry.isOptional, parameter.node.range[0] > lastRequired);
      stripEntry(conversion, entry, parameter.defaultValue !== undefined);
    }
  }
}

/** Returns whether the entry's tag stays. It does if it, or a nested tag, has a description or a default to keep. */
function stripEntry(conversion: Conversion, entry: Entry, codeHasDefault: boolean): boolean {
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
