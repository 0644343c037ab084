import type { DocumentedFile } from '../../comments/documented-file.js';
import type { TagType } from '../../comments/tag-type.js';
import { resolveReference, getSymbolInfo } from '../../names/resolve.js';
import { insertAt, replace } from '../../support/span.js';
import type { Printer } from '../../types/printer.js';
import type { ReferenceNode, TypeNode } from '../../types/tree.js';
import { unionMembers } from '../../types/walk.js';
import { isBuiltInName, isCopiedAsWritten } from './comment-names.js';
import type { Problem } from './problem.js';

/** Every compiler reads `Object<string, V>` and `Object<number, V>`, and only those. */
export function findObjectMapProblem(file: DocumentedFile, type: TagType, node: ReferenceNode): Problem | undefined {
  const name = node.name.text;
  const { types = [], start = node.end, isDotted = false } = node.typeArguments ?? {};
  const [key, value, third] = types;
  if (!isBuiltInName(file, type, name)) return undefined;
  const hasPlainKey = key?.kind === 'reference' && /^(?:string|number)$/.test(key.name.text);
  if (name === 'Object' && hasPlainKey && value && !third && !file.isTypeScript && !isCopiedAsWritten(type, node))
    return undefined;
  const isBadKey = key && value && unionMembers(key).some((member) => isInvalidKey(file, type, member));
  const isFixable = key && !third && !isBadKey && isBuiltInName(file, type, 'Record');
  const write = (printer: Printer): string =>
    printer.printWith(node, [
      replace({ start: node.start, end: start + Number(isDotted) }, 'Record'),
      ...(key && !value ? [insertAt(key.start, 'string, ')] : []),
    ]);
  return { messageId: 'objectMap', at: node.name, write: isFixable ? write : undefined };
}

/** `Record` takes only strings, numbers and symbols for its keys. */
function isInvalidKey(file: DocumentedFile, type: TagType, node: TypeNode): boolean {
  if (node.kind !== 'reference')
    return ['array', 'closure-function', 'function', 'object', 'tuple'].includes(node.kind);
  if (/^(?:String|Number|Symbol)$/.test(node.name.text)) return false;
  const isBuiltInClass =
    resolveReference(file, type, node)?.kind === 'library' && getSymbolInfo(file, type, node)?.isValue === true;
  return (
    /^(?:object|boolean|null|undefined)$/.test(node.name.text) ||
    isBuiltInClass ||
    getSymbolInfo(file, type, node)?.isClass === true
  );
}
