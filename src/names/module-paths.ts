import { dirname, resolve } from 'node:path';
import type { DocumentedFile } from '../comments/documented-file.js';
import type { ImportSource } from '../project/import-source.js';
import { summaryOf, exportOf } from '../project/exports.js';
import { manifestIn } from '../project/json.js';
import { placeOf, type Project } from '../project/project.js';
import { fileOrFolder } from '../project/resolve-module.js';
import { toPosix } from '../project/source-files.js';
import { addTo, isKnown, type SymbolInfo } from '../project/symbol-info.js';
import { specifierFor } from './specifiers.js';

/** `imported` is a name, `default`, or `=` for `module.exports`, which is written `import('./a')` with no qualifier. */
export interface ModulePathTarget extends ImportSource {
  readonly symbol: SymbolInfo;
  /** Whether the module is the linted file. It then needs no import, and `localName` is its name for the export. */
  readonly isSelf: boolean;
  readonly localName: string | undefined;
}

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
  const [first, second] = filesNamed(place.project, written).flatMap((path) => {
    const found = findMember(path, member);
    return found ? [{ path, ...found }] : [];
  });
  if (!first || second) return undefined;
  const { path, ...target } = first;
  return { ...target, specifier: specifierFor(file, path), isSelf: path === place.path };
}

/** The export that Closure's `./file.Name` or `./file` means. */
export function exportOfRelativePath(file: DocumentedFile, namepath: string): ModulePathTarget | undefined {
  const place = placeOf(file);
  const [, specifier, member] = RELATIVE_PATH.exec(namepath) ?? [];
  const path = place && specifier !== undefined ? fileOrFolder(resolve(dirname(place.path), specifier)) : undefined;
  const found = path === undefined ? undefined : findMember(path, member);
  return found && path !== undefined
    ? { ...found, specifier: specifierFor(file, path), isSelf: path === place?.path }
    : undefined;
}

/** JSDoc names a default export by its local name, or by the module alone. */
function findMember(path: string, member: string | undefined) {
  const exports = summaryOf(path)?.exports;
  const isDefault = (key: string): boolean =>
    exports?.get(key)?.some(({ name }) => member === undefined || name === member) === true;
  for (const imported of [...(member === undefined ? [] : [member]), ...['default', '='].filter(isDefault)]) {
    const symbol = exportOf(path, imported)?.symbol;
    if (symbol && isKnown(symbol)) return { imported, symbol, localName: exports?.get(imported)?.[0]?.name };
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
