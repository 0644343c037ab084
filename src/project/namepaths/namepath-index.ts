import path from 'node:path';
import { addTo } from '../../support/add-to.js';
import { oncePerObject } from '../../support/once-per-object.js';
import { manifestIn } from '../json.js';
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

/** What the JSDoc tool would call a project's files and declarations. A namepath is its keys with dots between them. */
class NamepathIndex {
  readonly #declarations = new Map<string, IndexedDeclaration[]>();
  readonly #filesByTag = new Map<string, string[]>();
  /** By each suffix of the path, without the extension: `a/b/c`, `b/c` and `c`. */
  readonly #filesByPath = new Map<string, string[]>();
  readonly #packageName: unknown;

  constructor({ root, files }: Project) {
    this.#packageName = manifestIn(root)?.name;
    for (const file of files.paths) {
      const { owners = [], declarations = [] } = documentedNamesOf(file) ?? {};
      for (const owner of owners) addTo(this.#filesByTag, owner, file);
      for (const declaration of declarations.filter(({ isTopLevel }) => isTopLevel)) {
        for (const namepath of namepathsOf(declaration, owners)) {
          addTo(this.#declarations, namepath, { ...declaration, path: file });
        }
      }
      const parts = toPosix(path.relative(root, file)).replace(SOURCE_ENDING, '').split('/');
      for (const start of parts.keys()) addTo(this.#filesByPath, parts.slice(start).join('/'), file);
    }
  }

  /** The top-level declarations to which tags give this namepath. */
  declarationsOf(namepath: string): readonly IndexedDeclaration[] {
    return this.#declarations.get(namepath) ?? [];
  }

  /** The files of a module or a namespace. A module that no tag names goes by its path. */
  filesOf(namepath: string): readonly string[] {
    const tagged = this.#filesByTag.get(namepath);
    if (tagged || !namepath.startsWith(MODULE_PREFIX)) return tagged ?? [];
    const name = namepath.slice(MODULE_PREFIX.length);
    const prefix = typeof this.#packageName === 'string' ? `${this.#packageName}/` : '';
    const inPackage = name.startsWith(prefix) ? name.slice(prefix.length) : name;
    return this.#filesByPath.get(name) ?? this.#filesByPath.get(inPackage) ?? [];
  }
}

/** A name that has no module of its own is also a name in the module of its file. */
export function namepathsOf({ namepath }: DocumentedDeclaration, owners: readonly string[]): string[] {
  const modules = namepath.startsWith(MODULE_PREFIX) ? [] : owners.filter((owner) => owner.startsWith(MODULE_PREFIX));
  return [namepath, ...modules.map((module) => `${module}.${namepath}`)];
}
