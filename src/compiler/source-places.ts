// The way back from a name in the declarations to the comment or the code that gave it.
import ts from 'typescript';
import { descendantsOf } from '../types/compiler.js';

/** A declaration in the source, or a tag that declares something. */
export interface Place {
  /** As in `['Queue', 'push']`, without `prototype` and `module.exports`. An anonymous export has none. */
  readonly names: readonly string[];
  readonly isType: boolean;
  /** Whether it only passes on what is declared elsewhere, as `{ a }` and `exports.a = a` do. */
  readonly isReference: boolean;
  /** Whether it is in a function's body. A wrapper such as `(function () {…})()` can still export it. */
  readonly isLocal: boolean;
  /** Where to point the user. */
  readonly offset: number;
  /** Its comments and the start of its code, which all parameters and properties of a declaration share. */
  readonly extent: Extent;
  readonly resultOffset?: number | undefined;
}

export interface Extent {
  readonly start: number;
  readonly end: number;
  readonly isDocumented: boolean;
  readonly name: string;
}

export function placesIn(source: ts.SourceFile): Place[] {
  const places: Place[] = [];
  const visit = (node: ts.Node, outer: readonly string[], self: readonly string[]): void => {
    places.push(...commentsOf(node).flatMap(typePlacesIn));
    const names = namesDeclaredBy(node, outer, self);
    if (names) places.push(...valuePlacesOf(node, names));
    const inner = names ?? outer;
    // In `A.prototype.m = function () {…}` and in a method, `this` is the owner. In `function A() {…}`, it is `A`.
    const isMethod =
      ts.isClassElement(node) ||
      ts.isObjectLiteralElement(node) ||
      (names && /\bprototype\./.test(assignmentOf(node)?.left.getText() ?? ''));
    const isConstructor = ts.isConstructorDeclaration(node);
    ts.forEachChild(node, (child) =>
      visit(child, inner, !names ? self : isMethod && !isConstructor ? inner.slice(0, -1) : inner),
    );
  };
  visit(source, [], []);
  return places;
}

/** The place that has most of `names`, and least else. */
export function findPlace(places: readonly Place[], names: readonly string[], isType: boolean): Place | undefined {
  const wanted = names.filter((name) => name !== 'constructor' && name !== 'default');
  let best: { place: Place; score: number } | undefined;
  for (const place of places) {
    const last = place.names.at(-1);
    if (last !== undefined && !wanted.includes(last)) continue;
    const shared = new Set(place.names.filter((name) => wanted.includes(name))).size;
    const tieBreak =
      Number(place.isType === isType) / 2 - Number(place.isReference) / 4 + Number(place.extent.isDocumented) / 8;
    const score = 3 * shared - 2 * (place.names.length - shared) + tieBreak;
    if (!best || score > best.score) best = { place, score };
  }
  return best?.place;
}

/** The innermost declaration whose comments or head hold an offset. */
export function extentAt(places: readonly Place[], offset: number): Extent | undefined {
  const around = places
    .filter((place) => !place.isLocal)
    .map(({ extent }) => extent)
    .filter(({ start, end }) => start <= offset && offset < end);
  return around.sort((a, b) => a.end - a.start - (b.end - b.start))[0];
}

export function commentsOf(node: ts.Node): readonly ts.JSDoc[] {
  return (node as { jsDoc?: ts.JSDoc[] }).jsDoc ?? [];
}

function isAliasTag(tag: ts.JSDocTag): tag is ts.JSDocTypedefTag | ts.JSDocCallbackTag {
  return ts.isJSDocTypedefTag(tag) || ts.isJSDocCallbackTag(tag);
}

function typePlacesIn(comment: ts.JSDoc): Place[] {
  const tags = [...(comment.tags ?? [])].filter(isAliasTag);
  return tags.flatMap((tag, index) => {
    const name = (tag.fullName ?? ts.getNameOfDeclaration(tag))?.getText();
    if (name === undefined) return [];
    const extent = {
      start: index === 0 ? comment.pos : tag.pos,
      end: tags[index + 1]?.pos ?? comment.end,
      isDocumented: true,
      name,
    };
    const parts = descendantsOf(tag);
    const resultOffset = parts.find(ts.isJSDocReturnTag)?.pos;
    const own = {
      names: name.split('.'),
      isType: true,
      isReference: false,
      isLocal: false,
      offset: tag.pos,
      extent,
      resultOffset,
    };
    return [own, ...parts.filter(ts.isJSDocPropertyLikeTag).map((part) => placeOfPart(own, part))];
  });
}

function valuePlacesOf(node: ts.Node, names: readonly string[]): Place[] {
  const statement =
    ts.isVariableDeclaration(node) && ts.isVariableDeclarationList(node.parent) && node.parent.declarations[0] === node
      ? node.parent.parent
      : node;
  const comments = [...new Set([...commentsOf(statement), ...commentsOf(node)])].filter(
    ({ tags = [] }) => !tags.some((tag) => isAliasTag(tag) || ts.isJSDocImportTag(tag)),
  );
  const value = valueOf(node);
  const { body } = (value ?? node) as Partial<ts.FunctionLikeDeclaration>;
  const start = statement.getStart();
  const end = body?.pos ?? Math.min(node.end, node.getSourceFile().getLineEndOfPosition(start) + 1);
  const extent = { start: comments[0]?.pos ?? start, end, isDocumented: comments.length > 0, name: names.join('.') };
  const tags = comments.flatMap((comment) => comment.tags ?? []);
  const isReference =
    ts.isShorthandPropertyAssignment(node) ||
    ts.isExportSpecifier(node) ||
    (value !== undefined && ts.isIdentifier(value));
  const offset = tags.find(ts.isJSDocTypeTag)?.pos ?? start;
  const own = {
    names,
    isType: false,
    isReference,
    isLocal: isLocal(node),
    offset,
    extent,
    resultOffset: tags.find(ts.isJSDocReturnTag)?.pos,
  };
  return [own, ...tags.filter(ts.isJSDocParameterTag).map((tag) => placeOfPart(own, tag))];
}

function isLocal(node: ts.Node): boolean {
  const isOfThis = ts.isExpressionStatement(node) && node.getText().startsWith('this');
  return !isOfThis && ts.findAncestor(node.parent, ts.isFunctionLike) !== undefined;
}

function placeOfPart(owner: Place, tag: ts.JSDocPropertyLikeTag): Place {
  return {
    ...owner,
    names: [...owner.names, ...tag.name.getText().split('.')],
    offset: tag.pos,
    resultOffset: undefined,
  };
}

function assignmentOf(node: ts.Node): ts.BinaryExpression | undefined {
  const expression = ts.isExpressionStatement(node) ? node.expression : undefined;
  return expression && ts.isBinaryExpression(expression) && expression.operatorToken.kind === ts.SyntaxKind.EqualsToken
    ? expression
    : undefined;
}

function valueOf(node: ts.Node): ts.Node | undefined {
  let value = ts.isExportAssignment(node)
    ? node.expression
    : (assignmentOf(node)?.right ?? (node as ts.VariableDeclaration).initializer);
  while (value && (ts.isParenthesizedExpression(value) || ts.isBinaryExpression(value)))
    value = ts.isBinaryExpression(value) ? value.right : value.expression;
  return value;
}

function namesDeclaredBy(
  node: ts.Node,
  outer: readonly string[],
  self: readonly string[],
): readonly string[] | undefined {
  if (ts.isExportAssignment(node) || ts.isConstructorDeclaration(node)) return outer;
  if (ts.isExpressionStatement(node)) {
    const keys = keysOf(assignmentOf(node)?.left ?? node.expression);
    const own = keys?.filter((key) => !/^(?:this|prototype|module|exports|default)$/.test(key));
    if (!keys || !own || (keys.length === 1 && keys[0] !== 'exports')) return undefined;
    return keys[0] === 'this' ? [...self, ...own] : own;
  }
  const isDeclaration =
    ts.isFunctionDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isBindingElement(node) ||
    ts.isClassElement(node) ||
    ts.isObjectLiteralElement(node) ||
    ts.isExportSpecifier(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isInterfaceDeclaration(node);
  if (!isDeclaration) return undefined;
  const { name } = node as ts.NamedDeclaration;
  if (!name) return ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node) ? outer : undefined;
  if (ts.isComputedPropertyName(name)) return [...outer, computedName(name.expression)];
  return 'text' in name ? [...outer, name.text] : undefined;
}

/** `['a', 'b']` for `a.b`, `a['b']` and `Object.defineProperty(a, 'b', …)`. */
function keysOf(node: ts.Expression): string[] | undefined {
  if (ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword) return [node.getText()];
  const isDefinition = ts.isCallExpression(node) && node.expression.getText() === 'Object.defineProperty';
  const [object, key] = isDefinition
    ? node.arguments
    : ts.isPropertyAccessExpression(node)
      ? [node.expression, node.name]
      : ts.isElementAccessExpression(node)
        ? [node.expression, node.argumentExpression]
        : [];
  const keys = object && keysOf(object);
  const isComputed = ts.isElementAccessExpression(node) && !ts.isStringLiteralLike(node.argumentExpression);
  if (keys && isComputed) return [...keys, computedName(node.argumentExpression)];
  return keys && key && (ts.isMemberName(key) || ts.isStringLiteralLike(key)) ? [...keys, key.text] : undefined;
}

/** The checker names a symbol by its last name alone: `[iterator]`. */
function computedName(key: ts.Expression): string {
  return `[${key.getText().split('.').at(-1)}]`;
}
