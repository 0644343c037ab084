import { dottedName, type FunctionNode, isClass, isFunction } from '../../code/declarations.js';
import { memberNameOf } from '../../code/names.js';
import { usesOfArguments } from '../../code/parameters.js';
import { isEsModule } from '../../code/variables.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Node } from '../../support/node.js';
import { isWritten } from './code-forms.js';

export function isModule(file: DocumentedFile): boolean {
  return isEsModule(file) || file.filename.endsWith('.mjs');
}

/** ESLint's own answer rests on `sourceType`, which is `module` for CommonJS files too unless the config says otherwise. */
export function isStrict(file: DocumentedFile, start: Node): boolean {
  for (let node: Node | undefined = start; node; node = node.parent)
    if (isClass(node) || saysUseStrict(node)) return true;
  return isModule(file);
}

export function saysUseStrict(node: Node): boolean {
  const body = isFunction(node) ? node.body : node;
  const statements: readonly Node[] =
    body.type === 'Program' || (body !== node && body.type === 'BlockStatement') ? body.body : [];
  return statements.some((statement) => 'directive' in statement && statement.directive === 'use strict');
}

/** Whether the use cannot change the list: `arguments[0]`, `...arguments`, `f.apply(a, arguments)` or a copy. */
export function onlyReadsList(use: Node): boolean {
  const { parent } = use;
  if (parent?.type === 'MemberExpression')
    return parent.object === use && (parent.computed || memberNameOf(parent) === 'length') && !isWritten(parent);
  if (parent?.type === 'SpreadElement' || parent?.type === 'ForOfStatement') return true;
  if (parent?.type !== 'CallExpression') return false;
  const key = memberNameOf(parent.callee);
  const borrowed =
    parent.callee.type === 'MemberExpression'
      ? (memberNameOf(parent.callee.object) ?? dottedName(parent.callee.object))
      : undefined;
  if (parent.arguments[0] !== use) return key === 'apply';
  return dottedName(parent.callee) === 'Array.from' || (key === 'call' && /^(?:slice|join)$/.test(borrowed ?? ''));
}

/** In sloppy mode `arguments[0]` and the first parameter are one variable. Returns whether the function may notice that. */
export function sharesArguments(file: DocumentedFile, node: FunctionNode): boolean {
  const uses = usesOfArguments(file, node).filter(
    ({ parent }) => parent?.type !== 'MemberExpression' || memberNameOf(parent) !== 'length',
  );
  if (uses.length === 0 || node.params.length === 0 || node.params.some(({ type }) => type !== 'Identifier'))
    return false;
  const parameters = file.sourceCode
    .getDeclaredVariables(node)
    .filter(({ defs }) => defs.some(({ type }) => type === 'Parameter'));
  return (
    !uses.every(onlyReadsList) ||
    parameters.some(({ references }) => references.some((reference) => reference.isWrite()))
  );
}
