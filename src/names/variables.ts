// Describes the declarations in a file's code as the compiler sees them.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { requiredBy } from '../code/commonjs.js';
import { isClass, isFunction, staticKeyName } from '../code/declarations.js';
import { memberNameOf } from '../code/names.js';
import type { DocumentedFile } from '../comments/documented-file.js';
import type { ImportSource } from '../project/import-source.js';
import {
  CALLABLE,
  CLASS_VALUE,
  classSymbol,
  ENUM,
  mergeSymbols,
  type SymbolInfo,
  symbolOfDeclaration,
  templateArity,
  typeSymbol,
  VALUE,
  writtenArity,
} from '../project/symbol-info.js';
import type { Node } from '../support/node.js';
import type { Definition } from './definition.js';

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
        node.typeParameters
          ? writtenArity(node.typeParameters)
          : templateArity(file.getLeadingBlocks(node).at(-1)?.mainSection),
      );
    case 'TSTypeParameter':
    case 'TSMappedType':
      return typeSymbol();
    case 'TSImportEqualsDeclaration':
      return ENUM;
    case 'TSModuleDeclaration':
      return TS_NAMESPACE;
    case 'VariableDeclarator':
      if (isClass(node.init ?? undefined)) return CLASS_VALUE;
      return isFunction(node.init ?? undefined) ? CALLABLE : VALUE;
    default:
      return symbolOfDeclaration(node) ?? (isFunction(node) ? CALLABLE : VALUE);
  }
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
  const required = init && requiredBy(init);
  if (!required) return undefined;
  const isWhole = required.imported === '=';
  const key = isWhole && name.parent?.parent === id ? memberNameOf(name.parent) : undefined;
  const imported = id === name ? required.imported : key;
  return imported === undefined ? undefined : { ...required, imported, mode: 'require', isValueOnly: !isWhole };
}
