// Reports a `@private` for which TypeScript 7 drops the type of an export, as it does that of a private class member.
import { keysInExports, namedValuesOf } from '../../code/commonjs.js';
import { isClass } from '../../code/declarations.js';
import { topLevelVariables } from '../../code/variables.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Section } from '../../comments/model.js';
import { findTag, hasTag } from '../../comments/sections.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { isExported, mayEmitDeclarations } from '../../semantics/compiled-files.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import type { Node } from '../../support/node.js';
import { replace } from '../../support/span.js';

export const PRIVATE_EXPORT_MESSAGES = {
  privateExport:
    'In TypeScript {{versions}}, `@private` makes `{{name}}` an implicit `any`, so the declaration file does not compile. Write `@access private`.',
};

export function checkPrivateExport(
  { file, report }: RuleContext<keyof typeof PRIVATE_EXPORT_MESSAGES>,
  section: Section,
  node: Node,
): void {
  const tag = findTag(section, 'private');
  const [named] =
    tag && node.parent?.type === 'Program' && node.type === 'ExpressionStatement' ? namedValuesOf(node) : [];
  const [keys = []] = named?.targets ?? [];
  // `exports.a = a` and a class are emitted as declarations of their own.
  if (!tag || !named || named.value.type === 'Identifier' || isClass(named.value) || !mayEmitDeclarations(file)) return;
  if (keysInExports(keys)?.length !== 1 && !isMemberOfExportedFunction(file, keys)) return;
  const isBare = !tag.type && tag.description.isEmpty && !hasTag(section, 'access');
  report({
    at: tag.keyword,
    messageId: 'privateExport',
    data: { name: keys.join('.') },
    versions: versionsWith('dropsTypeOfPrivateExport'),
    fix: isBare && (() => replace(tag.keyword, '@access private')),
  });
}

function isMemberOfExportedFunction(file: DocumentedFile, [owner = '', key, deeper]: readonly string[]): boolean {
  const declaration = topLevelVariables(file).get(owner)?.defs[0]?.node;
  const isMember = key !== undefined && key !== 'prototype' && deeper === undefined;
  return isMember && declaration?.type === 'FunctionDeclaration' && isExported(file, declaration);
}
