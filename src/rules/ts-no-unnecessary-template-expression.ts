import type { DocumentedFile } from '../comments/documented-file.js';
import type { TagType } from '../comments/tag-type.js';
import { aliasedType, resolveReference } from '../names/resolve.js';
import { createRule } from '../rule-factory/create-rule.js';
import { FIXER_OPTION, visitTypeNodes } from '../rule-helpers/type-style/type-rewrites.js';
import { replace, type Span } from '../support/span.js';
import type { TypeNode } from '../types/tree.js';
import { unionMembers } from '../types/walk.js';

const MAX_ALIASES = 10;

export default createRule({
  name: 'ts-no-unnecessary-template-expression',
  meta: {
    docs: {
      description: 'Forbid a `${}` that adds nothing to a template literal type.',
      presets: ['all-typescript', 'all-typescript-flavor'],
    },
    fixable: 'code',
    schema: [FIXER_OPTION],
    messages: {
      literal: 'The string {{text}} needs no `${}` in the type of `@{{tagName}}`. Write it as part of the template.',
      lone: 'The template {{text}} in `@{{tagName}}` only wraps a string type. Write that type without the template.',
    },
  },
  peer: { parsesTypes: true },
  create: (context, [{ enableFixer }]) =>
    visitTypeNodes(context, enableFixer, (node, type) => {
      if (node.kind !== 'template') return undefined;
      const holeOf = ({ start, end }: Span): Span => ({
        start: type.text.lastIndexOf('${', start - 1),
        end: type.text.indexOf('}', end) + 1,
      });
      const literals = node.types.filter((part) => part.kind === 'literal' && /^["'][^`$\\{*/]*$/.test(part.text));
      if (literals[0]) {
        const edits = literals.map((part) => replace(holeOf(part), type.textOf(part).slice(1, -1)));
        return { messageId: 'literal', at: [literals[0]], write: (printer) => printer.printWith(node, edits) };
      }
      const [only] = node.types;
      const hole = only && holeOf(only);
      if (!hole || hole.start > node.start + 1 || hole.end < node.end - 1) return undefined;
      if (!isString(context.file, type, only, MAX_ALIASES)) return undefined;
      return { messageId: 'lone', at: [node], write: (printer) => printer.print(only) };
    }),
});

/**
 * Only a string type can be unwrapped, because the template converts other types, such as numbers, to strings. An
 * undefined name counts as a string, since it is an error in both forms.
 */
function isString(file: DocumentedFile, type: TagType, node: TypeNode, depth: number): boolean {
  return unionMembers(node).every((member) => {
    if (member.kind === 'literal') return member.form === 'string';
    if (member.kind !== 'reference') return member.kind === 'template';
    const definition = resolveReference(file, type, member);
    if (!definition || member.name.text === 'string') return true;
    const next = definition.kind === 'template' ? definition.tag.type : aliasedType(file, type, member);
    return depth > 0 && next?.tree !== undefined && isString(file, next, next.tree, Math.floor(depth / 2));
  });
}
