// The compiler gives all `@template` tags of a block to each of its typedefs, and none to the function below.
import { declaredSignature } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { formatBlock, linesOf } from '../../comments/edits.js';
import type { Block, Section, Tag } from '../../comments/model.js';
import { tagsOfKind } from '../../comments/sections.js';
import { isAlias, templatesOf } from '../../comments/templates.js';
import { resolveName } from '../../names/resolve.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { affects, versionsWith } from '../../settings/compiler-behaviours.js';
import { type Edit, replace } from '../../support/span.js';

export const SHARED_TEMPLATE_MESSAGES = {
  sharedTemplate:
    'This comment has several definitions, so TypeScript {{versions}} may apply `@{{tagName}}` to the wrong one. Give each definition its own comment.',
};

/** Returns `false` if the block has to be split. */
export function checkSharedTemplates(
  { file, report }: RuleContext<keyof typeof SHARED_TEMPLATE_MESSAGES>,
  block: Block,
): boolean {
  const { sections, mainSection } = block;
  const templates = sections.length > 1 ? tagsOfKind(block, 'template') : [];
  const aliasCount = sections.filter(isAlias).length;
  if (!templates[0] || aliasCount === 0) return true;
  const isForMainSection = (tag: Tag): boolean =>
    mainSection !== undefined && (tag.section === mainSection || declaresAny(tag, namesIn(file, mainSection)));
  // Without a function below, `@param` and `@returns` were meant for the typedef.
  const isFunctionMissing =
    mainSection?.tags.some(({ kind }) => kind === 'param') && !declaredSignature(file.getCompilerTarget(block));
  if (aliasCount === 1 && (isFunctionMissing || !templates.some(isForMainSection))) return true;
  const { keyword, tagName } = templates[0];
  // TypeScript 7 gives each definition all type parameters, which is right if each uses them all.
  const usesAll = (section: Section): boolean => {
    const names = namesIn(file, section);
    return isAlias(section) && [...templatesOf(section).keys()].every((name) => names.has(name));
  };
  const versions = sections.every(usesAll) ? versionsWith('misplacesSharedTemplate') : undefined;
  report({
    at: keyword,
    messageId: 'sharedTemplate',
    data: { tagName },
    versions,
    fix: () => split(file, block, templates),
  });
  return !affects(file.settings, versions);
}

/** The names in a section's types. Those of a method leave out the type parameters of its class. */
function namesIn(file: DocumentedFile, section: Section): Set<string> {
  const nodes = section.tags.flatMap(({ type }) => type?.parsed.nodes ?? []);
  const names = nodes.flatMap((node) => (node.kind === 'reference' ? node.name.head : []));
  const isOuter = (name: string): boolean => {
    const definition = section.kind === 'main' ? resolveName(file, { section }, name) : undefined;
    return definition?.kind === 'template' && definition.tag.block !== section.block;
  };
  return new Set(names.filter((name) => !isOuter(name)));
}

function declaresAny({ templateParameters }: Tag, names: ReadonlySet<string>): boolean {
  return templateParameters.some(({ name }) => names.has(name.text));
}

/** Writes one block for each section, with the type parameters that it uses. The main section comes last. */
function split(file: DocumentedFile, block: Block, templates: readonly Tag[]): Edit {
  const { sections, mainSection, description, indent } = block;
  const declarers = new Map(
    templates.toReversed().flatMap((tag) => tag.templateParameters.map(({ name }) => [name.text, tag] as const)),
  );
  const needs = new Map(
    sections.map((section) => {
      const own = new Map(
        section.tags.flatMap((tag) => tag.templateParameters.map(({ name }) => [name.text, tag] as const)),
      );
      return [
        section,
        new Set([...namesIn(file, section)].flatMap((name) => own.get(name) ?? declarers.get(name) ?? [])),
      ];
    }),
  );
  const needed = new Set([...needs.values()].flatMap((tags) => [...tags]));
  const blocks = sections
    .toSorted((a, b) => Number(a === mainSection) - Number(b === mainSection))
    .map((section) => {
      const unused = section.tags.filter((tag) => tag.kind === 'template' && !needed.has(tag));
      const own = [...(needs.get(section) ?? []), ...unused].sort((a, b) => a.index - b.index);
      const parts = [
        ...(section === sections[0] && !description.isEmpty ? [description] : []),
        ...own,
        ...section.tags.filter(({ kind }) => kind !== 'template'),
      ];
      return formatBlock(
        parts.flatMap((part) => linesOf(block, part)),
        indent,
      );
    });
  return replace(block, blocks.join(`\n${indent}`));
}
