// Reads as much of an expression as tells what kind of value it is.
import type { PartialNode as Node } from '../syntax.js';
import { type Scanner, UnexpectedSyntax } from './scanner.js';
import { isAtEnd, readTypeParameters, skipUntil } from './skipping.js';

export const OTHER: Node = { type: 'Other' };
const KEYWORD_VALUE = /^(?:true|false|null|this)$/;

export function readName(scanner: Scanner): Node {
  if (!scanner.isAtWord) throw new UnexpectedSyntax();
  return { type: 'Identifier', name: scanner.next() };
}

/** Reads a specifier or a quoted name. */
export function readString(scanner: Scanner): Node {
  if (!scanner.isAtString || scanner.token.includes('\\')) throw new UnexpectedSyntax();
  return { type: 'Literal', value: scanner.next().slice(1, -1) };
}

export function readNameOrString(scanner: Scanner): Node {
  return scanner.isAtString ? readString(scanner) : readName(scanner);
}

/** Reads `a.b.c` as the name of a namespace. */
export function readQualifiedName(scanner: Scanner): Node {
  let left = readName(scanner);
  while (scanner.accept('.')) left = { type: 'TSQualifiedName', left, right: readName(scanner) };
  return left;
}

/** Reads `a.b.c` as an expression. */
function readMembers(scanner: Scanner): Node {
  let object = readName(scanner);
  while (scanner.accept('.'))
    object = { type: 'MemberExpression', object, property: readName(scanner), computed: false };
  return object;
}

/** Starts after `class`, and stops after the type parameters. */
export function readClassHead(scanner: Scanner, type: Node['type']): Node {
  const isNamed = scanner.isAtWord && scanner.token !== 'extends' && scanner.token !== 'implements';
  return { type, id: isNamed ? readName(scanner) : null, typeParameters: readTypeParameters(scanner) ?? null };
}

/** Starts after `function`, and stops after the name. */
export function readFunctionName(scanner: Scanner): Node | null {
  scanner.accept('*');
  return scanner.isAtWord ? readName(scanner) : null;
}

export function readExpression(scanner: Scanner): Node {
  scanner.accept('async');
  if (scanner.tryRead(() => readArrowHead(scanner))) return { type: 'ArrowFunctionExpression' };
  const operand = readFunctionOrClass(scanner) ?? readOperand(scanner);
  const isWhole = isAtEnd(scanner) || scanner.token === ',' || (scanner.startsLine && scanner.isAtWord);
  return isWhole ? operand : OTHER;
}

function readFunctionOrClass(scanner: Scanner): Node | undefined {
  let node: Node;
  if (scanner.accept('class')) node = readClassHead(scanner, 'ClassExpression');
  else if (scanner.accept('function')) node = { type: 'FunctionExpression', id: readFunctionName(scanner) };
  else return undefined;
  skipUntil(scanner, '{');
  // The first may be the type of the result.
  while (scanner.token === '{') scanner.skip();
  return node;
}

/** Reads `a =>`, `(a) =>` or `<T>(a):`. */
function readArrowHead(scanner: Scanner): boolean {
  readTypeParameters(scanner);
  if (scanner.token !== '(' && !scanner.isAtWord) return false;
  scanner.skip();
  return scanner.token === '=>' || scanner.token === ':';
}

/** The arguments do not matter: TypeScript takes no types from a `require()`. */
function readCall(scanner: Scanner, callee: Node): Node {
  if (scanner.token !== '(') return callee;
  scanner.skip();
  return { type: 'CallExpression', callee, arguments: [] };
}

/** Reads `'a'`, `-1.5`, `a.b` or `a.b()`. The value of a literal does not matter, only its type. */
function readOperand(scanner: Scanner): Node {
  if (scanner.isAtString) return { type: 'Literal', value: scanner.next() };
  if (scanner.isAtWord && !KEYWORD_VALUE.test(scanner.token)) return readCall(scanner, readMembers(scanner));
  scanner.accept('-');
  if (!/^\d\w*(?<!n)$/.test(scanner.token)) return OTHER;
  scanner.next();
  if (scanner.accept('.') && /^\d/.test(scanner.token)) scanner.next();
  return { type: 'Literal', value: 0 };
}
