import { dirname, resolve } from 'node:path';
import type { DocumentedFile } from '../comments/documented-file.js';
import type { ImportSource } from '../project/import-source.js';
import { searchExport } from '../project/exports.js';
import { summaryOf } from '../project/modules/summarize.js';
import { manifestIn } from '../project/json.js';
import { type Place, placeOf, type Project } from '../project/project.js';
import { completePath, importerOf } from '../project/resolution/resolve-module.js';
import { toPosix } from '../project/source-files.js';
import { addTo, isKnown, type SymbolInfo } from '../project/symbol-info.js';
import { requestFor } from './specifiers.js';

/** `imported` is a name, `default`, or `=` for `module.exports`, which is written `import('./a')` with no qualifier. */
export interface ModulePathTarget extends ImportSource {
  readonly symbol: SymbolInfo;
  /** Whether the module is the linted file. It then needs no import, and `localName` is its name for the export. */
  readonly isSelf: boolean;
  readonly localName: string | undefined;
}

type Member = Pick<ModulePathTarget, 'imported' | 'symbol' | 'localName'> & { readonly path: string };

interface ModuleNames {
  readonly byTag: Map<string, string[]>;
  /** Files by each suffix of their path, without the extension: `a/b/c`, `b/c` and `c`. */
  readonly byPath: Map<string, string[]>;
}

const MODULE_PATH = /^module:(.+?)(?:[~.#]([\w$]+))?$/;
const RELATIVE_PATH = /^((?:\.\.?\/)+[^.]+)(?:\.([\w$]+))?$/;

const namesByProject = new WeakMap<Project, ModuleNames>();

/** The export that JSDoc's `module:a/b~C` or `module:a/b` means, where exactly one project file matches. */
export function exportOfModulePath(file: DocumentedFile, namepath: string): ModulePathTarget | undefined {
  const place = placeOf(file);
  const [, written, member] = MODULE_PATH.exec(namepath.replaceAll(/["']/g, '')) ?? [];
  if (!place || written === undefined) return undefined;
  const [first, second] = filesNamed(place.project, written).flatMap((path) => findMember(place, path, member) ?? []);
  return first && !second ? toTarget(file, place, first) : undefined;
}

/** The export that Closure's `./file.Name` or `./file` means. */
export function exportOfRelativePath(file: DocumentedFile, namepath: string): ModulePathTarget | undefined {
  const place = placeOf(file);
  const [, specifier, member] = RELATIVE_PATH.exec(namepath) ?? [];
  if (!place || specifier === undefined) return undefined;
  const path = completePath(importerOf(place.project.config, place.path), resolve(dirname(place.path), specifier));
  const found = path === undefined ? undefined : findMember(place, path, member);
  return found && toTarget(file, place, found);
}

function toTarget(file: DocumentedFile, place: Place, { path, ...member }: Member): ModulePathTarget | undefined {
  const isSelf = path === place.path;
  const request = isSelf ? { specifier: '' } : place.project.mayImport(place.path, path) && requestFor(file, path);
  return request ? { ...member, ...request, isSelf } : undefined;
}

/** JSDoc names a default export by its local name, or by the module alone. */
function findMember({ project }: Place, path: string, member: string | undefined): Member | undefined {
  const exports = summaryOf(path)?.exports;
  const isDefault = (key: string): boolean =>
    exports?.get(key)?.some(({ name }) => member === undefined || name === member) === true;
  for (const imported of [...(member === undefined ? [] : [member]), ...['default', '='].filter(isDefault)]) {
    const symbol = searchExport(project.config, path, imported).found?.symbol;
    if (symbol && isKnown(symbol)) return { path, imported, symbol, localName: exports?.get(imported)?.[0]?.name };
  }
  return undefined;
}

function filesNamed(project: Project, name: string): readonly string[] {
  let names = namesByProject.get(project);
  if (!names) namesByProject.set(project, (names = moduleNames(project)));
  const packageName = manifestIn(project.root)?.name;
  const isPrefixed = typeof packageName === 'string' && name.startsWith(`${packageName}/`);
  const inPackage = isPrefixed ? names.byPath.get(name.slice(packageName.length + 1)) : undefined;
  return names.byTag.get(name) ?? names.byPath.get(name) ?? inPackage ?? [];
}

function moduleNames({ root, files, index }: Project): ModuleNames {
  const names: ModuleNames = { byTag: new Map(), byPath: new Map() };
  for (const path of index.filesWith(({ hasModuleTag }) => hasModuleTag)) {
    const name = summaryOf(path)?.moduleName;
    if (name !== undefined) addTo(names.byTag, name.replace(/^module:/, ''), path);
  }
  for (const path of files.paths) {
    const relative = toPosix(path.slice(root.length + 1));
    const parts = relative.replace(/(?:\/index)?\.[cm]?[jt]sx?$/, '').split('/');
    for (const start of parts.keys()) addTo(names.byPath, parts.slice(start).join('/'), path);
  }
  return names;
}
