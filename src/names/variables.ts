// Describes the declarations in a file's code as the compiler sees them.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isClass, isFunction, staticKeyName } from '../code/declarations.js';
import type { DocumentedFile } from '../comments/documented-file.js';
import type { Definition } from './definition.js';
import type { ImportSource } from '../project/import-source.js';
import {
  arityOf,
  CALLABLE,
  CLASS_VALUE,
  classSymbol,
  ENUM,
  mergeSymbols,
  type SymbolInfo,
  templateArity,
  typeSymbol,
  VALUE,
} from '../project/symbol-info.js';

type Node = TSESTree.Node;
type Declaration = TSESLint.Scope.Variable['defs'][number];

const TS_NAMESPACE: SymbolInfo = { isType: false, isValue: true, isNamespace: true };

/** Returns `undefined` for a global from ESLint's configuration, because the compiler does not know those. */
export function variableDefinition(file: DocumentedFile, variable: TSESLint.Scope.Variable): Definition | undefined {
  const [first] = variable.defs;
  if (!first) return variable.name === 'arguments' ? { kind: 'variable', variable, symbol: VALUE } : undefined;
  const source = importSourceOf(first);
  if (source) return { kind: 'import', variable, source };
  const symbol = mergeSymbols(variable.defs.map((declaration) => declaredSymbol(file, declaration))) ?? VALUE;
  return { kind: 'variable', variable, symbol };
}

function declaredSymbol(file: DocumentedFile, declaration: Declaration): SymbolInfo {
  if ((declaration.type as string) === 'Parameter') return VALUE;
  const node = declaration.node as Node;
  switch (node.type) {
    case 'ClassDeclaration':
    case 'ClassExpression':
      return classSymbol(
        node.typeParameters ? writtenArity(node) : templateArity(file.getLeadingBlocks(node).at(-1)?.mainSection),
      );
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      return typeSymbol(writtenArity(node));
    case 'TSTypeParameter':
    case 'TSMappedType':
      return typeSymbol();
    case 'TSEnumDeclaration':
    case 'TSImportEqualsDeclaration':
      return ENUM;
    case 'TSModuleDeclaration':
      return TS_NAMESPACE;
    case 'VariableDeclarator':
      if (isClass(node.init ?? undefined)) return CLASS_VALUE;
      return isFunction(node.init ?? undefined) ? CALLABLE : VALUE;
    default:
      return isFunction(node) ? CALLABLE : VALUE;
  }
}

function writtenArity({ typeParameters }: { typeParameters: TSESTree.TSTypeParameterDeclaration | undefined }) {
  return arityOf(typeParameters?.params.map((parameter) => Boolean(parameter.default)) ?? []);
}

function importSourceOf(declaration: Declaration): ImportSource | undefined {
  const node = declaration.node as Node;
  if (node.type === 'VariableDeclarator') return requireSourceOf(node, declaration.name);
  if (node.type === 'TSImportEqualsDeclaration' && node.moduleReference.type === 'TSExternalModuleReference') {
    return { specifier: node.moduleReference.expression.value, imported: '=', mode: 'require' };
  }
  if (node.parent?.type !== 'ImportDeclaration') return undefined;
  const specifier = node.parent.source.value;
  if (node.type === 'ImportSpecifier') return { specifier, imported: staticKeyName(node.imported, false) ?? '' };
  return { specifier, imported: node.type === 'ImportDefaultSpecifier' ? 'default' : '*' };
}

/** `a = require('a')`, `b = require('a').b` and `{ b } = require('a')` are imports to the compiler. */
function requireSourceOf({ id, init }: TSESTree.VariableDeclarator, name: Node): ImportSource | undefined {
  const access = init?.type === 'MemberExpression' ? init : undefined;
  const specifier = requiredSpecifier(access?.object ?? init);
  if (specifier === undefined) return undefined;
  let imported: string | undefined;
  if (id === name) imported = access ? staticKeyName(access.property, access.computed) : '=';
  else if (!access && name.parent?.type === 'Property' && name.parent.parent === id) {
    imported = staticKeyName(name.parent.key, name.parent.computed);
  }
  return imported === undefined
    ? undefined
    : { specifier, imported, mode: 'require', isValueOnly: access !== undefined };
}

/** The `a` of `require('a')`. */
export function requiredSpecifier(node: Node | null | undefined): string | undefined {
  if (node?.type !== 'CallExpression' || node.callee.type !== 'Identifier' || node.callee.name !== 'require') {
    return undefined;
  }
  const [argument] = node.arguments;
  return argument?.type === 'Literal' && typeof argument.value === 'string' ? argument.value : undefined;
}
