// Checks types against a map such as `settings.jsdoc.preferredTypes`.
import type { TagType } from '../../comments/tag-type.js';
import { rewriteType } from '../../comments/type-edits.js';
import { fromTagLine } from '../../rule-factory/reporter.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import type { PreferredType } from '../../settings/settings-input.js';
import { type Edit, replace, type Span } from '../../support/span.js';
import { TYPE_KEYWORDS } from '../../types/keywords.js';
import { parenthesizeIfNeeded } from '../../types/precedence.js';
import type { Printer } from '../../types/printer.js';
import type { TreeNode } from '../../types/tree.js';
import { hasNestedTags, ifReadAlike, mayBreakCode } from './safe-rewrites.js';

export const PREFERENCE_MESSAGES = {
  prefer: 'Write `{{replacement}}` instead of `{{written}}` in the type of `@{{tagName}}`.',
  forbidden: 'Your config forbids the type `{{written}}` in `@{{tagName}}`. Write another type.',
  write: 'Write `{{replacement}}`, which takes other values than `{{written}}` does.',
};

export type Preference = Exclude<PreferredType, string | false>;
export type Preferences = (node: TreeNode, type: TagType) => Preference | undefined;

const PSEUDO_TYPE = /(?:\.<>|<>|\.|^\[\])$/;

/** Looks nodes up by the keys of `preferredTypes`. A key that is also a replacement is allowed. */
export function preferencesIn(map: ReadonlyMap<string, PreferredType>, unifiesAll = false): Preferences {
  const entries = new Map(
    [...map].map(([key, value]) => [key, typeof value === 'object' ? value : { replacement: value }]),
  );
  for (const { replacement } of [...entries.values()]) if (replacement) entries.delete(replacement);
  const unified = (name: string): Preference | undefined => {
    const entry: Preference | undefined = entries.get(name);
    return unifiesAll || entry?.unifyParentAndChildTypeChecks ? entry : undefined;
  };
  const find = (node: TreeNode): Preference | undefined => {
    if (node.kind === 'star') return entries.get('*');
    if (node.kind === 'array') return entries.get('[]') ?? unified('Array');
    if (node.kind !== 'reference') return undefined;
    const name = node.name.text;
    if (!node.typeArguments) return entries.get(name);
    const keys = node.typeArguments.isDotted ? [`${name}.`, `${name}.<>`, '.', '.<>'] : [`${name}<>`, '<>'];
    return keys.map((key) => entries.get(key)).find(Boolean) ?? unified(name);
  };
  return (node, type) => {
    const preference = entries.size > 0 ? find(node) : undefined;
    return preference?.skipRootChecking && hasNestedTags(type.tag) ? undefined : preference;
  };
}

/** Reports each node of a type that the preferences forbid or replace. The reports share one fix. */
export function checkPreferences(
  { file, report }: RuleContext<keyof typeof PREFERENCE_MESSAGES>,
  type: TagType,
  preferences: Preferences,
): void {
  const { tag } = type;
  let found: Map<TreeNode, Preference> | undefined;
  for (const node of type.parsed.nodes) {
    const preference = preferences(node, type);
    if (preference && !isWrittenAs(node, preference.replacement)) (found ??= new Map()).set(node, preference);
  }
  if (!found) return;
  const isCertain = (node: TreeNode): boolean => !mayBreakCode(file, type, node, found.get(node)?.replacement || '');
  const rewrite = (isChosen: (node: TreeNode) => boolean): Edit | undefined =>
    ifReadAlike(
      file,
      type,
      rewriteType(type, (node, printer) => writeAs(node, isChosen(node) && found.get(node)?.replacement, printer)),
    );
  let edit: Edit | undefined;
  const fix = (): Edit | undefined => (edit ??= rewrite(isCertain));
  for (const [node, { message, replacement }] of found) {
    const part = reportedSpan(node);
    const at = fromTagLine(tag, type.locate(part));
    const fill = (_: string, key: string): string =>
      key === 'tagName' ? tag.tagName : tag.name ? ` "${tag.name.text}"` : '';
    const data = { tagName: tag.tagName, written: type.textOf(part), replacement: replacement || '' };
    report({
      at,
      messageId: replacement ? 'prefer' : 'forbidden',
      data,
      message: message ? message.replaceAll(/\{\{(tagName|tagValue)\}\}/g, fill) : undefined,
      fix: isCertain(node) ? !!replacement && fix : () => rewrite((other) => other === node),
      isCertain: isCertain(node),
      suggestion: 'write',
    });
  }
}

function reportedSpan(node: TreeNode): Span {
  if (node.kind === 'array') return { start: node.type.end, end: node.end };
  return node.kind === 'reference'
    ? { start: node.start, end: node.name.end + Number(!!node.typeArguments?.isDotted) }
    : node;
}

function split(replacement: string): { name: string; form: string | undefined } {
  const [form] = PSEUDO_TYPE.exec(replacement) ?? [];
  return { name: form ? replacement.slice(0, -form.length) : replacement, form };
}

function isWrittenAs(node: TreeNode, replacement: string | false | undefined): boolean {
  if (!replacement) return false;
  const { name, form } = split(replacement);
  if (node.kind !== 'reference') return node.kind === 'array' ? form === '[]' : name === '';
  const { typeArguments } = node;
  // Only arrays have a form with square brackets.
  if (form === '[]') return typeArguments?.types.length !== 1 || node.name.text !== 'Array';
  const hasForm = !typeArguments || form === undefined || typeArguments.isDotted === form.startsWith('.');
  return hasForm && (name === '' || name === node.name.text);
}

function writeAs(node: TreeNode, replacement: string | false | undefined, printer: Printer): string | undefined {
  if (!replacement) return undefined;
  const { name, form } = split(replacement);
  const dot = form?.startsWith('.') ? '.' : '';
  if (node.kind === 'array') {
    const element = node.type.kind === 'parenthesized' ? node.type.type : node.type;
    return `${name || 'Array'}${dot}<${printer.print(element)}>`;
  }
  if (node.kind !== 'reference' || !node.typeArguments) return name;
  // A keyword takes no type arguments. portable-types turns `object<K, V>` into a `Record`.
  if (name !== 'object' && TYPE_KEYWORDS.has(name)) return undefined;
  const { types, isDotted, start } = node.typeArguments;
  if (form === '[]' && types[0]) return `${parenthesizeIfNeeded(printer.print(types[0]), 'element')}[]`;
  const head = (name || node.name.text) + (form === undefined && isDotted ? '.' : dot);
  return printer.printWith(node, [replace({ start: node.start, end: start + Number(isDotted) }, head)]);
}
