// A patch in `memberReplacements` may also name a documented declaration that the compiler did not emit.
import ts from 'typescript';
import { configKeyOf, declaredName, indentOf, parseDeclarations } from '../../compiler/declaration-tree.js';
import { applyEdits, insertAt } from '../../support/span.js';
import { descendantsOf } from '../../types/compiler.js';

/**
 * Puts a stand-in for the key into its owner, for the patch to replace. The owner is sought in `own` first, then in the
 * other files. Without one, the stand-in goes to the end of `own`.
 */
export function addStandIn(files: Map<string, string>, own: string, key: string): void {
  const [, ownerKey = '', separator, name = key] = /^(.*)([.#])([^.#]*)$/.exec(key) ?? [];
  const declarationsIn = (file: string): ts.Node[] =>
    descendantsOf(parseDeclarations(files.get(file) as string))
      .slice(1)
      .filter((node) => declaredName(node) !== undefined);
  const candidates = [own, ...files.keys()].filter(
    (file) => file === own || files.get(file)?.includes(ownerKey.split('.')[0] as string),
  );
  if (candidates.some((file) => declarationsIn(file).some((node) => configKeyOf(node) === key))) return;
  for (const file of ownerKey ? candidates : []) {
    const owner = declarationsIn(file).find(
      (node) => configKeyOf(node) === ownerKey && (ts.isClassDeclaration(node) || ts.isModuleDeclaration(node)),
    );
    if (!owner) continue;
    const member = ts.isModuleDeclaration(owner)
      ? `let ${name};`
      : `${separator === '.' ? 'static ' : ''}${JSON.stringify(name)};`;
    files.set(
      file,
      applyEdits(files.get(file) as string, [insertAt(owner.end - 1, `    ${member}\n${indentOf(owner)}`)]),
    );
    return;
  }
  const standIn =
    separator === '#'
      ? `class ${ownerKey} {\n    ${name};\n}`
      : ownerKey
        ? `namespace ${ownerKey} {\n    let ${name};\n}`
        : `let ${name};`;
  const text = files.get(own) as string;
  const keyword = ts.isExternalModule(parseDeclarations(text)) && !/^export = /m.test(text) ? 'export' : 'declare';
  if (/^[\w$.#]+$/.test(key)) files.set(own, `${text}${keyword} ${standIn}\n`);
}
