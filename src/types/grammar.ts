// TypeScript's type grammar, production for production, plus what JSDoc and Closure add to it.
import { parseEntityName, startsRelativePath } from './grammar-names.js';
import { parseObject, parseTuple } from './grammar-members.js';
import { parseClosureFunction, parseFunction, startsFunction } from './grammar-signatures.js';
import type { Scanner } from './scanner.js';
import type { ImportNode, InferNode, TemplateNode, TypeArguments, TypeNode } from './tree.js';

const TYPE_START_TOKENS = new Set(['{', '[', '(', '<', '|', '&', '*', '?', '!', '...', '`', '-']);
const AFTER_UNKNOWN_MARK = new Set([',', '}', ')', '>', '=', '|', ']', ';', '']);

/** Parses a tag's whole type, which may be `...T`, `T=` or a type predicate. */
export function parseTagType(scanner: Scanner): TypeNode {
  const { start } = scanner;
  const isVariadic = scanner.take('...');
  let type = parseReturnType(scanner);
  if (isVariadic || scanner.take('...')) {
    if (!isVariadic) scanner.noteForeign('postfix-variadic', start);
    type = { kind: 'variadic', type, isPostfix: !isVariadic, start, end: scanner.previousEnd };
  }
  return scanner.take('=') ? { kind: 'optional', type, start, end: scanner.previousEnd } : type;
}

/** Parses a nested type. People write `T=` here too, although TypeScript does not allow it. */
export function parseInnerType(scanner: Scanner): TypeNode {
  const type = parseType(scanner);
  if (!scanner.take('=')) return type;
  scanner.noteForeign('nested-optional', type.start);
  return { kind: 'optional', type, start: type.start, end: scanner.previousEnd };
}

export function parseReturnType(scanner: Scanner, allowsConditional = true): TypeNode {
  const { start } = scanner;
  if (!scanner.isKind('word')) return parseType(scanner, allowsConditional);
  const isOnSameLine = (test: () => boolean): boolean => scanner.lookAhead(() => test() && !scanner.isOnNewLine);
  const isPredicate = isOnSameLine(() => scanner.is('is'));
  const asserts = !isPredicate && scanner.is('asserts') && isOnSameLine(() => scanner.isKind('word'));
  if (!isPredicate && !asserts) return parseType(scanner, allowsConditional);
  if (asserts) scanner.next();
  const name = scanner.next();
  const type = scanner.take('is') ? parseType(scanner, allowsConditional) : undefined;
  return { kind: 'predicate', asserts, name, type, start, end: scanner.previousEnd };
}

export function parseType(scanner: Scanner, allowsConditional = true): TypeNode {
  const { depth, start } = scanner;
  scanner.descend();
  let type = startsFunction(scanner)
    ? parseFunction(scanner, allowsConditional)
    : parseList(scanner, '|', allowsConditional);
  if (allowsConditional && scanner.is('extends') && !scanner.isOnNewLine) {
    scanner.next();
    const extended = parseType(scanner, false);
    scanner.expect('?');
    const whenTrue = parseType(scanner);
    scanner.expect(':');
    const whenFalse = parseType(scanner);
    type = { kind: 'conditional', checked: type, extended, whenTrue, whenFalse, start, end: scanner.previousEnd };
  }
  scanner.depth = depth;
  return type;
}

function parseList(scanner: Scanner, operator: '|' | '&', allowsConditional: boolean): TypeNode {
  const { start } = scanner;
  const hasLeadingOperator = scanner.take(operator);
  const types: TypeNode[] = [];
  do {
    const isAfterOperator = hasLeadingOperator || types.length > 0;
    if (types.length > 0 && operator === '|' && scanner.start === scanner.previousEnd && scanner.take('|')) {
      scanner.noteForeign('double-pipe', scanner.previousEnd - 2);
    }
    if (isAfterOperator && startsFunction(scanner)) {
      const type = parseType(scanner, allowsConditional);
      scanner.noteForeign('bare-function', type.start);
      types.push(type);
    } else {
      types.push(
        operator === '|' ? parseList(scanner, '&', allowsConditional) : parseOperand(scanner, allowsConditional),
      );
    }
  } while (scanner.take(operator));
  if (types.length === 1 && !hasLeadingOperator) return types[0] as TypeNode;
  return { kind: operator === '|' ? 'union' : 'intersection', types, start, end: scanner.previousEnd };
}

function parseOperand(scanner: Scanner, allowsConditional: boolean): TypeNode {
  const { depth, start, token } = scanner;
  const isOperator = token === 'keyof' || token === 'readonly' || token === 'unique' || token === 'infer';
  if (!isOperator || !scanner.lookAhead(() => startsType(scanner))) return parsePostfix(scanner, allowsConditional);
  if (token === 'infer') return parseInfer(scanner, allowsConditional);
  scanner.descend();
  scanner.next();
  const type = parseOperand(scanner, allowsConditional);
  scanner.depth = depth;
  return { kind: 'operator', operator: token, type, start, end: scanner.previousEnd };
}

function parseInfer(scanner: Scanner, allowsConditional: boolean): InferNode {
  const { start } = scanner.next();
  const name = scanner.expectWord();
  if (!scanner.conditionalExtends.has(name.end) && scanner.take('extends')) {
    const foreignCount = scanner.foreignSyntax.length;
    const constraint = parseType(scanner, false);
    if (!allowsConditional || !scanner.is('?'))
      return { kind: 'infer', name, constraint, start, end: scanner.previousEnd };
    scanner.conditionalExtends.add(name.end);
    scanner.foreignSyntax.length = foreignCount;
    scanner.moveTo(name.end);
  }
  return { kind: 'infer', name, start, end: name.end };
}

function startsType(scanner: Scanner): boolean {
  return scanner.isKind('punctuator') ? TYPE_START_TOKENS.has(scanner.token) : !scanner.isKind('end');
}

function continuesType(scanner: Scanner): boolean {
  return scanner.is('|') || scanner.is('&') || (scanner.is('[') && scanner.isNext(']'));
}

function parsePostfix(scanner: Scanner, allowsConditional: boolean): TypeNode {
  const { depth, start } = scanner;
  let type = parsePrimary(scanner);
  while ((scanner.is('[') || scanner.is('!') || scanner.is('?')) && !scanner.isOnNewLine) {
    // Before a type, TypeScript takes `?` for a part of a conditional, even if no `extends` has started one.
    const isBeforeType = scanner.is('?') && scanner.lookAhead(() => startsType(scanner));
    if (isBeforeType && !(allowsConditional && scanner.lookAhead(() => continuesType(scanner)))) break;
    scanner.descend();
    const mark = scanner.next();
    if (isBeforeType) scanner.noteForeign('inner-postfix-nullable', start);
    if (mark.text !== '[') {
      type = { kind: mark.text === '?' ? 'nullable' : 'non-nullable', type, isPostfix: true, start, end: mark.end };
    } else if (scanner.take(']')) {
      type = { kind: 'array', type, start, end: scanner.previousEnd };
    } else {
      const index = parseType(scanner);
      scanner.expect(']');
      type = { kind: 'indexed', type, index, start, end: scanner.previousEnd };
    }
  }
  scanner.depth = depth;
  return type;
}

function parsePrimary(scanner: Scanner): TypeNode {
  const { start } = scanner;
  if (scanner.isKind('word') || startsRelativePath(scanner)) return parseNamed(scanner);
  if (scanner.is('-') && scanner.lookAhead(() => scanner.isKind('number'))) scanner.next();
  if (scanner.isKind('string') || scanner.isKind('number')) {
    const form = scanner.isKind('string') ? 'string' : 'number';
    scanner.next();
    return { kind: 'literal', form, ...scanner.since(start) };
  }
  switch (scanner.token) {
    case '*':
      return { kind: 'star', start, end: scanner.next().end };
    case '?':
    case '!':
    case '...':
      return parsePrefixed(scanner);
    case '{':
      return parseObject(scanner);
    case '[':
      return parseTuple(scanner);
    case '`':
      return parseTemplate(scanner);
    case '(': {
      scanner.next();
      const type = parseInnerType(scanner);
      scanner.expect(')');
      return { kind: 'parenthesized', type, start, end: scanner.previousEnd };
    }
    default:
      return scanner.fail('a type');
  }
}

function parsePrefixed(scanner: Scanner): TypeNode {
  const { start, end, text: mark } = scanner.next();
  if (mark === '?' && AFTER_UNKNOWN_MARK.has(scanner.token)) return { kind: 'unknown-mark', start, end };
  scanner.descend();
  if (mark === '!')
    return { kind: 'non-nullable', type: parsePrimary(scanner), isPostfix: false, start, end: scanner.previousEnd };
  const type = startsFunction(scanner) ? parseType(scanner) : parseOperand(scanner, true);
  if (mark === '...') scanner.noteForeign('nested-variadic', start);
  return { kind: mark === '?' ? 'nullable' : 'variadic', type, isPostfix: false, start, end: scanner.previousEnd };
}

function parseNamed(scanner: Scanner): TypeNode {
  const { start } = scanner;
  if (scanner.is('function') && scanner.isNext('(')) return parseClosureFunction(scanner);
  const isQuery = scanner.take('typeof');
  if (scanner.is('import')) return parseImport(scanner, start, isQuery);
  const name = parseEntityName(scanner);
  const typeArguments = parseTypeArguments(scanner);
  return { kind: isQuery ? 'query' : 'reference', name, typeArguments, start, end: scanner.previousEnd };
}

function parseImport(scanner: Scanner, start: number, isQuery: boolean): ImportNode {
  scanner.next();
  scanner.expect('(');
  if (!scanner.isKind('string')) scanner.fail('a quoted path');
  const quoted = scanner.next();
  const specifier = { start: quoted.start + 1, end: quoted.end - 1, text: quoted.text.slice(1, -1) };
  if (scanner.take(',') && !(scanner.is('{') && scanner.skipBrackets())) scanner.fail('import attributes');
  scanner.expect(')');
  const qualifier = scanner.is('.') && !scanner.isNext('<') && scanner.take('.') ? parseEntityName(scanner) : undefined;
  const typeArguments = parseTypeArguments(scanner);
  return { kind: 'import', isQuery, specifier, qualifier, typeArguments, start, end: scanner.previousEnd };
}

function parseTypeArguments(scanner: Scanner): TypeArguments | undefined {
  const { start } = scanner;
  const isDotted = scanner.is('.') && scanner.isNext('<') && scanner.take('.');
  if (!scanner.is('<') || (!isDotted && scanner.isOnNewLine)) return undefined;
  scanner.next();
  const types = parseDelimited(scanner, '>', parseInnerType);
  return { isDotted, types, start, end: scanner.previousEnd };
}

/** Parses a comma-separated list, up to and including `closingToken`. */
export function parseDelimited<Item>(
  scanner: Scanner,
  closingToken: string,
  parseItem: (scanner: Scanner) => Item,
): Item[] {
  const items: Item[] = [];
  while (!scanner.is(closingToken)) {
    items.push(parseItem(scanner));
    if (!scanner.take(',')) break;
  }
  scanner.expect(closingToken);
  return items;
}

function parseTemplate(scanner: Scanner): TemplateNode {
  const { start, text } = scanner;
  const types: TypeNode[] = [];
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '`') {
      scanner.moveTo(at + 1);
      return { kind: 'template', types, start, end: at + 1 };
    } else if (text.startsWith('${', at)) {
      scanner.moveTo(at + 2);
      types.push(parseType(scanner));
      if (!scanner.is('}')) scanner.fail('`}`');
      at = scanner.start;
    }
  }
  scanner.moveTo(text.length);
  return scanner.fail('a closing backtick');
}
