// Rewrites a source file into the form that the compiler should see. Nothing here writes to disk.

import type { DocumentedFile } from '../../comments/documented-file.js';
import { parseFile } from '../../comments/parse-file.js';
import type { TagType } from '../../comments/tag-type.js';
import { stripByteOrderMark } from '../../support/byte-order-mark.js';
import { applyEdits, type Edit, replace } from '../../support/span.js';
import { parseType } from '../../types/parse-type.js';
import { type Config, type Patches, suppliedNames } from '../config/config.js';
import { Additions } from './additions.js';
import { applyFixes } from './apply-fixes.js';
import { dropClassTypedefs } from './class-typedefs.js';
import { traceFile } from './comment-members.js';
import { markConstructors } from './constructor-results.js';
import { LibraryClasses, linkClasses } from './library-classes.js';
import { type ImportFollower, type PrintedModule, printModule } from './print-module.js';
import { followComments } from './signatures.js';
import type { Trace } from './trace.js';
import { defaultUndocumented } from './undocumented-parameters.js';
import { defineInterfaces } from './value-comments.js';

const NEEDS_PARENTHESES = new Set(['union', 'intersection', 'function', 'conditional', 'operator']);

export interface PreparedSource extends PrintedModule {
  /** The types that the compiler cannot read, and that no fix could correct. */
  readonly unreadableTypes: readonly string[];
}

/** Prepares files, and remembers the results for the further builds of `--init`. */
export class SourcePreparer {
  readonly #prepared = new Map<string, { readonly key: string; readonly result: PreparedSource }>();

  readonly #classes: LibraryClasses;
  readonly additions: Additions;

  /** `traces` are those of all inputs, as they are on disk. */
  constructor(
    traces: readonly Trace[],
    private readonly followerOf: (file: string) => ImportFollower,
  ) {
    this.#classes = new LibraryClasses(traces);
    this.additions = new Additions(traces, followerOf);
  }

  /** `root` is the folder in which the fixes look for other files. */
  prepare(original: string, filename: string, root: string, config: Config): PreparedSource {
    let input = applyEdits(stripByteOrderMark(original), this.additions.editsOf(filename));
    const file = config.typeReplacements.keys.some((key) => input.includes(key)) && parseFile(input, filename);
    if (file) input = applyEdits(input, replaceTypes(file, config.typeReplacements));
    const names = suppliedNames(config).filter((name) => input.includes(name));
    const key = `${names.join()}\n${input}`;
    let prepared = this.#prepared.get(filename);
    if (prepared?.key !== key)
      this.#prepared.set(filename, (prepared = { key, result: this.#run(input, filename, root, names) }));
    return prepared.result;
  }

  #run(original: string, filename: string, root: string, definedTypes: string[]): PreparedSource {
    const follow = this.followerOf(filename);
    let text = original;
    let parsed: { text: string; file: DocumentedFile | undefined } | undefined;
    const current = (): DocumentedFile | undefined =>
      (parsed?.text === text ? parsed : (parsed = { text, file: parseFile(text, filename) })).file;
    const rewrite = (editsOf: (file: DocumentedFile) => Edit[]): void => {
      const file = current();
      if (file) text = applyEdits(text, withoutOverlaps(editsOf(file)));
    };
    if (/@interface|\{[^{}\s]*\//.test(text)) rewrite((file) => [...defineInterfaces(file), ...slashesToUnions(file)]);
    if (text.includes('@typedef')) rewrite((file) => dropClassTypedefs(traceFile(file), follow));
    if (/\/\*\*|@/.test(text)) text = applyFixes(text, filename, root, definedTypes);
    rewrite((file) => linkClasses(traceFile(file), { original, classes: this.#classes, follow, definedTypes }));
    const file = current();
    const trace = file && traceFile(file);
    const printed = trace?.needsReshaping ? printModule(trace, follow) : undefined;
    text = printed?.text ?? text;
    const { locals = new Set<string>(), newClasses = new Set<string>() } = printed ?? {};
    rewrite((file) => [...followComments(file), ...markConstructors(file, newClasses), ...defaultUndocumented(file)]);
    const unreadableTypes = (parsed?.file?.allBlocks ?? []).flatMap(({ types }) => types.flatMap(unreadableParts));
    return { text, locals, newClasses, unreadableTypes };
  }
}

/** Some authors write a union as `String/Number`. */
function slashesToUnions({ allBlocks }: DocumentedFile): Edit[] {
  const unions = allBlocks
    .flatMap(({ types }) => types)
    .filter(({ text }) => /^[\w$.[\]]+(?:\/[\w$.[\]]+)+$/.test(text));
  return unions.map((type) => replace(type, type.text.replaceAll('/', ' | ')));
}

/** The namepaths in a type, or the whole type if it has a syntax error. */
function unreadableParts({ text, tag, parsed }: TagType): string[] {
  if (text === '' || !['param', 'returns', 'type', 'property', 'typedef'].includes(tag.kind)) return [];
  if (parsed.error) return parsed.error.isLimit ? [] : [text];
  return parsed.nodes.flatMap((node) =>
    node.kind === 'reference' && /[~#:]/.test(node.name.text) ? node.name.text : [],
  );
}

function withoutOverlaps(edits: readonly Edit[]): Edit[] {
  let editedUpTo = 0;
  return edits
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .filter(({ start, end }) => start >= editedUpTo && (editedUpTo = end) >= 0);
}

function replaceTypes(file: DocumentedFile, replacements: Patches<string>): Edit[] {
  // The name after `@extends` is a type even without braces.
  const bases = file.allBlocks
    .flatMap(({ tags }) => tags)
    .flatMap(({ kind, type, name }) => {
      const text = kind === 'augments' && !type && name ? replacements.use(name.text) : undefined;
      return name && text !== undefined ? [replace(name, `{${text}}`)] : [];
    });
  const types = file.allBlocks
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
  return [...bases, ...types];
}
