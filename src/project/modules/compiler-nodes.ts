// Converts the compiler's nodes to ESTree, as far as a summary reads them.
import type * as TypeScript from 'typescript';
import { loadTypeScript } from '../../types/compiler.js';
import { NEW_SYMBOL, type PartialNode as Node } from './syntax.js';

const OTHER: Node = { type: 'Other' };

export function toStatement(node: TypeScript.Statement): Node {
  const ts = loadTypeScript();
  const has = (kind: TypeScript.SyntaxKind): boolean =>
    ts.canHaveModifiers(node) && ts.getModifiers(node)?.some((modifier) => modifier.kind === kind) === true;
  const span = { start: node.getStart(), end: node.end };
  const declaration = toModuleSyntax(node) ?? toDeclaration(node) ?? OTHER;
  if (has(ts.SyntaxKind.DefaultKeyword)) return { type: 'ExportDefaultDeclaration', declaration, ...span };
  return has(ts.SyntaxKind.ExportKeyword)
    ? { type: 'ExportNamedDeclaration', declaration, specifiers: [], source: null, ...span }
    : { ...declaration, ...span };
}

function toModuleSyntax(node: TypeScript.Statement): Node | undefined {
  const ts = loadTypeScript();
  if (ts.isImportDeclaration(node)) {
    return { type: 'ImportDeclaration', specifiers: toImportSpecifiers(node.importClause), ...toFrom(node) };
  }
  if (ts.isImportEqualsDeclaration(node)) {
    const reference = node.moduleReference;
    const moduleReference: Node = ts.isExternalModuleReference(reference)
      ? { type: 'TSExternalModuleReference', expression: toExpression(reference.expression) }
      : OTHER;
    return { type: 'TSImportEqualsDeclaration', id: toName(node.name), moduleReference };
  }
  if (ts.isNamespaceExportDeclaration(node)) return { type: 'TSNamespaceExportDeclaration', id: toName(node.name) };
  if (ts.isExportAssignment(node)) {
    const expression = toExpression(node.expression);
    return node.isExportEquals
      ? { type: 'TSExportAssignment', expression }
      : { type: 'ExportDefaultDeclaration', declaration: expression };
  }
  if (!ts.isExportDeclaration(node)) return undefined;
  const clause = node.exportClause;
  if (!clause || ts.isNamespaceExport(clause)) {
    return { type: 'ExportAllDeclaration', exported: clause ? toName(clause.name) : null, ...toFrom(node) };
  }
  const specifiers = clause.elements.map(({ name, propertyName = name }) => ({
    local: toName(propertyName),
    exported: toName(name),
  }));
  return { type: 'ExportNamedDeclaration', declaration: null, specifiers, ...toFrom(node) };
}

function toFrom({ moduleSpecifier, attributes }: TypeScript.ImportDeclaration | TypeScript.ExportDeclaration): object {
  return {
    source: moduleSpecifier ? toExpression(moduleSpecifier) : null,
    attributes:
      attributes?.elements.map(({ name, value }) => ({ key: toName(name), value: toExpression(value) })) ?? [],
  };
}

function toImportSpecifiers(clause: TypeScript.ImportClause | undefined): Node[] {
  const { name, namedBindings: bindings } = clause ?? {};
  const first: Node[] = name ? [{ type: 'ImportDefaultSpecifier', local: toName(name) }] : [];
  if (bindings && loadTypeScript().isNamespaceImport(bindings)) {
    return [...first, { type: 'ImportNamespaceSpecifier', local: toName(bindings.name) }];
  }
  const named = bindings?.elements.map(({ name: local, propertyName = local }): Node => ({
    type: 'ImportSpecifier',
    local: toName(local),
    imported: toName(propertyName),
  }));
  return [...first, ...(named ?? [])];
}

function toDeclaration(node: TypeScript.Node): Node | undefined {
  const ts = loadTypeScript();
  if (ts.isClassLike(node)) {
    const type = ts.isClassDeclaration(node) ? 'ClassDeclaration' : 'ClassExpression';
    const id = node.name ? toName(node.name) : null;
    const body = { type: 'ClassBody', body: node.members.flatMap(toMember) };
    return { type, id, start: node.getStart(), typeParameters: toTypeParameters(node), body };
  }
  if (ts.isFunctionDeclaration(node) || ts.isFunctionExpression(node)) {
    const type = ts.isFunctionDeclaration(node) ? 'FunctionDeclaration' : 'FunctionExpression';
    return { type, id: node.name ? toName(node.name) : null, body: toBody(node.body) };
  }
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) {
    return { type: 'TSInterfaceDeclaration', id: toName(node.name), typeParameters: toTypeParameters(node) };
  }
  if (ts.isEnumDeclaration(node)) return { type: 'TSEnumDeclaration', id: toName(node.name) };
  if (ts.isModuleDeclaration(node)) return toNamespace(node, toExpression(node.name));
  if (ts.isExpressionStatement(node)) return { type: 'ExpressionStatement', expression: toExpression(node.expression) };
  if (!ts.isVariableStatement(node)) return undefined;
  const declarations = node.declarationList.declarations.map(({ name, type, initializer }) => ({
    id: toPattern(name),
    init:
      type && ts.isTypeOperatorNode(type) && type.operator === ts.SyntaxKind.UniqueKeyword
        ? NEW_SYMBOL
        : initializer
          ? toExpression(initializer)
          : null,
  }));
  return { type: 'VariableDeclaration', declarations };
}

function toMember(member: TypeScript.ClassElement): Node[] {
  const ts = loadTypeScript();
  const name = ts.isConstructorDeclaration(member) ? ts.factory.createIdentifier('constructor') : member.name;
  if (!name) return [];
  const type = ts.isPropertyDeclaration(member) ? 'PropertyDefinition' : 'MethodDefinition';
  const value: Node = { type: 'FunctionExpression', body: toBody((member as TypeScript.MethodDeclaration).body) };
  const isStatic = (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) !== 0;
  return [{ ...toProperty(name, value), type, static: isStatic }];
}

/** Only what may give `this` a member: each `const a = this`, and each `a.b` that is assigned or stands alone. */
function toBody(block: TypeScript.Node | undefined): Node {
  const ts = loadTypeScript();
  const nodes = block ? [block] : [];
  for (const node of nodes) {
    const hasOwnThis = ts.isClassLike(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node));
    if (!hasOwnThis) ts.forEachChild(node, (child) => void nodes.push(child));
  }
  const body = nodes.flatMap((node): Node[] => {
    if (ts.isVariableDeclaration(node) && node.initializer?.kind === ts.SyntaxKind.ThisKeyword)
      return [{ type: 'VariableDeclarator', id: toPattern(node.name), init: toExpression(node.initializer) }];
    const isAssigned =
      ts.isBinaryExpression(node.parent) &&
      node.parent.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
      node.parent.left === node;
    return (isAssigned || ts.isExpressionStatement(node.parent)) &&
      (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
      ? [{ type: 'ExpressionStatement', expression: toExpression(node) }]
      : [];
  });
  return { type: 'BlockStatement', body };
}

function toTypeParameters(node: TypeScript.DeclarationWithTypeParameterChildren): object | null {
  return node.typeParameters ? { params: [...node.typeParameters] } : null;
}

function toNamespace({ body, flags }: TypeScript.ModuleDeclaration, id: Node): Node {
  const ts = loadTypeScript();
  if (body && ts.isModuleDeclaration(body)) {
    return toNamespace(body, { type: 'TSQualifiedName', left: id, right: toName(body.name) });
  }
  const kind = flags & ts.NodeFlags.GlobalAugmentation ? 'global' : 'namespace';
  const statements = body && ts.isModuleBlock(body) ? { body: body.statements.map(toStatement) } : null;
  return { type: 'TSModuleDeclaration', kind, id, body: statements };
}

function toPattern(node: TypeScript.BindingName): Node {
  const ts = loadTypeScript();
  if (ts.isIdentifier(node)) return toName(node);
  if (ts.isArrayBindingPattern(node)) {
    const elements = node.elements.map((element) => (ts.isBindingElement(element) ? toPattern(element.name) : null));
    return { type: 'ArrayPattern', elements };
  }
  const properties = node.elements.map(({ name, propertyName, dotDotDotToken, initializer }): Node => {
    if (dotDotDotToken) return { type: 'RestElement', argument: toPattern(name) };
    return toProperty(
      propertyName ?? name,
      initializer ? { type: 'AssignmentPattern', left: toPattern(name) } : toPattern(name),
    );
  });
  return { type: 'ObjectPattern', properties };
}

function toProperty(key: TypeScript.Node, value: Node): Node {
  const computed = loadTypeScript().isComputedPropertyName(key);
  return {
    type: 'Property',
    key: toExpression(computed ? key.expression : key),
    computed,
    shorthand: loadTypeScript().isShorthandPropertyAssignment(key.parent ?? key),
    value,
  };
}

function toExpression(node: TypeScript.Node): Node {
  const ts = loadTypeScript();
  if (ts.isIdentifier(node)) return toName(node);
  if (ts.isPrivateIdentifier(node)) return { type: 'PrivateIdentifier', name: node.text.slice(1) };
  if (node.kind === ts.SyntaxKind.ThisKeyword) return { type: 'ThisExpression' };
  if (ts.isStringLiteral(node)) return { type: 'Literal', value: node.text };
  if (ts.isNumericLiteral(node)) return { type: 'Literal', value: Number(node.text) };
  if (ts.isArrowFunction(node)) return { type: 'ArrowFunctionExpression' };
  if (ts.isNewExpression(node)) return { type: 'NewExpression' };
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
    return { type: 'UnaryExpression', operator: '-', argument: toExpression(node.operand) };
  }
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
    return {
      type: 'AssignmentExpression',
      operator: '=',
      left: toExpression(node.left),
      right: toExpression(node.right),
    };
  }
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
    if (ts.isOptionalChain(node)) return OTHER;
    const computed = ts.isElementAccessExpression(node);
    const property = toExpression(computed ? node.argumentExpression : node.name);
    return { type: 'MemberExpression', object: toExpression(node.expression), property, computed };
  }
  if (ts.isCallExpression(node)) {
    return {
      type: 'CallExpression',
      callee: toExpression(node.expression),
      arguments: node.arguments.map(toExpression),
    };
  }
  if (!ts.isObjectLiteralExpression(node)) return toDeclaration(node) ?? OTHER;
  const properties = node.properties.map((property): Node => {
    if (ts.isSpreadAssignment(property)) return OTHER;
    if (ts.isFunctionLike(property)) return toProperty(property.name, { type: 'FunctionExpression', id: null });
    return toProperty(
      property.name,
      toExpression(ts.isPropertyAssignment(property) ? property.initializer : property.name),
    );
  });
  return { type: 'ObjectExpression', properties };
}

function toName({ text }: { readonly text: string }): Node {
  return { type: 'Identifier', name: text };
}
