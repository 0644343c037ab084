// Decides what a documentation tool counts as defined. It knows more tags than the compiler, and is less strict about
// scope.
import { declaredValue, dottedName, isClass, withoutExport } from '../../code/declarations.js';
import { nameInCode } from '../../code/names.js';
import { type DocumentedFile, oncePerFile } from '../../comments/documented-file.js';
import type { Tag } from '../../comments/model.js';
import { commentScopesOf } from '../../names/comment-scopes.js';
import type { Definition } from '../../names/definition.js';
import { definitionsInFile } from '../../names/file-scopes.js';
import type { NameUse } from '../../names/uses.js';
import type { Node } from '../../support/node.js';

const DEFINING_KINDS = new Set(
  `alias callback class constant constructs enum event exports external function interface member mixin name namespace
  typedef`.split(/\s+/),
);
const BUILT_IN = new Set('Array const Date function Function globalThis Infinity NaN Object RegExp this'.split(' '));

/** `A#b` and `A~b` are looked up as `A.b`. */
function toDotted(namepath: string): string {
  return namepath.replaceAll(/[#~]/g, '.');
}

export function isCustomDefinition({ settings }: DocumentedFile, { tagName }: Tag): boolean {
  return String(settings.tags.structured.get(tagName)?.name).endsWith('defining');
}

const namesOfTags = oncePerFile((file): ReadonlySet<string> => {
  const defines = (tag: Tag): boolean =>
    DEFINING_KINDS.has(tag.kind) ||
    isCustomDefinition(file, tag) ||
    (tag.kind === 'module' && file.settings.mode === 'jsdoc');
  const named = file.allTags.flatMap((tag) => (tag.name && defines(tag) ? tag.name.text : []));
  const definitions = [...commentScopesOf(file).values()].flatMap((names) => [...names.values()].flat());
  const typedefs = definitions.flatMap((definition) =>
    definition.kind === 'typedef' ? [...definition.tags.keys()] : [],
  );
  return new Set([...named, ...typedefs].map(toDotted));
});

/** Whether the file's code or tags define the name. */
export function isDocumentedName(file: DocumentedFile, { name, role, section }: NameUse): boolean {
  const { head } = name;
  const path = toDotted(name.text);
  const names = namesOfTags(file);
  if (BUILT_IN.has(head) || names.has(path) || names.has(head)) return true;
  const definition = definitionsInFile(file, section, head).find(
    ({ kind }) => kind !== 'typedef' && (kind !== 'template' || file.settings.mode !== 'jsdoc'),
  );
  if (definition) return mayHaveMember(file, definition, path.split('.')[1]);
  // The comment of a class may link to its members.
  const below = file.nodeAfter(section.block);
  const start = role === 'reference' && below ? declaredValue(below) : file.containerOf(section.block);
  return isMemberOfEnclosing(start, head) || isInGlobalBlock(file, head);
}

/** We can list all members only for a class, an interface or a namespace. */
function mayHaveMember(file: DocumentedFile, definition: Definition, member: string | undefined): boolean {
  if (member === undefined || member === 'prototype' || definition.kind !== 'variable') return true;
  const { defs, name, references } = definition.variable;
  const isInherited = (node: Node): boolean =>
    (isClass(node) && !!node.superClass) || (node.type === 'TSInterfaceDeclaration' && node.extends.length > 0);
  return (
    defs.some(({ node }) => isInherited(node) || (membersOf(node)?.has(member) ?? true)) ||
    references.some(({ identifier }) => dottedName(identifier.parent) === `${name}.${member}`) ||
    instanceFieldsOf(file).has(member)
  );
}

const instanceFieldsOf = oncePerFile(
  ({ text }) => new Set([...text.matchAll(/\bthis\.([\w$]+)\s*=/g)].map(([, name]) => name)),
);

const memberNames = new WeakMap<Node, ReadonlySet<string | undefined>>();

function membersOf(node: Node): ReadonlySet<string | undefined> | undefined {
  const hasMembers = isClass(node) || node.type === 'TSInterfaceDeclaration' || node.type === 'TSModuleDeclaration';
  const members: readonly Node[] | undefined = hasMembers ? node.body?.body : undefined;
  if (members && !memberNames.has(node)) memberNames.set(node, new Set(members.flatMap(declaredNames)));
  return memberNames.get(node);
}

function declaredNames(node: Node): (string | undefined)[] {
  const declaration = withoutExport(node);
  return (declaration.type === 'VariableDeclaration' ? declaration.declarations : [declaration]).map(nameInCode);
}

function isMemberOfEnclosing(node: Node | undefined, name: string): boolean {
  for (; node; node = node.parent) if (membersOf(node)?.has(name)) return true;
  return false;
}

const globalBlocksOf = oncePerFile(({ sourceCode }) =>
  sourceCode.ast.body.filter((node) => node.type === 'TSModuleDeclaration' && node.kind === 'global'),
);

function isInGlobalBlock(file: DocumentedFile, name: string): boolean {
  return globalBlocksOf(file).some((node) => membersOf(node)?.has(name));
}
