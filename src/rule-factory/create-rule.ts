import type { TSESLint } from '@typescript-eslint/utils';
import { type DocumentedFile, documentedFile, oncePerFile, partsOf } from '../comments/documented-file.js';
import { claimNotice } from '../project/freshness.js';
import type { Context } from '../settings/settings-input.js';
import { resolveSettings } from '../settings/settings.js';
import { DOCS_URL } from '../support/package-info.js';
import { FILE_START } from '../support/span.js';
import { MissingCompilerError } from '../types/compiler.js';
import { combineListeners, type ContextMatch, FUNCTION_CONTEXTS, shareContexts } from './contexts.js';
import { bansSignatureTypes } from './fix-coordination.js';
import { applyDefaults, OptionError, type WithDefaults } from './options.js';
import { createReporter } from './reporter.js';
import type { Rule, RuleContext, RuleDefinition, Schema, Visitors } from './rule-definition.js';
import type { RuleOptions } from './rule-options.js';
import { defaultOf, type DefaultsOf } from './schema.js';

/** The option types generated from the rule's schema. */
type OptionsOf<Name> = Name extends keyof RuleOptions ? RuleOptions[Name] : [];
export type OptionsWith<Name, Schemas> = WithDefaults<OptionsOf<Name>, DefaultsOf<Schemas>>;

const COMMON_MESSAGES = {
  badOption: 'Option `{{option}}` is invalid, so this rule cannot run: {{problem}}',
  custom: '{{message}}',
};

/** The first rule to report invalid settings empties this list, so that the others do not report them again. */
const unreportedProblemsOf = oncePerFile(({ settings }) => [...settings.problems]);

export function createRule<Name extends string, MessageId extends string, Schemas extends readonly Schema[] | [] = []>(
  definition: RuleDefinition<Name, MessageId, Schemas, OptionsWith<Name, Schemas>>,
): Rule {
  const { name, meta, tagKinds, peer = {}, create } = definition;
  const { type = 'suggestion', schema = [] } = meta;
  const defaultOptions = schema.map(defaultOf).filter((value) => value !== undefined);
  return {
    meta: {
      ...meta,
      type,
      schema,
      docs: {
        ...meta.docs,
        url: meta.docs.url ?? `${DOCS_URL}/rules-docs/${name}.md`,
        recommended: meta.docs.presets.includes('recommended'),
      },
      defaultOptions,
      messages: { ...meta.messages, ...COMMON_MESSAGES },
    },
    create(eslint) {
      // A preset without `files` also applies to other languages, such as JSON, Markdown and CSS.
      if (!isJavaScript(eslint.sourceCode)) return {};
      const settings = resolveSettings(eslint.settings.jsdoc);
      const isSilenced = settings.silencedRules.has(name);
      if (isSilenced && settings.problems.length === 0) return {};
      const file = documentedFile(eslint.sourceCode, settings, eslint.filename, eslint.cwd);
      if (tagKinds && settings.problems.length === 0 && !tagKinds.some((kind) => file.tagKinds.has(kind))) return {};
      const options = applyDefaults(eslint.options, defaultOptions) as OptionsWith<Name, Schemas>;
      const context = { file, settings, eslint, report: createReporter(name, peer, eslint, file) };
      let visitors: Visitors | undefined;
      try {
        visitors = isSilenced ? {} : create(context, options);
        // A rule that finds nothing to look at in a file costs ESLint nothing more.
        return isEmpty(visitors) && settings.problems.length === 0 ? {} : listen(context, visitors);
      } catch (error) {
        // Other rules may rely on what this one's listeners collect.
        return listen(context, { nodes: visitors?.nodes, done: () => reportFailure(context, error) });
      }
    },
  };
}

function isJavaScript(sourceCode: Partial<TSESLint.SourceCode>): boolean {
  return sourceCode.ast?.type === 'Program' && sourceCode.getAllComments !== undefined;
}

function isEmpty({ nodes, block, tag, type, documented, done }: Visitors): boolean {
  return !(nodes ?? block ?? tag ?? type ?? documented ?? done);
}

function listen(context: RuleContext<string>, visitors: Visitors): TSESLint.RuleListener {
  const matcher = visitors.documented && shareContexts(context.file, contextsOf(context, visitors));
  const finish = (): void => {
    reportBadSettings(context);
    if (visitors.needsSignatureTypes && bansSignatureTypes(context.file)) return;
    try {
      visitComments(context.file, visitors, matcher?.matches() ?? []);
    } catch (error) {
      reportFailure(context, error);
    }
  };
  const atEnd = { 'Program:exit': finish };
  return (matcher?.listeners ?? visitors.nodes) ? combineListeners(visitors.nodes, matcher?.listeners, atEnd) : atEnd;
}

function contextsOf({ eslint, settings }: RuleContext<string>, { defaultContexts }: Visitors): readonly Context[] {
  const own = (eslint.options.at(-1) as { contexts?: Context[] } | undefined)?.contexts;
  return own ?? settings.contexts ?? defaultContexts ?? FUNCTION_CONTEXTS;
}

function visitComments(file: DocumentedFile, visitors: Visitors, matches: readonly ContextMatch<Context>[]): void {
  const { block: visitBlock, tag: visitTag, type: visitType, documented } = visitors;
  const visitsAll = visitors.includesIgnored === true || file.blocks === file.allBlocks;
  if (visitBlock) for (const block of visitsAll ? file.allBlocks : file.blocks) visitBlock(block);
  if (visitTag) for (const tag of visitsAll ? file.allTags : checkedPartsOf(file).tags) visitTag(tag);
  if (visitType) for (const type of visitsAll ? file.allTypes : checkedPartsOf(file).types) visitType(type);
  if (documented) for (const { block, node } of matches) documented(block, node);
  visitors.done?.();
}

const checkedPartsOf = oncePerFile((file) => partsOf(file.blocks));

function reportBadSettings({ file, settings, report }: RuleContext<string>): void {
  const problems = settings.problems.length > 0 ? unreportedProblemsOf(file).splice(0) : [];
  if (problems.length > 0) report({ at: FILE_START, messageId: 'custom', message: problems.join(' ') });
}

function reportFailure({ file, report }: RuleContext<string>, error: unknown): void {
  if (error instanceof MissingCompilerError) {
    const { message } = error;
    if (claimNotice(file, message)) report({ at: FILE_START, messageId: 'custom', data: { message } });
    return;
  }
  if (!(error instanceof OptionError)) throw error;
  report({ at: FILE_START, messageId: 'badOption', data: { option: error.option, problem: error.message } });
}
