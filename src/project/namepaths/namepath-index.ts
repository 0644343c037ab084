import path from 'node:path';
import { addTo } from '../../support/add-to.js';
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
export class NamepathIndex {
  readonly #byLastWord: NameIndex;
  /** By each suffix of the path, without the extension: `a/b/c`, `b/c` and `c`. */
  #byPath: Map<string, string[]> | undefined;

  constructor(private readonly project: Project) {
    this.#byLastWord = new NameIndex(project.files, (file) => outlineOf(file)?.names?.namepathEnds);
  }

  /** The top-level declarations to which tags give this namepath. */
  declarationsOf(namepath: string): readonly IndexedDeclaration[] {
    return this.#byLastWord.get(lastWordOf(namepath)).flatMap((file) => {
      const { owners = [], declarations = [] } = documentedNamesOf(file) ?? {};
      return declarations
        .filter((declaration) => declaration.isTopLevel && namepathsOf(declaration, owners).includes(namepath))
        .map((declaration) => ({ ...declaration, path: file }));
    });
  }

  /** The files of a module or a namespace. A module that no tag names goes by its path. */
  filesOf(namepath: string): readonly string[] {
    const candidates = this.#byLastWord.get(lastWordOf(namepath));
    const tagged = candidates.filter((file) => documentedNamesOf(file)?.owners.includes(namepath));
    if (tagged.length > 0 || !namepath.startsWith(MODULE_PREFIX)) return tagged;
    const name = namepath.slice(MODULE_PREFIX.length);
    const packageName = manifestIn(this.project.root)?.name;
    const prefix = typeof packageName === 'string' ? `${packageName}/` : '';
    const byPath = (this.#byPath ??= indexByPath(this.project));
    return byPath.get(name) ?? byPath.get(name.startsWith(prefix) ? name.slice(prefix.length) : name) ?? [];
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
