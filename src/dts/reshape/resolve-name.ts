import { variableAt } from '../../code/variables.js';
import { type DocumentedFile, oncePerFile } from '../../comments/documented-file.js';
import type { Block } from '../../comments/model.js';
import { aliasOf } from '../../comments/naming-tags.js';
import type { Trace } from './trace.js';
import type { TracedValue } from './traced-value.js';
import { moduleNameOf } from './value-comments.js';

const moduleName = oncePerFile(moduleNameOf);

/** The words before `from` in the file's `@import` tags, among which are all the names that they bring in. */
export function importedNames({ allBlocks }: DocumentedFile): string[] {
  const imports = allBlocks.flatMap(({ tags }) => tags).filter(({ kind }) => kind === 'import');
  return imports.flatMap(({ description }) => description.text.split(/\bfrom\b/)[0]?.match(/[\w$]+/g) ?? []);
}

/**
 * The value that a dotted name means at a block. Unless the name is code, it may also start with a variable of another
 * closure, an export or an `@alias`, since documentation has a single scope.
 */
export function resolveName(
  trace: Trace,
  keys: readonly string[],
  block: Block,
  isCode = false,
): TracedValue | undefined {
  const [first = '', ...rest] = keys;
  const variable = variableAt(trace.file, trace.file.containerOf(block), first);
  let value = variable && trace.bindings.get(variable)?.value;
  if (!variable && (first === 'exports' || first === 'module')) value = trace.globalValue(first);
  if (!variable) value ??= trace.global.members.get(first)?.value;
  if (!isCode) value ??= documentedRoot(trace, first);
  for (const key of rest) value = key === 'prototype' ? value?.getPrototype() : value?.members.get(key)?.value;
  return value ?? (isCode ? undefined : aliased(trace, keys));
}

function documentedRoot(trace: Trace, name: string): TracedValue | undefined {
  if (name === moduleName(trace.file)) return trace.exports;
  for (const [variable, { value }] of trace.bindings) if (variable.name === name && value?.isKnown) return value;
  return trace.exports.members.get(name)?.value;
}

function aliased(trace: Trace, keys: readonly string[]): TracedValue | undefined {
  if (!trace.file.tagKinds.has('alias')) return undefined;
  const isInstance = keys.at(-1) === 'prototype';
  const name = (isInstance ? keys.slice(0, -1) : keys).join('.');
  for (const [block, { value }] of trace.documented)
    if (aliasOf(block)?.join('.') === name) return isInstance ? value?.getPrototype() : value;
  return undefined;
}
