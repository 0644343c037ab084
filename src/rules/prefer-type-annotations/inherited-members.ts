import type * as TypeScript from 'typescript';
import type { ClassNode } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { loadTypeScript } from '../../types/compiler.js';
import { readImportedFile } from './imported-files.js';

const MAX_ANCESTORS = 20;

/**
 * The names that a class's ancestors declare or assign, as far as we can find them. Declaring one again would narrow
 * its type.
 */
export function inheritedMembers({ filename, text }: DocumentedFile, { superClass }: ClassNode): Set<string> {
  const names = new Set<string>();
  if (superClass?.type !== 'Identifier') return names;
  const ts = loadTypeScript();
  let ancestor = findClass(
    ts.createSourceFile(filename, text, ts.ScriptTarget.Latest, true),
    superClass.name,
    MAX_ANCESTORS,
  );
  for (let count = 0; ancestor && count < MAX_ANCESTORS; count++) {
    collectMembers(ancestor, names);
    const base = ancestor.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]
      ?.expression;
    ancestor =
      base && ts.isIdentifier(base) ? findClass(ancestor.getSourceFile(), base.text, MAX_ANCESTORS) : undefined;
  }
  return names;
}

/** The class that a file declares, imports or re-exports under a name. */
function findClass(
  source: TypeScript.SourceFile,
  name: string,
  hopsLeft: number,
): TypeScript.ClassDeclaration | undefined {
  const ts = loadTypeScript();
  const follow = (
    specifier: TypeScript.Expression | undefined,
    imported: string,
  ): TypeScript.ClassDeclaration | undefined => {
    const target = specifier
      ? ts.isStringLiteral(specifier) && readImportedFile(source.fileName, specifier.text)
      : source;
    return target && hopsLeft > 0 ? findClass(target, imported, hopsLeft - 1) : undefined;
  };
  for (const statement of source.statements) {
    if (ts.isClassDeclaration(statement)) {
      const isDefault = statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DefaultKeyword);
      if (statement.name?.text === name || (isDefault && name === 'default')) return statement;
    } else if (ts.isExportAssignment(statement)) {
      if (name === 'default' && ts.isIdentifier(statement.expression))
        return follow(undefined, statement.expression.text);
    } else if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) {
      const isImport = ts.isImportDeclaration(statement);
      if (isImport && statement.importClause?.name?.text === name) return follow(statement.moduleSpecifier, 'default');
      const list = isImport ? statement.importClause?.namedBindings : statement.exportClause;
      const element =
        list && 'elements' in list ? [...list.elements].find((each) => each.name.text === name) : undefined;
      if (element && (statement.moduleSpecifier ?? element.propertyName))
        return follow(statement.moduleSpecifier, (element.propertyName ?? element.name).text);
    }
  }
  return undefined;
}

function collectMembers(declaration: TypeScript.ClassDeclaration, names: Set<string>): void {
  const ts = loadTypeScript();
  const visit = (node: TypeScript.Node): void => {
    const target =
      ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken ? node.left : undefined;
    if (target && ts.isPropertyAccessExpression(target) && target.expression.kind === ts.SyntaxKind.ThisKeyword)
      names.add(target.name.text);
    ts.forEachChild(node, visit);
  };
  for (const member of declaration.members) {
    if (member.name) names.add(member.name.getText());
    else visit(member);
  }
}
