import type * as TypeScript from 'typescript';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { TagType } from '../../comments/tag-type.js';
import { loadTypeScript } from '../../types/compiler.js';
import { TYPE_KEYWORDS } from '../../types/keywords.js';
import type { Printer } from '../../types/printer.js';
import type { TreeNode } from '../../types/tree.js';
import { nodeAround } from './compiler-nodes.js';
import { readingOf } from './reading.js';

/**
 * In JavaScript, a type argument that is left out is `any` where its default is `unknown` or `{}`, as in `Generator`.
 * This writes the arguments up to the last such one, and returns `undefined` if there is none.
 */
export function printOmittedArguments(
  file: DocumentedFile,
  type: TagType,
  node: TreeNode,
  printer: Printer,
): string | undefined {
  if (node.kind !== 'import' && (node.kind !== 'reference' || TYPE_KEYWORDS.has(node.name.text))) return undefined;
  const reading = readingOf(file);
  if (!reading) return undefined;
  const ts = loadTypeScript();
  const { checker } = reading;
  const name = { start: node.start, end: node.typeArguments?.start ?? node.end };
  const inner = nodeAround(reading.source, type.locate(name));
  const reference = [inner, inner.parent].find(
    (each) => each && (ts.isTypeReferenceNode(each) || ts.isImportTypeNode(each)),
  );
  const read = reference && (checker.getTypeFromTypeNode(reference) as TypeScript.TypeReference);
  // An alias has its own parameters, and gets the defaults as they are written.
  if (
    !reference ||
    !read?.target?.localTypeParameters ||
    read.aliasSymbol ||
    type.textOf(name).split('.').at(-1) !== read.getSymbol()?.name
  )
    return undefined;

  const given = node.typeArguments?.types.map((each) => printer.print(each)) ?? [];
  const types = checker.getTypeArguments(read).slice(read.target.outerTypeParameters?.length ?? 0);
  const isAny = (each: TypeScript.Type | undefined): boolean => ((each?.flags ?? 0) & ts.TypeFlags.Any) !== 0;
  const last = read.target.localTypeParameters.findLastIndex(
    (parameter, index) =>
      index >= given.length && isAny(types[index]) && parameter.getDefault() && !isAny(parameter.getDefault()),
  );
  const added = types.slice(given.length, last + 1).map((each) => reading.print(each, reference));
  return last < 0 || added.includes(undefined) ? undefined : `${type.textOf(name)}<${[...given, ...added].join(', ')}>`;
}
