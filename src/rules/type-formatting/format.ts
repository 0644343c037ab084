// Lays a type out. Only the white space and punctuation between nodes change, and a line break stays unless the
// separator of object fields asks for another.
import type { TagType } from '../../comments/tag-type.js';
import type { RuleOptions } from '../../rule-factory/rule-options.js';
import { type Edit, replace, type Span, type TextSpan } from '../../support/span.js';
import { isIdentifierName } from '../../types/keywords.js';
import { parenthesizeIfNeeded } from '../../types/precedence.js';
import type { Printer, Rewrite } from '../../types/printer.js';
import type { ObjectNode, Signature, TreeNode, TypeArguments } from '../../types/tree.js';

export type Format = Required<NonNullable<RuleOptions['type-formatting'][0]>>;

const QUOTES = { double: '"', single: "'" };

export class Formatter {
  /** `margin` is the white space that takes the place of the comment's prefix on each later line. */
  constructor(
    private readonly type: TagType,
    private readonly format: Format,
    private readonly margin: string,
    private readonly convertsArrays: boolean,
    private readonly quotesIndexes: boolean,
  ) {}

  readonly rewrite: Rewrite = (node, printer) =>
    this.#asOtherArray(node, printer) ?? printer.printWith(node, this.#editsOf(node));

  #asOtherArray(node: TreeNode, printer: Printer): string | undefined {
    if (!this.convertsArrays) return undefined;
    const { arrayBrackets, genericDot } = this.format;
    if (node.kind === 'array' && arrayBrackets === 'angle' && this.type.parsed.parentOf(node)?.kind !== 'operator') {
      const element = node.type.kind === 'parenthesized' ? node.type.type : node.type;
      return `Array${genericDot ? '.' : ''}<${printer.print(element)}>`;
    }
    const [element, another] =
      (node.kind === 'reference' && node.name.text === 'Array' && node.typeArguments?.types) || [];
    return element && !another && arrayBrackets === 'square'
      ? `${parenthesizeIfNeeded(printer.print(element), 'element')}[]`
      : undefined;
  }

  #editsOf(node: TreeNode): Edit[] {
    const { format } = this;
    switch (node.kind) {
      case 'literal':
        return this.quotesIndexes || this.type.parsed.parentOf(node)?.kind !== 'indexed'
          ? quote(node, format.stringQuotes)
          : [];
      case 'union':
        return this.#between(node.types, `${format.unionSpacing}|${format.unionSpacing}`);
      case 'intersection':
        return this.#between(node.types, ' & ');
      case 'tuple':
        return this.#list(node, node.elements, '[', format.genericAndTupleElementSpacing, ']');
      case 'import': {
        const span = { start: node.specifier.start - 1, end: node.specifier.end + 1 };
        return [
          ...quote({ ...span, text: this.type.textOf(span) }, format.stringQuotes),
          ...this.#arguments(node.typeArguments),
        ];
      }
      case 'reference':
      case 'query':
        return this.#arguments(node.typeArguments);
      case 'object':
        return this.#object(node);
      case 'property':
        return [...quoteKey(node.key, format.objectFieldQuote), ...this.#colon(node.key, node)];
      case 'parameter': {
        if (!node.name) return [];
        const dots = node.isRest
          ? this.#gap(node.start, node.name.start, `...${format.keyValuePostVariadicSpacing}`)
          : [];
        return [...dots, ...this.#colon(node.name, node)];
      }
      case 'type-parameter': {
        const spacing = format.parameterDefaultValueSpacing;
        return node.defaultType
          ? this.#gap((node.constraint ?? node.name).end, node.defaultType.start, `${spacing}=${spacing}`)
          : [];
      }
      case 'function': {
        const arrow = `${format.arrowFunctionPreReturnMarkerSpacing}=>${format.arrowFunctionPostReturnMarkerSpacing}`;
        const keyword = this.type.text.indexOf('new', node.start) + 'new'.length;
        return this.#signature(node, arrow, node.isConstructor ? [keyword, format.postNewSpacing] : undefined);
      }
      case 'closure-function':
      case 'method': {
        const colon = `${format.functionOrClassPreReturnMarkerSpacing}:${format.functionOrClassPostReturnMarkerSpacing}`;
        if (node.kind !== 'method' || node.form === 'call') return this.#signature(node, colon);
        if (!node.key) return this.#signature(node, colon, [node.start + 'new'.length, format.postNewSpacing]);
        const afterKey = [node.key.end, (node.isOptional ? '?' : '') + format.postMethodNameSpacing] as const;
        return [...quote(node.key, format.methodQuotes), ...this.#signature(node, colon, afterKey)];
      }
      default:
        return [];
    }
  }

  /** Replaces what lies between two parts, unless a line break or a comment is among it. */
  #gap(start: number, end: number, text: string): Edit[] {
    return /[\n/]/.test(this.type.textOf({ start, end })) ? [] : [{ start, end, text }];
  }

  #between(parts: readonly Span[], text: string): Edit[] {
    return parts.slice(1).flatMap((part, index) => this.#gap((parts[index] as Span).end, part.start, text));
  }

  #list(whole: Span, items: readonly Span[], opening: string, spacing: string, closer: string): Edit[] {
    const [first, last] = [items[0], items.at(-1)];
    if (!first || !last) return this.#gap(whole.start, whole.end, opening + closer);
    return [
      ...this.#gap(whole.start, first.start, opening),
      ...this.#between(items, `,${spacing}`),
      ...this.#gap(last.end, whole.end, closer),
    ];
  }

  #arguments(list: TypeArguments | undefined): Edit[] {
    const { genericDot, genericAndTupleElementSpacing } = this.format;
    return list ? this.#list(list, list.types, genericDot ? '.<' : '<', genericAndTupleElementSpacing, '>') : [];
  }

  #colon(key: Span, { type, isOptional }: { type?: Span | undefined; isOptional: boolean }): Edit[] {
    const { keyValuePostKeySpacing, keyValuePostOptionalSpacing, keyValuePostColonSpacing } = this.format;
    if (!type || /\.{3}/.test(this.type.textOf({ start: key.end, end: type.start }))) return [];
    const isMarked = isOptional && this.type.textOf({ start: key.end, end: type.start }).includes('?');
    const mark = isMarked ? `?${keyValuePostOptionalSpacing}` : '';
    return this.#gap(key.end, type.start, `${keyValuePostKeySpacing}${mark}:${keyValuePostColonSpacing}`);
  }

  #signature(node: Signature, marker: string, lead?: readonly [end: number, spacing: string]): Edit[] {
    const { format } = this;
    const { typeParameters, parameterList, parameters, returns } = node;
    const opening = typeParameters[0] ? this.type.text.lastIndexOf('<', typeParameters[0].start) : parameterList.start;
    const generics = { start: opening, end: parameterList.start };
    return [
      ...(lead ? this.#gap(lead[0], opening, lead[1]) : []),
      ...(typeParameters.length > 0
        ? this.#list(
            generics,
            typeParameters,
            '<',
            format.functionOrClassTypeParameterSpacing,
            `>${format.functionOrClassPostGenericSpacing}`,
          )
        : []),
      ...this.#list(parameterList, parameters, '(', format.functionOrClassParameterSpacing, ')'),
      ...(returns ? this.#gap(parameterList.end, returns.start, marker) : []),
    ];
  }

  #object(node: ObjectNode): Edit[] {
    const { format, type } = this;
    const { members } = node;
    const gaps = [...members, undefined].map((member, index) => ({
      start: members[index - 1]?.end ?? node.start + 1,
      end: member?.start ?? node.end - 1,
    }));
    if (members.length === 0 || gaps.some((gap) => type.textOf(gap).includes('/'))) return [];
    const separator = format.objectFieldSeparator;
    const punctuation = separator === 'linebreak' ? '' : separator.startsWith('comma') ? ',' : ';';
    const isBroken = this.#isBroken(node);
    const hasLines = isBroken || type.textOf(node).includes('\n');
    const endsWithPunctuation =
      (members.length === 1 && format.separatorForSingleObjectField) ||
      (format.objectFieldSeparatorTrailingPunctuation && (hasLines || !format.trailingPunctuationMultilineOnly));
    const depth = this.#depthOf(node);
    return gaps.map((gap, index) => {
      const [isFirst, isLast] = [index === 0, index === members.length];
      const [ownBreak] = /\r?\n[^,;]*$/.exec(type.textOf(gap)) ?? [];
      const newLine = `\n${this.margin}${format.objectFieldIndent.repeat(depth + Number(!isLast))}`;
      const space = isBroken ? newLine : (ownBreak ?? (isFirst || isLast ? format.objectTypeBracketSpacing : ' '));
      return replace(gap, (isFirst || (isLast && !endsWithPunctuation) ? '' : punctuation) + space);
    });
  }

  /** Whether each field gets a line of its own. */
  #isBroken(node: ObjectNode): boolean {
    const { objectFieldSeparator: separator, objectFieldSeparatorOptionalLinebreak: isOptional } = this.format;
    if (!separator.endsWith('linebreak')) return false;
    const needsBreaks = (inner: TreeNode): boolean =>
      inner.kind === 'object' && inner.members.length > 1 && inner.start >= node.start && inner.end <= node.end;
    const isForced = separator === 'linebreak' || !isOptional;
    return (
      this.type.textOf(node).includes('\n') ||
      (isForced && (needsBreaks(node) || this.type.parsed.nodes.some(needsBreaks)))
    );
  }

  #depthOf(node: TreeNode): number {
    const parent = this.type.parsed.parentOf(node);
    return parent ? this.#depthOf(parent) + Number(parent.kind === 'object') : 0;
  }
}

/** A string with a quote or an escape in it keeps its own quotes. */
function quote(span: TextSpan, style: keyof typeof QUOTES): Edit[] {
  const [, content] = /^["']([^"'\\]*)["']$/.exec(span.text) ?? [];
  return content === undefined ? [] : [replace(span, QUOTES[style] + content + QUOTES[style])];
}

function quoteKey(key: TextSpan, style: Format['objectFieldQuote']): Edit[] {
  if (style)
    return isIdentifierName(key.text) ? [replace(key, QUOTES[style] + key.text + QUOTES[style])] : quote(key, style);
  const content = key.text.slice(1, -1);
  return /^["']/.test(key.text) && isIdentifierName(content) ? [replace(key, content)] : [];
}
