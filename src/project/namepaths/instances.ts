// Which of a file's declarations have instances, and with which members. A summary cannot tell, because it skips bodies.
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName, EXPORTS_PREFIX, isClass, staticKeyName } from '../../code/declarations.js';
import { isNamed, isNested } from '../../comments/name-paths.js';
import { hasTag, tagsOfKind } from '../../comments/sections.js';
import { attempt, fileCache } from '../disk.js';
import type { Export } from '../exports.js';
import { parseDocComment } from '../modules/doc-declarations.js';
import { parseFile } from '../modules/parse-file.js';
import type { ParsedFile } from '../modules/syntax.js';

type Node = TSESTree.Node;

/** The members of a class, a constructor function or a typedef, each with whether it is optional. */
export type Members = ReadonlyMap<string, boolean>;

const CACHED_FILES = 2000;
const PROTOTYPE = /^(.+)\.prototype(?:\.([^.]+))?$/;

const instancesOf = fileCache(CACHED_FILES, readInstances);

/** Returns `undefined` if the export has no instances, as far as its file shows. */
export function membersOf({ id }: Pick<Export, 'id'>): Members | undefined {
  const separator = id.lastIndexOf('#');
  return separator < 0 ? undefined : instancesOf(id.slice(0, separator))?.get(id.slice(separator + 1));
}

/** Whether TypeScript 5.9 and 6 read the name of a function as its instances. */
export function isConstructorFunction(found: Pick<Export, 'id' | 'symbol'>): boolean {
  const { isConstructor, isCallable, isClass } = found.symbol;
  return isConstructor === true || (isCallable === true && !isClass && membersOf(found) !== undefined);
}

/** By the name that a summary gives the declaration. */
export function readInstances(text: string, path: string): ReadonlyMap<string, Members> {
  const file = parseFile(text, path);
  const instances = new Map<string, Members>();
  if (!file) return instances;
  // A tree that nests without end overflows the stack.
  for (const [name, keys] of attempt(() => readCode(file)) ?? []) {
    instances.set(name, new Map(keys.map((key) => [key, false])));
  }
  for (const comment of file.comments) {
    for (const section of parseDocComment(text, comment, /@typedef/)?.sections ?? []) {
      const name = section.kind === 'typedef' ? section.startTag?.name?.text : undefined;
      const properties = tagsOfKind(section, 'property').filter(isNamed);
      const own = properties.filter((tag) => !isNested(tag));
      if (name === undefined || own.length === 0) continue;
      instances.set(
        name,
        new Map(own.map((tag) => [tag.name.text, tag.name.isBracketed || tag.type?.tree?.kind === 'optional'])),
      );
    }
  }
  // The copy shares no string with the text, which a cached result would otherwise keep alive.
  return structuredClone(instances);
}

/** To the compiler, a function is a constructor if it has `@constructor`, or assigns to `this` or its prototype. */
function readCode({ text, statements, comments }: ParsedFile): Map<string, string[]> {
  const declared: [names: string[], keys: string[], isMarked: boolean][] = [];
  const prototypes = new Map<string, string[]>();
  let next = 0;
  for (const statement of statements) {
    while ((comments[next]?.end ?? Infinity) <= statement.start) next++;
    const comment = comments[next - 1];
    const isAbove = comment !== undefined && text.slice(comment.end, statement.start).trim() === '';
    const block = isAbove ? parseDocComment(text, comment, /@(?:class|constructor)\b/) : undefined;
    for (const [names, value] of valuesIn(statement as unknown as Node, [])) {
      if (isClass(value)) declared.push([names, keysOfClass(value), true]);
      else if (isPlainFunction(value))
        declared.push([names, keysOfThis(value.body), !!block && hasTag(block, 'class')]);
      for (const [, owner = '', key] of names.map((name) => PROTOTYPE.exec(name)).filter((match) => match !== null)) {
        if (key === undefined && value.type !== 'ObjectExpression') continue;
        const keys = prototypes.get(owner) ?? [];
        prototypes.set(owner, keys);
        for (const each of key === undefined ? keysOfObject(value) : [key]) keys.push(each);
      }
    }
  }
  const instances = new Map<string, string[]>();
  for (const [names, own, isMarked] of declared) {
    const keys = [...own, ...names.flatMap((name) => prototypes.get(name) ?? [])];
    if (isMarked || keys.length > 0) for (const name of names) instances.set(name, keys);
  }
  return instances;
}

/** What a statement declares or assigns, with every name that it gets. */
function valuesIn(node: Node | null, names: string[]): [names: string[], value: Node][] {
  const also = (target: Node | null | undefined): string[] => {
    const name = target ? dottedName(target) : undefined;
    return name === undefined ? names : [...names, name === 'module.exports' ? '=' : name.replace(EXPORTS_PREFIX, '')];
  };
  switch (node?.type) {
    case undefined:
      return [];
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

function isPlainFunction(node: Node): node is TSESTree.FunctionDeclaration | TSESTree.FunctionExpression {
  return node.type === 'FunctionDeclaration' || node.type === 'FunctionExpression';
}

function keysOfObject(node: Node): string[] {
  const properties = node.type === 'ObjectExpression' ? node.properties : [];
  return properties.flatMap((each) => (each.type === 'Property' && staticKeyName(each.key, each.computed)) || []);
}

/** A tree from the compiler has no bodies. */
function keysOfClass({ body }: { readonly body?: TSESTree.ClassBody }): string[] {
  return (body?.body ?? []).flatMap((member) => {
    if (!('key' in member) || member.static) return [];
    const assigned = member.type === 'MethodDefinition' ? keysOfThis(member.value.body) : [];
    const key = member.key.type === 'PrivateIdentifier' ? undefined : staticKeyName(member.key, member.computed);
    return key === undefined ? assigned : [key, ...assigned];
  });
}

/** The `a` of each `this.a = …`, apart from those of inner functions and classes. */
function keysOfThis(value: unknown, keys: string[] = []): string[] {
  if (typeof value !== 'object' || value === null) return keys;
  const node = value as Node;
  if (isPlainFunction(node) || isClass(node)) return keys;
  const target = node.type === 'AssignmentExpression' && node.operator === '=' ? node.left : undefined;
  if (target?.type === 'MemberExpression' && target.object.type === 'ThisExpression') {
    const key = staticKeyName(target.property, target.computed);
    if (key !== undefined) keys.push(key);
  }
  for (const child of Object.values(value)) keysOfThis(child, keys);
  return keys;
}
