import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Tag } from '../../comments/model.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { alternativesOf, wholeOf } from '../../semantics/alternatives.js';
import { withoutOptionalMark } from '../../semantics/type-text.js';
import { type Edit, insertAt, remove, replace } from '../../support/span.js';
import { isExpression } from '../../types/expressions.js';
import { referenceName } from '../../types/walk.js';

export const DEFAULT_MESSAGES = {
  defaultIsNoExpression:
    'The default of `{{name}}` is not a JavaScript expression, so it is a syntax error in TypeScript. Quote it, or move it to the description.',
};

/** Text that is a value by itself, and neither prose nor a placeholder such as `<auto>`. */
const UNQUOTED_STRING = /^(?!\.{3}$)[^\s'"`\\<>{}()[\]|]+$/;

export function checkDefaultValue({ file, report }: RuleContext<keyof typeof DEFAULT_MESSAGES>, tag: Tag): void {
  const { kind, name, section } = tag;
  const value = name?.isBracketed ? name.defaultValue : undefined;
  const isRead = kind === 'param' || (kind === 'property' && section.kind === 'typedef');
  // valid-types reports a missing default.
  if (!name || !value || !isRead || /^(?:$|=)/.test(value.text)) return;
  // The compiler does not skip the asterisks of later lines.
  if (isExpression(file.text.slice(value.start, value.end))) return;
  const fix = (): Edit | Edit[] => {
    const text = value.text.replaceAll(/\s*\n\s*/g, ' ');
    const isString = UNQUOTED_STRING.test(text) && admitsString(file, tag);
    const meant = isString ? `'${text}'` : text.replace(/^0([0-7]+)$/, '0o$1');
    if (isExpression(meant)) return replace(value, meant);
    return [remove({ start: name.end, end: name.written.end - 1 }), noteDefault(tag, text)];
  };
  report({ at: value, messageId: 'defaultIsNoExpression', data: { name: name.text }, fix });
}

/** Keeps a default that has to leave the brackets, at the end of the description. */
export function noteDefault({ name, description, end }: Tag, text: string): Edit {
  const note = `(default: ${text.includes('`') ? text : `\`${text}\``})`;
  // Text after a closing fence would keep it open.
  return insertAt(description.text.endsWith('```') && name ? name.written.end : end, ` ${note}`);
}

function admitsString(file: DocumentedFile, { type }: Tag): boolean {
  const whole = wholeOf(type);
  const parts = whole ? alternativesOf(file, { ...whole, node: withoutOptionalMark(whole.node) }) : [];
  return parts.some(({ node }) =>
    node.kind === 'literal' ? node.form === 'string' : /^string$/i.test(referenceName(node) ?? ''),
  );
}
