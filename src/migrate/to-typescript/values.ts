// Converts `@type` and `@satisfies` on the node that follows the block.
import type { TSESTree } from '@typescript-eslint/utils';
import { declaredValue, type FunctionNode, isFunction, memberKindOf } from '../../code/declarations.js';
import { parametersOf } from '../../code/parameters.js';
import type { Tag } from '../../comments/model.js';
import { isOptional, isVariadic } from '../../semantics/signatures/entries.js';
import { declarationOf, inAngleBrackets } from '../../semantics/signatures/signature-text.js';
import type { WrittenSignature } from '../../semantics/signatures/written-signature.js';
import { arrayType, orUndefined } from '../../semantics/type-text.js';
import { ACCESS_KINDS } from '../../settings/tag-tables.js';
import type { Node } from '../../support/node.js';
import { ts } from '../../types/compiler.js';
import { addTypeAssertion, convertCast, findCast } from './casts.js';
import { declareProperty } from './constructor-properties.js';
import type { Conversion } from './conversion.js';
import { signaturesOfType } from './function-types.js';
import { FunctionAnnotator } from './functions.js';
import { annotateImplementation, overloadHead } from './overloads.js';
import { readingOf } from './reading.js';
import { templateNames } from './section-text.js';
import { namesOwnType, withUnusedNames } from './type-parameter-scope.js';
import { templatesOfType } from './value-tags.js';

/** `tags` are the block's `@type` tags. If there are several, they are the overloads of a function. */
export function convertTypeTags(conversion: Conversion, tags: readonly Tag[], node: Node | undefined): void {
  const [tag] = tags;
  if (!tag) return;
  const problemCount = conversion.problems.length;
  const cast = findCast(conversion.file, conversion.block);
  const value = node && declaredValue(node);
  const isDeclared =
    isFunction(value) &&
    (value.type === 'FunctionDeclaration' || /^(?:method|constructor)$/.test(memberKindOf(value) ?? ''));
  if (!cast && isFunction(value) && (isDeclared || takesSignature(conversion, tag, value))) {
    convertFunctionType(conversion, tags, value);
  } else {
    const written = tag.type && conversion.translate(tag.type);
    if (written === undefined) return;
    const type = isVariadic(tag) ? arrayType(written) : written;
    if (tags[1]) return conversion.reportUntranslatable(tags[1], 'the comment already gives another type');
    if (cast) convertCast(conversion, tag, type, cast);
    else if (!node || !annotateNode(conversion, tag, type, node))
      conversion.reportUntranslatable(tag, 'the code after the comment cannot have a type annotation');
  }
  if (conversion.problems.length > problemCount) return;
  for (const each of tag.type ? templatesOfType(conversion.file, tag.type) : [])
    conversion.stripTag(each, { name: templateNames(each) });
  // An access tag such as `@private {T}` only loses its type here. It is turned into a modifier separately.
  for (const each of tags) conversion.stripTag(each, { keepsTag: ACCESS_KINDS.has(each.kind) });
}

/** Inside a named function expression its name has the function's own signature, which an assertion does not change. */
function takesSignature(conversion: Conversion, { type }: Tag, node: FunctionNode): boolean {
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

export function convertSatisfies(conversion: Conversion, tag: Tag, node: Node | undefined): void {
  const type = tag.type && conversion.translate(tag.type);
  if (type === undefined) return;
  const cast = findCast(conversion.file, conversion.block);
  const value = node && declaredValue(node);
  if (cast) convertCast(conversion, tag, type, cast);
  else if (value && value !== node && isExpression(value)) addTypeAssertion(conversion, tag, type, value);
  else return conversion.reportUntranslatable(tag, 'no expression follows the comment');
  conversion.stripTag(tag);
}

function isExpression(node: Node): boolean {
  return /Expression$|Literal$|^Identifier$|^JSX/.test(node.type) && memberKindOf(node) === undefined;
}

function annotateNode(conversion: Conversion, tag: Tag, written: string, node: Node): boolean {
  const mayBeMissing = isOptional(tag);
  const type = mayBeMissing ? orUndefined(written) : written;
  const { parent } = node;
  const annotate = (target: { typeAnnotation?: TSESTree.TSTypeAnnotation | undefined }, offset: number): true => {
    conversion.annotate(tag, target.typeAnnotation?.typeAnnotation, type, offset, `: ${type}`);
    return true;
  };
  if (isFunction(parent) && parent.params.includes(node as TSESTree.Parameter)) {
    const annotator = new FunctionAnnotator(conversion, parent);
    const parameter = annotator.parameters.find((each) => each.node === node);
    const later = parametersOf(parent).filter((each) => each.node.range[0] > node.range[0]);
    if (parameter)
      annotator.parameter(
        tag,
        parameter,
        written,
        mayBeMissing,
        later.every((each) => each.defaultValue ?? each.isRest),
      );
    annotator.finish();
    return true;
  }
  if (parent?.type === 'CatchClause' && parent.param === node) return annotate(parent.param, node.range[1]);
  switch (node.type) {
    case 'ExportNamedDeclaration':
      return node.declaration !== null && annotateNode(conversion, tag, written, node.declaration);
    case 'VariableDeclaration':
      return !/^For(?:In|Of)/.test(node.parent.type) && annotateNode(conversion, tag, written, node.declarations[0]);
    case 'VariableDeclarator':
      return annotate(node.id, node.id.range[1]);
    case 'PropertyDefinition':
    case 'AccessorProperty': {
      const mark = conversion.file.sourceCode.getTokenAfter(node.key);
      return annotate(node, (mark && (node.computed || node.optional || node.definite) ? mark : node.key).range[1]);
    }
    default:
      return (
        annotateAccessor(conversion, tag, type, node) ||
        declareProperty(conversion, tag, type, node) ||
        assertAssigned(conversion, tag, type, node)
      );
  }
}

function annotateAccessor(conversion: Conversion, tag: Tag, type: string, node: Node): boolean {
  const accessor = declaredValue(node);
  const kind = memberKindOf(accessor);
  if (!isFunction(accessor) || (kind !== 'get' && kind !== 'set')) return false;
  const annotator = new FunctionAnnotator(conversion, accessor);
  const [parameter] = annotator.parameters;
  if (parameter) annotator.parameter(tag, parameter, type, false, true);
  else annotator.returns(tag, type);
  annotator.finish();
  return true;
}

function assertAssigned(conversion: Conversion, tag: Tag, type: string, node: Node): boolean {
  const assignment = node.type === 'ExpressionStatement' ? node.expression : undefined;
  if (assignment && conversion.translator.declaredElsewhere.has(node.range[0])) return true;
  let value: Node | undefined;
  // The compiler ignores a `@type` above `a[key] = …`, so a cast would add a type that the code never had.
  if (assignment?.type === 'AssignmentExpression')
    value = 'computed' in assignment.left && assignment.left.computed ? undefined : assignment.right;
  else if (node.type === 'ExportDefaultDeclaration') value = node.declaration;
  else if (node.type === 'ReturnStatement') value = node.argument ?? undefined;
  else if (node.type === 'Property' && node.parent.type === 'ObjectExpression') value = node.value;
  else if (isFunction(node)) value = node;
  if (!value || !isExpression(value)) return false;
  if (node.type === 'Property' && node.shorthand)
    conversion.insert(node.range[0], `${conversion.file.sourceCode.getText(value)}: `);
  addTypeAssertion(conversion, tag, type, value);
  return true;
}

/**
 * A function declaration cannot be annotated with a function type, so we annotate its parameters and return type, or
 * write overloads.
 */
function convertFunctionType(conversion: Conversion, tags: readonly Tag[], node: FunctionNode): void {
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
  // Callers may pass what the type allows, even where the function declares fewer parameters.
  if (head !== undefined && (signatures.length > 1 || takesMore)) {
    const declarations = signatures.map((each) => `${declarationOf(head, each)}\n${conversion.block.indent}`);
    conversion.insert(conversion.block.codeStart, declarations.join(''));
  }
  annotateImplementation(conversion, tag, node, signatures);
}

/** Callers see such a method's own signature, and not one that is declared for the object. */
function isMethodOfUntypedObject({ file }: Conversion, { parent }: FunctionNode): boolean {
  const reading = parent.type === 'Property' && parent.method ? readingOf(file) : undefined;
  const object = parent.parent && reading?.nodeOf(parent.parent);
  if (!object || !ts.isObjectLiteralExpression(object)) return false;
  return reading?.checker.getContextualType(object) === undefined;
}
