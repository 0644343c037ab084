// Which of a file's declarations have instances, and with which members. A summary cannot tell, because it skips bodies.
import type { TSESTree } from '@typescript-eslint/utils';
import {
  type CommonJsExport,
  commonJsExportsIn,
  isModuleExports,
  type NamedValue,
  namedValuesOf,
  withoutExports,
} from '../../code/commonjs.js';
import { isReadAsClass, keysAssignedToThis, prototypeMemberOf } from '../../code/constructors.js';
import { dottedName, isClass, isPlainFunction } from '../../code/declarations.js';
import { keysInCode, memberNameOf, nameInCode } from '../../code/names.js';
import type { Block } from '../../comments/model.js';
import { isNamed, isNested } from '../../comments/name-paths.js';
import { fixedAliasName } from '../../comments/naming-tags.js';
import { tagsOfKind } from '../../comments/sections.js';
import { addTo } from '../../support/add-to.js';
import { isTypeScriptFile } from '../../support/file-names.js';
import type { Node } from '../../support/node.js';
import { attempt, fileCache } from '../disk.js';
import type { Export } from '../exports.js';
import { parseWithCompiler } from '../modules/compiler-syntax.js';
import { docCommentsOf } from '../modules/doc-declarations.js';
import { parseFile, parseWithoutBodies } from '../modules/parse-file.js';
import type { ParsedFile } from '../modules/syntax.js';

/** The instances of a class, a constructor function or a typedef. */
export interface Instances {
  /** Each with whether it is optional. */
  readonly members: ReadonlyMap<string, boolean>;
  /** To other files, its name means the constructor and not the instances, because of how it is exported. */
  readonly needsInstanceType: boolean;
}

const CACHED_FILES = 2000;
const ID = /^(.*)#([^#]*)$/s;

const instancesIn = fileCache(CACHED_FILES, (text, path) => {
  // Our own reader of TypeScript skips the members of a class.
  const file = isTypeScriptFile(path) ? attempt(() => parseWithCompiler(text, path)) : parseFile(text, path);
  // The copy shares no string with the text, and so can be cached.
  return file && structuredClone(readInstances(file));
});

/** Without the bodies, it misses members, and the constructors that only their `this` gives away. */
const evidentInstancesIn = fileCache(CACHED_FILES, (text, path) => {
  const file = parseWithoutBodies(text, path);
  return { instances: file && structuredClone(readInstances(file)), isComplete: !!file && !text.includes('this') };
});

/** Returns `undefined` if the export has no instances, as far as its file shows. */
export function instancesOf({ id }: Pick<Export, 'id'>): Instances | undefined {
  const [, path, name = ''] = ID.exec(id) ?? [];
  return path === undefined ? undefined : instancesIn(path)?.get(name);
}

/** Like `instancesOf`, but cheaper, and only for JavaScript: in TypeScript, a name means what it is declared as. */
export function inferredInstancesOf(found: Pick<Export, 'id' | 'symbol'>): Omit<Instances, 'members'> | undefined {
  const [, path, name = ''] = ID.exec(found.id) ?? [];
  if (path === undefined || isTypeScriptFile(path)) return undefined;
  const { instances, isComplete } = evidentInstancesIn(path) ?? {};
  const mayBeHidden = !instances || (!isComplete && found.symbol.isCallable);
  return instances?.get(name) ?? (mayBeHidden ? instancesOf(found) : undefined);
}

/** Like `inferredInstancesOf`, but only for a function. */
export function constructedBy(found: Pick<Export, 'id' | 'symbol'>): Omit<Instances, 'members'> | undefined {
  return found.symbol.isCallable && !found.symbol.isClass ? inferredInstancesOf(found) : undefined;
}

/** Whether TypeScript 5.9 and 6 read an import of a function as its instances. */
export function isConstructorFunction(found: Pick<Export, 'id' | 'symbol'>): boolean {
  return constructedBy(found)?.needsInstanceType === false;
}

/** By the name that a summary gives the declaration. */
export function readInstances(file: ParsedFile): ReadonlyMap<string, Instances> {
  return new Map([...readCode(file), ...readTypedefs(file)]);
}

function readTypedefs(file: ParsedFile): [string, Instances][] {
  const sections = docCommentsOf(file, /@typedef/).flatMap(({ block }) => block.sections);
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

function readCode(file: ParsedFile): [string, Instances][] {
  const values = file.statements.flatMap(namedValuesOf);
  const exports = commonJsExportsIn(file.statements);
  const prototypes = keysOfPrototypes(values);
  const indirect = indirectExports(exports);
  const tagged = docCommentsOf(file, /@(?:class|constructor)\b/).filter(({ isTopLevel }) => isTopLevel);
  const blocks = new Map<Node | undefined, Block[]>(tagged.map(({ statement, block }) => [statement, [block]]));
  const asMember = new Map(exports.filter(({ form }) => form === 'member').map(({ value, name }) => [value, name]));
  return values.flatMap((named) => {
    const { value, statement } = named;
    if (!isClass(value) && !isPlainFunction(value)) return [];
    const names = namesOf(named, value);
    // The compiler finds the prototype only of a function that has a declaration to itself.
    const isFound = value.type !== 'FunctionExpression' || names.length === 1;
    const inherited = isFound ? names.flatMap((name) => prototypes.get(name) ?? []) : [];
    const usage = { name: names[0], blocks: blocks.get(statement) ?? [], hasPrototype: inherited.length > 0 };
    if (!isClass(value) && !isReadAsClass(value, usage)) return [];
    const keys = [...(isClass(value) ? keysOfClass(value) : keysAssignedToThis(value.body)), ...inherited];
    const needsInstanceType = names.some((name) => (name === '=' && !isClass(value)) || indirect.has(name));
    const instances = { members: new Map(keys.map((key) => [key, false])), needsInstanceType };
    return [...names, asMember.get(value)].flatMap((name): [string, Instances][] => (name ? [[name, instances]] : []));
  });
}

/** The compiler takes `exports.A.prototype` for no prototype, so `exports.A` is known only as `A`. */
function namesOf({ statement, variable, targets }: NamedValue, value: Node): string[] {
  const exported = statement.type === 'ExportDefaultDeclaration' ? 'default' : undefined;
  const names = [exported, variable, ...targets.map((keys) => withoutExports(keys.join('.'))), nameInCode(value)];
  return [...new Set(names)].filter((name) => name !== undefined);
}

/** The compiler follows `module.exports = A`, but neither `module.exports = exports = A` nor `Whole.A = A`. */
function indirectExports(exports: readonly CommonJsExport[]): Set<string | undefined> {
  const names = new Set<string | undefined>();
  const whole = exports.findLast(({ name }) => name === '=');
  for (const { form, value } of exports) if (form === 'member') names.add(dottedName(value));
  if (whole && isModuleExports(whole.targets.at(-1))) names.delete(dottedName(whole.value));
  else if (whole) names.add(dottedName(whole.value));
  return names;
}

/** The keys of `A.prototype.b = …` and `A.prototype = {…}`, by `A`. */
function keysOfPrototypes(values: readonly NamedValue[]): Map<string, string[]> {
  const keys = new Map<string, string[]>();
  for (const { statement, targets, value } of values) {
    const paths = targets.length > 0 ? targets : [declaredKeysIn(statement)];
    for (const { owner, key } of paths.flatMap((path) => prototypeMemberOf(path) ?? [])) {
      const listed =
        key === undefined && value.type === 'ObjectExpression' ? value.properties.map(memberNameOf) : [key];
      for (const each of listed) if (each !== undefined) addTo(keys, owner, each);
    }
  }
  return keys;
}

/** The keys of a bare `A.prototype.b;`, or of `Object.defineProperty(A.prototype, 'b', …)`. */
function declaredKeysIn(statement: Node): string[] | undefined {
  const node = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (node?.type !== 'CallExpression') return node && keysInCode(node);
  const [owner, key] = dottedName(node.callee) === 'Object.defineProperty' ? node.arguments : [];
  return owner && key?.type === 'Literal' ? keysInCode(owner)?.concat(String(key.value)) : undefined;
}

function keysOfClass({ body }: { readonly body: TSESTree.ClassBody }): string[] {
  return body.body.flatMap((member) => {
    if (!('key' in member) || member.static) return [];
    const assigned = member.type === 'MethodDefinition' ? keysAssignedToThis(member.value.body) : [];
    const key = member.key.type === 'PrivateIdentifier' ? undefined : memberNameOf(member);
    return key === undefined ? assigned : [key, ...assigned];
  });
}
