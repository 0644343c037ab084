// In JavaScript, `owner.name = value` declares a property of an empty object, a class or a function. In TypeScript it
// does so only for a function that is declared or is a constant.
import type { TSESTree } from '@typescript-eslint/utils';
import type * as TypeScript from 'typescript';
import { keysInExports } from '../../code/commonjs.js';
import { dottedName, isClass } from '../../code/declarations.js';
import { type Edit, insertAt } from '../../support/span.js';
import { ts } from '../../types/compiler.js';
import { AssignedTypes, assignmentOf, isEmptyObject, propertyKeyOf } from './assigned-types.js';
import { assertionOf } from './casts.js';
import { fieldsOf, insertField } from './constructor-properties.js';
import { type Finding, suffixAt } from './findings.js';
import { isUnmigrated, type Reading, readingOf } from './reading.js';
import type { Translator } from './translator.js';

/** Declares the assigned properties. The statements of those that it cannot declare are added to `kept`. */
export function declareAssignedProperties(
  translator: Translator,
  assignments: readonly TSESTree.AssignmentExpression[],
  kept: Set<number>,
): Finding[] {
  const { file } = translator;
  const seen = new Set<TypeScript.Symbol | TypeScript.Node>();
  return assignments.flatMap(({ left, operator, right }): Finding[] => {
    const owner = left.type === 'MemberExpression' && operator === '=' ? dottedName(left.object) : undefined;
    if (owner === undefined || owner === 'module' || keysInExports(owner.split('.'))?.length === 0) return [];
    const reading = isUnmigrated(file) ? readingOf(file) : undefined;
    const property = reading && declaredProperty(reading, reading.nodeOf(left));
    if (!property || seen.has(property.symbol)) return [];
    const { symbol, value } = property;
    const isField = ts.isClassLike(value);
    const data = { name: file.sourceCode.getText(left), owner: owner.replace(/\.prototype$/, '') };
    const report = { at: left, messageId: 'undeclaredProperty', data } as const;
    const declared = takesProperties(value)
      ? typeFromOwner(translator, reading, property, reading.nodeOf(right))
      : undefined;
    if (declared !== undefined) return [{ report, edits: assertionOf(right, declared) }];
    if (isField && property.isOfInstances && isDeclaredByComment(symbol)) return [];
    if (!isField && (property.isOfInstances || takesProperties(value) || seen.has(value))) return [];

    const types = new AssignedTypes(translator, reading, isField ? (value.members[0] ?? value) : value);
    const edits = isField
      ? declareField(translator, types, property)
      : assertType(translator, reading, types, property);
    seen.add(symbol);
    if (edits.length > 0) {
      types.commit();
      seen.add(value);
    } else for (const each of symbol.declarations ?? []) kept.add(each.getStart());
    return [{ report, edits }];
  });
}

interface Property {
  readonly symbol: TypeScript.Symbol;
  readonly ownerType: TypeScript.Type;
  /** The class, function or object that the owner is declared as. */
  readonly value: TypeScript.Node;
  readonly isOfInstances: boolean;
}

/** The property that an assignment to `target` declares, unless something else declares it too. */
function declaredProperty(reading: Reading, target: TypeScript.Node): Property | undefined {
  const { checker } = reading;
  if (!ts.isPropertyAccessExpression(target) && !ts.isElementAccessExpression(target)) return undefined;
  const key = ts.isPropertyAccessExpression(target) ? target.name : target.argumentExpression;
  if (!ts.isStringLiteralLike(key) && !ts.isNumericLiteral(key) && !ts.isMemberName(key)) return undefined;
  const { expression } = target;
  const ownerType = checker.getTypeAtLocation(expression);
  const symbol = ownerType.getProperty(key.text);
  const declarations = symbol?.declarations ?? [];
  if (!symbol || !declarations.some((each) => assignmentOf(each) === target.parent)) return undefined;
  if (declarations.some((each) => ts.isClassElement(each) || ts.isObjectLiteralElement(each))) return undefined;

  const isOfInstances = ts.isPropertyAccessExpression(expression) && expression.name.text === 'prototype';
  const owner = checker.getSymbolAtLocation(isOfInstances ? expression.expression : expression);
  const declaration = owner?.valueDeclaration;
  if (declaration?.getSourceFile() !== reading.source) return undefined;
  let value = ts.isVariableDeclaration(declaration)
    ? declaration.initializer
    : (assignmentOf(declaration)?.right ?? declaration);
  // This is `var a = a || {}`, or `var a = exports.a = {}`.
  while (value && ts.isBinaryExpression(value)) value = value.right;
  // The compiler makes up a declaration for a name that has none.
  if (!value || ts.isIdentifier(value)) return undefined;
  return { symbol, ownerType, value, isOfInstances };
}

function takesProperties(value: TypeScript.Node): boolean {
  if (ts.isFunctionDeclaration(value)) return true;
  return (
    ts.isFunctionLike(value) &&
    ts.isVariableDeclaration(value.parent) &&
    (value.parent.parent.flags & ts.NodeFlags.Const) !== 0
  );
}

/** `f.on = true` is a `boolean` in TypeScript. In JavaScript it has the type that a `@type` on `f` gives it. */
function typeFromOwner(
  translator: Translator,
  reading: Reading,
  { symbol, value }: Property,
  assigned: TypeScript.Node,
): string | undefined {
  const { checker } = reading;
  if (!ts.isFunctionDeclaration(value) || !ts.getJSDocType(value) || ts.getJSDocType(assigned.parent)) return undefined;
  const type = checker.getTypeOfSymbol(symbol);
  const inferred = checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(assigned));
  const isSame = checker.isTypeAssignableTo(inferred, type) && checker.isTypeAssignableTo(type, inferred);
  return isSame ? undefined : translator.print(type, reading, assigned);
}

function declareField(
  translator: Translator,
  types: AssignedTypes,
  { symbol, value, isOfInstances }: Property,
): Edit[] {
  const { file } = translator;
  const owner = file.sourceCode.getNodeByRangeIndex(value.end - 1)?.parent;
  const type = types.typeOf(symbol);
  if (!isClass(owner) || type === undefined) return [];
  // A method may assign `this.name` too, which must not declare it again.
  if (isOfInstances) fieldsOf(translator, owner).set(symbol.name, undefined);
  return [insertField(file, owner, `declare ${isOfInstances ? '' : 'static '}${propertyKeyOf(symbol)}: ${type};`)];
}

/** A comment on `this.name = value` declares the field, with its type, its modifiers and its description. */
function isDeclaredByComment({ declarations = [] }: TypeScript.Symbol): boolean {
  const isDeclaring = (tag: TypeScript.JSDocTag): boolean =>
    /^(?:type|private|protected|readonly)$/.test(tag.tagName.text);
  return declarations.some((each) => /^this\b/.test(each.getText()) && ts.getJSDocTags(each).some(isDeclaring));
}

/** An annotation would not do, because the value lacks the properties until they are assigned. */
function assertType(
  translator: Translator,
  reading: Reading,
  types: AssignedTypes,
  { ownerType, value }: Property,
): Edit[] {
  const type = isEmptyObject(value)
    ? types.objectOf(ownerType.getProperties())
    : translator.print(ownerType, reading, value.parent);
  if (type === undefined || type.startsWith('typeof ')) return [];
  const start = value.getStart();
  return ts.isArrowFunction(value)
    ? [insertAt(start, '('), suffixAt(value.end, `) as ${type}`, start)]
    : [suffixAt(value.end, ` as ${type}`, start)];
}
