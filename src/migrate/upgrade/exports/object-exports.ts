// Writes `module.exports = { a, b: 1 }` as `exports.a = a` and `exports.b = 1`.
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName, isClass, isFunction, literalTypeOf } from '../../../code/declarations.js';
import { memberNameOf } from '../../../code/names.js';
import { variableAt } from '../../../code/variables.js';
import type { DocumentedFile } from '../../../comments/documented-file.js';
import { hasTag } from '../../../comments/sections.js';
import { topLevelDefinitions } from '../../../names/file-scopes.js';
import { getSymbolInfoOfExpression } from '../../../names/resolve.js';
import { indentAt } from '../../../support/indentation.js';
import type { Node } from '../../../support/node.js';
import { countLineBreaks, type Edit, replace, type Span } from '../../../support/span.js';
import { startOfParameters } from '../code-forms.js';
import { accessOf, commentsIn, copyCode, copyComments, copyTrailing, extentOf, styleOfFile } from '../layout.js';

/** Whether each property can be an assignment, unlike a spread, an accessor, a class that its key names, or a use of `super`. */
export function isPlainList({ sourceCode }: DocumentedFile, { properties }: TSESTree.ObjectExpression): boolean {
  const keys = properties.map(memberNameOf);
  const isPlain = (property: Node): boolean =>
    property.type === 'Property' &&
    property.kind === 'init' &&
    !(isClass(property.value) && !property.value.id) &&
    !(property.method && /\bsuper\b/.test(sourceCode.getText(property)));
  return (
    properties.length > 0 &&
    properties.every(isPlain) &&
    new Set(keys).size === keys.length &&
    !keys.includes(undefined) &&
    !keys.includes('__proto__')
  );
}

/** Whether a property holds a class of this file or an imported one, which TypeScript 7 would export as a value only. */
export function holdsClass(file: DocumentedFile, { properties }: TSESTree.ObjectExpression): boolean {
  return properties.some((property) => {
    const value = property.type === 'Property' && property.value.type === 'Identifier' ? property.value : undefined;
    const symbol = value && getSymbolInfoOfExpression(file, value);
    return symbol?.isClass === true && variableAt(file, property, value?.name ?? '') !== undefined;
  });
}

export function asAssignments(
  file: DocumentedFile,
  statement: Node,
  object: TSESTree.ObjectExpression,
  prefix: string,
): Edit {
  const { text } = file;
  const { semicolon } = styleOfFile(file);
  const indent = indentAt(text, statement.range[0]);
  const extent = { start: statement.range[0], end: extentOf(file, statement).end };
  const properties = object.properties as TSESTree.Property[];
  const lines = properties.map((property, index) => {
    const [previous, next] = [properties[index - 1], properties[index + 1]];
    const code = codeOf(file, property);
    const above = commentsIn(file, { start: previous?.range[1] ?? extent.start, end: code.start });
    const below = commentsIn(file, { start: code.end, end: next?.range[0] ?? extent.end });
    const before = above.filter((each) => !isBehind(each, previous, property));
    const behind = below.filter((each) => !next || isBehind(each, property, next));
    const isApart = previous && /\n\s*\n/.test(text.slice(previous.range[1], before[0]?.range[0] ?? property.range[0]));
    const gap = previous ? `${isApart ? '\n' : ''}\n${indent}` : '';
    const assignment = `${prefix}${accessOf(file, property)} = ${printValue(file, property, indent)}${semicolon}`;
    return gap + copyComments(file, before, indent) + assignment + copyTrailing(file, behind, property, indent);
  });
  // A doc comment above the object would be taken for that of its first member.
  const block = file.runBefore(extent.start)?.blocks.at(-1);
  const isTouching = block !== undefined && countLineBreaks(text, block.end, extent.start) < 2;
  return replace(extent, (isTouching ? `\n${indent}` : '') + lines.join(''));
}

/** The value of a property, or the parameters and the body of a method. */
function codeOf(file: DocumentedFile, { method, value }: TSESTree.Property): Span {
  return { start: method && isFunction(value) ? startOfParameters(file, value) : value.range[0], end: value.range[1] };
}

function printValue(file: DocumentedFile, property: TSESTree.Property, indent: string): string {
  const { method, value } = property;
  const code = copyCode(file, codeOf(file, property), indent, [], property.range[0]);
  if (method && isFunction(value)) return `${value.async ? 'async ' : ''}function${value.generator ? '*' : ''} ${code}`;
  const type = typeToKeep(file, property);
  if (type !== undefined) return `/** @type {${type}} */ (${code})`;
  return value.type === 'SequenceExpression' ? `(${code})` : code;
}

/** `exports.a = 1` would have the type `1`, and before TypeScript 7 a typedef `A` hides the value of `exports.A = A`. */
function typeToKeep(file: DocumentedFile, property: TSESTree.Property): string | undefined {
  const [key, name] = [memberNameOf(property) ?? '', dottedName(property.value)];
  // A typedef `A.Kind` hides nothing, and there the cast would make `A` refer to itself.
  const isHidden = topLevelDefinitions(file, key).some((each) => each.kind === 'typedef' && each.tags.has(key));
  if (name !== undefined && isHidden) return `typeof ${name}`;
  const block = file.runBefore(property.range[0])?.blocks.at(-1);
  return block && hasTag(block, 'type') ? undefined : literalTypeOf(property.value);
}

/** Whether the comment ends the line of `owner`. */
function isBehind({ loc }: TSESTree.Comment, owner: Node | undefined, next: Node): boolean {
  return loc.start.line === owner?.loc.end.line && loc.start.line < next.loc.start.line;
}
