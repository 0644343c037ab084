// Parses and prints the forms of a link with a label.
import type { Prose } from '../../comments/prose.js';
import type { Span } from '../../support/span.js';

export type CanonicalForm = 'pipe' | 'prefix';

export interface LabelledLink extends Span {
  /** `unclear` is a link whose target or label cannot be told for certain. */
  readonly form: CanonicalForm | 'markdown' | 'unclear';
  readonly target: string;
  readonly label: string;
}

const BRACKETED_LABEL = String.raw`\[(?<before>(?:\\.|[^[\]\\\n])*)\]`;
const MARKDOWN_TARGET = String.raw`\((?:(?<url>[^\s()]+)\))?`;
const INLINE_TAG = String.raw`\{@link(?=[\s}])(?<inner>(?:\\.|[^{}\\]|\{(?!@))*)\}`;
const LINK = new RegExp(String.raw`(?<!\\)(?:${BRACKETED_LABEL})?(?:(?<=\])${MARKDOWN_TARGET}|${INLINE_TAG})`, 'g');

export function labelledLinksOf(prose: Prose): LabelledLink[] {
  const { text } = prose;
  return [...text.matchAll(LINK)].flatMap(({ 0: written, index, groups: { before, url = '', inner } = {} }) => {
    const isImage = text[index - 1] === '!' && inner === undefined;
    if (isImage) return [];
    const parts = inner === undefined ? markdownParts(before, url) : inlineParts(before, inner.trim());
    if (!parts) return [];
    const isUnclear = parts.target === '' || parts.label.trim() === '';
    return [{ ...prose.locate(index, written.length), ...parts, form: isUnclear ? 'unclear' : parts.form }];
  });
}

type Parts = Omit<LabelledLink, keyof Span>;

function markdownParts(label: string | undefined, target: string): Parts | undefined {
  return label === undefined ? undefined : { form: 'markdown', target, label };
}

function inlineParts(before: string | undefined, inner: string): Parts | undefined {
  const end = inner.search(/[\s|]|$/);
  const target = inner.slice(0, end);
  const rest = inner.slice(end).trimStart();
  if (rest === '') return before === undefined ? undefined : { form: 'prefix', target, label: before };
  // If the link has its own label, the brackets before it are ordinary text.
  if (before !== undefined) return undefined;
  return rest.startsWith('|')
    ? { form: 'pipe', target, label: rest.slice(1).trimStart() }
    : { form: 'unclear', target, label: rest };
}

/** Percent-encodes what would end the target of an inline tag. */
export function encodeTarget(target: string): string {
  return target.replace(/[{|}]|%(?![\da-f]{2})/gi, (character) => encodeURIComponent(character));
}

/** Returns `undefined` if the link would change its meaning in the wanted form. */
export function formatLink({ form, target, label }: LabelledLink, wanted: CanonicalForm): string | undefined {
  if (form === 'unclear' || target.startsWith('@') || label.includes('\n')) return undefined;
  const closer = wanted === 'pipe' ? '}' : ']';
  const escaped = label.replace(/\\?[\]}]|\\./g, (written) => {
    const character = written.slice(-1);
    if (character === closer) return `\\${closer}`;
    return character === ']' || character === '}' ? character : written;
  });
  const encoded = form === 'markdown' ? encodeTarget(target) : target;
  return wanted === 'pipe' ? `{@link ${encoded}|${escaped}}` : `[${escaped}]{@link ${encoded}}`;
}
