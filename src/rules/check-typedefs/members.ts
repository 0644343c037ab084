import { isNested } from '../../comments/name-paths.js';
import { contiguousTagsOf } from '../../comments/sections.js';
import type { Typedef } from '../../names/typedefs.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { type Edit, insertAt } from '../../support/span.js';
import { isPlainObject } from '../../semantics/signatures/object-literal.js';

export const MEMBER_MESSAGES = {
  namelessMember: 'A `@{{tagName}}` without a name is a syntax error in TypeScript. Add a name after its type.',
  untypedMember:
    '`{{name}}` has no type, so it is `any`, which is an error in strict mode. Write `@{{tagName}} {Type} {{name}}`.',
};

/** The properties of a typedef and the parameters of a callback have no code to take a name or a type from. */
export function checkMembers(
  { report }: RuleContext<keyof typeof MEMBER_MESSAGES>,
  { section, body, kind }: Typedef,
): void {
  if (kind === 'typedef' && body && !isPlainObject(body.tree)) return;
  const members = contiguousTagsOf(section).filter(
    (tag) => (tag.kind === 'param' || tag.kind === 'property') && !isNested(tag),
  );
  for (const [index, tag] of members.entries()) {
    const { name, type, keyword, tagName } = tag;
    if (tag.unclosed) continue;
    if (!name || name.text === '-') {
      const fix = (): Edit | undefined =>
        type && tag.kind === 'param' ? insertAt(type.written.end, ` arg${index}`) : undefined;
      report({ at: keyword, messageId: 'namelessMember', data: { tagName }, fix });
    } else if (!type) report({ at: name, messageId: 'untypedMember', data: { name: name.text, tagName } });
  }
}
