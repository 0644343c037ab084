import { referenceName } from '../types/walk.js';
import type { Block, Section, Tag } from './model.js';
import type { TagDraft } from './tag-draft.js';

class SectionDraft implements Section {
  constructor(
    public kind: Section['kind'],
    readonly startTag: Tag | undefined,
    readonly tags: Tag[],
    readonly block: Block,
  ) {}
}

/** These tags document the node below the block, unless they belong to a typedef, callback or overload. */
const MAIN_KINDS = new Set(['param', 'returns', 'this', 'type', 'yields', 'satisfies', 'class', 'enum']);

function isStartTag(tag: Tag): tag is Tag & { kind: Exclude<Section['kind'], 'main'> } {
  return tag.kind === 'typedef' || tag.kind === 'callback' || tag.kind === 'overload';
}

/** Gives each tag its section, and returns the sections in source order. */
export function divideIntoSections(block: Block, tags: TagDraft[]): Section[] {
  if (tags.some(isStartTag)) return divideAtStartTags(block, tags);
  const mainSection = new SectionDraft('main', undefined, tags, block);
  for (const tag of tags) tag.section = mainSection;
  return Array.of(mainSection);
}

function divideAtStartTags(block: Block, tags: readonly TagDraft[]): Section[] {
  const mainSection = new SectionDraft('main', undefined, [], block);
  const opened: SectionDraft[] = [];
  let current = mainSection;
  let seen = new Set<string>();
  for (const tag of tags) {
    if (isStartTag(tag)) {
      const templates = takeTrailingTemplates(current, tag, opened);
      current = new SectionDraft(tag.kind, tag, templates, block);
      opened.push(current);
      seen = new Set();
    } else if (current !== mainSection && MAIN_KINDS.has(tag.kind) && !belongsToSection(current, tag, seen, tags)) {
      current = mainSection;
    }
    current.tags.push(tag);
    seen.add(tag.kind);
  }
  const [first] = opened;
  const describesCode =
    !first || (mainSection.tags.some((tag) => MAIN_KINDS.has(tag.kind)) && !isSignatureAbove(mainSection, opened));
  const sections = describesCode
    ? [mainSection, ...opened].sort((a, b) => (a.tags[0]?.index ?? 0) - (b.tags[0]?.index ?? 0))
    : [new SectionDraft(first.kind, first.startTag, [...mainSection.tags, ...first.tags], block), ...opened.slice(1)];
  for (const section of sections) for (const tag of section.tags) (tag as TagDraft).section = section;
  return sections;
}

/** Whether the `@param` and `@returns` above a `@callback` are its own: it has no others, and no code follows at once. */
function isSignatureAbove({ tags, block }: Section, [callback, another]: readonly Section[]): boolean {
  const isSignature = ({ kind }: Tag): boolean => SIGNATURE_KINDS.has(kind);
  if (callback?.kind !== 'callback' || another || callback.tags.some(isSignature)) return false;
  const gap = block.source.slice(block.end, block.codeStart);
  const standsApart = block.codeStart === block.source.length || /\n\s*\n|\/\*\*/.test(gap);
  return standsApart && tags.every((tag) => isSignature(tag) || !MAIN_KINDS.has(tag.kind));
}

/**
 * Moves the `@template` tags at the end of a section to the start tag that follows them. They stay if they directly
 * follow the section's own start tag and are not on the line just above the next one.
 */
function takeTrailingTemplates(section: SectionDraft, startTag: Tag, opened: readonly Section[]): Tag[] {
  const last = section.tags.findLastIndex((tag) => tag.kind !== 'template');
  const before = section.tags[last];
  const isDetached = before && startTag.lineIndex - 1 > (section.tags.at(-1)?.lineIndex ?? 0);
  return opened.length > 0 && before === section.startTag && isDetached ? [] : section.tags.splice(last + 1);
}

/** Whether a tag that could belong to the main section belongs to the open one, which has tags of the `seen` kinds. */
function belongsToSection(section: Section, tag: Tag, seen: ReadonlySet<string>, tags: readonly Tag[]): boolean {
  const baseType = section.startTag?.type;
  if (section.kind === 'typedef') {
    if (tag.kind === 'type') return !baseType && !seen.has('type');
    const base = referenceName((baseType ?? findTag(section, 'type')?.type)?.tree);
    if (base !== 'function' && base !== 'Function') return false;
  }
  if (tag.kind === 'yields' || tag.kind === 'this') return true;
  if (tag.kind === 'returns') return !seen.has('returns');
  if (tag.kind !== 'param') return false;
  const previous = tags[tag.index - 1];
  if (!seen.has('returns') || previous?.kind === 'param') return true;
  // Parameters after `@returns` belong to the implementation, unless the author just wrote them late.
  const { source, end, codeStart } = section.block;
  return !seen.has('param') && (section.kind !== 'overload' || source.slice(end, codeStart).includes('/**'));
}

const SIGNATURE_KINDS = new Set(['param', 'returns']);

/**
 * Marks run-together blocks as overloads. In this JSDoc idiom, each block starts on the line where the previous one
 * ends, and describes one signature of the function below.
 */
export function markRunTogether(leadingBlocks: readonly Block[]): void {
  const last = leadingBlocks.length - 1;
  const first = leadingBlocks.findLastIndex(
    (block, index) =>
      index === 0 ||
      !touches(leadingBlocks[index - 1] as Block, block) ||
      isFileHeader(leadingBlocks[index - 1] as Block),
  );
  const run = leadingBlocks.slice(first);
  const isPlain = (block: Block): boolean =>
    block.sections.length === 1 && block.mainSection?.tags.every((tag) => tag.kind !== 'type') === true;
  const hasSignature = (block: Block): boolean => block.tags.some((tag) => SIGNATURE_KINDS.has(tag.kind));
  if (first === last || !run.every(isPlain) || !run.some(hasSignature)) return;
  for (const block of run) {
    (block.mainSection as SectionDraft).kind = 'overload';
    (block as { mainSection: Section | undefined }).mainSection = undefined;
  }
}

/** Whether the block is one of several run-together blocks that each describe an overload. */
export function isRunTogether({ sections: [section] }: Block): boolean {
  return section?.kind === 'overload' && !section.startTag;
}

/** A bundler leaves a licence right before the first comment of the file. */
function isFileHeader({ blanked, tags }: Block): boolean {
  const isHeader = /@(?:license|preserve|copyright|file|fileoverview|module)\b|\bCopyright\b|\bLicen[cs]e/.test(
    blanked,
  );
  return isHeader && !tags.some((tag) => SIGNATURE_KINDS.has(tag.kind));
}

function touches(before: Block, after: Block): boolean {
  return /^[ \t]*$/.test(before.source.slice(before.end, after.start));
}

/** The tags that must directly follow the start tag for the compiler to read them, in the order that it requires. */
export function contiguousTagsOf(section: Section): Tag[] {
  return memberKindsOf(section).flatMap((kind) => tagsOfKind(section, kind));
}

/** The kinds of tag that a typedef, a callback or an overload takes, in the order in which the compiler reads them. */
export function memberKindsOf({ kind }: Section): readonly string[] {
  return kind === 'typedef' ? ['type', 'property'] : ['this', 'param', 'returns'];
}

export function tagsOfKind({ tags }: Block | Section, kind: string): Tag[] {
  return tags.filter((tag) => tag.kind === kind);
}

export function findTag({ tags }: Block | Section, kind: string): Tag | undefined {
  for (const tag of tags) if (tag.kind === kind) return tag;
  return undefined;
}

export function hasTag(owner: Block | Section, kind: string): boolean {
  for (const tag of owner.tags) if (tag.kind === kind) return true;
  return false;
}

/** Whether a tag has one of the names that a user listed in an option, as written or as its kind. */
export function hasListedTag({ tags }: Block | Section, names: readonly string[]): boolean {
  return tags.some((tag) => names.includes(tag.tagName) || names.includes(tag.kind));
}

/** Whether no other doc comment comes between the block and the code after it. The compiler reads only that block. */
export function isLastBlock(block: Block): boolean {
  return block === block.leadingBlocks.at(-1);
}

export function hasOverload({ sections }: Block): boolean {
  return sections.some(({ kind }) => kind === 'overload');
}
