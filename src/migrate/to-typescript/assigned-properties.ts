// In JavaScript, `owner.name = value` declares a property of an empty object, a class or a function. In TypeScript it
// does so only for a function that is declared or is a constant.
import type { TSESTree } from '@typescript-eslint/utils';
import type * as TypeScript from 'typescript';
import { keysInExports } from '../../code/commonjs.js';
import { dottedName, isClass } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { type Edit, insertAt } from '../../support/span.js';
import { ts } from '../../types/compiler.js';
import { AssignedTypes, assignmentOf, isEmptyObject, propertyKeyOf } from './assigned-types.js';
import { insertField } from './constructor-properties.js';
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
  return assignments.flatMap(({ left, operator }): Finding[] => {
    const owner = left.type === 'MemberExpression' && operator === '=' ? dottedName(left.object) : undefined;
    if (owner === undefined || owner === 'module' || keysInExports(owner.split('.'))?.length === 0) return [];
    const reading = isUnmigrated(file) ? readingOf(file) : undefined;
    const property = reading && declaredProperty(reading, reading.nodeOf(left));
    if (!property || seen.has(property.symbol)) return [];
    const { symbol, value } = property;
    const isField = ts.isClassLike(value);
    if (!isField && (property.isOfInstances || takesProperties(value) || seen.has(value))) return [];

    const types = new AssignedTypes(translator, reading, isField ? (value.members[0] ?? value) : value);
    const edits = isField ? declareField(file, types, property) : assertType(translator, reading, types, property);
    seen.add(symbol);
    if (edits.length > 0) {
      types.commit();
      seen.add(value);
    } else for (const each of symbol.declarations ?? []) kept.add(each.getStart());
    const data = { name: file.sourceCode.getText(left), owner: owner.replace(/\.prototype$/, '') };
    return [{ report: { at: left, messageId: 'undeclaredProperty', data }, edits }];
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

function declareField(file: DocumentedFile, types: AssignedTypes, { symbol, value, isOfInstances }: Property): Edit[] {
  const body = file.sourceCode.getNodeByRangeIndex(value.end - 1);
  const type = types.typeOf(symbol);
  if (!isClass(body?.parent) || type === undefined) return [];
  return [
    insertField(file, body.parent, `declare ${isOfInstances ? '' : 'static '}${propertyKeyOf(symbol)}: ${type};`),
  ];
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
