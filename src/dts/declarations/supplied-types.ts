// Supplied types are the config's `aliases` and `interfaces`. They are written to one file, and the other files import
// them from it.
import ts from 'typescript';
import { parseDeclarations, topLevelNames } from '../../compiler/declaration-tree.js';
import { type Edit, insertAt, remove } from '../../support/span.js';
import { descendantsOf } from '../../types/compiler.js';
import { type Config, suppliedNames } from '../config/config.js';
import { modifiersOf, typeParametersOf } from './class-heads.js';

export const SUPPLIED_FILE = 'supplied-types.d.ts';

export function suppliedDeclarations(config: Config, names: readonly string[], prefix = ''): string {
  return names.map((name) => `${prefix}${config.aliases.get(name) ?? config.interfaces.get(name)}\n`).join('');
}

/**
 * Imports the supplied types that a file uses but does not declare. `leftOut` lists its exports that `ignore` removed.
 */
export function importSupplied(
  source: ts.SourceFile,
  specifier: string,
  leftOut: readonly string[],
  config: Config,
): Edit[] {
  const declared = topLevelNames(source);
  const isSupplied = (name: string): boolean =>
    !declared.has(name) && (config.aliases.use(name) ?? config.interfaces.use(name)) !== undefined;
  const uses = typeNamesIn(source).filter(({ text }) => isSupplied(text));
  // An import would turn a script into a module.
  if (!ts.isExternalModule(source))
    return uses.map((use) => insertAt(use.getStart(), `import(${JSON.stringify(specifier)}).`));
  const exported = leftOut.filter(isSupplied);
  const imported = [...new Set([...uses.map(({ text }) => text), ...exported])];
  if (imported.length === 0) return [];
  const reexport = exported.length > 0 ? `export type { ${exported.join(', ')} };\n` : '';
  return [insertAt(0, `import type { ${imported.join(', ')} } from ${JSON.stringify(specifier)};\n${reexport}`)];
}

/** A class cannot extend a type, so it gets a supplied base from an interface of its own name. */
export function mergeSuppliedBases(source: ts.SourceFile, config: Config): Edit[] {
  const declared = topLevelNames(source);
  return source.statements.filter(ts.isClassDeclaration).flatMap((node) => {
    const { heritageClauses, name, end } = node;
    const clause = heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
    const base = clause?.types[0]?.expression.getText() ?? '';
    if (!clause || !name || declared.has(base) || !suppliedNames(config).includes(base)) return [];
    const merged = `\n${modifiersOf(node)}interface ${name.text}${typeParametersOf(node).parameters}  ${clause.getText()} {}`;
    return [remove({ start: clause.pos, end: clause.end }), insertAt(end, merged)];
  });
}

/** The text of the supplied types' file. It has the types that are in use, and the types that those refer to. */
export function suppliedFileText(config: Config): string {
  const used = (): string[] =>
    [config.aliases, config.interfaces].flatMap(({ keys, unused }) => keys.filter((key) => !unused.includes(key)));
  for (let count = -1; count < used().length;) {
    count = used().length;
    for (const { text } of typeNamesIn(parseDeclarations(suppliedDeclarations(config, used()))))
      void (config.aliases.use(text) ?? config.interfaces.use(text));
  }
  return suppliedDeclarations(config, used(), 'export ');
}

function typeNamesIn(source: ts.SourceFile): ts.Identifier[] {
  return descendantsOf(source).flatMap((node) => {
    const name = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isExpressionWithTypeArguments(node) || ts.isExportAssignment(node)
        ? node.expression
        : undefined;
    const exported =
      ts.isExportSpecifier(node) && !node.parent.parent.moduleSpecifier ? (node.propertyName ?? node.name) : name;
    return exported && ts.isIdentifier(exported) ? [exported] : [];
  });
}
