import { addTo } from '../../support/add-to.js';
import type { Edit } from '../../support/span.js';
import { isIdentifierName } from '../../types/keywords.js';

/** A name that a file imports. `imported` is `default` for a default import, and `*` for a namespace. */
export interface ImportedName {
  readonly imported: string;
  readonly local: string;
}

/** `import type` takes a default or named bindings, but not both, so this may write several. `source` has its quotes. */
export function typeImports(bindings: readonly ImportedName[], source: string): string[] {
  const clauses: string[] = [];
  const named: string[] = [];
  for (const { imported, local } of bindings) {
    if (imported === 'default' || imported === '*') clauses.push(imported === '*' ? `* as ${local}` : local);
    else named.push(imported === local ? local : `${imported} as ${local}`);
  }
  if (named.length > 0) clauses.push(`{ ${named.join(', ')} }`);
  return clauses.map((clause) => `import type ${clause} from ${source};`);
}

const NAMED_IMPORT = /^import type \{ (.*) \} from ((['"])(.*)\3);(\n|$)/gm;

/** Joins the `import type { … }` lines that some edits write for one module into the first of them. */
export function joinImports(source: string, edits: readonly Edit[]): Map<Edit, Edit> {
  const names = new Map<string, string[]>();
  const inOrder = edits.toSorted((a, b) => a.start - b.start);
  for (const [, list = '', , , specifier = ''] of inOrder.flatMap(({ text }) => [...text.matchAll(NAMED_IMPORT)]))
    for (const name of list.split(', ')) addTo(names, specifier, name);
  return new Map(
    inOrder.map((edit) => {
      const text = edit.text.replaceAll(NAMED_IMPORT, (_, ...[, quoted, , specifier = '', lineBreak]: string[]) => {
        const all = new Set(names.get(specifier));
        names.delete(specifier);
        return all.size > 0 ? `import type { ${[...all].join(', ')} } from ${quoted};${lineBreak}` : '';
      });
      // A line that is gone takes a line break with it.
      const endsEarly = text !== edit.text && text.endsWith('\n') && !edit.text.endsWith('\n');
      const next = text === '' && edit.text !== '' ? /^\r?\n/.exec(source.slice(edit.end, edit.end + 2))?.[0] : '';
      return [edit, { ...edit, end: edit.end + (next?.length ?? 0), text: endsEarly ? text.slice(0, -1) : text }];
    }),
  );
}

/** The names that such lines import from a module without renaming them. */
export function importedNamesIn(text: string, specifier: string): Set<string> {
  const lists = [...text.matchAll(NAMED_IMPORT)].flatMap((match) => (match[4] === specifier ? (match[1] ?? []) : []));
  return new Set(lists.flatMap((list) => list.split(', ')).filter(isIdentifierName));
}
