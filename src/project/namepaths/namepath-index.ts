import path from 'node:path';
import { addTo } from '../../support/add-to.js';
import { detach } from '../../support/bounded-cache.js';
import { oncePerObject } from '../../support/once-per-object.js';
import { manifestIn } from '../json.js';
import { NameIndex } from '../outline/name-index.js';
import { lastWordOf } from '../outline/namepath-keys.js';
import { outlineOf } from '../outline/outline.js';
import type { Project } from '../project.js';
import { toPosix } from '../source-files.js';
import { type DocumentedDeclaration, documentedNamesOf } from './documented-declarations.js';

export interface IndexedDeclaration extends DocumentedDeclaration {
  readonly path: string;
}

const MODULE_PREFIX = 'module:';
const SOURCE_ENDING = /(?:\/index)?\.[cm]?[jt]sx?$/;

/** Built when a name first needs it. It goes stale with its project. */
export const namepathIndexOf = oncePerObject((project: Project) => new NamepathIndex(project));

/**
 * What the JSDoc tool would call a project's files and declarations. A namepath is its keys with dots between them. Only
 * the files whose outlines have its last word are parsed.
 */
class NamepathIndex {
  readonly #byLastWord: NameIndex;
  readonly #declarations = new Map<string, IndexedDeclaration[]>();
  readonly #filesByTag = new Map<string, string[]>();
  readonly #words = new Set<string>();
  /** By each suffix of the path, without the extension: `a/b/c`, `b/c` and `c`. */
  #byPath: Map<string, string[]> | undefined;

  constructor(private readonly project: Project) {
    this.#byLastWord = new NameIndex(project.files, (file) => outlineOf(file)?.names?.namepathEnds);
  }

  /** The top-level declarations to which tags give this namepath. */
  declarationsOf(namepath: string): readonly IndexedDeclaration[] {
    this.#read(lastWordOf(namepath));
    return this.#declarations.get(namepath) ?? [];
  }

  /** The files of a module or a namespace. A module that no tag names goes by its path. */
  filesOf(namepath: string): readonly string[] {
    this.#read(lastWordOf(namepath));
    const tagged = this.#filesByTag.get(namepath);
    if (tagged || !namepath.startsWith(MODULE_PREFIX)) return tagged ?? [];
    const name = namepath.slice(MODULE_PREFIX.length);
    const packageName = manifestIn(this.project.root)?.name;
    const prefix = typeof packageName === 'string' ? `${packageName}/` : '';
    const byPath = (this.#byPath ??= indexByPath(this.project));
    return byPath.get(name) ?? byPath.get(name.startsWith(prefix) ? name.slice(prefix.length) : name) ?? [];
  }

  /** Indexes the namepaths that end in a word. */
  #read(word: string): void {
    const files = this.#byLastWord.get(word);
    if (files.length === 0 || this.#words.has(word)) return;
    this.#words.add(detach(word));
    const hasWord = (namepath: string): boolean => namepath.includes(word) && lastWordOf(namepath) === word;
    for (const file of files) {
      const { owners = [], declarations = [] } = documentedNamesOf(file) ?? {};
      for (const owner of owners.filter(hasWord)) addTo(this.#filesByTag, owner, file);
      for (const declaration of declarations.filter(({ isTopLevel, namepath }) => isTopLevel && hasWord(namepath))) {
        for (const namepath of namepathsOf(declaration, owners))
          addTo(this.#declarations, namepath, { ...declaration, path: file });
      }
    }
  }
}

function indexByPath({ root, files }: Project): Map<string, string[]> {
  const byPath = new Map<string, string[]>();
  for (const file of files) {
    const parts = toPosix(path.relative(root, file)).replace(SOURCE_ENDING, '').split('/');
    for (const start of parts.keys()) addTo(byPath, parts.slice(start).join('/'), file);
  }
  return byPath;
}

/** A name that has no module of its own is also a name in the module of its file. */
export function namepathsOf({ namepath }: DocumentedDeclaration, owners: readonly string[]): string[] {
  const modules = namepath.startsWith(MODULE_PREFIX) ? [] : owners.filter((owner) => owner.startsWith(MODULE_PREFIX));
  return [namepath, ...modules.map((module) => `${module}.${namepath}`)];
}
