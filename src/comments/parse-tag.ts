import type { TagDictionary } from '../settings/tag-dictionary.js';
import { words } from '../settings/tag-tables.js';
import { type TextSpan, textSpan } from '../support/span.js';
import { leadingTypeLength } from '../types/parse-type.js';
import { endOfMatch, endOfString, WHITE_SPACE } from '../types/scanner.js';
import { endOfBrackets } from './brackets.js';
import type { Block, TagName, TemplateParameter } from './model.js';
import { skipSpaces } from './parse-lines.js';
import { Prose } from './prose.js';
import { TagDraft, WrittenName } from './tag-draft.js';
import { TagType } from './tag-type.js';

/** Matches the `@param` in `@param{T}`, but not `@scope/package`. */
export const TAG_KEYWORD = /@[^\s/{]+(?![^\s{])/y;
const WORD = /\S+/y;
const UP_TO_QUOTE = /[^\s"']+/y;
const UP_TO_DEFAULT = /[^"'[=]*=/y;
const LONE_WORD = /\S+[ \t\r]*(?:\n|$)/y;
const TEMPLATE_MODIFIER = /(?:const|in|out)[ \t]+(?=[\p{ID_Start}$_])/uy;
const TEMPLATE_NAME = /[^\s,=\]]+/y;
const LATER_KEYWORD = /(?<=[ \t])@[a-zA-Z]+(?=\s|$)/g;

/** For these tags, TypeScript also accepts the type or the name on a later line. */
const WRAPPING_KINDS = words('callback param property returns satisfies template type typedef');
/** For these, only a type in braces counts on a later line. A word there starts the description. */
const TYPE_WRAPPING_KINDS = words(
  'augments constant enum implements member private protected public readonly this throws yields',
);

/** Reads tags from the text between one tag that starts a line and the next. */
export class TagParser {
  #at = 0;

  /** `offset` is where `text` starts in the file. */
  constructor(
    private readonly text: string,
    private readonly offset: number,
    private readonly dictionary: TagDictionary,
  ) {}

  /** Where in the file the next tag starts, if there is one. */
  get nextStart(): number | undefined {
    return this.#at < this.text.length ? this.offset + this.#at : undefined;
  }

  /** Reads up to the next tag, or to the end. */
  readProse(endsAtTag = true): Prose {
    const start = this.#at;
    this.#at = endsAtTag ? this.#findTag(start) : this.text.length;
    return new Prose(this.text.slice(start, this.#at), this.offset + start);
  }

  readTag(block: Block, index: number, lineIndex: number): TagDraft {
    const keyword = this.#takeUpTo(endOfMatch(TAG_KEYWORD, this.text, this.#at));
    const { tagName, kind, isFreeText, takesName } = this.dictionary.syntaxOf(keyword.text.slice(1));
    const tag = new TagDraft(keyword, tagName, kind, block, index, lineIndex);
    if (!isFreeText && kind !== 'import')
      this.#readType(tag, WRAPPING_KINDS.has(kind) || TYPE_WRAPPING_KINDS.has(kind));
    if (!tag.unclosed && takesName) this.#readName(tag);
    if (tag.name?.text && !tag.type && (kind === 'param' || kind === 'property')) this.#readType(tag, false);
    const next = skipSpaces(this.text, this.#at);
    if (!isFreeText && this.#isKnownTagAt(next)) {
      tag.description = new Prose('', this.offset + this.#at);
      this.#at = next;
    } else {
      tag.description = this.readProse(kind !== 'example');
    }
    tag.end = tag.description.end;
    return tag;
  }

  #takeUpTo(end: number, start = this.#at): TextSpan {
    this.#at = end;
    return textSpan(this.text.slice(start, end), this.offset + start);
  }

  #isKnownTagAt(at: number): boolean {
    const end = this.text.startsWith('@', at) ? endOfMatch(TAG_KEYWORD, this.text, at) : -1;
    return end > 0 && this.#isKnown(this.text.slice(at + 1, end));
  }

  #isKnown(tagName: string): boolean {
    return this.dictionary.isStandard(this.dictionary.kindOf(tagName));
  }

  #startsType(at: number): boolean {
    return this.text[at] === '{' && this.text[at + 1] !== '@';
  }

  /**
   * Finds the next tag inside a description. A tag name counts only if it is outside backticks and a type follows it.
   */
  #findTag(from: number): number {
    const { text } = this;
    if (!text.includes('@', from)) return text.length;
    let isInCode = false;
    let counted = from;
    LATER_KEYWORD.lastIndex = from;
    for (let match; (match = LATER_KEYWORD.exec(text));) {
      for (; counted < match.index; counted++) if (text[counted] === '`') isInCode = !isInCode;
      const isTyped = this.#startsType(skipSpaces(text, LATER_KEYWORD.lastIndex));
      const isKnown = this.#isKnown(match[0].slice(1)) || this.#isKnown(match[0].slice(1).toLowerCase());
      if (isTyped && !isInCode && isKnown) return match.index;
    }
    return text.length;
  }

  #readType(tag: TagDraft, mayWrap: boolean): void {
    const { text } = this;
    const start = mayWrap ? endOfMatch(WHITE_SPACE, text, this.#at) : skipSpaces(text, this.#at);
    if (this.#startsType(start)) {
      const end = endOfBrackets(text, start);
      if (end < 0) tag.unclosed = textSpan('{', this.offset + start);
      else
        tag.type = new TagType(
          tag,
          new Prose(text.slice(start + 1, end - 1), this.offset + start + 1),
          this.#takeUpTo(end, start),
        );
    } else if (tag.kind === 'type' && start === skipSpaces(text, this.#at)) {
      const length = leadingTypeLength(text.slice(start).split('\n', 1)[0] ?? '');
      if (length > 0) tag.type = new TagType(tag, this.#takeUpTo(start + length, start));
    }
  }

  #readName(tag: TagDraft): void {
    const { text } = this;
    let start = skipSpaces(text, this.#at);
    if (WRAPPING_KINDS.has(tag.kind) && (text[start] === '\n' || text[start] === '\r')) {
      start = endOfMatch(WHITE_SPACE, text, start);
      // If several words follow on the next line, they are the typedef's description, not its name.
      if (tag.kind === 'typedef' && endOfMatch(LONE_WORD, text, start) < 0) return;
    }
    if (endOfMatch(WORD, text, start) < 0 || text.startsWith('{@', start) || this.#isKnownTagAt(start)) return;
    if (tag.kind === 'template') this.#readTemplateParameters(tag, start);
    else if (text[start] === '[') this.#readBracketedName(tag, start);
    else tag.name = plainName(this.#takeUpTo(endOfName(text, start), start));
    if (tag.name && (tag.kind === 'param' || tag.kind === 'property')) tag.name = withoutBackticks(tag.name);
  }

  #readBracketedName(tag: TagDraft, start: number): void {
    const end = endOfBrackets(this.text, start);
    if (end < 0) {
      tag.unclosed = textSpan('[', this.offset + start);
      return;
    }
    const written = this.#takeUpTo(end, start);
    const inner = written.text.slice(1, -1);
    const equals = inner.indexOf('=');
    const name = new Prose(equals < 0 ? inner : inner.slice(0, equals), written.start + 1);
    const defaultValue = equals < 0 ? undefined : new Prose(inner.slice(equals + 1), written.start + equals + 2);
    tag.name = new WrittenName(name.text, name.start, written, true, defaultValue);
  }

  #readTemplateParameters(tag: TagDraft, first: number): void {
    const parameters: TemplateParameter[] = [];
    for (let start = first; ;) {
      const parameter = this.#readTemplateParameter(tag, start);
      if (!parameter) break;
      parameters.push(parameter);
      const comma = endOfMatch(WHITE_SPACE, this.text, this.#at);
      if (this.text[comma] !== ',') break;
      start = endOfMatch(WHITE_SPACE, this.text, comma + 1);
    }
    tag.templateParameters = parameters;
    if (parameters.length > 0) tag.name = plainName(this.#takeUpTo(this.#at, first));
  }

  #readTemplateParameter(tag: TagDraft, start: number): TemplateParameter | undefined {
    const { text, offset } = this;
    const bracketEnd = text[start] === '[' ? endOfBrackets(text, start) : 0;
    if (bracketEnd < 0) tag.unclosed = textSpan('[', offset + start);
    let nameStart = bracketEnd > 0 ? endOfMatch(WHITE_SPACE, text, start + 1) : start;
    const modifiers: string[] = [];
    for (let end; (end = endOfMatch(TEMPLATE_MODIFIER, text, nameStart)) > 0; nameStart = end) {
      modifiers.push(text.slice(nameStart, end).trimEnd());
    }
    const nameEnd = endOfMatch(TEMPLATE_NAME, text, nameStart);
    if (bracketEnd < 0 || nameEnd < 0) return undefined;
    const name = this.#takeUpTo(nameEnd, nameStart);
    const equals = endOfMatch(WHITE_SPACE, text, nameEnd);
    const hasDefault = bracketEnd > 0 && text[equals] === '=';
    const defaultType = hasDefault
      ? new TagType(tag, new Prose(text.slice(equals + 1, bracketEnd - 1), offset + equals + 1))
      : undefined;
    this.#at = Math.max(bracketEnd, nameEnd);
    return { start: offset + start, end: offset + this.#at, name, modifiers, defaultType };
  }
}

/** A name ends at white space, unless that is in quotes: `"a b"`, `options."a b"`. */
function endOfName(text: string, start: number): number {
  let at = Math.max(start, endOfMatch(UP_TO_QUOTE, text, start));
  while (at < text.length && !/\s/.test(text[at] as string)) {
    const isQuote = (text[at] === '"' || text[at] === "'") && (at === start || text[at - 1] === '.');
    at = Math.max(at + 1, isQuote ? endOfString(text, at) : 0);
  }
  return at;
}

/** Parses a name without brackets. It can have a default too, as in `a=1`. */
function plainName(written: TextSpan): TagName {
  const equals = endOfMatch(UP_TO_DEFAULT, written.text, 0) - 1;
  const text = equals > 0 ? written.text.slice(0, equals) : written.text;
  const defaultValue = equals > 0 ? textSpan(written.text.slice(equals + 1), written.start + equals + 1) : undefined;
  return new WrittenName(text, written.start, written, false, defaultValue);
}

/** The compilers accept a name in backticks. */
function withoutBackticks(name: TagName): TagName {
  const { text, start, written, isBracketed, defaultValue } = name;
  if (text[0] !== '`' || !/^`[^`]+`$/.test(text)) return name;
  return new WrittenName(text.slice(1, -1), start + 1, written, isBracketed, defaultValue);
}
