// For `class A extends EventEmitter {}` the compiler first writes out the constructor of the base, and then emits nothing
// at all if that names a type which its package does not export. A stand-in keeps it from looking.
import ts from 'typescript';
import { type Edit, insertAt } from '../../support/span.js';
import { descendantsOf } from '../../types/compiler.js';

const STAND_IN = 'constructor(...$inherited) {}';
const EMITTED_STAND_IN = /\n *constructor\(\.\.\.\$inherited: any\[\]\);/g;

/** Gives a stand-in to each class that takes its constructor from an installed one. */
export function addStandInConstructors(program: ts.Program, source: ts.SourceFile): Edit[] {
  const checker = program.getTypeChecker();
  const isInstalled = ({ declaration, parameters }: ts.Signature): boolean =>
    parameters.length > 0 && !!declaration && program.isSourceFileFromExternalLibrary(declaration.getSourceFile());
  return descendantsOf(source)
    .filter(ts.isClassLike)
    .flatMap((node) => {
      const base = node.heritageClauses?.[0]?.types[0]?.expression;
      if (!base || node.members.some(ts.isConstructorDeclaration)) return [];
      return checker.getTypeAtLocation(base).getConstructSignatures().some(isInstalled)
        ? [insertAt(node.members.pos, STAND_IN)]
        : [];
    });
}

export function dropStandInConstructors(emitted: string): string {
  return emitted.replaceAll(EMITTED_STAND_IN, '');
}
