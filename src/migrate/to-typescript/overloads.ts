import type { TSESTree } from '@typescript-eslint/utils';
import { type FunctionNode, isFunction } from '../../code/declarations.js';
import type { Parameter } from '../../code/parameters.js';
import { returnsAnything } from '../../code/results.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Section, Tag } from '../../comments/model.js';
import { voidReturnType } from '../../semantics/signatures/implementation.js';
import { declarationOf, typeParameterText } from '../../semantics/signatures/signature-text.js';
import { signatureOfTags, type WrittenSignature } from '../../semantics/signatures/written-signature.js';
import { ts } from '../../types/compiler.js';
import { accessibilityIn } from './classes.js';
import { isAny, nodeAround } from './compiler-nodes.js';
import type { Conversion } from './conversion.js';
import { FunctionAnnotator } from './function-annotator.js';
import { inCode } from './notation.js';
import { readingOf } from './reading.js';
import { takeSection } from './section-text.js';
import { signatureTemplatesOf } from './shared-templates.js';

/** The text of an overload signature up to its parameters, or `undefined` if the function cannot have overloads. */
export function overloadHead({ file, block }: Conversion, node: FunctionNode): string | undefined {
  const { parent } = node;
  if (node.type === 'FunctionDeclaration') {
    const exported =
      { ExportNamedDeclaration: 'export ', ExportDefaultDeclaration: 'export default ' }[parent.type as string] ?? '';
    return `${exported}function ${node.id?.name ?? ''}`;
  }
  if (parent.type !== 'MethodDefinition' || parent.kind === 'get' || parent.kind === 'set') return undefined;
  const key = file.sourceCode.getText(parent.key);
  const words = [
    parent.accessibility ?? accessibilityIn(block.leadingBlocks, parent),
    parent.static && 'static',
    parent.computed ? `[${key}]` : key,
  ];
  return words.filter(Boolean).join(' ');
}

export function convertOverload(
  conversion: Conversion,
  section: Section,
  node: TSESTree.Node | undefined,
): WrittenSignature | undefined {
  const tag = section.startTag ?? section.tags[0];
  const head = isFunction(node) ? overloadHead(conversion, node) : undefined;
  if (head === undefined || !isFunction(node)) {
    if (tag)
      conversion.reportUntranslatable(tag, 'only function declarations, methods and constructors can have overloads');
    return undefined;
  }
  const isWholeList = (each: Tag): boolean => isReadAsList(conversion.file, each);
  const templates = signatureTemplatesOf(section);
  const written = inCode(conversion, (notation) => signatureOfTags(section, notation, templates, isWholeList));
  const result = returnsAnything(conversion.file, node) ? undefined : voidReturnType(node);
  if (written)
    conversion.statements.push(
      takeSection(conversion, section) + declarationOf(head, { ...written, returns: written.returns ?? result }),
    );
  return written;
}

/** In an overload, the compiler takes the `T` of `...T` for the type of the whole list, if it can be one. */
function isReadAsList(file: DocumentedFile, tag: Tag): boolean {
  const reading = tag.section.startTag && readingOf(file);
  if (!tag.type || !reading) return false;
  const variadic = ts.findAncestor(nodeAround(reading.source, tag.type), ts.isJSDocVariadicType);
  const type = variadic && reading.checker.getTypeFromTypeNode(variadic.type);
  return type !== undefined && !isAny(type) && reading.checker.isArrayLikeType(type);
}

/** Writes a signature, which has a parameter for each of the function's, into the function's head. */
export function annotateImplementation(
  conversion: Conversion,
  tag: Tag,
  node: FunctionNode,
  { typeParameters, self, parameters, returns }: WrittenSignature,
): void {
  const annotator = new FunctionAnnotator(conversion, node);
  if (typeParameters.length > 0) annotator.typeParameters(tag, typeParameters.map(typeParameterText));
  if (self !== undefined) annotator.thisParameter(tag, self);
  for (const [index, { type, isOptional }] of parameters.entries())
    annotator.parameter(tag, annotator.parameters[index] as Parameter, type, isOptional, true);
  if (returns !== undefined) annotator.returns(tag, returns);
  annotator.finish();
}
