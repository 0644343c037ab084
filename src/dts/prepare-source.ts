// Rewrites a source file into the form that the compiler should see. Nothing here writes to disk.
import type { Linter } from 'eslint';
import type { DocumentedFile } from '../comments/documented-file.js';
import { languageOptionsToTry, parseFile } from '../comments/parse-file.js';
import { stripByteOrderMark } from '../support/byte-order-mark.js';
import { createFlatLinter } from '../support/flat-linter.js';
import { configs } from '../index.js';
import { applyEdits, type Edit, replace } from '../support/span.js';
import { parseType } from '../types/parse-type.js';
import { type Config, type Patches, suppliedNames } from './config.js';
import { rewriteConstructors } from './constructor-classes.js';
import { attachMembers } from './memberof.js';
import { nameAssignedClasses } from './rename-types.js';

const NEEDS_PARENTHESES = new Set(['union', 'intersection', 'function', 'conditional', 'operator']);

export function prepareSource(original: string, filename: string, root: string, config: Config): string {
  let text = stripByteOrderMark(original);
  const rewrite = (isNeeded: boolean, editsOf: (file: DocumentedFile) => Edit[]): void => {
    const file = isNeeded ? parseFile(text, filename) : undefined;
    if (file) text = applyEdits(text, editsOf(file));
  };
  rewrite(
    config.typeReplacements.keys.some((key) => text.includes(key)),
    (file) => replaceTypes(file, config.typeReplacements),
  );
  if (/\/\*\*|@/.test(text)) text = applyFixes(text, filename, root, suppliedNames(config));
  rewrite(/@(?:memberof|namespace)\b/i.test(text), attachMembers);
  rewrite(/@(?:constructor|class)\b|\.prototype\b/.test(text), rewriteConstructors);
  rewrite(/^[\w$]+\.[\w$.]+ = [\w$]+;?$/m.test(text) && text.includes('class '), nameAssignedClasses);
  return text;
}

function replaceTypes(file: DocumentedFile, replacements: Patches<string>): Edit[] {
  return file.allBlocks
    .flatMap(({ types }) => types)
    .flatMap((type) => {
      const whole = replacements.use(type.text);
      if (whole !== undefined) return [replace(type, whole)];
      let replacedUpTo = 0;
      return type.parsed.nodes.flatMap((node) => {
        const part = node.kind === 'reference' ? node.name : node.kind === 'import' ? node : undefined;
        const text = part && part.start >= replacedUpTo ? replacements.use(type.textOf(part)) : undefined;
        if (!part || text === undefined) return [];
        replacedUpTo = part.end;
        const needsParentheses = NEEDS_PARENTHESES.has(parseType(text).tree?.kind ?? '');
        return [replace(type.locate(part), needsParentheses ? `(${text})` : text)];
      });
    });
}

function applyFixes(text: string, filename: string, root: string, definedTypes: readonly string[]): string {
  const preset = configs['flat/declarations'];
  const [severity = 'error', options] = [preset.rules?.['jsdoc/no-undefined-types']].flat() as [
    Linter.RuleSeverity?,
    object?,
  ];
  const rules: Linter.RulesRecord = { 'jsdoc/no-undefined-types': [severity, { ...options, definedTypes }] };
  const linter = createFlatLinter(root);
  for (const languageOptions of languageOptionsToTry()) {
    const config = [preset, { files: ['**/*.*'], languageOptions, rules }];
    const { output, messages } = linter.verifyAndFix(text, config, { filename, allowInlineConfig: false });
    if (!messages.some(({ fatal }) => fatal)) return output;
  }
  return text;
}
