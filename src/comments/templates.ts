import type { Block, Section, Tag, TemplateParameter } from './model.js';

export interface TemplateDefinition {
  readonly kind: 'template';
  readonly tag: Tag;
  readonly parameter: TemplateParameter;
}

type Templates = ReadonlyMap<string, TemplateDefinition>;

const NONE: Templates = new Map();
const templatesOfSection = new WeakMap<Section, Templates>();
const templatesOfAliases = new WeakMap<Block, Templates>();

/** The type parameters that the compiler gives a section. A block's typedefs and callbacks share all of theirs. */
export function templatesOf(section: Section): Templates {
  const { block } = section;
  if (!block.hasTemplates) return NONE;
  const known = isAlias(section) ? templatesOfAliases.get(block) : templatesOfSection.get(section);
  if (known) return known;
  const templates = new Map<string, TemplateDefinition>();
  for (const tag of isAlias(section) ? block.tags : section.tags) {
    for (const parameter of tag.templateParameters) {
      // The compiler treats whatever follows the name, as in `T<U>` or `T:`, as the description.
      templates.set(parameter.name.text.split(/[^\p{ID_Continue}$]/u, 1)[0] ?? '', {
        kind: 'template',
        tag,
        parameter,
      });
    }
  }
  if (isAlias(section)) templatesOfAliases.set(block, templates);
  else templatesOfSection.set(section, templates);
  return templates;
}

export function isAlias({ kind }: Section): boolean {
  return kind === 'typedef' || kind === 'callback';
}

/** The compiler ends the name in `@typedef {T[]} List<T>` at the `<`. */
export function writtenAliasName({ name }: Tag): string | undefined {
  return name?.text.split(/[<:,;]/, 1)[0];
}
