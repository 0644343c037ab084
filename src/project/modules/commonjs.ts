import { VALUE } from '../symbol-info.js';
import { readExpression } from './expressions.js';
import type { Scope } from './scope.js';
import { nameOf, type Node, type ParsedFile, pathOf } from './syntax.js';

const COMMONJS = /\brequire\(\s*["'`]|\bmodule\.exports\b|\bexports(?:\.[\w$]+\s*=|\[|,\s*["'])/g;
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

/**
 * Reads `module.exports = …`, `exports.a = …` or `A.b = …`, where `A` may turn out to be `module.exports`, and chains
 * of them. `variable` is declared with the same value.
 */
export function readAssignment(scope: Scope, node: Node, start: number, variable?: string): void {
  const targets: string[][] = [];
  let right = node;
  for (; right.type === 'AssignmentExpression' && right.operator === '='; right = right.right) {
    targets.push(pathOf(right.left) ?? []);
  }
  if (targets.length === 0) return;
  const value = variable ?? readExpression(scope, right, start);
  for (const path of targets) {
    const isModule = path[0] === 'module' && path[1] === 'exports';
    const [owner = '', member, deeper] = isModule ? path.slice(1) : path;
    if (member === 'prototype') scope.constructors.add(owner);
    else if (member !== undefined && deeper === undefined) {
      // Compiled code first sets all of its exports to `void 0`.
      if (owner !== 'exports') scope.assignments.push([owner, member, value]);
      else if (targets.length === 1 || typeof value === 'string' || value.symbol !== VALUE) scope.export(member, value);
    } else if (isModule && member === undefined) {
      scope.wholeExports++;
      if (right.type === 'ObjectExpression' && variable === undefined) readExportedObject(scope, right.properties);
      else scope.export('=', value);
    }
  }
}

function readExportedObject(scope: Scope, properties: readonly Node[]): void {
  for (const property of properties) {
    const name = property.type === 'Property' ? nameOf(property.key, property.computed) : undefined;
    if (name === undefined || property.type !== 'Property') scope.isOpen = true;
    // A getter and a method look alike here, and a getter may return anything.
    else if (property.value.type === 'FunctionExpression' && !property.value.id) scope.properties.push([name, {}]);
    else scope.properties.push([name, readExpression(scope, property.value, -1)]);
  }
}

/** Adds the exports that no top-level statement shows: members of the exported value, and those made in a function. */
export function finishCommonJs(scope: Scope): void {
  for (const [name, value] of scope.properties) {
    for (const binding of scope.bindingsOf(value)) {
      // A typedef of the same name is an export already.
      if (binding.symbol?.isValue !== false) scope.export(name, { ...binding, isProperty: true });
    }
  }
  const whole = scope.exports.get('=')?.at(-1);
  for (const [owner, name, value] of scope.assignments) {
    if (owner === whole) scope.export(name, scope.closedVariables.has(owner) ? {} : value);
  }
  for (const [, dotted, bracketed, defined] of matchesInCode(scope.file, EXPORT_ANYWHERE)) {
    const name = dotted ?? bracketed ?? defined;
    if (name === undefined) scope.isOpen = true;
    else if (!scope.exports.has(name)) scope.export(name, {});
  }
  const count = [...matchesInCode(scope.file, WHOLE_EXPORT)].length;
  scope.isOpen ||= count > Math.min(scope.wholeExports, 1) || scope.exports.size === 0;
}
