import { type CommonJsExport, commonJsExportsIn, isModuleExports, requiredBy } from '../../code/commonjs.js';
import { VALUE } from '../symbol-info.js';
import { readExpression } from './expressions.js';
import type { Scope } from './scope.js';
import type { Binding } from './summary.js';
import type { ParsedFile, Statement } from './syntax.js';

const COMMONJS = /(?<![.\w$])require\(\s*["'`]|\bmodule\.exports\b|\bexports(?:\.[\w$]+\s*=|\[|,\s*["'])/g;
const EXPORT_ANYWHERE = /\bexports(?:\.([\w$]+)\s*=|\[["']([^"'\n]+)|,\s*(?:["']([^"'\n]+))?)/g;
const WHOLE_EXPORT = /\bmodule\.exports\s*=[^=]/g;

/** Like the compiler, we count a `require` or an export at any depth. */
export function usesCommonJs(file: ParsedFile): boolean {
  return !matchesInCode(file, COMMONJS).next().done;
}

function* matchesInCode({ text, comments }: ParsedFile, pattern: RegExp): Generator<RegExpExecArray, void> {
  let next = 0;
  for (const match of text.matchAll(pattern)) {
    while ((comments[next]?.end ?? Infinity) <= match.index) next++;
    if (match.index < (comments[next]?.start ?? Infinity)) yield match;
  }
}

/** Adds what the top-level statements export, and what the text shows of the exports that are made in a function. */
export function readCommonJs(scope: Scope): void {
  const exports = commonJsExportsIn(scope.file.statements);
  for (const each of exports) readExport(scope, each);
  for (const [, dotted, bracketed, defined] of matchesInCode(scope.file, EXPORT_ANYWHERE)) {
    const name = dotted ?? bracketed ?? defined;
    if (name === undefined) scope.isOpen = true;
    else if (!scope.exports.has(name)) scope.export(name, {});
  }
  const known = exports.some(({ name }) => name === '=') ? 1 : 0;
  scope.isOpen ||= [...matchesInCode(scope.file, WHOLE_EXPORT)].length > known || scope.exports.size === 0;
}

function readExport(scope: Scope, each: CommonJsExport): void {
  const { name, form, value, variable, targets, statement } = each;
  const exported = variable ?? readExpression(scope, value, form === 'property' ? -1 : (statement as Statement).start);
  if (name === undefined) scope.isOpen = true;
  else if (form === 'member')
    scope.export(name, targets.some(([owner = '']) => scope.closedVariables.has(owner)) ? {} : exported);
  else if (form === 'property') {
    // `{ a() {} }` and `{ get a() {} }` look alike here, and a getter may return anything.
    const bindings = value.type === 'FunctionExpression' && !value.id ? [{}] : scope.bindingsOf(exported);
    // A typedef of the same name is an export already, and an `@enum` will be one once it is fixed.
    const takesType = each.isListed === true && !scope.exports.has(name);
    for (const binding of bindings.filter(({ symbol }: Binding) => takesType || symbol?.isValue !== false))
      scope.export(name, { ...binding, isProperty: true });
  } else {
    // Compiled code starts with `exports.a = exports.b = void 0`.
    const isPlaceholder = targets.length > 1 && typeof exported !== 'string' && exported.symbol === VALUE;
    const hasProperties = value.type === 'ObjectExpression' && variable === undefined;
    const isValueOnly =
      name === '=' ? !hasProperties && !isModuleExports(targets.at(-1)) : requiredBy(value) !== undefined;
    if (isValueOnly)
      // Like a property, `module.exports = exports = A` and `exports.A = require('./a.js')` pass on only the value of a class.
      for (const binding of scope.bindingsOf(exported)) scope.export(name, { ...binding, isProperty: true });
    else if (name === '=' ? !hasProperties : !isPlaceholder) scope.export(name, exported);
  }
}
