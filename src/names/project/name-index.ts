// Which files may declare a name. One pattern over each file's text keeps the scan away from all the others.
import path from 'node:path';
import { detach } from '../../bounded-cache.js';
import { endOfBrackets } from '../../comments/brackets.js';
import { flatNameOf } from '../typedefs.js';
import { isTypeScriptFile } from '../modules/summarize.js';
import { addTo } from '../shape.js';
import { fileCache, isLongRun, readText } from './disk.js';

/** Keys beside the names: for files with a `@module`, with `declare module`, and with `/// <reference`. */
export const HAS_MODULE_TAG = '@module';
export const HAS_AMBIENT_MODULE = 'declare module';
export const HAS_REFERENCE = '/// <reference';

const CACHED_FILES = 50_000;
const NAME = String.raw`([\w$\u0080-\uffff]+)`;
const IN_JAVASCRIPT = new RegExp(
  String.raw`(?:class |function\*? |exports\.| as |(?:^|export )(?:const|let|var) )[ \t]*${NAME}`,
  'gm',
);
const IN_TYPESCRIPT = new RegExp(
  String.raw`\b(?:class|function|interface|type|enum|namespace|module|const|let|var|as|import)\s+${NAME}`,
  'g',
);
const ALIAS_TAG = /@(?:typedef|callback)[\s*]*/g;
const NEXT_NAME = new RegExp(String.raw`[\s*]*${NAME}([^\s*]*)`, 'y');
/** A typedef named by a namepath is indexed under a name that its text does not hold. */
const NAMEPATH_TAIL = /(?:@callback|\}) +[\w$.:/]+~/;

const BEFORE_A_USE = /[\w$]$|[{|<(,[?!:=&`] ?$/;

/** A process that has asked this often lints many files, and is better served by a full index. */
const MAX_SEARCHES = 60;
const MAX_SEARCHED_CHARACTERS = 40_000_000;

let searches = 0;

const keysOf = fileCache(CACHED_FILES, (text, file): readonly string[] => {
  const keys = new Set([stemOf(file), ...aliasNames(text)]);
  for (const match of text.matchAll(isTypeScriptFile(file) ? IN_TYPESCRIPT : IN_JAVASCRIPT))
    keys.add(match[1] as string);
  for (const marker of [HAS_MODULE_TAG, HAS_AMBIENT_MODULE, HAS_REFERENCE]) if (text.includes(marker)) keys.add(marker);
  return [...keys].map(detach);
});

export class NameIndex {
  #texts: readonly string[] | undefined;
  #filesByKey: Map<string, string[]> | undefined;

  constructor(private readonly files: readonly string[]) {}

  /** The files that may declare a name, in their order. The first few answers come from a plain search. */
  get(key: string): readonly string[] {
    const texts =
      !this.#filesByKey && !isLongRun() && searches++ < MAX_SEARCHES
        ? (this.#texts ??= readAll(this.files))
        : undefined;
    if (!texts) return this.#all().get(key) ?? [];
    const mayHave = (text = ''): boolean => mayDeclare(text, key) || (text.includes('~') && NAMEPATH_TAIL.test(text));
    return this.files.filter(
      (file, index) => (mayHave(texts[index]) || file.includes(key)) && keysOf(file)?.includes(key),
    );
  }

  keys(): Iterable<string> {
    return this.#all().keys();
  }

  #all(): ReadonlyMap<string, readonly string[]> {
    if (this.#filesByKey) return this.#filesByKey;
    const filesByKey = new Map<string, string[]>();
    for (const file of this.files) for (const key of keysOf(file) ?? []) addTo(filesByKey, key, file);
    this.#texts = undefined;
    return (this.#filesByKey = filesByKey);
  }
}

/** Most files that have the name only use it, which shows in the mark before it. */
function mayDeclare(text: string, key: string): boolean {
  for (let at = text.indexOf(key); at >= 0; at = text.indexOf(key, at + 1)) {
    if (!BEFORE_A_USE.test(text.slice(Math.max(at - 2, 0), at))) return true;
  }
  return false;
}

/** Nothing when they are too large to be kept. */
function readAll(files: readonly string[]): string[] | undefined {
  const texts: string[] = [];
  let size = 0;
  for (const file of files) {
    const text = readText(file) ?? '';
    if ((size += text.length) > MAX_SEARCHED_CHARACTERS) return undefined;
    texts.push(text);
  }
  return texts;
}

/** A file's name up to its first dot, which is what an unnamed default export goes by. */
export function stemOf(file: string): string {
  return path.basename(file).split('.', 1)[0] as string;
}

function aliasNames(text: string): string[] {
  const names: string[] = [];
  let commentEnd = 0;
  ALIAS_TAG.lastIndex = 0;
  while (ALIAS_TAG.test(text)) {
    const start = ALIAS_TAG.lastIndex;
    if (commentEnd < start) commentEnd = text.indexOf('*/', start - 1);
    const typeLength = commentEnd > 0 && text[start] === '{' ? endOfBrackets(text.slice(start, commentEnd), 0) : 0;
    if (commentEnd < 0) break;
    ALIAS_TAG.lastIndex = NEXT_NAME.lastIndex = typeLength < 0 ? commentEnd : start + typeLength;
    const [, head, rest = ''] = NEXT_NAME.exec(text) ?? [];
    const name = rest.includes('~') ? flatNameOf(head + rest) : head;
    if (name !== undefined) names.push(name);
  }
  return names;
}
