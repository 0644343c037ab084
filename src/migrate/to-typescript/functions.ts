// Converts the tags of a function that is declared in the code into annotations.
import type { TSESTree } from '@typescript-eslint/utils';
import { type ClassNode, memberKindOf, type SignatureNode } from '../../code/declarations.js';
import { type Parameter, parametersOf } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Section, Tag } from '../../comments/model.js';
import { findTag, tagsOfKind } from '../../comments/sections.js';
import type { Span } from '../../support/span.js';
import { TYPE_KEYWORDS } from '../../types/keywords.js';
import { parseType } from '../../types/parse-type.js';
import { unionMembers } from '../../types/walk.js';
import type { Conversion } from './conversion.js';
import { isSameType } from './same-type.js';
import { templateNames } from './section-text.js';
import { signatureTemplatesOf } from './shared-templates.js';
import {
  inAngleBrackets,
  isOptional,
  isVariadic,
  orUndefined,
  type Slot,
  slotsOf,
  tagsIn,
  typeOfSlot,
  typeParametersOf,
} from './slots.js';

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
  const texts = typeParametersOf(conversion, moving);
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
  convertParameters(annotator, slotsOf(tagsOfKind(section, 'param')));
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

function convertParameters(annotator: FunctionAnnotator, slots: readonly Slot[]): void {
  const { conversion, parameters } = annotator;
  const byName = new Map(parameters.map((parameter) => [parameter.name, parameter]));
  const pairs = slots.map((slot, index) => {
    const isPositional = slot.name === '' || parameters[index]?.name === undefined;
    return { slot, parameter: byName.get(slot.name) ?? (isPositional ? parameters[index] : undefined) };
  });
  const optional = new Set(pairs.filter(({ slot }) => isOptional(slot)).map(({ parameter }) => parameter));
  const isRequired = (parameter: Parameter): boolean =>
    !parameter.defaultValue &&
    !parameter.isRest &&
    !(parameter.binding as TSESTree.Identifier).optional &&
    !(optional.has(parameter) && parameter.name);
  const lastRequired = parameters.findLast(isRequired)?.node.range[0] ?? -1;
  const annotated = new Set<Parameter>();
  for (const { slot, parameter } of pairs) {
    const typed = tagsIn(slot).find((tag) => tag.type);
    if (!typed) continue;
    if (!parameter || annotated.has(parameter))
      conversion.reportUntranslatable(typed, 'the function has no matching parameter');
    else if (isVariadic(slot) && !parameter.isRest)
      conversion.reportUntranslatable(typed, 'it is written with `...`, but the parameter is not a rest parameter');
    else {
      const type = typeOfSlot(conversion, slot, false);
      if (type === undefined) continue;
      annotated.add(parameter);
      annotator.parameter(
        typed,
        parameter,
        parameter.isRest ? asRestType(type) : type,
        isOptional(slot),
        parameter.node.range[0] > lastRequired,
      );
      stripSlot(conversion, slot, parameter.defaultValue !== undefined);
    }
  }
}

/** `@param {number} values` on `...values` gives the type of each element. */
function asRestType(type: string): string {
  return TYPE_KEYWORDS.has(type) && type !== 'never' ? `${type}[]` : type;
}

/** Returns whether the slot's tag stays. It does if it, or a nested tag, has a description or a default to keep. */
function stripSlot(conversion: Conversion, { tag, children }: Slot, codeHasDefault: boolean): boolean {
  const keepsChildren = children.map((child) => stripSlot(conversion, child, false)).includes(true);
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
  const isGenerator = 'generator' in node && node.generator;
  const isAsync = 'async' in node && node.async;
  const returns = findTag(section, 'returns');
  const tag = returns?.type || node.returnType || !isGenerator ? returns : findTag(section, 'yields');
  const type = tag?.type && conversion.translate(tag.type);
  if (!tag || type === undefined) return;
  const memberKind = memberKindOf(node);
  if (memberKind === 'constructor' || memberKind === 'set') {
    if (type !== 'void' && type !== 'undefined')
      return conversion.reportUntranslatable(tag, 'a constructor or setter cannot have a return type');
  } else if (tag.kind === 'yields') {
    annotator.returns(tag, `${isAsync ? 'Async' : ''}Generator<${type}, void, unknown>`);
  } else {
    const full = tag.type?.tree?.kind === 'optional' ? orUndefined(type) : type;
    annotator.returns(tag, isAsync && !isGenerator && cannotBePromise(full) ? `Promise<${full}>` : full);
  }
  conversion.stripTag(tag);
}

function cannotBePromise(type: string): boolean {
  const { tree } = parseType(type);
  return (
    tree !== undefined &&
    unionMembers(tree).every((member) =>
      member.kind === 'reference'
        ? TYPE_KEYWORDS.has(member.name.text)
        : ['array', 'literal', 'object', 'tuple'].includes(member.kind),
    )
  );
}
