import ts from 'typescript';
import { formatBlock } from '../../comments/edits.js';
import {
  configKeyOf,
  declaredName,
  hasModifier,
  indentOf,
  parseDeclarations,
  startWithComment,
} from '../../compiler/declaration-tree.js';
import { applyEdits, type Edit, remove, replace } from '../../support/span.js';
import { descendantsOf } from '../../types/compiler.js';
import { type Config, ignores, suppliedNames } from '../config/config.js';
import { importSupplied, mergeSuppliedBases } from './supplied-types.js';

export interface Patched {
  readonly text: string;
  /** The names of the declarations that were left out or replaced. */
  readonly names: ReadonlySet<string>;
}

/** Applies `ignore` and `memberReplacements`, and imports the supplied types from `suppliedSpecifier`. */
export function patchDeclarations(emitted: string, source: string, suppliedSpecifier: string, config: Config): Patched {
  const names = new Set<string>();
  const edits: Edit[] = [];
  const leftOut = new Set<string>();
  const replaced = new Set<string>();
  let patchedUpTo = 0;
  for (const node of descendantsOf(parseDeclarations(emitted)).slice(1)) {
    if (node.end <= patchedUpTo || declaredName(node) === undefined) continue;
    const key = configKeyOf(node);
    const isIgnored = ignores(config, key, source);
    const replacement = isIgnored ? undefined : config.memberReplacements.use(key);
    if (!isIgnored && !replacement) continue;
    patchedUpTo = node.end;
    names.add(declaredName(node) as string);
    if (isIgnored && ts.isSourceFile(node.parent) && hasModifier(node, ts.SyntaxKind.ExportKeyword)) leftOut.add(key);
    if (!replacement || replaced.has(key)) {
      edits.push(remove({ start: emitted.slice(0, startWithComment(node)).trimEnd().length, end: node.end }));
      continue;
    }
    replaced.add(key);
    const { declaration, description } = replacement;
    const lineBreak = `\n${indentOf(node)}`;
    const comment =
      description === undefined
        ? ''
        : formatBlock(description.replaceAll('*/', '*\\/').split('\n'), indentOf(node)) + lineBreak;
    const start = description === undefined ? node.getStart() : startWithComment(node);
    edits.push(replace({ start, end: node.end }, comment + declaration.split('\n').join(lineBreak)));
  }
  const remaining = dropLostExports(applyEdits(emitted, edits).trimStart(), names, config);
  const patched = remaining + (leftOut.size > 0 && !/^export = /m.test(emitted) ? 'export {};\n' : '');
  const hasSupplied = suppliedNames(config).length > 0;
  if (!hasSupplied) return { text: patched, names };
  const merged = applyEdits(patched, mergeSuppliedBases(parseDeclarations(patched), config));
  const imports = importSupplied(parseDeclarations(merged), suppliedSpecifier, [...leftOut], config);
  return { text: applyEdits(merged, imports), names };
}

/** Removes `export { Name }` where `ignore` has removed `Name` and nothing takes its place. */
function dropLostExports(text: string, names: ReadonlySet<string>, config: Config): string {
  if (names.size === 0) return text;
  const nodes = descendantsOf(parseDeclarations(text)).slice(1);
  const declared = new Set([...nodes.map(declaredName), ...suppliedNames(config)]);
  const lost = nodes.filter(ts.isExportSpecifier).filter(({ propertyName, name, parent }) => {
    const local = (propertyName ?? name).text;
    return names.has(local) && !declared.has(local) && !parent.parent.moduleSpecifier;
  });
  return applyEdits(
    text,
    lost.map((node) => remove({ start: node.getStart(), end: node.end + Number(text[node.end] === ',') })),
  );
}
