import type { DocumentedFile } from '../../comments/documented-file.js';
import type { TagType } from '../../comments/tag-type.js';
import { placeOf } from '../../project/project.js';
import { resolveReference } from '../../names/resolve.js';
import { remove } from '../../support/span.js';
import { fit } from '../../types/precedence.js';
import { Printer } from '../../types/printer.js';
import type { ReferenceNode, TreeNode, TypeNode } from '../../types/tree.js';
import { COMMENT_NAMES } from './comment-names.js';
import { type Fault, isBase } from './problem.js';
import { nameFaultOf, typeAsParameterFault } from './name-problems.js';
import { faultOfBase, syntaxFaultOf } from './syntax-problems.js';

export function faultOf(file: DocumentedFile, type: TagType, node: TreeNode): Fault | undefined {
  const baseFault = isBase(type, node) && type.tag.section.kind === 'host' ? faultOfBase(node) : undefined;
  if (baseFault) return baseFault;
  if (node.kind === 'reference' || node.kind === 'import') return nameFaultOf(file, type, node);
  if (node.kind === 'parameter' && !node.type) return typeAsParameterFault(file, type, node);
  return syntaxFaultOf(node, type.text, type.parsed);
}

/** A part of a type as a TypeScript file writes it. Nothing where some of it has no single translation. */
export function toTypeScript(file: DocumentedFile, type: TagType, root: TypeNode): string | undefined {
  let isComplete = true;
  const text = new Printer(type, (node, printer) => {
    const fault = faultOf(file, type, node);
    const mended = fault?.write?.(printer) ?? fault?.alternatives?.[0];
    isComplete &&= !fault || mended !== undefined;
    return mended ?? withoutCommentSyntax(file, type, node, printer);
  }).print(root);
  return isComplete ? text : undefined;
}

function withoutCommentSyntax(
  file: DocumentedFile,
  type: TagType,
  node: TreeNode,
  printer: Printer,
): string | undefined {
  switch (node.kind) {
    case 'star':
      return 'any';
    case 'non-nullable':
      return printer.print(node.type);
    case 'nullable':
      return `${fit(printer.print(node.type), 'union')} | null`;
    case 'reference':
    case 'import':
    case 'query': {
      const { isDotted, start = 0 } = node.typeArguments ?? {};
      if (isDotted) return printer.printWith(node, [remove({ start, end: type.text.indexOf('<', start) })]);
      return node.kind === 'reference' && !node.typeArguments ? builtInName(file, type, node) : undefined;
    }
    default:
      return undefined;
  }
}

function builtInName(file: DocumentedFile, type: TagType, node: ReferenceNode): string | undefined {
  // Under `noImplicitAny`, `Object` is the interface in a comment too.
  const isAny = node.name.text === 'Object' && !placeOf(file)?.project.config.noImplicitAny;
  const name = isAny ? 'any' : COMMENT_NAMES.get(node.name.text);
  const kind = name && resolveReference(file, type, node)?.kind;
  return !isBase(type, node) && (kind === 'library' || kind === 'keyword') ? name : undefined;
}
