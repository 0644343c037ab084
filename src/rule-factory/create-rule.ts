import type { TSESLint } from '@typescript-eslint/utils';
import { type DocumentedFile, documentedFile } from '../comments/documented-file.js';
import type { Block } from '../comments/model.js';
import { DOCS_URL } from '../package-info.js';
import type { RuleOptions } from '../rule-options.js';
import type { Context } from '../settings/settings-input.js';
import { resolveSettings } from '../settings/settings.js';
import { combineListeners, type ContextMatch, FUNCTION_CONTEXTS, matchContexts } from './contexts.js';
import { applyDefaults, OptionError, type WithDefaults } from './options.js';
import { createReporter } from './reporter.js';
import type { Rule, RuleContext, RuleDefinition, Visitors } from './rule-definition.js';
import { bansSignatureTypes } from './rule-truces.js';

/** The option types generated from the rule's schema. */
type OptionsOf<Name> = Name extends keyof RuleOptions ? RuleOptions[Name] : [];

const COMMON_MESSAGES = {
  badOption: 'Option `{{option}}` is invalid, so this rule cannot run: {{problem}}',
  custom: '{{message}}',
};
const FILE_START = { start: 0, end: 0 };

/** The files whose bad settings a rule has reported, so that the other rules do not. */
const filesWithReportedSettings = new WeakSet<DocumentedFile>();

export function createRule<
  Name extends string,
  MessageId extends string,
  const Defaults extends readonly unknown[] = [],
>({ name, meta, create }: RuleDefinition<Name, MessageId, Defaults, WithDefaults<OptionsOf<Name>, Defaults>>): Rule {
  return {
    meta: {
      ...meta,
      docs: {
        ...meta.docs,
        url: `${DOCS_URL}/rules-docs/${name}.md`,
        recommended: meta.docs.presets.includes('recommended'),
      },
      messages: { ...meta.messages, ...COMMON_MESSAGES },
    },
    create(eslint) {
      const settings = resolveSettings(eslint.settings.jsdoc);
      const file = documentedFile(eslint.sourceCode, settings, eslint.filename, eslint.cwd);
      const options = applyDefaults(eslint.options, meta.defaultOptions);
      const context = { file, settings, options, eslint, report: createReporter(eslint, file) };
      let visitors: Visitors | undefined;
      try {
        visitors = create({ ...context, options: options as WithDefaults<OptionsOf<Name>, Defaults> });
        return listen(context, visitors);
      } catch (error) {
        // Other rules may rely on what this one's listeners collect.
        return listen(context, { nodes: visitors?.nodes, done: () => reportBadOption(context, error) });
      }
    },
  };
}

type AnyContext = RuleContext<string, readonly unknown[]>;

function listen(context: AnyContext, visitors: Visitors): TSESLint.RuleListener {
  const matcher = visitors.documented && matchContexts(context.file, contextsOf(context, visitors));
  const finish = (): void => {
    reportBadSettings(context);
    if (visitors.needsSignatureTypes && bansSignatureTypes(context.file)) return;
    try {
      visitComments(context.file, visitors, matcher?.matches() ?? []);
    } catch (error) {
      reportBadOption(context, error);
    }
  };
  const atEnd = { 'Program:exit': finish };
  return matcher || visitors.nodes ? combineListeners(visitors.nodes, matcher?.listeners, atEnd) : atEnd;
}

function contextsOf({ options, settings }: AnyContext, { defaultContexts }: Visitors): readonly Context[] {
  const own = (options.at(-1) as { contexts?: Context[] } | undefined)?.contexts;
  return own ?? settings.contexts ?? defaultContexts ?? FUNCTION_CONTEXTS;
}

function visitComments(file: DocumentedFile, visitors: Visitors, matches: readonly ContextMatch<Context>[]): void {
  const { block: visitBlock, tag: visitTag, type: visitType, documented } = visitors;
  if (visitBlock || visitTag || visitType) {
    for (const block of visitors.includesIgnored ? file.allBlocks : file.blocks) {
      visitBlock?.(block);
      if (visitTag) for (const tag of block.tags) visitTag(tag);
      if (visitType) for (const type of block.types) visitType(type);
    }
  }
  const seen = new Set<Block>();
  for (const { block, node } of matches) {
    if (!seen.has(block)) documented?.(block, node);
    seen.add(block);
  }
  visitors.done?.();
}

function reportBadSettings({ file, settings, report }: AnyContext): void {
  if (settings.problems.length === 0 || filesWithReportedSettings.has(file)) return;
  filesWithReportedSettings.add(file);
  report({ at: FILE_START, messageId: 'custom', data: { message: settings.problems.join(' ') } });
}

function reportBadOption({ report }: AnyContext, error: unknown): void {
  if (!(error instanceof OptionError)) throw error;
  report({ at: FILE_START, messageId: 'badOption', data: { option: error.option, problem: error.message } });
}
