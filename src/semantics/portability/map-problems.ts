import type { DocumentedFile } from '../../comments/documented-file.js';
import type { TagType } from '../../comments/tag-type.js';
import { getSymbolInfo, resolveReference } from '../../names/resolve.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import { insertAt, replace } from '../../support/span.js';
import type { Printer } from '../../types/printer.js';
import type { ReferenceNode, TypeNode } from '../../types/tree.js';
import { isResolvedLazily, referenceName, unwrap, walk } from '../../types/walk.js';
import { alternativesOf } from '../alternatives.js';
import { categoriesOf, isOnly } from '../type-category.js';
import { isBuiltInName, isCopiedAsWritten, isTypedefBody } from './comment-names.js';
import type { Problem, Write } from './problem.js';

/** The type of a map's keys. A map with `open` keys may have any number of them, and one with `listed` keys has some. */
type KeyKind = 'open' | 'listed' | 'invalid';

/** Every compiler reads `Object<string, V>` and `Object<number, V>`, and only those. */
export function findObjectMapProblem(file: DocumentedFile, type: TagType, node: ReferenceNode): Problem | undefined {
  const name = node.name.text;
  const [first, second, third] = node.typeArguments?.types ?? [];
  if (!isBuiltInName(file, type, name)) return undefined;
  const isWellFormed = name === 'Object' && second !== undefined && !third;
  const isPlain = isWellFormed && first?.kind === 'reference' && /^(?:string|number)$/.test(first.name.text);
  const isCopied = isCopiedAsWritten(type, node);
  if (isPlain && !file.isTypeScript && !isCopied) return undefined;

  const problem = {
    messageId: 'objectMap',
    at: node.name,
    data: { advice: 'Write `Record<K, V>` or `{[key: K]: V}`.' },
  } as const;
  if (!first || third || !isBuiltInName(file, type, 'Record')) return problem;
  const [key, value] = second ? [first, second] : [undefined, first];
  const keyKind = key ? keyKindOf(file, type, key) : 'open';
  const asRecord = recordOf(node, key);
  if (keyKind === 'invalid') return problem;
  if (keyKind === 'listed') {
    // `Record` demands every key, and `Partial` makes every value optional. Either can break code that compiles now.
    const asPartial: Write = (printer) => `Partial<${asRecord(printer)}>`;
    const advice = 'Write `Record<K, V>` if the object has every key, or else `Partial<Record<K, V>>`.';
    return { ...problem, data: { advice }, alternatives: [asRecord, asPartial] };
  }
  if (!key && mayBeOwnShape(file, type, value))
    return { ...problem, alternatives: [asRecord, (printer) => printer.print(value)] };
  const write = mayBeRecursive(file, type, node, value) ? indexSignatureOf(key, value) : asRecord;
  if (isPlain) return { ...problem, versions: versionsWith('copiesNamesAsWritten'), write };
  const isKeyRead = isWellFormed && !isCopied && !isAny(first) && referenceName(first) !== 'Symbol';
  return { ...problem, versions: isKeyRead ? versionsWith('ignoresOtherMapKeys') : undefined, write };
}

function recordOf(node: ReferenceNode, key: TypeNode | undefined): Write {
  const { types = [], start = node.end, isDotted = false } = node.typeArguments ?? {};
  return (printer) =>
    printer.printWith(node, [
      replace({ start: node.start, end: start + Number(isDotted) }, 'Record'),
      ...(key ? [replace(key, keyText(key, printer))] : types.map((value) => insertAt(value.start, 'string, '))),
    ]);
}

export function indexSignatureOf(key: TypeNode | undefined, value: TypeNode): Write {
  return (printer) => `{[key: ${key && !isAny(key) ? keyText(key, printer) : 'string'}]: ${printer.print(value)}}`;
}

/** Unlike `String` and `Number`, `Symbol` means the interface in a comment too, which cannot be a key. */
function keyText(key: TypeNode, printer: Printer): string {
  return referenceName(key) === 'Symbol' ? 'symbol' : printer.print(key);
}

function isAny(node: TypeNode): boolean {
  return node.kind === 'star' || node.kind === 'unknown-mark' || referenceName(node) === 'any';
}

export function keyKindOf(file: DocumentedFile, type: TagType, key: TypeNode): KeyKind {
  const parts = alternativesOf(file, { type, node: key });
  if (unwrap(key).kind === 'nullable' || parts.some((part) => isInvalidKey(file, part.type, part.node)))
    return 'invalid';
  const [only, another] = parts;
  const isOpen =
    only && (isAny(only.node) || /^(?:string|number|symbol|int|integer)$/i.test(referenceName(only.node) ?? ''));
  const isAliasOfInterface = only?.type !== type && referenceName(only?.node) === 'Symbol';
  return isOpen && !another && !isAliasOfInterface ? 'open' : 'listed';
}

/** `Record` takes only strings, numbers and symbols for its keys. */
export function isInvalidKey(file: DocumentedFile, type: TagType, node: TypeNode): boolean {
  if (node.kind !== 'reference')
    return ['array', 'closure-function', 'function', 'object', 'tuple'].includes(node.kind);
  if (/^(?:String|Number|Symbol)$/.test(node.name.text)) return false;
  const definition = resolveReference(file, type, node);
  const symbol = getSymbolInfo(file, type, node);
  return (
    /^(?:object|boolean|null|undefined|unknown)$/.test(node.name.text) ||
    (definition?.kind === 'library' && symbol?.isValue === true) ||
    symbol?.isClass === true
  );
}

/** Some people write `Object<{a: A}>` for one such object, and not for a map of them. */
function mayBeOwnShape(file: DocumentedFile, type: TagType, value: TypeNode): boolean {
  const name = referenceName(value);
  return (
    (name === undefined || !isBuiltInName(file, type, name)) &&
    isOnly(categoriesOf(file, { type, node: value }), 'object')
  );
}

/** A typedef cannot refer to itself through `Record`, and any name but a built-in one may lead back to it. */
function mayBeRecursive(file: DocumentedFile, type: TagType, node: ReferenceNode, value: TypeNode): boolean {
  if (!isTypedefBody(type) || isResolvedLazily(type.parsed, node)) return false;
  let hasOwnName = false;
  walk(value, (inner) => {
    const kind = inner.kind === 'reference' ? resolveReference(file, type, inner)?.kind : undefined;
    hasOwnName ||=
      inner.kind === 'import' ||
      (inner.kind === 'reference' && kind !== 'keyword' && kind !== 'library' && kind !== 'template');
  });
  return hasOwnName;
}
