// Converts a `@type` on a function into annotations in its head.
import type { FunctionNode } from '../../code/declarations.js';
import { type Parameter, parametersOf } from '../../code/parameters.js';
import type { Section, Tag } from '../../comments/model.js';
import { findTag, tagsOfKind } from '../../comments/sections.js';
import { entriesOf, pairWithParameters } from '../../semantics/signatures/entries.js';
import { mergeSignatures } from '../../semantics/signatures/implementation.js';
import { asFunctionType, declarationOf, inAngleBrackets } from '../../semantics/signatures/signature-text.js';
import { wholeTypeOf, type WrittenSignature } from '../../semantics/signatures/written-signature.js';
import { ts } from '../../types/compiler.js';
import type { Conversion } from './conversion.js';
import { signaturesOfType } from './function-types.js';
import { stripEntry, typeOfParameter } from './functions.js';
import { inCode } from './notation.js';
import { annotateImplementation, overloadHead } from './overloads.js';
import { readingOf } from './reading.js';
import { isSameType } from './same-type.js';
import { namesOwnType, withUnusedNames } from './type-parameter-scope.js';

/** Inside a named function expression its name has the function's own signature, which an assertion does not change. */
export function takesSignature(conversion: Conversion, { type }: Tag, node: FunctionNode): boolean {
  if (!type || !node.id) return false;
  if (node.parent.type === 'VariableDeclarator' && !namesOwnType(conversion.file, node)) return false;
  const [signature, overload] = signaturesOfType(conversion, type);
  return signature?.parameters.length === node.params.length && !overload && !allowsOtherCalls(signature, node);
}

/** Whether a signature has more parameters than the function, or a rest parameter where the function has none. */
function allowsOtherCalls({ parameters }: WrittenSignature, { params }: FunctionNode): boolean {
  return (
    parameters.length > params.length ||
    parameters.some(({ isRest }, index) => isRest && params[index]?.type !== 'RestElement')
  );
}

/**
 * A function declaration cannot be annotated with a function type, so we annotate its parameters and return type, or
 * write overloads.
 */
export function convertFunctionType(conversion: Conversion, tags: readonly Tag[], node: FunctionNode): void {
  const signatures: WrittenSignature[] = [];
  for (const tag of tags) {
    const found = tag.type ? signaturesOfType(conversion, tag.type) : [];
    if (found.length === 0) {
      return conversion.reportUntranslatable(
        tag,
        'a function declaration needs a type for each parameter, and this type has no call signature that can be written here',
      );
    }
    signatures.push(...found.map((each) => withUnusedNames(conversion.file, node, each)));
  }
  const [tag] = tags as [Tag];
  const typeParameters = signatures[0]?.typeParameters.map(({ name }) => name) ?? [];
  // Without parameters, such a function takes only its result from the tag, so inside it its name is not generic.
  if (node.type === 'FunctionExpression' && node.params.length === 0 && typeParameters.length > 0)
    conversion.translator.instantiated.set(node, inAngleBrackets(typeParameters));
  const takesMore = signatures.some((each) => allowsOtherCalls(each, node));
  const head = overloadHead(conversion, node);
  if (signatures.length > 1 && head === undefined)
    return conversion.reportUntranslatable(tag, 'a method of an object cannot have overloads');
  if (takesMore && isMethodOfUntypedObject(conversion, node))
    return conversion.reportUntranslatable(tag, 'a method of an object must declare every parameter of that type');
  const implied = mergeSignatures(signatures, node);
  const implementation = withOwnTags(conversion, tag.section, node, implied);
  if (!implementation) return;
  // Callers see the type, even where the function declares fewer parameters, or its other tags say more.
  const differs = !isSameType(asFunctionType(implied), asFunctionType(implementation));
  if (
    head !== undefined &&
    (signatures.length > 1 || takesMore || differs) &&
    !hasOwnSignature(conversion, tag, node)
  ) {
    const declarations = signatures.map((each) => `${declarationOf(head, each)}\n${conversion.block.indent}`);
    conversion.insert(conversion.block.codeStart, declarations.join(''));
  }
  annotateImplementation(conversion, tag, node, implementation);
}

/** Beside `@type`, the `@this`, `@param` and `@returns` of a function still hold inside it. */
function withOwnTags(
  conversion: Conversion,
  section: Section,
  node: FunctionNode,
  implied: WrittenSignature,
): WrittenSignature | undefined {
  const declared = parametersOf(node);
  const pairs = [...pairWithParameters(declared, entriesOf(tagsOfKind(section, 'param')), ({ name }) => name)];
  const entries = new Map(pairs.filter(([entry]) => entry.tag?.type).map(([entry, parameter]) => [parameter, entry]));
  const [self, returns] = [findTag(section, 'this'), findTag(section, 'returns')];
  const signature = inCode(conversion, (notation) => ({
    ...implied,
    self: self?.type ? notation.type(self.type) : implied.self,
    parameters: implied.parameters.map((each, index) => {
      const entry = entries.get(declared[index] as Parameter);
      const type = entry && typeOfParameter(conversion.file, entry, declared[index] as Parameter, notation);
      return entry && type ? { ...each, type, isOptional: entry.isOptional } : each;
    }),
    returns: returns?.type ? wholeTypeOf(returns.type, notation) : implied.returns,
  }));
  for (const [{ defaultValue }, entry] of entries) stripEntry(conversion, entry, defaultValue !== undefined);
  for (const tag of [self, returns]) if (tag?.type) conversion.stripTag(tag);
  return signature;
}

/** The compiler ignores a `@type` that has members beside its call, and shows callers the other tags. */
function hasOwnSignature({ file }: Conversion, { section }: Tag, node: FunctionNode): boolean {
  const reading =
    section.tags.some(({ kind, type }) => type && (kind === 'param' || kind === 'returns')) && readingOf(file);
  const type =
    reading && ts.getJSDocType(ts.findAncestor(reading.nodeOf(node.body), ts.isFunctionLike) ?? reading.source);
  return !!reading && !!type && reading.checker.getTypeFromTypeNode(type).getProperties().length > 0;
}

/** Callers see such a method's own signature, and not one that is declared for the object. */
function isMethodOfUntypedObject({ file }: Conversion, { parent }: FunctionNode): boolean {
  const reading = parent.type === 'Property' && parent.method ? readingOf(file) : undefined;
  const object = parent.parent && reading?.nodeOf(parent.parent);
  if (!object || !ts.isObjectLiteralExpression(object)) return false;
  return reading?.checker.getContextualType(object) === undefined;
}
