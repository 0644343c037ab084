import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Settings } from '../settings/settings.js';
import { addTo } from '../support/add-to.js';
import { isTypeScriptFile } from '../support/file-names.js';
import type { Node } from '../support/node.js';
import { countLineBreaks, indexAt, type Span } from '../support/span.js';
import { endOfMatch, WHITE_SPACE } from '../types/scanner.js';
import { type AttachmentRules, findCommentAnchor, startWithDecorators } from './attachment.js';
import { NodeLocator, type Position } from './locate-node.js';
import type { Block, Tag } from './model.js';
import { isDocComment, ParsedBlock } from './parse-block.js';
import { hasTag, isLastBlock, markRunTogether } from './sections.js';
import type { TagType } from './tag-type.js';

type SourceCode = Readonly<TSESLint.SourceCode>;

const NO_TAGS: readonly Tag[] = [];
const NOT_COMPUTED = Symbol('not computed');

/** How many functions `oncePerFile` has wrapped. Each has one place in a file's `results`. */
let resultCount = 0;

/** Consecutive comments with only white space between them, and the start of the code that follows them. */
export class CommentRun implements Span {
  readonly start: number;
  readonly end: number;

  constructor(
    readonly comments: readonly TSESTree.Comment[],
    readonly blocks: readonly Block[],
    readonly codeStart: number,
  ) {
    this.start = (comments[0] as TSESTree.Comment).range[0];
    this.end = (comments.at(-1) as TSESTree.Comment).range[1];
  }
}

/** A file's doc comments, parsed once and shared by every rule. */
export class DocumentedFile {
  /** The source, with a line feed for each lone carriage return. */
  readonly text: string;
  readonly lineEnd: string;
  /** Whether the compiler takes this file's types from annotations, and ignores those in comments. */
  readonly isTypeScript: boolean;
  /** Every doc comment. */
  readonly allBlocks: readonly Block[];
  /** The doc comments to check, which are those that `ignorePrivate` and `ignoreInternal` do not exclude. */
  readonly blocks: readonly Block[];
  readonly allTags: readonly Tag[];
  readonly allTypes: readonly TagType[];
  /** The tags of all blocks by their kind, so that a rule about some kinds need not look at the others. */
  readonly tagKinds: ReadonlyMap<string, readonly Tag[]>;
  /** The cache that `oncePerFile` uses. */
  readonly results = new Array<unknown>(resultCount).fill(NOT_COMPUTED);
  readonly #runs: CommentRun[] = [];
  readonly #runBefore = new Map<number, CommentRun>();
  readonly #positions = new Map<number, Position>();
  readonly #blockOfNode = new Map<Node, Block | null>();
  readonly #attachment: AttachmentRules;
  readonly #locator: NodeLocator;

  constructor(
    readonly sourceCode: SourceCode,
    readonly settings: Settings,
    readonly filename: string,
    readonly cwd: string,
  ) {
    const { text } = sourceCode;
    this.lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
    this.text = text.includes('\r') ? text.replaceAll(/\r(?!\n)/g, '\n') : text;
    this.allBlocks = this.#parseComments();
    const ignoresSome = settings.ignoreInternal || settings.ignorePrivate;
    this.blocks = ignoresSome ? this.allBlocks.filter((block) => !this.isIgnored(block)) : this.allBlocks;
    ({ tags: this.allTags, types: this.allTypes } = partsOf(this.allBlocks));
    this.tagKinds = groupByKind(this.allTags);
    this.#locator = new NodeLocator(sourceCode);
    this.isTypeScript =
      isTypeScriptFile(filename) ||
      (/\.(?:vue|svelte)$/.test(filename) && /<script\s[^<>]*lang=["']tsx?["']/.test(this.text));
    this.#attachment = {
      crossesInvocations: settings.skipInvokedExpressionsForCommentFinding,
      hasCommentBefore: (node) => this.#commentsBefore(node) !== undefined,
    };
  }

  /** The tags of a kind, those of ignored blocks included. */
  tagsOf(kind: string): readonly Tag[] {
    return this.tagKinds.get(kind) ?? NO_TAGS;
  }

  isIgnored(block: Block): boolean {
    const { ignoreInternal, ignorePrivate } = this.settings;
    if (ignoreInternal && hasTag(block, 'internal')) return true;
    return (
      ignorePrivate &&
      block.tags.some((tag) => tag.kind === 'private' || (tag.kind === 'access' && tag.description.text === 'private'))
    );
  }

  /** The outermost node that starts after the block. As in the compiler, any number of lines may lie between them. */
  nodeAfter(block: Block): Node | undefined {
    return this.#position(block).next;
  }

  /**
   * The node that the compiler applies the block's tags to. If several blocks precede a node, it reads only the last.
   */
  getCompilerTarget(block: Block): Node | undefined {
    return isLastBlock(block) ? this.nodeAfter(block) : undefined;
  }

  /** If a `(` follows the block, as in a cast, returns the outermost node that starts inside the parentheses. */
  nodeInParentheses({ codeStart }: Block): Node | undefined {
    if (this.text[codeStart] !== '(') return undefined;
    const inside = endOfMatch(WHITE_SPACE, this.text, codeStart + 1);
    return this.nodeAt(this.runAt(inside)?.codeStart ?? inside);
  }

  /** The outermost node that starts at an offset. */
  nodeAt(offset: number): Node | undefined {
    return this.#locator.locate(offset).next;
  }

  /** The innermost node that contains the block. */
  containerOf(block: Block): Node {
    return this.#position(block).container;
  }

  /** The node that the comment for `node` is written before, whether or not there is such a comment. */
  getCommentAnchor(node: Node): Node {
    return findCommentAnchor(node, this.#attachment);
  }

  /**
   * All doc comments before the node's comment anchor. As in the compiler, any number of lines may lie between them.
   */
  getLeadingBlocks(node: Node): readonly Block[] {
    return this.#runBefore.get(startWithDecorators(this.getCommentAnchor(node)))?.blocks ?? [];
  }

  /** The block that documents a node: the last one before its comment anchor, within `minLines` and `maxLines`. */
  blockOf(node: Node): Block | undefined {
    let block = this.#blockOfNode.get(node);
    if (block === undefined)
      this.#blockOfNode.set(node, (block = this.#findBlock(this.getCommentAnchor(node)) ?? null));
    return block ?? undefined;
  }

  /** The outermost node for which `blockOf` returns this block, or a later block before the same code. */
  getDocumentedNode(block: Block): Node | undefined {
    const node = this.nodeAfter(block) ?? this.nodeInParentheses(block);
    return node && this.#findBlock(node) === block.leadingBlocks.at(-1) ? node : undefined;
  }

  /** The run of comments that contains `offset`. Its start and its end both count as inside. */
  runAt(offset: number): CommentRun | undefined {
    const run = this.#runs[indexAt(this.#runs, offset, ({ start }) => start)];
    return run && offset <= run.end ? run : undefined;
  }

  /** The run of comments right before the code that starts at `offset`. */
  runBefore(offset: number): CommentRun | undefined {
    return this.#runBefore.get(offset);
  }

  /** The 1-based line number of an offset. */
  lineOf(offset: number): number {
    return this.sourceCode.getLocFromIndex(offset).line;
  }

  #parseComments(): Block[] {
    const { text } = this;
    const allBlocks: Block[] = [];
    const all = this.sourceCode.getAllComments();
    for (let first = 0, next = 1; next <= all.length; next++) {
      const codeStart = endOfMatch(WHITE_SPACE, text, (all[next - 1] as TSESTree.Comment).range[1]);
      if (all[next]?.range[0] === codeStart) continue;
      const comments = all.slice(first, next);
      const blocks = Array.of<Block>();
      for (const { range, loc } of comments) {
        const start = range[0];
        if (!isDocComment(text, start)) continue;
        const place = { start, end: range[1], lineStart: start - loc.start.column, leadingBlocks: blocks, codeStart };
        const block = new ParsedBlock(text, place, this.settings.tags);
        blocks.push(block);
        allBlocks.push(block);
      }
      if (blocks.length > 1) markRunTogether(blocks);
      const run = new CommentRun(comments, blocks, codeStart);
      this.#runs.push(run);
      this.#runBefore.set(codeStart, run);
      first = next;
    }
    return allBlocks;
  }

  #position({ codeStart }: Block): Position {
    let position = this.#positions.get(codeStart);
    if (!position) this.#positions.set(codeStart, (position = this.#locator.locate(codeStart)));
    return position;
  }

  /** The comments before a node, or before a parenthesis that opens right before it. */
  #commentsBefore(node: Node): CommentRun | undefined {
    let start = startWithDecorators(node);
    const direct = this.#runBefore.get(start);
    if (direct || start === 0) return direct;
    do start--;
    while (start > 0 && ' \t\r\n'.includes(this.text.charAt(start)));
    return this.text[start] === '(' ? this.#runBefore.get(start) : undefined;
  }

  #findBlock(anchor: Node): Block | undefined {
    const run = this.#commentsBefore(anchor);
    const block = run?.blocks.at(-1);
    if (!run || !block) return undefined;
    const { minLines, maxLines } = this.settings;
    if (run.comments.length === 1) {
      const gap = countLineBreaks(this.text, block.end, run.codeStart);
      return gap >= minLines && gap <= maxLines ? block : undefined;
    }
    // Other comments may come between a block and its node, as long as none of the gaps is too wide.
    const comments = run.comments.slice(run.comments.findLastIndex(({ range }) => range[0] === block.start));
    const gaps = comments.map(
      ({ loc }, index) => (comments[index + 1]?.loc.start.line ?? this.lineOf(run.codeStart)) - loc.end.line,
    );
    return (gaps[0] ?? 0) >= minLines && gaps.every((gap) => gap <= maxLines) ? block : undefined;
  }
}

/** The tags and the types of some blocks. `flatMap` takes several times as long. */
export function partsOf(blocks: readonly Block[]): { tags: Tag[]; types: TagType[] } {
  const tags: Tag[] = [];
  const types: TagType[] = [];
  for (const block of blocks) {
    for (const tag of block.tags) tags.push(tag);
    for (const type of block.types) types.push(type);
  }
  return { tags, types };
}

function groupByKind(tags: readonly Tag[]): Map<string, Tag[]> {
  const groups = new Map<string, Tag[]>();
  for (const tag of tags) addTo(groups, tag.kind, tag);
  return groups;
}

// ESLint creates all rules for one file before it moves to the next, so we cache only the latest file. A `WeakMap`
// would keep each AST alive through V8's minor garbage collections, which costs more time than all the rules together.
let latest: { readonly ast: object; readonly file: DocumentedFile } | undefined;

export function documentedFile(
  sourceCode: SourceCode,
  settings: Settings,
  filename: string,
  cwd: string,
): DocumentedFile {
  // We identify a file by its AST, because oxlint reuses one `sourceCode` for all of them.
  const { ast } = sourceCode;
  if (latest?.ast !== ast || latest.file.settings !== settings || latest.file.filename !== filename) {
    latest = { ast, file: new DocumentedFile(sourceCode, settings, filename, cwd) };
  }
  return latest.file;
}

/** Makes `compute` run once for each key in a file. */
export function oncePerKey<Key, Result>(
  compute: (file: DocumentedFile, key: Key) => Result,
): (file: DocumentedFile, key: Key) => Result {
  const resultsOf = oncePerFile(() => new Map<Key, Result>());
  return (file, key) => {
    const results = resultsOf(file);
    let result = results.get(key) as Result;
    if (result === undefined && !results.has(key)) results.set(key, (result = compute(file, key)));
    return result;
  };
}

/** Makes `compute` run once for each file, however many rules call it. */
export function oncePerFile<Result>(compute: (file: DocumentedFile) => Result): (file: DocumentedFile) => Result {
  const index = resultCount++;
  return (file) => {
    const result = file.results[index];
    return (result === NOT_COMPUTED ? (file.results[index] = compute(file)) : result) as Result;
  };
}
