import ts from 'typescript';
import { innermostAt } from '../compiler/declaration-tree.js';
import { commentsOf, extentAt, findPlace, type Place, placesIn } from '../compiler/source-places.js';
import { descendantsOf } from '../types/compiler.js';
import type { Site } from './report.js';

/** A file of the project, and the way from an offset or from names to a site in it. */
export class SourceFile {
  readonly #source: ts.SourceFile;
  readonly #places: readonly Place[];
  readonly #comments: readonly ts.JSDoc[];

  constructor(readonly file: string) {
    this.#source = ts.createSourceFile(file, ts.sys.readFile(file) ?? '', ts.ScriptTarget.Latest, true);
    this.#places = placesIn(this.#source);
    this.#comments = descendantsOf(this.#source).flatMap(commentsOf);
  }

  get text(): string {
    return this.#source.text;
  }

  siteAt(offset: number, extent = extentAt(this.#places, offset)): Site {
    const { line, character } = this.#source.getLineAndCharacterOfPosition(Math.min(offset, this.text.length));
    const lineAt = (at: number): number => this.#source.getLineAndCharacterOfPosition(at).line + 1;
    return {
      file: this.file,
      line: line + 1,
      column: character + 1,
      name: extent?.name || undefined,
      extent: extent && {
        first: lineAt(extent.start),
        last: lineAt(extent.end - 1),
        isDocumented: extent.isDocumented,
      },
      isInComment: this.#comments.some(({ pos, end }) => pos <= offset && offset < end),
    };
  }

  /** The site of a declaration. It is that of `word` if the declaration's comment has it in a type. */
  siteOf(names: readonly string[], { isType = false, isInResult = false, word = '' } = {}): Site {
    const place = findPlace(this.#places, names, isType);
    const offset = (isInResult ? place?.resultOffset : undefined) ?? place?.offset;
    if (!place || offset === undefined) return this.siteOfWord(word || (names.at(-1) ?? ''));
    const found =
      this.#findInTypes(word, offset, place.extent.end) ?? this.#findInTypes(word, place.extent.start, offset);
    return this.siteAt(found ?? offset, place.extent);
  }

  siteOfWord(word: string): Site {
    return this.siteAt(this.#findInTypes(word, 0, this.text.length) ?? Math.max(this.text.indexOf(word), 0));
  }

  /** Where the innermost statement around an offset starts. */
  statementAt(offset: number): number {
    return ts.findAncestor(innermostAt(this.#source, offset), ts.isStatement)?.pos ?? -1;
  }

  #findInTypes(word: string, start: number, end: number): number | undefined {
    const nodes = this.#comments.filter((comment) => comment.pos < end && start < comment.end).flatMap(descendantsOf);
    const isWord = (node: ts.Node): boolean =>
      (ts.isIdentifier(node) || ts.isStringLiteral(node)) && node.text === word && !('tagName' in node.parent);
    return nodes.find((node) => start <= node.pos && node.pos < end && isWord(node))?.getStart();
  }
}

/** Parses each file when it is first asked for. */
export function sourceFiles(): (file: string) => SourceFile {
  const known = new Map<string, SourceFile>();
  return (file) => known.get(file) ?? (known.set(file, new SourceFile(file)).get(file) as SourceFile);
}
