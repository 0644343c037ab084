// `--init` leaves a declaration out only where callers lose that one alone.
import ts from 'typescript';
import { configKeyOf, declaredName } from '../../compiler/declaration-tree.js';
import { descendantsOf } from '../../types/compiler.js';
import type { Build } from '../build-declarations.js';
import { keyInFile } from './config.js';

export interface Removal {
  readonly key: string;
  /** What to declare in its place, where callers cannot do without it. */
  readonly replacement?: string;
}

/** How to be rid of a declaration of `source`, if there is a harmless way. */
export function removalOf({ program, sourceOf, config }: Build, key: string, source: string): Removal | undefined {
  const name = key.split(/[.#]/, 1)[0] as string;
  const matches = [...sourceOf].flatMap(([output, from]) => {
    const file = program.getSourceFile(output) as ts.SourceFile;
    const nodes = file.text.includes(name) ? descendantsOf(file).slice(1) : [];
    return nodes
      .filter((node) => declaredName(node) !== undefined && configKeyOf(node) === key)
      .map((node) => ({ node, from }));
  });
  const own = matches.filter(({ from }) => from === source).map(({ node }) => node);
  const isShared = own.length < matches.length;
  if (own.some((node) => ts.isClassDeclaration(node) || ts.isModuleDeclaration(node))) return undefined;
  const needed = own.find((node) => ts.isConstructorDeclaration(node) || isMainExport(node));
  if (!needed) return { key: isShared ? keyInFile(config, key, source) : key };
  if (isShared) return undefined;
  if (ts.isConstructorDeclaration(needed)) return { key, replacement: 'constructor(...args: any[]);' };
  const replacement = ts.isFunctionDeclaration(needed)
    ? `declare function ${key}(...args: any[]): any;`
    : `declare const ${key}: any;`;
  return { key, replacement };
}

/** Whether `export =` or `export default` names it. */
function isMainExport(node: ts.Node): boolean {
  const { parent } = node;
  return (
    ts.isSourceFile(parent) &&
    parent.statements.some((each) => ts.isExportAssignment(each) && each.expression.getText() === declaredName(node))
  );
}
