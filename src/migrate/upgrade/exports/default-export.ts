// Before TypeScript 7, the `.d.ts` ignores `@type` above `export default {…}`. Every compiler reads it on a constant.
import path from 'node:path';
import type { TSESTree } from '@typescript-eslint/utils';
import { isClass, isFunction } from '../../../code/declarations.js';
import type { DocumentedFile } from '../../../comments/documented-file.js';
import { findTag } from '../../../comments/sections.js';
import { stemOf } from '../../../project/outline/declared-names.js';
import { type Edit, insertAt, replace } from '../../../support/span.js';
import { isIdentifierName, RESERVED_NAMES } from '../../../types/keywords.js';
import { unusedNameIn } from '../code-forms.js';
import { extentOf, styleOfFile } from '../layout.js';
import type { Rewrite } from '../rewrite.js';

export const DEFAULT_EXPORT_MESSAGES = {
  typedDefault:
    'TypeScript {{versions}} leave this type out of the declaration file. The value can be exported as the constant `{{name}}`.',
};

export function findTypedDefault(file: DocumentedFile): Rewrite<keyof typeof DEFAULT_EXPORT_MESSAGES>[] {
  const { sourceCode } = file;
  const statement = sourceCode.ast.body.find((node) => node.type === 'ExportDefaultDeclaration');
  const section = statement && file.runBefore(statement.range[0])?.blocks.at(-1)?.mainSection;
  const tag = section && findTag(section, 'type');
  if (!statement || !tag || isFunction(statement.declaration) || isClass(statement.declaration)) return [];
  const keyword = sourceCode.getFirstToken(statement, 1) as TSESTree.Token;
  // In parentheses, the comment is a cast to every compiler.
  if (
    sourceCode.getTokenAfter(keyword)?.value === '(' &&
    sourceCode.getTokenAfter(statement.declaration)?.value === ')'
  )
    return [];
  const name = nameForExport(file);
  const edits = (): Edit[] => [
    replace({ start: statement.range[0], end: keyword.range[1] }, `const ${name} =`),
    insertAt(extentOf(file, statement).end, `\n\nexport default ${name}${styleOfFile(file).semicolon}`),
  ];
  return [{ at: tag.keyword, messageId: 'typedDefault', name, edits, behaviour: 'dropsTypeOfDefaultExport' }];
}

/** `myRule` for `my-rule.js` and for `my-rule/index.js`. */
export function nameForExport(file: DocumentedFile): string {
  const stem = stemOf(file.filename);
  const words = stem === 'index' ? path.basename(path.dirname(file.filename)) : stem;
  const name = words.replaceAll(/[^\p{ID_Continue}$]+(.?)/gu, (_, letter: string) => letter.toUpperCase());
  const isUsable = isIdentifierName(name) && !RESERVED_NAMES.includes(name) && !/^(?:lib|src|dist)$/.test(name);
  return unusedNameIn(file, isUsable ? name : 'exported');
}
