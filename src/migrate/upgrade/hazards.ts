// The reasons for which a rewrite could change what the program does. Each completes "…, because".
import path from 'node:path';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { realPathOf } from '../../project/disk.js';
import { placeOf } from '../../project/project.js';
import { toPosix } from '../../project/source-files.js';
import type { Node } from '../../support/node.js';

const REASONS = {
  called: '`{{name}}` is called without `new`',
  neverConstructed: 'nothing in the package calls `{{name}}` with `new`',
  guarded: '`{{name}}` tests whether it is called without `new`',
  passedOut: '`{{name}}` is given to code that cannot be followed, which may call it without `new`',
  listed: 'the members of `{{name}}` are listed or copied, and the methods of a class are not enumerable',
  methodConstructed: 'a method of `{{name}}` is used as a constructor',
  newPrototype: 'the prototype of `{{name}}` is replaced in a way that a class cannot express',
  constructorRead: '`constructor` is read, which is not `{{name}}` now and would be in a class',
  staticRead: 'a static member of `{{name}}` is read that a class would inherit or lack',
  reassigned: '`{{name}}` is declared or assigned a second time',
  usedEarly: '`{{name}}` is used before a class could be defined, and a class is not hoisted',
  cycle: 'the file of `{{name}}` is in an import cycle that uses an import while it loads, and a class is not hoisted',
  global: '`{{name}}` is a property of the global object, which a class is not',
  sloppy: 'the code of `{{name}}` may need sloppy mode, and a class is strict',
  form: '`{{name}}` is not defined by a plain statement of its own in a file or a function',
  builtInParent: '`{{name}}` inherits from a built-in constructor, which `super()` would run in another way',
  noParentCall: '`{{name}}` does not start by calling its parent once, as a class must',
  thisBeforeParent: '`{{name}}` uses `this` or returns before it calls its parent',
  returnsValue: '`{{name}}` returns a value, which matters once it has a parent or a subclass',
  outOfReach:
    '`{{name}}` is in a test, an example or a TypeScript file, or has this rule disabled, and may not be rewritten in the same run',
  notMethod: 'its value is no function expression of its own, and a field would be a property of each instance',
  order: 'it is defined twice, or is used before this assignment',
  ownKeys: 'a field is a property of each instance from the start, which code may notice',
  shadowed: 'a field would hide or reset what a prototype or a parent gives',
  namedImport: 'an ES module imports it by name, which Node finds only in an assignment to `exports`',
  lostExport: 'it writes to an object that may not be exported by then',
  severalExports: '`module.exports` or its variable is assigned in a condition, or more than once',
  exportForm: 'the exported value takes no members in a form that all compilers read',
  parameterList: '`arguments` or `"use strict"` works in another way in a function with a rest parameter',
  syntax: 'the `ecmaVersion` of this file is too old',
  unreadable: 'a file that mentions `{{name}}` cannot be parsed',
  unknownPackage: 'the files around it cannot all be followed',
};

export type Reason = keyof typeof REASONS;

/** A reason, with the line that shows it. Without a `path`, that is a line of the linted file. */
export interface Hazard {
  readonly reason: Reason;
  readonly line: number;
  readonly path?: string;
  /** The constructor that it is about, which may be another one of the same hierarchy. */
  readonly name?: string;
}

export function hazardAt(reason: Reason, { loc }: Node): Hazard {
  return { reason, line: loc.start.line };
}

/** The reason in words, with its place. */
export function describeHazard(file: DocumentedFile, hazard: Hazard, name: string): string {
  const isOwn = hazard.path === undefined || hazard.path === placeOf(file)?.path;
  const place = isOwn
    ? `line ${hazard.line}`
    : `${toPosix(path.relative(realPathOf(path.resolve(file.cwd)), hazard.path))}:${hazard.line}`;
  return `${REASONS[hazard.reason].replace('{{name}}', () => hazard.name ?? name)} (${place})`;
}
