import ts from 'typescript';
import { formatBlock } from '../comments/edits.js';
import { applyEdits, type Edit, remove, replace } from '../support/span.js';
import { type Config, suppliedNames } from './config.js';
import {
  declaredName,
  descendantsOf,
  hasModifier,
  indentOf,
  keyOf,
  parseDeclarations,
  startWithComment,
} from './declaration-tree.js';
import { importSupplied } from './supplied-types.js';

/** Applies `ignore` and `memberReplacements`, and imports the supplied types from `suppliedSpecifier`. */
export function patchDeclarations(emitted: string, suppliedSpecifier: string, config: Config): string {
  const edits: Edit[] = [];
  const leftOut = new Set<string>();
  const replaced = new Set<string>();
  let patchedUpTo = 0;
  for (const node of descendantsOf(parseDeclarations(emitted)).slice(1)) {
    if (node.end <= patchedUpTo || declaredName(node) === undefined) continue;
    const key = keyOf(node);
    const isIgnored = config.ignore.use(key);
    const replacement = isIgnored ? undefined : config.memberReplacements.use(key);
    if (!isIgnored && !replacement) continue;
    patchedUpTo = node.end;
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
  const patched =
    applyEdits(emitted, edits).trimStart() + (leftOut.size > 0 && !/^export = /m.test(emitted) ? 'export {};\n' : '');
  const hasSupplied = suppliedNames(config).length > 0;
  return hasSupplied
    ? applyEdits(patched, importSupplied(parseDeclarations(patched), suppliedSpecifier, [...leftOut], config))
    : patched;
}
