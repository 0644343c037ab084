// Converts `@type` and `@satisfies` on the node that follows the block.
import type { TSESTree } from '@typescript-eslint/utils';
import { declaredValue, isFunction, memberKindOf } from '../../code/declarations.js';
import { parametersOf } from '../../code/parameters.js';
import type { Tag } from '../../comments/model.js';
import { isOptional, isVariadic } from '../../semantics/signatures/entries.js';
import { arrayType, orUndefined } from '../../semantics/type-text.js';
import { ACCESS_KINDS } from '../../settings/tag-tables.js';
import type { Node } from '../../support/node.js';
import { addTypeAssertion, convertCast, findCast } from './casts.js';
import { declareProperty } from './constructor-properties.js';
import type { Conversion } from './conversion.js';
import { FunctionAnnotator } from './function-annotator.js';
import { templateNames } from './section-text.js';
import { convertFunctionType, takesSignature } from './typed-functions.js';
import { templatesOfType } from './value-tags.js';

/** `tags` are the block's `@type` tags. If there are several, they are the overloads of a function. Returns whether they are for the function's head, along with its other tags. */
export function convertTypeTags(conversion: Conversion, tags: readonly Tag[], node: Node | undefined): boolean {
  const [tag] = tags as [Tag];
  const problemCount = conversion.problems.length;
  const cast = findCast(conversion.file, conversion.block);
  const value = node && declaredValue(node);
  const isDeclared =
    value?.type === 'FunctionDeclaration' || /^(?:method|constructor)$/.test((value && memberKindOf(value)) ?? '');
  const isForHead = !cast && isFunction(value) && (isDeclared || takesSignature(conversion, tag, value));
  const written = !isForHead && tag.type ? conversion.translate(tag.type) : undefined;
  const type = written !== undefined && isVariadic(tag) ? arrayType(written) : written;
  if (isForHead) convertFunctionType(conversion, tags, value);
  else if (type === undefined) return false;
  else if (tags[1]) conversion.reportUntranslatable(tags[1], 'the comment already gives another type');
  else if (cast) convertCast(conversion, tag, type, cast);
  else if (!node || !annotateNode(conversion, tag, type, node))
    conversion.reportUntranslatable(tag, 'the code after the comment cannot have a type annotation');
  if (conversion.problems.length > problemCount) return isForHead;
  for (const each of tag.type ? templatesOfType(conversion.file, tag.type) : [])
    conversion.stripTag(each, { name: templateNames(each) });
  // An access tag such as `@private {T}` only loses its type here. It is turned into a modifier separately.
  for (const each of tags) conversion.stripTag(each, { keepsTag: ACCESS_KINDS.has(each.kind) });
  return isForHead;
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
