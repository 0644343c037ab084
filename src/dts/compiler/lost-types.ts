import { readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { parseDeclarations } from '../../compiler/declaration-tree.js';
import { isRelative } from '../../project/packages.js';
import { descendantsOf } from '../../types/compiler.js';
import { locationAt, type Problem } from '../problems.js';
import { lostReexportsOf } from './untyped-values.js';

/**
 * Reports the `import()` types that do not resolve. The compiler emits `any` for them, so checking its output would not
 * find them.
 */
export function lostImports(program: ts.Program, source: ts.SourceFile, emitted: string): Problem[] {
  if (!emitted.includes('import(')) return [];
  const checker = program.getTypeChecker();
  const commentTypes = (root: ts.SourceFile): ts.ImportTypeNode[] =>
    descendantsOf(root)
      .flatMap((node) => ((node as { jsDoc?: ts.JSDoc[] }).jsDoc ?? []).flatMap(descendantsOf))
      .filter(ts.isImportTypeNode);
  const output = parseDeclarations(emitted);
  const kept = new Set(
    descendantsOf(output)
      .filter(ts.isImportTypeNode)
      .map(({ argument }) => argument.getText().slice(1, -1)),
  );
  // A comment that was copied to the output belongs to something that is exported.
  const exported = new Set(commentTypes(output).map((node) => node.getText()));
  const isLost = (node: ts.ImportTypeNode): boolean =>
    exported.has(node.getText()) &&
    !kept.has(node.argument.getText().slice(1, -1)) &&
    checker.getTypeFromTypeNode(node).flags === ts.TypeFlags.Any &&
    checker.getTypeFromTypeNode(node) !== checker.getAnyType();
  const file = path.resolve(source.fileName);
  return [
    ...new Set(
      commentTypes(source)
        .filter(isLost)
        .map((node) => node.getText()),
    ),
  ].map((type) => {
    const text = readFileSync(file, 'utf8');
    return {
      location: locationAt(file, text, Math.max(text.indexOf(type), 0)),
      message: `\`${type}\` does not resolve, so it is emitted as \`any\`.`,
      advice: `Install the package or correct the path, or use "typeReplacements": { ${JSON.stringify(type)}: "…" }.`,
      remedies: [{ kind: 'type', name: type }],
    };
  });
}

/** Reports the `export { a } from './b.js'` and `export * from 'b'` that lead nowhere. The compiler leaves them out. */
export function lostReexports(program: ts.Program, source: ts.SourceFile): Problem[] {
  const checker = program.getTypeChecker();
  const file = path.resolve(source.fileName);
  const problem = (from: string, message: string): Problem => {
    const text = readFileSync(file, 'utf8');
    const advice = isRelative(from)
      ? 'Correct the path or the name.'
      : 'Install its `@types` package, or export the names one by one.';
    return { location: locationAt(file, text, Math.max(text.indexOf(from), 0)), message, advice };
  };
  const wholes = source.statements.filter(ts.isExportDeclaration).flatMap(({ exportClause, moduleSpecifier }) => {
    const isWhole = moduleSpecifier && !(exportClause && ts.isNamedExports(exportClause));
    return isWhole && !checker.getSymbolAtLocation(moduleSpecifier) ? moduleSpecifier.getText().slice(1, -1) : [];
  });
  return [
    ...lostReexportsOf(checker, source).map(({ node, from }) =>
      problem(from, `\`${node.name.text}\` is exported, but \`${from}\` does not exist or does not export it.`),
    ),
    ...wholes.map((from) => problem(from, `All of \`${from}\` is exported, but it does not exist or has no types.`)),
  ];
}

/** Reports the types that the compiler cannot read. It emits `any`, or the part that it could read, without an error. */
export function lostTypes(file: string, types: readonly string[], emitted: string): Problem[] {
  return [...new Set(types)].flatMap((type) => {
    const offsetIn = (text: string): number => {
      const match = [...text.matchAll(/@\w+\s+\{.*\}/g)].find(([tag]) => tag.includes(type));
      return match ? match.index + match[0].indexOf(type) : -1;
    };
    // A comment that was copied to the output belongs to something that is exported.
    const text = offsetIn(emitted) < 0 ? '' : readFileSync(file, 'utf8');
    const offset = offsetIn(text);
    if (offset < 0) return [];
    return {
      location: locationAt(file, text, offset),
      message: `The compiler cannot read the type \`${type}\`, so it emits another.`,
      advice: `Correct the type, or use "typeReplacements": { ${JSON.stringify(type)}: "…" }.`,
      remedies: [{ kind: 'type', name: type }],
    };
  });
}
