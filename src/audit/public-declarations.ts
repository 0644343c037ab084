// Lists what a consumer can reach, to count how much of it is typed.
import ts from 'typescript';
import type { SideBySide } from '../compiler/compare/side-by-side.js';
import { exportsOf, modifiersOf, moduleOf, topLevelOf, valueBehind, wholeOf } from '../compiler/compare/symbols.js';
import { namesOf } from '../compiler/declaration-tree.js';
import { untypedPartOf } from '../compiler/untyped.js';
import type { ProjectRun } from './project-run.js';
import type { Untyped } from './report.js';

const HIDING_TAGS = new Set(['private', 'protected', 'inner', 'internal', 'ignore']);

export function typedShareOf(
  run: ProjectRun,
  { checker, sides, sourceOf }: SideBySide,
  side: number,
): { all: number; untyped: Untyped[] } {
  const isOwn = (node: ts.Node): boolean => {
    const source = sourceOf(node.getSourceFile());
    return source !== undefined && run.isOwn(source) && sides[side]?.get(source) === node.getSourceFile();
  };
  const declared = publicDeclarations(checker, [...(sides[side]?.values() ?? [])], isOwn);
  const untyped = declared.flatMap((nodes) => {
    const part = nodes.map((node) => untypedPartOf(checker, node)).find(Boolean);
    const [node] = nodes as [ts.Declaration];
    if (!part) return [];
    const source = run.sourceAt(sourceOf(node.getSourceFile()) as string);
    const { file, line, column } = source.siteOf(namesOf(part.node), { isType: ts.isTypeAliasDeclaration(node) });
    return { file, line, column, name: nameOf(node), type: part.type };
  });
  return { all: declared.length, untyped };
}

/** The nodes of each export, and of each member of an exported class, namespace or object. Overloads count as one. */
function publicDeclarations(
  checker: ts.TypeChecker,
  files: readonly ts.SourceFile[],
  isOwn: (node: ts.Node) => boolean,
): ts.Declaration[][] {
  const seen = new Set<ts.Node>();
  const declared: ts.Declaration[][] = [];
  function visit(found: ts.Symbol): void {
    const symbol = valueBehind(checker, found);
    const nodes = (symbol.declarations ?? []).filter((node) => isOwn(node) && !seen.has(node));
    if (nodes.length === 0 || nodes.some(isHidden) || symbol.flags & ts.SymbolFlags.Prototype) return;
    for (const node of nodes) seen.add(node);
    const isObject = (node: ts.Node): boolean => {
      const { type } = node as ts.VariableDeclaration;
      return (
        ts.isVariableDeclaration(node) &&
        type !== undefined &&
        ts.isTypeLiteralNode(type) &&
        type.members.every(({ name }) => name)
      );
    };
    const isContainer = (node: ts.Node): boolean =>
      ts.isSourceFile(node) || ts.isModuleDeclaration(node) || isObject(node);
    const own = nodes.filter((node) => !isContainer(node));
    if (own.length > 0) declared.push(own);
    const hasMembers = symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.ValueModule) || nodes.some(isObject);
    const hasInstances = symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
    const types = [
      hasMembers && checker.getTypeOfSymbol(symbol),
      hasInstances && checker.getDeclaredTypeOfSymbol(symbol),
    ];
    const members = types.flatMap((type) => (type ? checker.getPropertiesOfType(type) : []));
    for (const member of [...exportsOf(checker, symbol).values(), ...members])
      if (!/^[_#](?!_@)/.test(member.name)) visit(member);
  }
  for (const file of files) {
    const module = moduleOf(checker, file);
    for (const symbol of module ? [wholeOf(checker, module), module] : topLevelOf(checker, file).values())
      visit(symbol);
  }
  return declared;
}

function isHidden(node: ts.Declaration): boolean {
  const isRestricted = (modifiersOf(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0;
  return isRestricted || ts.getJSDocTags(node).some(({ tagName }) => HIDING_TAGS.has(tagName.text));
}

function nameOf(node: ts.Declaration): string {
  const names = namesOf(node);
  const isOfInstance = ts.isClassElement(node) && !(modifiersOf(node) & ts.ModifierFlags.Static);
  return isOfInstance ? `${names.slice(0, -1).join('.')}#${names.at(-1)}` : names.join('.') || 'default';
}
