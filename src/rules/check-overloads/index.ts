import { trackExits } from '../../code/exits.js';
import { returnsAnything } from '../../code/results.js';
import { insertLinesAfter, setType } from '../../comments/edits.js';
import type { Section, Tag } from '../../comments/model.js';
import { findTag, isLastBlock, tagsOfKind } from '../../comments/sections.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { openingDelimiterOf } from '../../rule-factory/reporter.js';
import { checkReadingOrder, ORDER_MESSAGES } from '../../rule-helpers/tags/reading-order.js';
import { voidReturnType } from '../../semantics/signatures/implementation.js';
import { IN_COMMENT } from '../../semantics/signatures/object-literal.js';
import { signatureOfTags } from '../../semantics/signatures/written-signature.js';
import { canBeNested, oneLine } from '../../semantics/type-text.js';
import { affects, versionsWith } from '../../settings/compiler-behaviours.js';
import type { Edit } from '../../support/span.js';
import { addImplementation } from './implementation.js';
import { getOverloadedFunction, type Overloaded, restrictionOf } from './overloaded.js';
import { asIntersection, asOverloads, repeatedTypeTagsOf } from './repeated-type-blocks.js';
import { asOverloadBlocks, namelessParameters } from './run-together.js';
import { checkTemplates, OVERLOAD_TEMPLATE_MESSAGES } from './templates.js';

export default createRule({
  name: 'check-overloads',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require overloads that every compiler keeps.',
      presets: ['recommended', 'declarations', 'all'],
    },
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      runTogether:
        'TypeScript keeps only the last of the {{count}} signatures in these adjacent comments. Write each as an `@overload`.',
      runTogetherHidden:
        'TypeScript keeps only the last of the {{count}} signatures in these adjacent comments, and an `@overload` would make the member public. Write one signature that takes all of the arguments.',
      stackedTypes: 'Compilers do not keep all of the signatures that `@type` gives this function. Write {{advice}}.',
      notOverloadable:
        '`@overload` is ignored here by TypeScript {{versions}}. Make this a function declaration or a class method that is outside any object literal, or write `@type {A & B}`.',
      hiddenOverloads:
        'In TypeScript {{versions}}, overloads are always public, so with `@{{tagName}}` they are an error and lose it. Write one signature that takes all of the arguments.',
      noImplementation:
        '`@overload` does not type the parameters inside the function. Add a last comment with the implementation signature.',
      noReturnType: 'This `@overload` has no return type, so its callers get `any`. Add `@returns {…}`.',
      nameless:
        'The `@{{tagName}}` of type `{{type}}` has no name, so the emitted overload is a syntax error. Add a name after the type.',
      duplicate:
        'The `@overload` on line {{line}} takes the same arguments, so no call resolves to this one. Remove it, or change its parameters.',
      returnsNothing: 'Declare that the overload returns nothing.',
      ...ORDER_MESSAGES,
      ...OVERLOAD_TEMPLATE_MESSAGES,
    },
  },
  peer: false,
  create(context) {
    const { file, settings, report } = context;
    if (settings.mode !== 'typescript' || file.isTypeScript) return {};

    const losesAccess = (overloaded: Overloaded): boolean =>
      restrictionOf(overloaded) !== undefined && affects(settings, versionsWith('makesOverloadsPublic'));

    function checkRepeatedTypeTags(overloaded: Overloaded): void {
      const tags = repeatedTypeTagsOf(overloaded);
      const at = (tags[1] ?? tags[0])?.keyword;
      const [advice, fix] =
        overloaded.takesOverloads && !losesAccess(overloaded)
          ? ['each as an `@overload`', () => asOverloads(file, overloaded, tags)]
          : ['one `@type {A & B}`', () => asIntersection(tags)];
      if (at) report({ at, messageId: 'stackedTypes', data: { advice }, fix, exposes: tags });
    }

    function checkOverloads(overloaded: Overloaded, first: Tag): void {
      if (!overloaded.takesOverloads) {
        const versions =
          overloaded.node.parent.type === 'PropertyDefinition' ? undefined : versionsWith('ignoresOverloadsOfValue');
        report({ at: first.keyword, messageId: 'notOverloadable', versions });
      }
      const access = restrictionOf(overloaded);
      if (access) {
        const versions = versionsWith('makesOverloadsPublic');
        report({ at: access.keyword, messageId: 'hiddenOverloads', data: { tagName: access.tagName }, versions });
      }
      checkTemplates(context, overloaded);
      if (lacksImplementation(overloaded)) {
        // The fix writes `any` in place of a type that it cannot copy.
        const tags = overloaded.overloads.flatMap((section) =>
          section.tags.filter(({ type }) => type && canBeNested(type)),
        );
        const fix = (): Edit[] | undefined => addImplementation(file, overloaded);
        report({ at: first.keyword, messageId: 'noImplementation', fix, exposes: tags });
      }
      const seen = new Map<string, Tag>();
      for (const section of overloaded.overloads) {
        const startTag = section.startTag as Tag;
        const key = argumentsKeyOf(section);
        const earlier = seen.get(key);
        if (earlier)
          report({ at: startTag.keyword, messageId: 'duplicate', data: { line: file.lineOf(earlier.start) } });
        else seen.set(key, startTag);
        for (const [{ keyword, tagName, type }, edit] of namelessParameters(overloaded, section)) {
          const data = { tagName, type: type ? oneLine(type) : '' };
          report({ at: keyword, messageId: 'nameless', data, fix: () => edit });
        }
        checkReadingOrder(context, section);
        if (!overloaded.isConstructor) checkReturnType(overloaded, section, startTag);
      }
    }

    function lacksImplementation({ node, implementation }: Overloaded): boolean {
      const isTyped = implementation?.tags.some(({ kind, type }) => type && (kind === 'param' || kind === 'type'));
      return (
        !isTyped && node.params.length > 0 && !node.params.some(({ range }) => file.runBefore(range[0])?.blocks[0])
      );
    }

    function checkReturnType({ node }: Overloaded, section: Section, startTag: Tag): void {
      const returns = findTag(section, 'returns');
      if (returns?.type ?? returns?.unclosed) return;
      const [voidType, tagName] = [voidReturnType(node), settings.tags.nameToWrite('returns')];
      const fix = (): Edit | Edit[] | undefined => {
        if (voidType === undefined || tagName === undefined) return undefined;
        if (returns) return setType(returns, voidType);
        return insertLinesAfter(tagsOfKind(section, 'param').at(-1) ?? startTag, [`@${tagName} {${voidType}}`]);
      };
      const at = (returns ?? startTag).keyword;
      report({
        at,
        messageId: 'noReturnType',
        fix,
        isCertain: !returnsAnything(file, node),
        suggestion: 'returnsNothing',
      });
    }

    return {
      needsSignatureTypes: true,
      nodes: file.text.includes('@overload') ? trackExits(file) : undefined,
      block(block) {
        const mayHaveOverloads =
          block.leadingBlocks.length > 1 || block.tags.some(({ kind }) => kind === 'type' || kind === 'overload');
        const overloaded = mayHaveOverloads && isLastBlock(block) ? getOverloadedFunction(file, block) : undefined;
        if (!overloaded) return;
        const run = overloaded.overloads.filter(({ startTag }) => !startTag);
        const startTag = overloaded.overloads[0]?.startTag;
        if (run.length > 0) {
          const fix = !losesAccess(overloaded) && ((): Edit[] | undefined => asOverloadBlocks(file, overloaded, run));
          report({
            at: openingDelimiterOf(block),
            messageId: fix ? 'runTogether' : 'runTogetherHidden',
            data: { count: run.length },
            fix,
            exposes: run.flatMap(({ tags }) => tags),
          });
        } else if (startTag) checkOverloads(overloaded, startTag);
        else checkRepeatedTypeTags(overloaded);
      },
    };
  },
});

/** Returns a key that is equal for overloads that take the same arguments. */
function argumentsKeyOf(section: Section): string {
  const { typeParameters, self, parameters } = signatureOfTags(section, IN_COMMENT, tagsOfKind(section, 'template'));
  const list = parameters.map(({ type, isOptional, isRest }) => [type, isOptional, isRest]);
  return JSON.stringify([typeParameters.map(({ constraint }) => constraint), self, list]);
}
