// Finds the project's exports that an undefined name may refer to.
import path from 'node:path';
import { type DocumentedFile, oncePerKey } from '../comments/documented-file.js';
import { fileCache } from '../project/disk.js';
import { searchExport } from '../project/exports.js';
import type { ImportSource } from '../project/import-source.js';
import { asString, manifestIn } from '../project/json.js';
import { summaryOf } from '../project/modules/summarize.js';
import type { Binding } from '../project/modules/summary.js';
import { isConstructorFunction } from '../project/namepaths/instances.js';
import { stemOf } from '../project/outline/declared-names.js';
import { outlineOf } from '../project/outline/outline.js';
import { isRelative } from '../project/packages.js';
import { sharesScope } from '../project/program.js';
import { type Place, placeOf, type Project } from '../project/project.js';
import { completePath, importerOf } from '../project/resolution/resolve-module.js';
import { isFixture } from '../project/side-files.js';
import { hasMeaning, isKnown, type Meaning, type SymbolInfo } from '../project/symbol-info.js';
import { detach } from '../support/bounded-cache.js';
import { isDeclarationFile } from '../support/file-names.js';
import { withRuntimeExtension } from './specifiers.js';

/** An export of a project file. `requestFor` gives the specifier for its `path`. */
export interface Importable {
  readonly path: string;
  /** `=` stands for `module.exports`. */
  readonly imported: string;
  readonly symbol: SymbolInfo;
  /** Whether the file only re-exports it, from a package or under a new name. */
  readonly isAlias: boolean;
  /** Set if the file only has a typedef for a package's export, which is better imported from the package. */
  readonly packaged?: ImportSource | undefined;
}

interface Candidate extends Importable {
  readonly id: string;
}

const CACHED_FILES = 2000;

const isGenerated = fileCache(CACHED_FILES, (text) =>
  /generated|do not edit|written by jsdoc-dts/i.test(text.slice(0, 300)),
);
const candidatesByProject = new WeakMap<Project, Map<string, readonly Candidate[]>>();

/** One entry for each distinct declaration that other files of the project export as `name`, with that meaning. */
export function findDefinitions(file: DocumentedFile, name: string, meaning: Meaning = 'type'): Importable[] {
  const usable = candidatesElsewhere(file, meaning === 'namespace' ? `${name}.` : name).filter((candidate) =>
    mayMean(candidate, meaning),
  );
  const place = usable.length > 1 ? placeOf(file) : undefined;
  if (!place) return usable;
  const originals = usable.filter((candidate) => !isEmittedFrom(place.project, candidate, usable));
  const safe = originals.filter((candidate) => isSafeSource(place, candidate.path));
  return safe.length > 0 ? safe : originals;
}

/** Whether a fix may import from the file without asking: it is in the program, and is no fixture of another file. */
export function isSafeSource({ path: from, project }: Place, target: string): boolean {
  return (
    (!isFixture(target, project.root) || path.dirname(from) === path.dirname(target)) && project.mayImport(from, target)
  );
}

/** The key is the name, with a `.` after it if namespaces count too. */
const candidatesElsewhere = oncePerKey((file, key: string): readonly Candidate[] => {
  const place = placeOf(file);
  if (!place) return [];
  return candidatesFor(place.project, key).filter(
    (candidate) => candidate.path !== place.path && !candidate.id.startsWith(`${place.path}#`),
  );
});

/**
 * A class or a constant that is used as a type can mean only one thing, and `portable-types` rewrites it once it is
 * imported. So can a constructor function, which TypeScript 5.9 and 6 read as its instances.
 */
function mayMean(candidate: Candidate, meaning: Meaning): boolean {
  const { symbol } = candidate;
  return (
    hasMeaning(symbol, meaning) ||
    (meaning === 'type' &&
      ([symbol.isClass, symbol.isLiteral, symbol.isEnumObject].includes(true) || isConstructorFunction(candidate)))
  );
}

function candidatesFor(project: Project, key: string): readonly Candidate[] {
  const name = key.replace(/\.$/, '');
  const files = name === key ? project.index.get(name) : project.index.getWithNamespaces(name);
  if (files.length === 0) return [];
  let byName = candidatesByProject.get(project);
  if (!byName) candidatesByProject.set(project, (byName = new Map<string, readonly Candidate[]>()));
  let candidates = byName.get(key);
  if (!candidates) {
    const all = files.flatMap((target) => candidatesIn(project, target, name));
    const byId = new Map<string, Candidate>();
    for (const candidate of all) {
      const previous = byId.get(candidate.id);
      if (!previous || (previous.isAlias && !candidate.isAlias)) byId.set(candidate.id, candidate);
    }
    byName.set(detach(key), (candidates = [...byId.values()]));
  }
  return candidates;
}

function candidatesIn({ config }: Project, target: string, name: string): Candidate[] {
  if (outlineOf(target)?.isScript && sharesScope(config, target)) return [];
  const summary = summaryOf(target);
  const isNamed = (binding: Binding): boolean => (binding.name ?? stemOf(target)) === name;
  // A class that is both `module.exports` and a member of it is a type to TypeScript 7 only as the former.
  const keys = summary?.format === 'commonjs' ? ['=', name, 'default'] : [name, 'default', '='];
  return keys.flatMap((key) => {
    const bindings = summary?.exports.get(key);
    if (!bindings || !(key === name || bindings.some(isNamed))) return [];
    // A declaration file beside a JavaScript file hides it from the compiler.
    if (completePath(importerOf(config, target), withRuntimeExtension(target)) !== target) return [];
    const { found } = searchExport(config, target, key);
    const source = bindings.find((binding) => binding.source)?.source;
    if (!found || !isKnown(found.symbol) || (source && isRelative(source.specifier) && key !== name)) return [];
    const { id, symbol } = found;
    const isPackaged = source && /^@?\w/.test(source.specifier) && !symbol.isValue && symbol.arity?.max === 0;
    return { id, symbol, path: target, imported: key, isAlias: !!source, packaged: isPackaged ? source : undefined };
  });
}

/**
 * Whether a declaration file was emitted from a source file. We assume so if it has the same name, is the package's
 * `types` entry, or says at its top that it is generated.
 */
function isEmittedFrom({ root }: Project, candidate: Candidate, all: readonly Candidate[]): boolean {
  if (!isDeclarationFile(candidate.path)) return false;
  const manifest = manifestIn(root);
  const isEntry = candidate.path === path.join(root, asString(manifest?.types ?? manifest?.typings) ?? '');
  const isCopy = isEntry || isGenerated(candidate.path) === true;
  return all.some(
    (other) => !isDeclarationFile(other.path) && (isCopy || stemOf(other.path) === stemOf(candidate.path)),
  );
}
