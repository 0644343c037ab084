import type * as TypeScript from 'typescript';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { applyEdits, type Edit, replace } from '../../support/span.js';
import { ts } from '../../types/compiler.js';
import { wordsIn } from '../../types/keywords.js';
import { parseType } from '../../types/parse-type.js';
import type { Finding } from './findings.js';
import { insertAtTop } from './positions.js';
import type { Reading } from './reading.js';

/** The imports for types that the compiler printed as `import('./a.js').Name`. */
export class AddedImports {
  readonly #specifiers = new Map<string, string>();

  /** Replaces each `import()` type with its name, unless that name means something else at the node. */
  shorten(text: string, { checker, source }: Reading, at: TypeScript.Node): string {
    if (!ts.isExternalModule(source)) return text;
    const edits = parseType(text).nodes.flatMap((node) => {
      if (node.kind !== 'import' || node.isQuery || !node.qualifier) return [];
      const { head, start } = node.qualifier;
      const specifier = node.specifier.text;
      const isTaken = head === 'default' || checker.resolveName(head, at, ts.SymbolFlags.All, false) !== undefined;
      if (isTaken || (this.#specifiers.get(head) ?? specifier) !== specifier) return [];
      this.#specifiers.set(head, specifier);
      return [replace({ start: node.start, end: start }, '')];
    });
    return applyEdits(text, edits);
  }

  /**
   * Adds the imports that the findings' edits need. A name joins an `import type` of the same module that they write.
   * Returns `undefined` if they need none.
   */
  addTo(file: DocumentedFile, findings: readonly Finding[]): Finding[] | undefined {
    if (this.#specifiers.size === 0) return undefined;
    const used = wordsIn(findings.flatMap(({ edits }) => edits.map(({ text }) => text)).join(' '));
    const names = new Map<string, string[]>();
    for (const [name, specifier] of this.#specifiers)
      if (used.has(name)) names.set(specifier, [...(names.get(specifier) ?? []), name].sort());
    if (names.size === 0) return undefined;

    const extend = (edit: Edit): Edit => ({
      ...edit,
      text: edit.text.replaceAll(/^(import type \{ .*)( \} from (['"])(.*)\3;)$/gm, (line, ...parts: string[]) => {
        const [head = '', tail = '', , specifier = ''] = parts;
        const added = names.get(specifier);
        names.delete(specifier);
        return added ? [head, ...added].join(', ') + tail : line;
      }),
    });
    const extended = findings.map((finding) => ({ ...finding, edits: finding.edits.map(extend) }));
    const lines = [...names].map(([specifier, list]) => `import type { ${list.join(', ')} } from '${specifier}';`);
    if (lines.length > 0) extended[0]?.edits.unshift(insertAtTop(file, lines.join('\n')));
    return extended;
  }
}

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
