// Finds the declaration that a namepath of the JSDoc tool or of Closure means.
import path from 'node:path';
import { withoutExports } from '../code/commonjs.js';
import { type DocumentedFile, oncePerFile, oncePerKey } from '../comments/documented-file.js';
import { namepathToIdentifier } from '../comments/namepath-syntax.js';
import { keysOf } from '../comments/naming-tags.js';
import { type Export, searchExport, searchMember } from '../project/exports.js';
import { summaryOf } from '../project/modules/summarize.js';
import { readDocumentedNames } from '../project/namepaths/documented-declarations.js';
import { type IndexedDeclaration, namepathIndexOf, namepathsOf } from '../project/namepaths/namepath-index.js';
import { stemOf } from '../project/outline/declared-names.js';
import { type Place, placeOf } from '../project/project.js';
import { completePath, importerOf } from '../project/resolution/resolve-module.js';
import { isInside } from '../project/source-files.js';
import { isKnown } from '../project/symbol-info.js';
import { addTo } from '../support/add-to.js';
import type { OwnDeclaration } from './declarations.js';
import { findDefinitions, isSafeSource } from './importable.js';
import { ownSyntaxOf } from './own-summary.js';
import { requestFor } from './specifiers.js';

/** An export of a project file. `imported` is `default`, a name, a dotted name, or `=` for `module.exports`. */
export interface NamepathExport extends Export {
  readonly path: string;
  readonly imported: string;
}

export type NamepathTarget = OwnDeclaration | NamepathExport;

const RELATIVE_PATH = /^((?:\.\.?\/)+[^.]+)(?:\.([\w$]+))?$/;
const WHOLE_KEYS = ['default', '='];
/** The search tries every way to split a name. */
const MAX_KEYS = 12;

/** The text that is linted may differ from the file on disk. */
const ownDeclarationsOf = oncePerFile((file): ReadonlyMap<string, readonly string[]> => {
  const { owners, declarations } = readDocumentedNames(ownSyntaxOf(file));
  const locals = new Map<string, string[]>();
  for (const declaration of declarations) {
    for (const namepath of namepathsOf(declaration, owners)) addTo(locals, namepath, declaration.local);
  }
  return locals;
});

/** What a namepath or a dotted name means. Returns `undefined` unless it has one meaning. */
export const findNamepath = oncePerKey((file, text: string): NamepathTarget | undefined => {
  // People often leave out the `module:` before `a/b`.
  const keys = keysOf(/^[\w@-]+\//.test(text) ? `module:${text}` : text);
  if (!keys) return findRelativePath(file, text);
  if (keys.length > MAX_KEYS) return undefined;
  const [local, another] = new Set(ownDeclarationsOf(file).get(keys.join('.')));
  if (local !== undefined) return another === undefined ? { local } : undefined;
  const place = placeOf(file);
  if (!place) return undefined;
  for (const found of searchProject(file, place, keys)) {
    const usable = found.filter((each) => isSafeSource(place, each.path));
    if (usable.length > 0) return onlyTarget(file, place, usable);
  }
  return undefined;
});

/** The export that Closure's `./file.Name` or `./file` means. */
function findRelativePath(file: DocumentedFile, text: string): NamepathTarget | undefined {
  const place = placeOf(file);
  const [, specifier, member] = RELATIVE_PATH.exec(text) ?? [];
  if (!place || specifier === undefined) return undefined;
  const importer = importerOf(place.project.config, place.path);
  const target = completePath(importer, path.resolve(path.dirname(place.path), specifier));
  if (target === undefined || !place.project.mayImport(place.path, target)) return undefined;
  const found = member === undefined ? wholeExport(place, target) : exportNamed(place, target, [member]);
  return onlyTarget(file, place, found);
}

/** Yields the candidates of each way to read the keys, the most explicit first. */
function* searchProject(file: DocumentedFile, place: Place, keys: readonly string[]): Generator<NamepathExport[]> {
  const index = namepathIndexOf(place.project);
  yield index.declarationsOf(keys.join('.')).flatMap((declaration) => exportOfDeclaration(place, declaration));
  if (keys[0]?.startsWith('module:')) yield index.filesOf(keys.join('.')).flatMap((each) => wholeExport(place, each));
  for (let length = keys.length - 1; length > 0; length--) {
    const [owner, members] = [keys.slice(0, length).join('.'), keys.slice(length)];
    const files = index.filesOf(owner);
    yield files.flatMap((each) => exportNamed(place, each, members));
    // A class owns the types that stand in its file.
    const classes = length === 1 ? findDefinitions(file, owner).map((each) => each.path) : [];
    const homes = [...index.declarationsOf(owner).map((each) => each.path), ...classes];
    yield homes.flatMap((each) => exportNamed(place, each, members)).filter(({ symbol }) => !symbol.isValue);
    if (members.length === 1) yield exportsBelow(place, files, members[0] as string);
  }
}

/** An `index.js` stands for its folder, also for what it does not export. */
function exportsBelow(place: Place, files: readonly string[], name: string): NamepathExport[] {
  const folders = files.filter((each) => stemOf(each) === 'index').map((each) => path.dirname(each));
  const below = place.project.index
    .getWithNamespaces(name)
    .filter((each) => folders.some((folder) => isInside(each, folder)));
  return below.flatMap((each) => exportNamed(place, each, [name]));
}

function exportOfDeclaration(place: Place, { path: target, local }: IndexedDeclaration): NamepathExport[] {
  const [head = '', ...members] = withoutExports(local).split('.');
  const isWhole = summaryOf(target)?.exports.get('=')?.[0]?.name === head && members.length > 0;
  return exportNamed(place, target, isWhole ? members : [head, ...members]);
}

function wholeExport(place: Place, target: string): NamepathExport[] {
  const key = WHOLE_KEYS.find((each) => summaryOf(target)?.exports.has(each));
  return key === undefined ? [] : exportAt(place, target, [key]);
}

/** JSDoc calls an export by its name in the file, and check-typedefs turns `A~b` into `AB`. */
function exportNamed(place: Place, target: string, keys: readonly string[]): NamepathExport[] {
  const [name = '', ...members] = keys;
  const summary = summaryOf(target);
  const renamed = [...(summary?.exports ?? [])].filter(([, [binding]]) => binding?.name === name).map(([key]) => key);
  // A class that is both `module.exports` and a member of it is a type to TypeScript 7 only as the former.
  const names = renamed.includes('=') ? ['='] : [name, ...renamed];
  const flat = members.length > 0 ? namepathToIdentifier(keys.join('~')) : undefined;
  const paths = [...names.map((key) => [key, ...members]), ...(flat === undefined ? [] : [[flat]])];
  return paths.flatMap((each) => exportAt(place, target, each)).slice(0, 1);
}

function exportAt({ project: { config } }: Place, target: string, keys: readonly string[]): NamepathExport[] {
  const [name = '', ...members] = keys;
  let { found } = searchExport(config, target, name);
  for (const member of members) found &&= searchMember(config, found, member).found;
  const imported = (name === '=' && members.length > 0 ? members : keys).join('.');
  return found && isKnown(found.symbol) ? [{ ...found, path: target, imported }] : [];
}

/** Several files may export one declaration. The one that declares it is preferred. */
function onlyTarget(file: DocumentedFile, place: Place, found: readonly NamepathExport[]): NamepathTarget | undefined {
  const id = found[0]?.id;
  if (id === undefined || found.some((each) => each.id !== id)) return undefined;
  if (id.startsWith(`${place.path}#`)) return { local: id.slice(place.path.length + 1) };
  const reachable = found.filter((each) => each.path !== place.path && requestFor(file, each.path));
  return reachable.find((each) => id.startsWith(`${each.path}#`)) ?? reachable[0];
}
