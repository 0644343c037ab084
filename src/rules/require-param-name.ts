import type { TSESTree } from '@typescript-eslint/utils';
import { declaredSignature } from '../code/declarations.js';
import { parametersOf } from '../code/parameters.js';
import type { Tag } from '../comments/model.js';
import { isNested } from '../comments/name-paths.js';
import { tagsOfKind } from '../comments/sections.js';
import { contextsSchema } from '../rule-factory/contexts.js';
import { objectOf } from '../rule-factory/schema.js';
import { createPartRule, reportLacking } from '../rule-helpers/tags/tag-parts.js';
import { type Edit, insertAt } from '../support/span.js';

export default createPartRule('param', 'name', {
  presets: ['recommended', 'all', 'requirements'],
  fixable: 'code',
  schema: [objectOf({ contexts: contextsSchema() })],
  create: (context) => (tags, _block, node) => {
    for (const tag of tags) reportLacking(context, tag, () => nameFromCode(tag, node));
  },
});

/**
 * Inserts the name of the parameter at the tag's position, but only if every named tag is at the right position too.
 */
function nameFromCode(tag: Tag, node: TSESTree.Node | undefined): Edit | undefined {
  const signature = declaredSignature(node);
  if (!signature || tag.section.kind !== 'main' || tag.unclosed || tag.name) return undefined;
  const parameters = parametersOf(signature);
  const roots = tagsOfKind(tag.section, 'param').filter((each) => !isNested(each));
  const isInPlace = roots.every(({ name }, index) => !name || name.text === (parameters[index]?.name ?? name.text));
  const { name, isRest } = parameters[roots.indexOf(tag)] ?? {};
  return isInPlace && name !== undefined && !isRest
    ? insertAt((tag.type?.written ?? tag.keyword).end, ` ${name}`)
    : undefined;
}
