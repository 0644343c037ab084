// Rewrites a source file into the form that the compiler should see. Nothing here writes to disk.

import type { DocumentedFile } from '../../comments/documented-file.js';
import { parseFile } from '../../comments/parse-file.js';
import type { TagType } from '../../comments/tag-type.js';
import { stripByteOrderMark } from '../../support/byte-order-mark.js';

import { applyEdits, type Edit, replace } from '../../support/span.js';
import { parseType } from '../../types/parse-type.js';
import { type Config, type Patches, suppliedNames } from '../config/config.js';
import { applyFixes } from './apply-fixes.js';
import { traceFile } from './comment-members.js';
import { defineInterfaces } from './documented-names.js';
import { type LibraryClasses, linkClasses } from './library-classes.js';
import { type ImportFollower, type PrintedModule, printModule } from './print-module.js';
import { followComments } from './signatures.js';

const NEEDS_PARENTHESES = new Set(['union', 'intersection', 'function', 'conditional', 'operator']);

export interface SourceJob {
  readonly filename: string;
  /** The folder in which the fixes look for other files. */
  readonly root: string;
  readonly follow: ImportFollower;
}

export interface PreparedSource extends PrintedModule {
  /** The types that the compiler cannot read, and that no fix could correct. */
  readonly unreadableTypes: readonly string[];
}

/** Prepares files, and remembers the results for the further builds of `--init`. */
export class SourcePreparer {
  readonly #prepared = new Map<string, { readonly key: string; readonly result: PreparedSource }>();

  constructor(private readonly classes: LibraryClasses) {}

  prepare(original: string, job: SourceJob, config: Config): PreparedSource {
    let input = stripByteOrderMark(original);
    const file = config.typeReplacements.keys.some((key) => input.includes(key)) && parseFile(input, job.filename);
    if (file) input = applyEdits(input, replaceTypes(file, config.typeReplacements));
    const names = suppliedNames(config).filter((name) => input.includes(name));
    const key = `${names.join()}\n${input}`;
    let prepared = this.#prepared.get(job.filename);
    if (prepared?.key !== key)
      this.#prepared.set(job.filename, (prepared = { key, result: this.#run(input, job, names) }));
    return prepared.result;
  }

  #run(original: string, { filename, root, follow }: SourceJob, definedTypes: string[]): PreparedSource {
    let text = original;
    let parsed: { text: string; file: DocumentedFile | undefined } | undefined;
    const current = (): DocumentedFile | undefined =>
      (parsed?.text === text ? parsed : (parsed = { text, file: parseFile(text, filename) })).file;
    const rewrite = (editsOf: (file: DocumentedFile) => Edit[]): void => {
      const file = current();
      if (file) text = applyEdits(text, withoutOverlaps(editsOf(file)));
    };
    if (/@interface|\{[^{}\s]*\//.test(text)) rewrite((file) => [...defineInterfaces(file), ...slashesToUnions(file)]);
    if (/\/\*\*|@/.test(text)) text = applyFixes(text, filename, root, definedTypes);
    rewrite((file) => linkClasses(traceFile(file), { original, classes: this.classes, follow, definedTypes }));
    const file = current();
    const trace = file && traceFile(file);
    const printed = trace?.needsReshaping ? printModule(trace, follow) : undefined;
    text = printed?.text ?? text;
    rewrite(followComments);
    const unreadableTypes = (parsed?.file?.allBlocks ?? []).flatMap(({ types }) => types.filter(isUnreadable));
    return { text, locals: printed?.locals ?? new Set(), unreadableTypes: unreadableTypes.map((type) => type.text) };
  }
}

/** Some authors write a union as `String/Number`. */
function slashesToUnions({ allBlocks }: DocumentedFile): Edit[] {
  const unions = allBlocks
    .flatMap(({ types }) => types)
    .filter(({ text }) => /^[\w$.[\]]+(?:\/[\w$.[\]]+)+$/.test(text));
  return unions.map((type) => replace(type, type.text.replaceAll('/', ' | ')));
}

function isUnreadable({ text, tag, parsed }: TagType): boolean {
  if (text === '' || !['param', 'returns', 'type', 'property', 'typedef'].includes(tag.kind)) return false;
  return parsed.error ? !parsed.error.isLimit : parsed.foreignSyntax.some(({ feature }) => feature === 'namepath');
}

function withoutOverlaps(edits: readonly Edit[]): Edit[] {
  let editedUpTo = 0;
  return edits
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .filter(({ start, end }) => start >= editedUpTo && (editedUpTo = end) >= 0);
}

function replaceTypes(file: DocumentedFile, replacements: Patches<string>): Edit[] {
  return file.allBlocks
    .flatMap(({ types }) => types)
    .flatMap((type) => {
      const whole = replacements.use(type.text);
      if (whole !== undefined) return [replace(type, whole)];
      let replacedUpTo = 0;
      return type.parsed.nodes.flatMap((node) => {
        const part = node.kind === 'reference' ? node.name : node.kind === 'import' ? node : undefined;
        const text = part && part.start >= replacedUpTo ? replacements.use(type.textOf(part)) : undefined;
        if (!part || text === undefined) return [];
        replacedUpTo = part.end;
        const needsParentheses = NEEDS_PARENTHESES.has(parseType(text).tree?.kind ?? '');
        return [replace(type.locate(part), needsParentheses ? `(${text})` : text)];
      });
    });
}
