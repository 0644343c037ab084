import type { Section, Tag } from '../../comments/model.js';
import { hasOverload, hasTag, tagsOfKind } from '../../comments/sections.js';
import { wordsIn } from '../../types/keywords.js';

/**
 * The `@template` tags of a signature. In the comments of an overloaded function these are its own, those that stand
 * once before all overloads of its block, and any other that its types use.
 */
export function signatureTemplatesOf(section: Section): Tag[] {
  const { block } = section;
  const own = tagsOfKind(section, 'template');
  if (!block.leadingBlocks.some(hasOverload)) return own;
  const [first, ...later] = block.sections.filter(({ kind }) => kind === 'overload');
  const isShared = first && later.includes(section) && !later.some((each) => hasTag(each, 'template'));
  const chosen = new Set(isShared ? tagsOfKind(first, 'template') : own);
  const others = block.leadingBlocks
    .flatMap(({ sections }) => sections)
    .filter(({ kind }) => kind === 'overload' || kind === 'main')
    .flatMap((each) => tagsOfKind(each, 'template'));
  const declares = (tag: Tag, word: string): boolean => tag.templateParameters.some(({ name }) => name.text === word);
  const users = new Set([...section.tags, ...chosen]);
  for (const { type, templateParameters } of users) {
    const texts = [type, ...templateParameters.map(({ defaultType }) => defaultType)].map((each) => each?.text);
    for (const word of wordsIn(texts.join(' '))) {
      if ([...chosen].some((tag) => declares(tag, word))) continue;
      const candidates = others.filter((tag) => declares(tag, word));
      const tag = candidates.find((each) => each.block === block) ?? candidates.at(-1);
      if (tag) users.add(tag);
      if (tag) chosen.add(tag);
    }
  }
  return [...chosen].sort((a, b) => a.start - b.start);
}
