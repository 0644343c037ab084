// The compiler declares a class that is not exported only if something that is exported uses it. A caller who gets such
// an instance needs a name for its type, but must not be promised a value.
import ts from 'typescript';
import {
  declaredName,
  hasModifier,
  parseDeclarations,
  startWithComment,
  topLevelNames,
} from '../../compiler/declaration-tree.js';
import { freeName } from '../../support/free-name.js';
import { descendantsOf } from '../../types/compiler.js';
import { typeParametersOf } from './class-heads.js';

/** Exports the type of each documented class that a module declares but does not export. */
export function exportClassTypes(text: string): string {
  if (!/^declare class /m.test(text)) return text;
  const source = parseDeclarations(text);
  const assigned = source.statements.filter(ts.isExportAssignment).find(({ isExportEquals }) => isExportEquals);
  const root = assigned?.expression.getText();
  const taken = exportedNames(source, root);
  const hidden = source.statements.filter(ts.isClassDeclaration).filter((node) => {
    const name = node.name?.text ?? '_';
    return !taken.has(name) && !name.startsWith('_') && text.slice(startWithComment(node), node.end).includes('/**');
  });
  if (hidden.length === 0 || !ts.isExternalModule(source)) return text;
  if (root === undefined) return `${text}export type { ${hidden.map(declaredName).join(', ')} };\n`;
  if (!source.statements.some((node) => declaredName(node) === root && !ts.isImportEqualsDeclaration(node)))
    return text;
  // A namespace that names a class is a value, and could not merge with a variable. One that names an alias can.
  const declared = topLevelNames(source);
  const aliases = hidden.map((node) => {
    const name = declaredName(node);
    const alias = freeName(`${name}Instance`, (each) => declared.has(each));
    const { parameters, list } = typeParametersOf(node);
    return { declaration: `type ${alias}${parameters} = ${name}${list};\n`, specifier: `${alias} as ${name}` };
  });
  const specifiers = aliases.map(({ specifier }) => specifier).join(', ');
  return `${text}${aliases.map(({ declaration }) => declaration).join('')}declare namespace ${root} {\n    export { ${specifiers} };\n}\n`;
}

/** The names that are exported, and those that the module or its `export =` has already. */
function exportedNames(source: ts.SourceFile, root: string | undefined): Set<string | undefined> {
  const names = descendantsOf(source)
    .slice(1)
    .flatMap((node) => {
      if (ts.isExportAssignment(node)) return [node.expression.getText()];
      if (ts.isExportSpecifier(node)) return [node.name.text, node.propertyName?.text];
      const owner = ts.isModuleBlock(node.parent) ? node.parent.parent : node.parent;
      const isOfRoot = root !== undefined && !ts.isSourceFile(owner) && declaredName(owner) === root;
      return isOfRoot || hasModifier(node, ts.SyntaxKind.ExportKeyword) ? [declaredName(node)] : [];
    });
  return new Set(names);
}
