// What the rules on the style of TypeScript's types share.
import type { TagType } from '../../comments/tag-type.js';
import { rewriteType } from '../../comments/type-edits.js';
import { fromTagLine } from '../../rule-factory/reporter.js';
import type { RuleContext, Visitors } from '../../rule-factory/rule-definition.js';
import { flag, objectOf } from '../../rule-factory/schema.js';
import { type Edit, replace, type Span } from '../../support/span.js';
import type { Printer } from '../../types/printer.js';
import type { FunctionNode, MethodNode, TreeNode } from '../../types/tree.js';

export const FIXER_OPTION = objectOf({ enableFixer: flag('Rewrite the type.', true) });

export interface Finding<MessageId extends string> {
  readonly messageId: MessageId;
  readonly at: readonly Span[];
  /** The new text of the node. */
  readonly write: (printer: Printer) => string | undefined;
}

/** Reports what `find` returns for each node of each type. The reports on one type share a fix. */
export function visitTypeNodes<MessageId extends string>(
  { settings, report }: RuleContext<MessageId>,
  enableFixer: boolean,
  find: (node: TreeNode, type: TagType) => Finding<MessageId> | undefined,
): Visitors {
  if (settings.mode !== 'typescript') return {};
  return {
    type(type) {
      const findings = new Map(type.parsed.nodes.map((node) => [node, find(node, type)]));
      let edit: Edit | undefined;
      const fix = (): Edit | undefined =>
        (edit ??= rewriteType(type, (node, printer) => findings.get(node)?.write(printer)));
      for (const finding of findings.values()) {
        for (const span of finding?.at ?? [])
          report({
            at: fromTagLine(type.tag, type.locate(span)),
            messageId: (finding as Finding<MessageId>).messageId,
            data: { tagName: type.tag.tagName, text: type.textOf(span).replace(/\s+/g, ' ') },
            fix: enableFixer && fix,
          });
      }
    },
  };
}

/** Prints a method as `<T>(a: T) => R`, or a function type as `<T>(a: T): R`. Names and modifiers are left out. */
export function inOtherForm(node: MethodNode | FunctionNode, printer: Printer): string {
  const { typeParameters, parameterList, returns } = node;
  const opening = typeParameters[0]
    ? printer.textOf({ start: 0, end: typeParameters[0].start }).lastIndexOf('<')
    : parameterList.start;
  const marker = node.kind === 'method' ? ' => ' : ': ';
  return printer.printWith(node, [
    replace({ start: node.start, end: opening }, ''),
    replace({ start: parameterList.end, end: returns?.start ?? node.end }, returns ? marker : `${marker}any`),
  ]);
}
