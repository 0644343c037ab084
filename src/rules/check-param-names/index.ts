import type { TSESTree } from '@typescript-eslint/utils';
import { declaredSignature } from '../../code/declarations.js';
import type { Block, Section, Tag } from '../../comments/model.js';
import { isNested, repeatedNames } from '../../comments/name-paths.js';
import { hasTag, tagsOfKind } from '../../comments/sections.js';
import { FUNCTION_CONTEXTS } from '../../rule-factory/contexts.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { patternOption } from '../../rule-factory/options.js';
import { flag, objectOf } from '../../rule-factory/schema.js';
import { destructuringSchemas } from '../../rule-helpers/params/destructuring.js';
import { duplicateReport, rootlessReport } from '../../rule-helpers/params/member-names.js';
import { tagNameUnlessBanned } from '../../rule-helpers/tags/banned-tags.js';
import { matchesOneToOne, pairParams } from '../../semantics/signatures/pairing.js';
import { findCompilerProblems } from './compiler-names.js';
import { PARAM_NAME_MESSAGES, type ParamNameReport } from './name-messages.js';
import { firstDifference } from './name-order.js';

const DEFAULT_CONTEXTS = [...FUNCTION_CONTEXTS, 'TSMethodSignature', 'TSPropertySignature'];

export default createRule({
  name: 'check-param-names',
  meta: {
    docs: {
      description: 'Require `@param` names to match the parameters.',
      presets: ['recommended', 'declarations', 'all', 'logical'],
      presetOptions: { declarations: [{ badParamNames: true, compilerErrorsOnly: true }] },
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      objectOf({
        ...destructuringSchemas,
        allowExtraTrailingParamDocs: flag('Whether tags may follow that of the last parameter.', false),
        badParamNames: flag('Whether to fix a wrong name. It is always offered as a suggestion.', false),
        badParamOrder: flag('Whether to report the right names in a wrong order.', true),
        compilerErrorsOnly: flag(
          'Whether to report only the names that TypeScript cannot use, and so neither order nor destructured keys.',
          false,
        ),
        disableExtraPropertyReporting: flag(
          'Whether tags may be nested under a key that is not destructured further.',
          false,
        ),
        disableMissingParamChecks: flag('Whether the tags may skip parameters.', false),
        duplicateParams: flag('Whether to report a repeated name.', true),
        enableFixer: flag(
          'Whether to reorder tags, and to remove a repeated one even if its type or description differs.',
          false,
        ),
        extraParams: flag(
          'Whether to remove a tag that has no parameter. It is always offered as a suggestion.',
          false,
        ),
      }),
    ],
    messages: PARAM_NAME_MESSAGES,
  },
  tagKinds: ['param'],
  peer: { comparesTags: true, skipsAliasesOf: ['param'] },
  create(context, [options]) {
    const { file, report } = context;
    const policy = { ...options, plainTypes: patternOption('checkTypesPattern', options.checkTypesPattern) };

    const duplicateIn = (section: Section): ParamNameReport[] => duplicateAmong(tagsOfKind(section, 'param'));

    function duplicateAmong(tags: readonly Tag[]): ParamNameReport[] {
      const repeats = options.duplicateParams ? [...repeatedNames(tags).keys()] : [];
      return repeats[0] ? [duplicateReport(repeats[0], repeats, options.enableFixer)] : [];
    }

    function checkAllNames(block: Block, node: TSESTree.Node | undefined): void {
      if (!hasTag(block, 'param') || !tagNameUnlessBanned(context, block, 'param')) return;
      // Only sloppy code can give two parameters one name.
      const mayRepeat =
        file.sourceCode.ast.sourceType !== 'module' && repeatedNames(tagsOfKind(block, 'param')).size > 0;
      if (!mayRepeat && matchesOneToOne(block, node)) return;
      for (const section of block.sections) {
        const pairing = section === block.mainSection && pairParams(file, block, node);
        const problems = pairing ? firstDifference(file, pairing, policy) : duplicateIn(section);
        const checksRoots = options.checkDestructured || !file.settings.matchesPeer;
        const rootless = problems.length === 0 && checksRoots && rootlessReport(tagsOfKind(section, 'param'));
        for (const problem of rootless ? [rootless] : problems) report(problem);
      }
    }

    function checkCompilerErrors(block: Block): void {
      if (!hasTag(block, 'param')) return;
      for (const section of block.sections) if (section !== block.mainSection) duplicateIn(section).forEach(report);
      const pairing = pairParams(file, block, declaredSignature(file.nodeAfter(block)));
      if (!pairing) return;
      findCompilerProblems(file, pairing, policy).forEach(report);
      // A repeated parameter is ignored, but a repeated key is an error.
      duplicateAmong(pairing.tags.filter(isNested)).forEach(report);
    }

    if (options.compilerErrorsOnly) return file.isTypeScript ? {} : { block: checkCompilerErrors };
    return {
      defaultContexts: DEFAULT_CONTEXTS,
      documented: checkAllNames,
    };
  },
});
