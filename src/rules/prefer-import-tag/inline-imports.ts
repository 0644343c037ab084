// Chooses the names that replace `import()` types.
import type { DocumentedFile } from '../../comments/documented-file.js';
import { importClauseOf } from '../../comments/import-tags.js';
import type { Tag } from '../../comments/model.js';
import type { TagType } from '../../comments/tag-type.js';
import type { NewImport } from '../../names/add-imports.js';
import { importedModule } from '../../names/imports.js';
import { commonJsNamesOf } from '../../names/own-summary.js';
import { getSymbolInfo, resolveName } from '../../names/resolve.js';
import { requestOfType } from '../../project/import-source.js';
import { summaryOf } from '../../project/modules/summarize.js';
import { stemOf } from '../../project/outline/declared-names.js';
import { addTo } from '../../support/add-to.js';
import { freeName } from '../../support/free-name.js';
import { type Edit, replace } from '../../support/span.js';
import { isIdentifierName, RESERVED_NAMES, TYPE_KEYWORDS } from '../../types/keywords.js';
import type { ImportNode } from '../../types/tree.js';

export interface InlineImport {
  readonly type: TagType;
  readonly node: ImportNode;
}

export interface Rewrite {
  readonly edit: Edit;
  /** The `@import` that the new name needs, unless the file has it. */
  readonly needs?: NewImport;
}

/** Finds or makes up a name for each `import()` of a file, and gives the same one for the same export. */
export class ImportNamer {
  /** The names that the file already declares, keyed by `importKeyOf(specifier, exportedPath)`. */
  readonly #declared = new Map<string, { tag: Tag; name: string }[]>();
  readonly #added = new Map<string, NewImport>();
  readonly #taken: Set<string>;

  constructor(
    private readonly file: DocumentedFile,
    private readonly prefersNamed: boolean,
    usesTypedefs: boolean,
  ) {
    this.#taken = new Set([...RESERVED_NAMES, ...TYPE_KEYWORDS, ...commonJsNamesOf(file)]);
    for (const tag of file.allTags) {
      const clause = tag.kind === 'import' ? importClauseOf(tag) : undefined;
      for (const { imported, local } of clause?.bindings ?? []) {
        addTo(this.#declared, importKeyOf(clause?.specifier.text ?? '', imported), { tag, name: local.text });
      }
      const tree = usesTypedefs && tag.kind === 'typedef' ? tag.type?.tree : undefined;
      if (tag.name && tree?.kind === 'import' && !tree.isQuery && !tree.typeArguments) {
        addTo(this.#declared, importKeyOf(tree.specifier.text, `typedef ${tree.qualifier?.text ?? ''}`), {
          tag,
          name: tag.name.text,
        });
      }
    }
  }

  /** Returns `undefined` if an `@import` would not mean the same. */
  rewrite({ type, node }: InlineImport): Rewrite | undefined {
    const { specifier, qualifier, typeArguments, isQuery } = node;
    const span = type.locate({ start: node.start, end: typeArguments?.start ?? node.end });
    if (type.text.slice(specifier.end, qualifier?.start ?? span.end - type.start).includes(',')) return undefined;
    // A whole module that is no type lacks a `typeof`, which portable-types adds.
    if (!qualifier && !isQuery && getSymbolInfo(this.file, type, node)?.isType === false) return undefined;
    const path = qualifier?.text.split('.') ?? [];
    const write = (...parts: string[]): Edit => replace(span, (isQuery ? 'typeof ' : '') + parts.join('.'));
    // An `import()` type without a qualifier refers to `module.exports`, which `@import` sees as the default export.
    const [first = isQuery && !assignsExports(this.file, type, node) ? '*' : 'default', ...rest] = path;
    const declared = (imported: string): string | undefined =>
      this.#nameInScope(type.tag, importKeyOf(specifier.text, imported));
    const alias = isQuery || typeArguments ? undefined : declared(`typedef ${path.join('.')}`);
    const [byName, byNamespace] = [declared(first), path.length > 0 ? declared('*') : undefined];
    if (alias !== undefined) return { edit: write(alias) };
    if (byName !== undefined) return { edit: write(byName, ...rest) };
    if (byNamespace !== undefined) return { edit: write(byNamespace, ...path) };
    const imported = first === 'default' || this.prefersNamed ? first : '*';
    const needs = this.#add(type.tag, specifier.text, imported);
    if (resolveName(this.file, type.tag, needs.local)) return undefined;
    return { edit: write(needs.local, ...(imported === '*' ? path : rest)), needs };
  }

  #nameInScope(user: Tag, key: string): string | undefined {
    return this.#declared.get(key)?.find(({ tag, name }) => {
      const definition = resolveName(this.file, user, name);
      return definition?.kind === 'import-tag'
        ? definition.tag === tag
        : definition?.kind === 'typedef' && definition.tags.get(name) === tag;
    })?.name;
  }

  #add(user: Tag, specifier: string, imported: string): NewImport {
    const known = this.#added.get(importKeyOf(specifier, imported));
    if (known) return known;
    const wanted = imported === '*' || imported === 'default' ? nameOfModule(specifier) : imported;
    const local = freeName(wanted, (each) => this.#taken.has(each) || resolveName(this.file, user, each) !== undefined);
    this.#taken.add(local);
    this.#added.set(importKeyOf(specifier, imported), { specifier, imported, local });
    return { specifier, imported, local };
  }
}

/** Whether the module is the value of its `module.exports` or `export =`, which a namespace import is not. */
function assignsExports(file: DocumentedFile, type: TagType, node: ImportNode): boolean {
  const { value: target } = importedModule(file, requestOfType(type, node));
  return target !== undefined && summaryOf(target)?.exports.has('=') === true;
}

function importKeyOf(specifier: string, imported: string): string {
  return `${specifier}\0${imported}`;
}

/** `someFile` for `./lib/some-file.js`, and `zlib` for `node:zlib`. */
function nameOfModule(specifier: string): string {
  const stems = specifier.split(/[/:]/).map(stemOf);
  const stem = stems.findLast((part) => part !== '' && part !== 'index') ?? 'index';
  const [first = '', ...others] = stem.split(/[^\p{ID_Continue}$]+/u).filter((word) => word !== '');
  const name = first + others.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return isIdentifierName(name) ? name : `_${name}`;
}
