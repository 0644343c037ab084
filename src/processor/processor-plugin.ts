import path from 'node:path';
import type { ESLint, Linter, Rule } from 'eslint';
import type { DocumentedFile } from '../comments/documented-file.js';
import { parseFile } from '../comments/parse-file.js';
import { findSnippets, lacksCaption, MISSING_CAPTION, type Snippet } from '../snippets/find-snippets.js';
import { locateMessage, mapFix } from '../snippets/map-back.js';
import { versionWith } from '../support/options-version.js';
import { PACKAGE_NAME } from '../support/package-info.js';
import type { Span } from '../support/span.js';
import type { JsdocProcessorOptions } from './processor-options.js';
import { toSnippetOptions } from './snippet-options.js';

interface Processed {
  readonly file: DocumentedFile;
  readonly snippets: readonly Snippet[];
}

/** A plugin whose `examples` processor hands `@example` code and default values to the user's own config. */
export function getJsdocProcessorPlugin(options: JsdocProcessorOptions = {}): ESLint.Plugin {
  const snippetOptions = toSnippetOptions(options);
  const { checkDefaults, checkParams, checkProperties } = snippetOptions;
  const marker = checkDefaults || checkParams || checkProperties ? '@' : '@example';
  const pending = new Map<string, Processed>();
  const meta = {
    name: `${PACKAGE_NAME}/processor`,
    get version() {
      const { parser } = options;
      return versionWith({
        ...options,
        parser: parser && (parser.meta ?? { name: parser.name, version: parser.version }),
      });
    },
  };
  const examples: Linter.Processor = {
    meta,
    supportsAutofix: true,
    preprocess(text, filename) {
      const file = text.includes(marker) ? parseFile(text, filename, options) : undefined;
      if (!file) return [text];
      const snippets = file.blocks.flatMap((block) => findSnippets(block, snippetOptions));
      pending.set(filename, { file, snippets });
      return [
        text,
        ...snippets.map((snippet) => ({ text: snippet.text, filename: nameOf(snippet, filename, options) })),
      ];
    },
    postprocess([ownMessages = [], ...snippetMessages], filename) {
      const processed = pending.get(filename);
      pending.delete(filename);
      if (!processed) return ownMessages;
      const { file, snippets } = processed;
      const mapped = snippets.flatMap((snippet, index) =>
        (snippetMessages[index] ?? []).map((message) => mapMessage(file, snippet, message)),
      );
      const all = [...ownMessages, ...mapped, ...(options.captionRequired ? missingCaptions(file) : [])];
      return all.sort((a, b) => a.line - b.line || a.column - b.column);
    },
  };
  return { meta, processors: { examples } };
}

function nameOf({ tag }: Snippet, filename: string, options: JsdocProcessorOptions): string {
  const stem = path.parse(filename).name || 'dummy';
  if (tag.kind === 'example') return options.matchingFileName ?? `${stem}.md/*.js`;
  if (tag.kind === 'default') return options.matchingFileNameDefaults ?? `${stem}.jsdoc-defaults`;
  if (tag.kind === 'param') return options.matchingFileNameParams ?? `${stem}.jsdoc-params`;
  return options.matchingFileNameProperties ?? `${stem}.jsdoc-properties`;
}

function positionOf(
  { sourceCode }: DocumentedFile,
  span: Span,
): Pick<Linter.LintMessage, 'line' | 'column' | 'endLine' | 'endColumn'> {
  const [start, end] = [sourceCode.getLocFromIndex(span.start), sourceCode.getLocFromIndex(span.end)];
  return { line: start.line, column: start.column + 1, endLine: end.line, endColumn: end.column + 1 };
}

function mapMessage(file: DocumentedFile, snippet: Snippet, original: Linter.LintMessage): Linter.LintMessage {
  const inFile = (fix: Rule.Fix | undefined): { fix: Rule.Fix } | undefined => {
    const edit = fix && mapFix(snippet, fix);
    return edit && { fix: { range: [edit.start, edit.end], text: edit.text } };
  };
  // A fatal message would stop ESLint from fixing the rest of the file.
  const { fix, suggestions, fatal, ...message } = original;
  return {
    ...message,
    ...positionOf(file, locateMessage(snippet, original)),
    ...inFile(fix),
    ...(fatal && { severity: 2 }),
    ...(suggestions && {
      suggestions: suggestions.flatMap((suggestion) => {
        const mapped = inFile(suggestion.fix);
        return mapped ? [{ ...suggestion, ...mapped }] : [];
      }),
    }),
    message: `In \`@${snippet.tag.tagName}\`: ${message.message}`,
  };
}

function missingCaptions(file: DocumentedFile): Linter.LintMessage[] {
  return file.blocks
    .flatMap((block) => block.tags.filter(lacksCaption))
    .map((tag) => ({
      ruleId: 'jsdoc/example-missing-caption',
      severity: 2,
      message: MISSING_CAPTION,
      ...positionOf(file, tag.keyword),
    }));
}
