// Which of a file's declarations have instances, and with which members. A summary cannot tell, because it skips bodies.
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName, isClass } from '../../code/declarations.js';
import { isNamed, isNested } from '../../comments/name-paths.js';
import { fixedAliasName } from '../../comments/naming-tags.js';
import { hasTag, tagsOfKind } from '../../comments/sections.js';
import { addTo } from '../../support/add-to.js';
import { attempt, fileCache } from '../disk.js';
import type { Export } from '../exports.js';
import { parseDocComment } from '../modules/doc-declarations.js';
import { parseFile } from '../modules/parse-file.js';
import type { ParsedFile } from '../modules/syntax.js';
import { isPlainFunction, keysOfClass, keysOfObject, keysOfThis } from './member-keys.js';

type Node = TSESTree.Node;

/** The instances of a class, a constructor function or a typedef. */
export interface Instances {
  /** Each with whether it is optional. */
  readonly members: ReadonlyMap<string, boolean>;
  /** To other files, its name means the constructor and not the instances, because of how it is exported. */
  readonly needsInstanceType: boolean;
}

/** A value at the top level, with every name that its statement gives it. `module.exports` is `=`. */
interface Value {
  readonly names: readonly string[];
  readonly node: Node;
  readonly hasClassTag: boolean;
}

const CACHED_FILES = 2000;
/** The compiler takes `exports.A.prototype` for no prototype, so only `exports.A` loses its prefix. */
const OWN_EXPORT = /^(?:module\.)?exports\.(?=[^.]+$)/;
const PROTOTYPE = /^(.+)\.prototype(?:\.([^.]+))?$/;

const instancesIn = fileCache(CACHED_FILES, readInstances);

/** Returns `undefined` if the export has no instances, as far as its file shows. */
export function instancesOf({ id }: Pick<Export, 'id'>): Instances | undefined {
  const separator = id.lastIndexOf('#');
  return separator < 0 ? undefined : instancesIn(id.slice(0, separator))?.get(id.slice(separator + 1));
}

/** Like `instancesOf`, but only for a function. */
export function constructedBy(found: Pick<Export, 'id' | 'symbol'>): Instances | undefined {
  return found.symbol.isCallable && !found.symbol.isClass ? instancesOf(found) : undefined;
}

/** Whether TypeScript 5.9 and 6 read an import of a function as its instances. */
export function isConstructorFunction(found: Pick<Export, 'id' | 'symbol'>): boolean {
  return constructedBy(found)?.needsInstanceType === false;
}

/** By the name that a summary gives the declaration. */
export function readInstances(text: string, path: string): ReadonlyMap<string, Instances> {
  const file = parseFile(text, path);
  // A tree that nests without end is too deep to walk. The copy shares no string with the text, and so can be cached.
  return structuredClone(new Map(file && [...(attempt(() => readCode(file)) ?? []), ...readTypedefs(file)]));
}

function readTypedefs({ text, comments }: ParsedFile): [string, Instances][] {
  const sections = comments.flatMap((comment) => parseDocComment(text, comment, /@typedef/)?.sections ?? []);
  return sections.flatMap((section): [string, Instances][] => {
    const name = section.kind === 'typedef' && section.startTag ? fixedAliasName(section.startTag) : undefined;
    const properties = tagsOfKind(section, 'property').filter(isNamed);
    const members = properties
      .filter((tag) => !isNested(tag))
      .map((tag) => [tag.name.text, tag.name.isBracketed || tag.type?.tree?.kind === 'optional'] as const);
    return name !== undefined && members.length > 0
      ? [[name, { members: new Map(members), needsInstanceType: false }]]
      : [];
  });
}

/** To the compiler, a function is a constructor if it has `@constructor`, or assigns to `this` or its prototype. */
function readCode(file: ParsedFile): Map<string, Instances> {
  const values = topLevelValues(file);
  const prototypes = keysOfPrototypes(values);
  const whole = values.findLast(({ names }) => names.includes('='));
  const wholeName = whole && dottedName(whole.node);
  const keyOfWhole = (name: string): string[] =>
    wholeName !== undefined && name.startsWith(`${wholeName}.`) ? [name.slice(wholeName.length + 1)] : [];
  // The compiler follows `module.exports = A`, but neither `module.exports = exports = A` nor `Whole.A = A`.
  const isIndirect = ({ names }: Value): boolean =>
    names.includes('=') ? names.at(-1) !== '=' : names.flatMap(keyOfWhole).some((key) => !key.includes('.'));
  const indirect = new Set(values.filter(isIndirect).map(({ node }) => dottedName(node)));
  if (whole && !isIndirect(whole)) indirect.delete(wholeName);

  const instances = new Map<string, Instances>();
  for (const { names, node, hasClassTag } of values) {
    if (!isClass(node) && !isPlainFunction(node)) continue;
    // It finds the prototype only of a function that has a declaration to itself.
    const hasPrototype = isClass(node) || new Set(names).size === 1 || node.type === 'FunctionDeclaration';
    const keys = [
      ...(isClass(node) ? keysOfClass(node) : keysOfThis(node.body)),
      ...(hasPrototype ? names.flatMap((name) => prototypes.get(name) ?? []) : []),
    ];
    if (!isClass(node) && !hasClassTag && keys.length === 0) continue;
    const members = new Map(keys.map((key) => [key, false]));
    const needsInstanceType = names.some((name) => (name === '=' && !isClass(node)) || indirect.has(name));
    for (const name of [...names, ...names.flatMap(keyOfWhole)]) instances.set(name, { members, needsInstanceType });
  }
  return instances;
}

function topLevelValues({ text, statements, comments }: ParsedFile): Value[] {
  let next = 0;
  return statements.flatMap((statement) => {
    while ((comments[next]?.end ?? Infinity) <= statement.start) next++;
    const comment = comments[next - 1];
    const isAbove = comment !== undefined && !/\S/.test(text.slice(comment.end, statement.start));
    const block = isAbove ? parseDocComment(text, comment, /@(?:class|constructor)\b/) : undefined;
    const hasClassTag = block !== undefined && hasTag(block, 'class');
    return valuesIn(statement as unknown as Node, []).map(([names, node]) => ({ names, node, hasClassTag }));
  });
}

/** The keys of `A.prototype.b = …` and `A.prototype = {…}`, by `A`. */
function keysOfPrototypes(values: readonly Value[]): Map<string, string[]> {
  const keys = new Map<string, string[]>();
  for (const { names, node } of values) {
    for (const name of names) {
      const [, owner, key] = PROTOTYPE.exec(name) ?? [];
      if (owner !== undefined)
        for (const each of key === undefined ? keysOfObject(node) : [key]) addTo(keys, owner, each);
    }
  }
  return keys;
}

function valuesIn(node: Node | null, names: string[]): [names: string[], value: Node][] {
  const also = (target: Node | null | undefined): string[] => {
    const name = target ? dottedName(target) : undefined;
    return name === undefined ? names : [...names, name === 'module.exports' ? '=' : name.replace(OWN_EXPORT, '')];
  };
  switch (node?.type) {
    case 'ExportNamedDeclaration':
      return valuesIn(node.declaration, names);
    case 'ExportDefaultDeclaration':
      return valuesIn(node.declaration, ['default']);
    case 'ExpressionStatement':
      return valuesIn(node.expression, names);
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id, init }) => valuesIn(init, also(id)));
    case 'AssignmentExpression':
      return valuesIn(node.right, also(node.left));
    default:
      return node ? [[isClass(node) || isPlainFunction(node) ? also(node.id) : names, node]] : [];
  }
}
