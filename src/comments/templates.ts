import { oncePerObject } from '../support/once-per-object.js';
import type { Block, Section, Tag, TemplateParameter } from './model.js';
import { hasOverload } from './sections.js';

export interface TemplateDefinition {
  readonly kind: 'template';
  readonly tag: Tag;
  readonly parameter: TemplateParameter;
}

type Templates = ReadonlyMap<string, TemplateDefinition>;

const NONE: Templates = new Map();

/**
 * The type parameters that the compiler gives a section. A block's typedefs, callbacks and overloads share all of the
 * block's, and so does an implementation signature that is in the same block as its overloads.
 */
export function templatesOf(section: Section): Templates {
  const { block } = section;
  if (!block.hasTemplates) return NONE;
  return templatesIn(section.kind !== 'main' || hasOverload(block) ? block : section);
}

const templatesIn = oncePerObject((owner: Block | Section): Templates => {
  const templates = new Map<string, TemplateDefinition>();
  for (const tag of owner.tags) {
    for (const parameter of tag.templateParameters) {
      templates.set(declaredNameOf(parameter), { kind: 'template', tag, parameter });
    }
  }
  return templates;
});

/** The compiler treats whatever follows the name, as in `T<U>` or `T:`, as the description. */
export function declaredNameOf({ name }: TemplateParameter): string {
  return name.text.split(/[^\p{ID_Continue}$]/u, 1)[0] ?? '';
}

export function isAlias({ kind }: Section): boolean {
  return kind === 'typedef' || kind === 'callback';
}

/** The compiler ends the name in `@typedef {T[]} List<T>` at the `<`, and likewise at a stray `}`. */
export function writtenAliasName({ name }: Tag): string | undefined {
  return name?.text.split(/[<:,;})]/, 1)[0];
}
