import type { TextSpan } from '../support/span.js';
import { parseDelimited, parseInnerType, parseReturnType, parseType } from './grammar.js';
import type { Scanner } from './scanner.js';
import type { ClosureFunctionNode, FunctionNode, ParameterNode, Signature, TypeParameterNode } from './tree.js';

const TYPE_PARAMETER_MODIFIERS = new Set(['const', 'in', 'out']);

/** Distinguishes `(a) => b` from the parenthesized type `(a)` by looking at the same tokens as TypeScript. */
export function startsFunction(scanner: Scanner): boolean {
  if (scanner.is('<')) return true;
  if (scanner.is('new')) return scanner.lookAhead(() => scanner.is('(') || scanner.is('<'));
  if (scanner.is('abstract')) return scanner.isNext('new');
  if (!scanner.is('(')) return false;
  return scanner.lookAhead(() => {
    if (scanner.is(')') || scanner.is('...')) return true;
    if (scanner.isKind('word')) scanner.next();
    else if (!((scanner.is('{') || scanner.is('[')) && scanner.skipBrackets())) return false;
    if (scanner.is(':'))
      return !/^module:/.test(scanner.text.slice(scanner.start - 6, scanner.end)) || isTypeAfterColon(scanner);
    scanner.take('?');
    return scanner.is(':') || scanner.is(',') || (scanner.take(')') && scanner.is('=>'));
  });
}

/** `(module: A) => B` has a parameter; `(module:a/b)` has a namepath. */
function isTypeAfterColon(scanner: Scanner): boolean {
  return scanner.lookAhead(() => scanner.start > scanner.previousEnd);
}

export function parseFunction(scanner: Scanner, allowsConditional: boolean): FunctionNode {
  const { start } = scanner;
  scanner.take('abstract');
  const isConstructor = scanner.take('new');
  const head = parseSignatureHead(scanner);
  scanner.expect('=>');
  const returns = parseReturnType(scanner, allowsConditional);
  return { kind: 'function', isConstructor, ...head, returns, start, end: scanner.previousEnd };
}

/** `<T>(a: T)` */
export function parseSignatureHead(scanner: Scanner): Omit<Signature, 'returns'> {
  const typeParameters = scanner.take('<') ? parseDelimited(scanner, '>', parseTypeParameter) : [];
  const { start } = scanner;
  scanner.expect('(');
  const parameters = parseDelimited(scanner, ')', parseParameter);
  return { typeParameters, parameters, parameterList: { start, end: scanner.previousEnd } };
}

function parseTypeParameter(scanner: Scanner): TypeParameterNode {
  const { start } = scanner;
  while (
    TYPE_PARAMETER_MODIFIERS.has(scanner.token) &&
    scanner.lookAhead(() => scanner.isKind('word') && !scanner.is('extends'))
  ) {
    scanner.next();
  }
  const name = scanner.expectWord();
  const constraint = scanner.take('extends') ? parseType(scanner) : undefined;
  const defaultType = scanner.take('=') ? parseType(scanner) : undefined;
  return { kind: 'type-parameter', name, constraint, defaultType, start, end: scanner.previousEnd };
}

function parseParameter(scanner: Scanner): ParameterNode {
  const { start } = scanner;
  const isRest = scanner.take('...');
  const name = parseBindingName(scanner);
  const isOptional = scanner.take('?');
  const type = scanner.take(':') ? parseInnerType(scanner) : undefined;
  return { kind: 'parameter', name, isRest, isOptional, type, start, end: scanner.previousEnd };
}

function parseBindingName(scanner: Scanner): TextSpan {
  const { start } = scanner;
  if (!scanner.is('{') && !scanner.is('[')) return scanner.expectWord();
  return scanner.skipBrackets() ? scanner.since(start) : scanner.fail('a closing bracket');
}

export function parseClosureFunction(scanner: Scanner): ClosureFunctionNode {
  const { start } = scanner.next();
  const opening = scanner.next();
  const parameters = parseDelimited(scanner, ')', parseClosureParameter);
  const parameterList = { start: opening.start, end: scanner.previousEnd };
  const returns = scanner.take(':') ? parseReturnType(scanner) : undefined;
  return {
    kind: 'closure-function',
    typeParameters: [],
    parameters,
    parameterList,
    returns,
    start,
    end: scanner.previousEnd,
  };
}

function parseClosureParameter(scanner: Scanner): ParameterNode {
  const { start } = scanner;
  let isRest = scanner.take('...');
  let isOptional = false;
  let name: TextSpan | undefined;
  if (scanner.isKind('word') && !scanner.text.startsWith('module:', scanner.start) && isLabel(scanner)) {
    name = scanner.next();
    isOptional = scanner.take('?');
    scanner.next();
    if (name.text !== 'this' && name.text !== 'new') scanner.noteForeign('named-closure-parameter', start);
    isRest ||= scanner.take('...');
  }
  const type = isRest && (scanner.is(')') || scanner.is(',')) ? undefined : parseType(scanner);
  isOptional = scanner.take('=') || isOptional;
  return { kind: 'parameter', name, isRest, isOptional, type, start, end: scanner.previousEnd };
}

/** Whether the current word is followed by `:` or `?:`. */
export function isLabel(scanner: Scanner): boolean {
  return scanner.lookAhead(() => {
    scanner.take('?');
    return scanner.is(':');
  });
}
