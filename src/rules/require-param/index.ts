import type { TSESTree } from '@typescript-eslint/utils';
import type { Tag } from '../../comments/model.js';
import { hasTag } from '../../comments/sections.js';
import { contextsSchema } from '../../rule-factory/contexts.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { patternOption } from '../../rule-factory/options.js';
import { openingDelimiterOf } from '../../rule-factory/reporter.js';
import { flag, integer, objectOf, textList } from '../../rule-factory/schema.js';
import { destructuringSchemas } from '../../rule-helpers/params/destructuring.js';
import { tagNameUnlessBanned } from '../../rule-helpers/tags/banned-tags.js';
import { exemptedBySchema, isExempt } from '../../rule-helpers/targets/exemptions.js';
import { matchesOneToOne, pairParams } from '../../semantics/signatures/pairing.js';
import { missingParams } from './missing.js';
import { addStubs, hasStrayTag, type Stub } from './stubs.js';
import { planStubs } from './typed-stubs.js';

function isInAnnotatedVariable({ parent }: TSESTree.Node): boolean {
  return parent?.type === 'VariableDeclarator' && parent.id.typeAnnotation !== undefined;
}

export default createRule({
  name: 'require-param',
  meta: {
    docs: {
      description: 'Require a `@param` for each parameter.',
      presets: ['recommended', 'all', 'requirements'],
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      objectOf({
        ...destructuringSchemas,
        exemptedBy: exemptedBySchema,
        checkConstructors: flag('Whether to check constructors.', true),
        checkGetters: flag('Whether to check getters.', false),
        checkSetters: flag('Whether to check setters.', false),
        autoIncrementBase: integer('The number with which the names of destructured parameters start.', 0),
        checkDestructuredRoots: flag('Whether a destructured parameter needs a tag at all.', true),
        contexts: contextsSchema(),
        enableFixer: flag('Whether to add the missing tags.', true),
        enableRestElementFixer: flag(
          'Whether a rest parameter or rest element needs a tag, which is added as `{...any}`.',
          true,
        ),
        enableRootFixer: flag('Whether the fix may make up a numbered name for a destructured parameter.', true),
        ignoreWhenAllParamsMissing: flag('Whether to accept a block that has no `@param`.', false),
        interfaceExemptsParamsCheck: flag(
          'Whether a type annotation on a parameter, or on the variable that holds the function, makes tags unnecessary.',
          false,
        ),
        unnamedRootBase: textList('Names for destructured parameters, used in turn. The last one is numbered.', [
          'root',
        ]),
        useObjectTypeForDestructuredRoots: flag(
          'Whether the fix gives a flat object pattern one tag with an object type, in place of nested tags.',
          false,
        ),
      }),
    ],
    messages: {
      missing: 'Parameter `{{name}}` is not documented. Add `@{{tagName}} {{name}}`.',
      addKeys: 'Add the missing tags, which changes the arguments that the function takes.',
    },
  },
  peer: { mixesSections: true },
  create(context, [options]) {
    const { file, settings, report } = context;
    const plainTypes = patternOption('checkTypesPattern', options.checkTypesPattern);
    const policy = { ...options, plainTypes, isTypeScriptMode: settings.mode === 'typescript' };
    return {
      documented(block, node) {
        if (matchesOneToOne(block, node) && settings.tags.nameToWrite('param')) return;
        const pairing = pairParams(file, block, node);
        if (!block.mainSection || !pairing?.parameters.length || hasTag(block.mainSection, 'type')) return;
        if (options.ignoreWhenAllParamsMissing && pairing.tags.length === 0) return;
        if (options.interfaceExemptsParamsCheck && isInAnnotatedVariable(pairing.signature)) return;
        const tagName = !isExempt(file, block, node, options) && tagNameUnlessBanned(context, block, 'param');
        if (!tagName) return;

        const missing = missingParams(pairing, policy);
        const stubs = missing.filter(({ isFixable }) => isFixable);
        // A stub before a misspelled `@Param {T} a` would take its place once that is corrected.
        const isMisspelled = ({ kind, name }: Tag): boolean =>
          !settings.tags.isDefined(kind) && stubs.some((stub) => stub.name === name?.text);
        const add = (chosen: readonly Stub[]) => () =>
          hasStrayTag(pairing, stubs) || block.tags.some(isMisspelled) ? undefined : addStubs(block, tagName, chosen);
        const { certain, suggested } = planStubs(file, pairing, options.enableFixer ? stubs : []);
        for (const gap of missing) {
          const data = { name: gap.name, tagName };
          report({
            at: openingDelimiterOf(block),
            messageId: 'missing',
            data,
            fix: gap.name === certain[0]?.name && add(certain),
            suggest: gap.name === suggested[0]?.name ? [{ messageId: 'addKeys', fix: add(suggested) }] : undefined,
          });
        }
      },
    };
  },
});
