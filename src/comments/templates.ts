import type { Block, Section, Tag } from './model.js';
import type { Definition } from '../names/definition.js';
import { type Arity, arityOf } from '../project/symbol-info.js';

type Templates = ReadonlyMap<string, Definition>;

const NONE: Templates = new Map();
const templatesOfSection = new WeakMap<Section, Templates>();
const templatesOfAliases = new WeakMap<Block, Templates>();

/** The type parameters that the compiler gives a section. A block's typedefs and callbacks share all of theirs. */
export function templatesOf(section: Section): Templates {
  const { block } = section;
  if (!block.hasTemplates) return NONE;
  const known = isAlias(section) ? templatesOfAliases.get(block) : templatesOfSection.get(section);
  if (known) return known;
  const templates = new Map<string, Definition>();
  for (const tag of isAlias(section) ? block.tags : section.tags) {
    for (const parameter of tag.templateParameters) {
      // The compiler takes whatever follows the name, as in `T<U>` or `T:`, for its description.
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

export function templateArity(section: Section | undefined): Arity {
  const templates = section ? [...templatesOf(section).values()] : [];
  // Until check-typedefs splits a block of several typedefs, it is not known whose type parameters they are.
  const isShared =
    templates.length > 0 && section !== undefined && isAlias(section) && section.block.sections.length > 1;
  return arityOf(
    templates.map((template) => isShared || (template.kind === 'template' && !!template.parameter.defaultType)),
  );
}

/** The compiler ends the name in `@typedef {T[]} List<T>` at the `<`. */
export function writtenAliasName({ name }: Tag): string | undefined {
  return name?.text.split(/[<:,;]/, 1)[0];
}
