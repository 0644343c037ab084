import { readExpression } from './expressions.js';
import { Level } from './level.js';
import { splitAtCommas, type Token, tokensInside } from './tokens.js';

const EXPORT_ANYWHERE = /\bexports(?:\.([\w$]+)\s*=|\[["']([^"'\n]+)|,\s*(?:["']([^"'\n]+))?)/g;
const WHOLE_EXPORT = /\bmodule\.exports\s*=[^=]/g;
const MAX_COLUMN = 200;

/** Reads `module.exports = …`, `exports.a = …` or `A.b = …`, where `A` may turn out to be `module.exports`. */
export function readAssignment(level: Level): boolean {
  const first = level.peek();
  const isExports = level.take('module', '.', 'exports') || level.take('exports');
  if (isExports && level.take('=')) {
    while (level.take('exports', '=') || level.take('module', '.', 'exports', '='));
    if (level.is('{')) readExportedObject(level, level.peek() as Token);
    else level.export('=', readExpression(level, first));
    return true;
  }
  const dot = isExports ? 0 : 1;
  const member = level.is('.', dot) && level.is('=', dot + 2) ? level.peek(dot + 1) : undefined;
  if (!member) return isExports;
  level.index += dot + 3;
  const value = readExpression(level, first);
  if (isExports) level.export(member.text, value);
  else level.assignments.push([first?.text ?? '', member.text, value]);
  return true;
}

function readExportedObject(level: Level, group: Token): void {
  for (const part of splitAtCommas(tokensInside(level.text, group))) {
    const member = new Level(level.text, part);
    if (part[1]?.kind === 'word') member.index++;
    const key = member.takeKind('word') ?? member.takeKind('string');
    if (!key) level.isOpen = true;
    else if (member.isDone) level.properties.push([key.text, key.text]);
    else level.properties.push([key.text, member.take(':') ? readExpression(member, key) : {}]);
  }
}

/** The lines outside doc comments that assign to `module.exports`. */
function countWholeExports(text: string): number {
  const lineStarts = new Set<number>();
  for (const { index } of text.matchAll(WHOLE_EXPORT)) {
    const before = text.slice(Math.max(index - MAX_COLUMN - 1, 0), index);
    const head = before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
    if (head.length <= MAX_COLUMN && !/^[ \t]*\*/.test(head)) lineStarts.add(index - head.length);
  }
  return lineStarts.size;
}

/** Adds the exports that no top-level statement shows: members of the exported value, and those made in a function. */
export function finishCommonJs(level: Level): void {
  for (const [name, value] of level.properties) {
    for (const binding of level.bindingsOf(value)) {
      // A typedef of the same name is an export already.
      if (binding.symbol?.isValue !== false) level.export(name, { ...binding, isProperty: true });
    }
  }
  const whole = level.exports.get('=')?.at(-1);
  for (const [owner, name, value] of level.assignments) if (owner === whole) level.export(name, value);
  for (const [, dotted, bracketed, defined] of level.text.matchAll(EXPORT_ANYWHERE)) {
    const name = dotted ?? bracketed ?? defined;
    if (name === undefined) level.isOpen = true;
    else if (!level.exports.has(name)) level.export(name, {});
  }
  level.isOpen ||= countWholeExports(level.text) > 1 || level.exports.size === 0;
}
