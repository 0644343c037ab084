import type { TSESTree } from '@typescript-eslint/utils';
import { type ClassNode, memberKindOf, type SignatureNode } from '../../code/declarations.js';
import { type Parameter, parametersOf } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Tag } from '../../comments/model.js';
import { inAngleBrackets } from '../../semantics/signatures/signature-text.js';
import { orUndefined } from '../../semantics/type-text.js';
import type { Span } from '../../support/span.js';
import type { Conversion } from './conversion.js';
import { isSameType } from './same-type.js';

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
      this.node.type === 'ArrowFunctionExpression' && texts.length === 1 && this.conversion.translator.hasJsx;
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
