import type { TextSpan } from '../support/span.js';
import { isLabel, parseSignatureHead } from './grammar-signatures.js';
import { parseDelimited, parseInnerType, parseReturnType, parseType } from './grammar.js';
import type { Scanner } from './scanner.js';
import type { MemberNode, MethodNode, ObjectNode, ParameterNode, TupleNode } from './tree.js';

export function parseTuple(scanner: Scanner): TupleNode {
  const { start } = scanner.next();
  const elements = parseDelimited(scanner, ']', parseTupleElement);
  return { kind: 'tuple', elements, start, end: scanner.previousEnd };
}

function parseTupleElement(scanner: Scanner): ParameterNode {
  const { start } = scanner;
  const isRest = scanner.take('...');
  const name = scanner.isKind('word') && isLabel(scanner) ? scanner.next() : undefined;
  let isOptional = name !== undefined && scanner.take('?');
  if (name) scanner.next();
  let type = parseInnerType(scanner);
  if (type.kind === 'nullable' && type.isPostfix) [type, isOptional] = [type.type, true];
  return { kind: 'parameter', name, isRest, isOptional, type, start, end: scanner.previousEnd };
}

export function parseObject(scanner: Scanner): ObjectNode {
  const { start } = scanner.next();
  const members: MemberNode[] = [];
  while (!scanner.is('}')) {
    members.push(parseMember(scanner));
    if (!scanner.take(',') && !scanner.take(';') && !scanner.isOnNewLine) break;
  }
  scanner.expect('}');
  return { kind: 'object', members, start, end: scanner.previousEnd };
}

function parseMember(scanner: Scanner): MemberNode {
  const { start } = scanner;
  if (startsSignature(scanner)) return parseMethod(scanner, start, 'call');
  if (scanner.is('new') && scanner.lookAhead(() => startsSignature(scanner))) {
    scanner.next();
    return parseMethod(scanner, start, 'construct');
  }
  if ((scanner.is('+') || scanner.is('-')) && scanner.isNext('readonly')) scanner.next();
  const isReadonly = takeModifier(scanner, 'readonly');
  if (
    scanner.is('[') &&
    scanner.lookAhead(() => scanner.isKind('word') && (scanner.isNext('in') || scanner.isNext(':')))
  ) {
    return parseKeyed(scanner, start);
  }
  const form = takeModifier(scanner, 'get') ? 'get' : takeModifier(scanner, 'set') ? 'set' : 'method';
  const key = parseKey(scanner);
  const isOptional = scanner.take('?');
  if (form !== 'method' || startsSignature(scanner)) return { ...parseMethod(scanner, start, form), key, isOptional };
  const type = scanner.take(':') ? parseInnerType(scanner) : undefined;
  return { kind: 'property', key, isOptional, isReadonly, type, start, end: scanner.previousEnd };
}

function startsSignature(scanner: Scanner): boolean {
  return scanner.is('(') || scanner.is('<');
}

/** Consumes the modifier, unless it is itself the key, as in `{ get: T }`. */
function takeModifier(scanner: Scanner, modifier: string): boolean {
  return (
    scanner.is(modifier) &&
    scanner.lookAhead(() => scanner.is('[') || startsPlainKey(scanner)) &&
    scanner.take(modifier)
  );
}

function startsPlainKey(scanner: Scanner): boolean {
  return scanner.isKind('word') || scanner.isKind('string') || scanner.isKind('number');
}

function parseKey(scanner: Scanner): TextSpan {
  const { start } = scanner;
  if (startsPlainKey(scanner)) return scanner.next();
  return scanner.is('[') && scanner.skipBrackets() ? scanner.since(start) : scanner.fail('a property name');
}

function parseMethod(scanner: Scanner, start: number, form: MethodNode['form']): MethodNode {
  const head = parseSignatureHead(scanner);
  const returns = scanner.take(':') ? parseReturnType(scanner) : undefined;
  return { kind: 'method', form, isOptional: false, ...head, returns, start, end: scanner.previousEnd };
}

function parseKeyed(scanner: Scanner, start: number): MemberNode {
  scanner.next();
  const name = scanner.next();
  const kind = scanner.next().text === 'in' ? 'mapped' : 'index-signature';
  const keyType = parseType(scanner);
  const alias = kind === 'mapped' && scanner.take('as') ? parseType(scanner) : undefined;
  scanner.expect(']');
  if (kind === 'mapped') {
    if (scanner.take('+') || scanner.take('-')) scanner.expect('?');
    else scanner.take('?');
  }
  const type = scanner.take(':') ? parseInnerType(scanner) : undefined;
  return { kind, name, keyType, alias, type, start, end: scanner.previousEnd };
}
