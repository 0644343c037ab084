import { referenceName } from '../types/walk.js';
import type { Block, Section, Tag } from './model.js';
import type { TagDraft } from './tag-draft.js';

class SectionDraft implements Section {
  constructor(
    public kind: Section['kind'],
    readonly opener: Tag | undefined,
    readonly tags: Tag[],
    readonly block: Block,
  ) {}
}

/** Tags that show a block to speak of the node below it, unless a section has a use for them. */
const HOST_KINDS = new Set(['param', 'returns', 'this', 'type', 'yields', 'satisfies', 'class', 'enum']);

function isOpener(tag: Tag): tag is Tag & { kind: Exclude<Section['kind'], 'host'> } {
  return tag.kind === 'typedef' || tag.kind === 'callback' || tag.kind === 'overload';
}

/** Gives each tag its section, and returns the sections in source order. */
export function divideIntoSections(block: Block, tags: TagDraft[]): Section[] {
  if (tags.some(isOpener)) return divideAtOpeners(block, tags);
  const host = new SectionDraft('host', undefined, tags, block);
  for (const tag of tags) tag.section = host;
  return Array.of(host);
}

function divideAtOpeners(block: Block, tags: readonly TagDraft[]): Section[] {
  const host = new SectionDraft('host', undefined, [], block);
  const opened: SectionDraft[] = [];
  let current = host;
  let seen = new Set<string>();
  for (const tag of tags) {
    if (isOpener(tag)) {
      const templates = takeTrailingTemplates(current, tag, opened);
      current = new SectionDraft(tag.kind, tag, templates, block);
      opened.push(current);
      seen = new Set();
    } else if (current !== host && HOST_KINDS.has(tag.kind) && !continues(current, tag, seen, tags)) {
      current = host;
    }
    current.tags.push(tag);
    seen.add(tag.kind);
  }
  const [first] = opened;
  const speaksOfHost = !first || host.tags.some((tag) => HOST_KINDS.has(tag.kind));
  const sections = speaksOfHost
    ? [host, ...opened].sort((a, b) => (a.tags[0]?.index ?? 0) - (b.tags[0]?.index ?? 0))
    : [new SectionDraft(first.kind, first.opener, [...host.tags, ...first.tags], block), ...opened.slice(1)];
  for (const section of sections) for (const tag of section.tags) (tag as TagDraft).section = section;
  return sections;
}

/** `@template` stands before the opener that it is for, unless it directly follows a bare opener above it. */
function takeTrailingTemplates(section: SectionDraft, opener: Tag, opened: readonly Section[]): Tag[] {
  const last = section.tags.findLastIndex((tag) => tag.kind !== 'template');
  const before = section.tags[last];
  const isDetached = before && opener.lineIndex - 1 > (section.tags.at(-1)?.lineIndex ?? 0);
  return opened.length > 0 && before === section.opener && isDetached ? [] : section.tags.splice(last + 1);
}

/** Whether a tag that could be the host's belongs to the open section, which holds tags of the `seen` kinds. */
function continues(section: Section, tag: Tag, seen: ReadonlySet<string>, tags: readonly Tag[]): boolean {
  const baseType = section.opener?.type;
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
  // Parameters behind the `@returns` are the implementation's, unless the author just wrote them late.
  const { source, end, codeStart } = section.block;
  return !seen.has('param') && (section.kind !== 'overload' || source.slice(end, codeStart).includes('/**'));
}

const SIGNATURE_KINDS = new Set(['param', 'returns']);

/** Blocks that touch, as in the JSDoc idiom for overloads, are each one signature of the function below. */
export function markRunTogether(stack: readonly Block[]): void {
  const last = stack.length - 1;
  const first = stack.findLastIndex((block, index) => index === 0 || !touches(stack[index - 1] as Block, block));
  const run = stack.slice(first);
  const isPlain = (block: Block): boolean =>
    block.sections.length === 1 && block.host?.tags.every((tag) => tag.kind !== 'type') === true;
  const hasSignature = (block: Block): boolean => block.tags.some((tag) => SIGNATURE_KINDS.has(tag.kind));
  if (first === last || !run.every(isPlain) || !run.some(hasSignature)) return;
  for (const block of run) {
    (block.host as SectionDraft).kind = 'overload';
    (block as { host: Section | undefined }).host = undefined;
  }
}

/** Whether the block is one signature of several that touch. */
export function isRunTogether({ sections: [section] }: Block): boolean {
  return section?.kind === 'overload' && !section.opener;
}

function touches(before: Block, after: Block): boolean {
  return /^[ \t]*$/.test(before.source.slice(before.end, after.start));
}

/** The tags that the compiler reads only in one unbroken run below the section's opener, in the order that it needs. */
export function runOf(section: Section): Tag[] {
  const kinds = section.kind === 'typedef' ? ['type', 'property'] : ['this', 'param', 'returns'];
  return kinds.flatMap((kind) => tagsOfKind(section, kind));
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
