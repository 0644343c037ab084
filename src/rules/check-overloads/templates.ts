// TypeScript 7 gives each overload the type parameters of its own block. The older compilers merge those of one name
// across all blocks, but emit only the block's own.
import type { DocumentedFile } from '../../comments/documented-file.js';
import { insertLinesBefore, linesOf } from '../../comments/edits.js';
import type { Block, Section, Tag } from '../../comments/model.js';
import { hasOverload } from '../../comments/sections.js';
import type { TagType } from '../../comments/tag-type.js';
import { declaredNameOf, type TemplateDefinition, templatesOf } from '../../comments/templates.js';
import { resolveName } from '../../names/resolve.js';
import { compiledUsesIn } from '../../names/uses.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { affects, versionsWith } from '../../settings/compiler-behaviours.js';
import { type Edit, replace } from '../../support/span.js';
import type { Overloaded } from './overloaded.js';

export const OVERLOAD_TEMPLATE_MESSAGES = {
  mergedTemplate:
    'In TypeScript {{versions}}, this `{{name}}` gets the constraint or default of the `{{name}}` on line {{line}}. Give it another name.',
  templateOfOtherBlock:
    '`{{name}}` is declared in another comment, so for TypeScript {{versions}} it is undeclared in this signature. Add `@template {{name}}` to this comment.',
  templateOnConstructor:
    'A constructor cannot have type parameters, so `{{name}}` is an error in its overload. Declare it on the class.',
};
type Context = RuleContext<keyof typeof OVERLOAD_TEMPLATE_MESSAGES>;

export function checkTemplates(context: Context, { leadingBlocks, isConstructor }: Overloaded): void {
  const blocks = leadingBlocks.filter(
    (block) => hasOverload(block) || (block === leadingBlocks.at(-1) && block.mainSection),
  );
  const definitions = blocks.flatMap(({ tags }) =>
    tags.flatMap((tag) => tag.templateParameters.map((parameter) => ({ kind: 'template', tag, parameter }) as const)),
  );
  if (definitions.length === 0) return;
  if (isConstructor) {
    for (const { tag, parameter } of definitions.filter((each) => each.tag.section.kind === 'overload'))
      context.report({
        at: tag.keyword,
        messageId: 'templateOnConstructor',
        data: { name: declaredNameOf(parameter) },
      });
    return;
  }
  const byName = new Map<string, TemplateDefinition[]>();
  for (const definition of definitions) {
    const name = declaredNameOf(definition.parameter);
    byName.set(name, [...(byName.get(name) ?? []), definition]);
  }
  for (const [name, namesakes] of byName) checkNamesakes(context, name, namesakes, byName);
  for (const block of blocks) checkBorrowedNames(context, block, byName);
}

function constraintOf({ tag, parameter }: TemplateDefinition): TagType | undefined {
  return parameter === tag.templateParameters[0] ? tag.type : undefined;
}

function defaultOf({ parameter }: TemplateDefinition): TagType | undefined {
  return parameter.defaultType;
}

/** The first constraint and the first default of a name apply to all type parameters of that name. */
function checkNamesakes(
  { file, report }: Context,
  name: string,
  namesakes: readonly TemplateDefinition[],
  taken: ReadonlyMap<string, unknown>,
): void {
  const textOf = (type: TagType | undefined): string | undefined => type?.text.replaceAll(/\s/g, '');
  const firsts = [constraintOf, defaultOf].map((partOf) => [partOf, namesakes.find(partOf)] as const);
  let suffix = 1;
  for (const definition of namesakes) {
    const [, other] =
      firsts.find(([partOf, first]) => first && textOf(partOf(first)) !== textOf(partOf(definition))) ?? [];
    const { tag, parameter } = definition;
    if (!other || tag.section.kind !== 'overload') continue;
    do suffix++;
    while (taken.has(`${name}${suffix}`) || resolveName(file, tag, `${name}${suffix}`));
    const newName = `${name}${suffix}`;
    const data = { name, line: file.lineOf(other.tag.start) };
    // The implementation's body may use the name, and so may other overloads in the same block.
    const fix = tag.block.sections.length === 1 && ((): Edit[] => rename(definition, name, newName));
    report({
      at: parameter.name,
      messageId: 'mergedTemplate',
      data,
      versions: versionsWith('mergesOverloadTemplates'),
      fix,
    });
  }
}

function rename({ tag, parameter }: TemplateDefinition, name: string, newName: string): Edit[] {
  const uses = tag.block.types.flatMap(compiledUsesIn).filter((use) => use.name.head === name);
  return [parameter.name, ...uses].map(({ start }) => replace({ start, end: start + name.length }, newName));
}

function checkBorrowedNames(
  { file, report }: Context,
  block: Block,
  byName: ReadonlyMap<string, readonly TemplateDefinition[]>,
): void {
  const reported = new Set<string>();
  for (const use of block.types.flatMap(compiledUsesIn)) {
    const { section } = use;
    const name = use.name.head;
    const [first, ...others] = byName.get(name) ?? [];
    const versions = section.kind === 'main' ? versionsWith('hidesOverloadTemplates') : undefined;
    if (
      !first ||
      reported.has(name) ||
      !affects(file.settings, versions) ||
      templatesOf(section).has(name) ||
      isDeclaredOutside(file, section, name)
    )
      continue;
    reported.add(name);
    const isCertain =
      first.tag.templateParameters.length === 1 && others.every(({ tag }) => tag.type?.text === first.tag.type?.text);
    report({
      at: use,
      messageId: 'templateOfOtherBlock',
      data: { name },
      versions,
      fix: isCertain && (() => copyTemplate(first.tag, block)),
    });
  }
}

function isDeclaredOutside(file: DocumentedFile, section: Section, name: string): boolean {
  const definition = resolveName(file, { section }, name);
  return (
    !!definition &&
    (definition.kind !== 'template' || definition.tag.block.leadingBlocks !== section.block.leadingBlocks)
  );
}

/** The copy goes before the first tag that is not a `@template`, so that its constraint can use the earlier ones. */
function copyTemplate({ block: source, start, description }: Tag, { tags }: Block): Edit[] | undefined {
  const next = tags.find(({ kind }) => kind !== 'template');
  return next && insertLinesBefore(next, linesOf(source, { start, end: description.start }));
}
