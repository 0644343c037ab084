import { createRule } from '../rule-factory/create-rule.js';
import { oneOf } from '../rule-factory/schema.js';
import { type Finding, FIXER_OPTION, inOtherForm, visitTypeNodes } from '../rule-helpers/type-style/type-rewrites.js';
import { type Edit, remove, replace } from '../support/span.js';
import type { Printer } from '../types/printer.js';
import type { FunctionNode, MethodNode, ObjectNode, PropertyNode } from '../types/tree.js';
import { unwrap } from '../types/walk.js';

export default createRule({
  name: 'ts-method-signature-style',
  meta: {
    docs: {
      description: 'Require one form for the functions of an object type.',
      presets: ['all-typescript', 'all-typescript-flavor'],
    },
    fixable: 'code',
    schema: [
      oneOf(['method', 'property'], '`f(): R` is a method, and `f: () => R` a property.', 'property'),
      FIXER_OPTION,
    ],
    messages: {
      property:
        'The type of `@{{tagName}}` declares `{{text}}` as a method. Write it as a property: `{{text}}: (…) => R`.',
      method: 'The type of `@{{tagName}}` has a property of type `{{text}}`. Write it as a method: `name(…): R`.',
    },
  },
  peer: { parsesTypes: true },
  create: (context, [style, { enableFixer }]) =>
    visitTypeNodes(context, enableFixer, (node) => {
      if (style === 'method') return node.kind === 'property' ? asMethods(node) : undefined;
      return node.kind === 'object' ? asProperties(node) : undefined;
    }),
});

/** Neither `readonly` nor `new` has a method form. */
function asMethods(node: PropertyNode): Finding<'method'> | undefined {
  const type = node.type && unwrap(node.type);
  const parts = type?.kind === 'intersection' ? type.types.map(unwrap) : [type];
  const isPlain = (part: typeof type): part is FunctionNode => part?.kind === 'function' && !part.isConstructor;
  if (node.isReadonly || !parts.every(isPlain)) return undefined;
  const write = (printer: Printer): string => {
    const [indent] = /\n[ \t]*$/.exec(printer.textOf({ start: 0, end: node.start })) ?? [', '];
    return parts
      .map((part) => `${node.key.text}${node.isOptional ? '?' : ''}${inOtherForm(part, printer)}`)
      .join(indent);
  };
  return { messageId: 'method', at: parts, write };
}

/** The overloads of a method become one intersection. */
function asProperties(node: ObjectNode): Finding<'property'> | undefined {
  const byKey = new Map<string, [MethodNode, ...MethodNode[]]>();
  for (const member of node.members) {
    if (member.kind !== 'method' || member.form !== 'method' || !member.key) continue;
    const overloads = byKey.get(member.key.text);
    if (overloads) overloads.push(member);
    else byKey.set(member.key.text, [member]);
  }
  const write = (printer: Printer): string => {
    const ends = new Map(node.members.map((member, index) => [member, node.members[index - 1]?.end ?? member.start]));
    const edits = [...byKey].flatMap(([key, [first, ...later]]): Edit[] => {
      const gaps = later.map((method) => ({ start: ends.get(method) ?? method.start, end: method.start }));
      if (gaps.some((gap) => printer.textOf(gap).includes('/'))) return [];
      const types = [first, ...later].map((method) => inOtherForm(method, printer));
      const type = later.length > 0 ? types.map((text) => `(${text})`).join(' & ') : types.join();
      return [replace(first, `${key}${first.isOptional ? '?' : ''}: ${type}`), ...[...gaps, ...later].map(remove)];
    });
    return printer.printWith(node, edits);
  };
  return { messageId: 'property', at: [...byKey.values()].map(([first]) => first.key ?? first), write };
}
