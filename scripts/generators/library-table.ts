import { readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import {
  arityOf,
  CALLABLE,
  classSymbol,
  mergeByName,
  namespaceSymbol,
  type SymbolInfo,
  typeSymbol,
  VALUE,
  listedMembersOf,
} from '../../src/project/symbol-info.js';

const LIB_FOLDER = path.dirname(ts.getDefaultLibFilePath({}));
/** The two default libs whose files are not named as the others are. */
const FULL_LIBS: [lib: string, file: string][] = [
  ['es5.full', 'lib.d.ts'],
  ['es2015.full', 'lib.es6.d.ts'],
];

/** The global names in TypeScript's lib files, in the form that `src/names/libraries.ts` reads. */
export function libraryTable(): string {
  const { libMap } = ts as unknown as { libMap: ReadonlyMap<string, string> };
  const targets = Object.entries(ts.ScriptTarget).filter(([name]) => name.startsWith('ES'));
  const defaults = targets.map(([name, target]): [string, string] => [
    name.toLowerCase(),
    libName(ts.getDefaultLibFileName({ target: target as ts.ScriptTarget })),
  ]);
  const aliases = [...libMap]
    .map(([name, file]) => [name, libName(file)] as const)
    .filter(([name, lib]) => name !== lib);
  const files = [...new Set([...[...libMap.values()].map(libName), ...defaults.map(([, lib]) => lib)])].sort();
  const table = {
    defaultLib: libName(ts.getDefaultLibFileName({})),
    libOfTarget: Object.fromEntries(defaults),
    aliases: Object.fromEntries(aliases),
    libs: Object.fromEntries(files.map((lib) => [lib, describeLib(lib)])),
  };
  return `${JSON.stringify(table, undefined, 2)}\n`;
}

function libName(file: string): string {
  return FULL_LIBS.find(([, irregular]) => irregular === file)?.[0] ?? file.slice('lib.'.length, -'.d.ts'.length);
}

function describeLib(lib: string): { references: string; names: string } {
  const file = path.join(LIB_FOLDER, new Map(FULL_LIBS).get(lib) ?? `lib.${lib}.d.ts`);
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), options);
  const statements = ts.isExternalModule(source) ? source.statements.flatMap(globalStatements) : source.statements;
  return {
    references: source.libReferenceDirectives.map(({ fileName }) => fileName.toLowerCase()).join(' '),
    names: encode(declarationsIn(statements), '').join(' '),
  };
}

function globalStatements(statement: ts.Statement): readonly ts.Statement[] {
  return ts.isModuleDeclaration(statement) && statement.name.text === 'global' ? bodyOf(statement) : [];
}

function bodyOf({ body }: ts.ModuleDeclaration): readonly ts.Statement[] {
  return body && ts.isModuleBlock(body) ? body.statements : [];
}

function declarationsIn(statements: readonly ts.Statement[]): Map<string, SymbolInfo> {
  return mergeByName(statements.flatMap(declarationsOf));
}

function declarationsOf(node: ts.Statement): [string, SymbolInfo][] {
  if (ts.isVariableStatement(node)) {
    return node.declarationList.declarations.flatMap(({ name }) => (ts.isIdentifier(name) ? [[name.text, VALUE]] : []));
  }
  if (ts.isFunctionDeclaration(node) && node.name) return [[node.name.text, CALLABLE]];
  if (ts.isModuleDeclaration(node)) {
    const members = declarationsIn(bodyOf(node));
    const isValue = [...members.values()].some((member) => member.isValue);
    return [[node.name.text, { ...namespaceSymbol(members), isValue }]];
  }
  if (!ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node) && !ts.isClassDeclaration(node)) return [];
  const arity = arityOf(node.typeParameters?.map((parameter) => parameter.default !== undefined) ?? []);
  return node.name ? [[node.name.text, ts.isClassDeclaration(node) ? classSymbol(arity) : typeSymbol(arity)]] : [];
}

function encode(declarations: ReadonlyMap<string, SymbolInfo>, prefix: string): string[] {
  return [...declarations].flatMap(([name, symbol]) => {
    const { isType, isValue, isNamespace, arity } = symbol;
    const meanings = (isType ? 't' : '') + (isValue ? 'v' : '') + (isNamespace ? 'n' : '');
    const counts = arity?.max ? `${arity.min}-${arity.max}` : '';
    return [`${prefix}${name}:${meanings}${counts}`, ...encode(listedMembersOf(symbol), `${prefix}${name}.`)];
  });
}
