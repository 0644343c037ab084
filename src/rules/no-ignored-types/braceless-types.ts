// Reports `@param string name`, as other languages write it, and `@param {@link Type} name`.
import type { TSESTree } from '@typescript-eslint/utils';
import { declaredSignature } from '../../code/declarations.js';
import { parametersOf } from '../../code/parameters.js';
import type { Section, Tag } from '../../comments/model.js';
import { resolveName } from '../../names/resolve.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { replace } from '../../support/span.js';
import { parseType } from '../../types/parse-type.js';

export const BRACELESS_MESSAGES = {
  bracelessType:
    'Without braces, TypeScript reads `{{type}}` as the parameter name, so `{{name}}` gets no type. Put `{{type}}` in braces.',
  linkAsType:
    'TypeScript does not read `{@link {{type}}}` as a type, and misses the parameter name after it. Write `{{type}}` in braces without `@link`.',
};
type Context = RuleContext<keyof typeof BRACELESS_MESSAGES>;

export function checkBracelessTypes(context: Context, section: Section, node: TSESTree.Node): void {
  const { file, report } = context;
  for (const tag of section.tags) {
    const signature = tag.kind === 'param' && !tag.type ? declaredSignature(node) : undefined;
    if (signature && !tag.name) checkLinkAsType(context, tag);
    if (!signature || !tag.name || tag.name.defaultValue) continue;
    const [name] = /^[\w$]+/.exec(tag.description.text) ?? [];
    const declared = parametersOf(signature).map((parameter) => parameter.name);
    if (name === undefined || !declared.includes(name) || declared.includes(tag.name.text)) continue;
    const type = tag.name.text.replace(/^\((.*)\)$/, '$1');
    const { tree, nodes } = parseType(type);
    const isType = tree && nodes.every((part) => part.kind !== 'reference' || resolveName(file, tag, part.name.head));
    const { written } = tag.name;
    if (isType)
      report({
        at: written,
        messageId: 'bracelessType',
        data: { type, name },
        fix: () => replace(written, `{${type}}`),
      });
  }
}

function checkLinkAsType({ report }: Context, { description }: Tag): void {
  const [link, type] = /^\{@link +([\w$.]+) *\}(?= +[\w$[])/.exec(description.text) ?? [];
  if (link === undefined || type === undefined) return;
  const at = description.locate(0, link.length);
  report({ at, messageId: 'linkAsType', data: { type }, fix: () => replace(at, `{${type}}`) });
}
