import type { TagType } from '../../comments/tag-type.js';
import { tripleAsteriskBlocksOf } from '../../comments/triple-asterisk-blocks.js';
import { rewriteType } from '../../comments/type-edits.js';
import { loadedModuleOf } from '../../names/typedefs.js';
import { createRule } from '../../rule-factory/create-rule.js';
import type { Report } from '../../rule-factory/rule-definition.js';
import { bareNamepathOf } from '../../semantics/portability/namepath-problems.js';
import { isBase, PORTABLE_MESSAGES, type Problem } from '../../semantics/portability/problem.js';
import { findParseProblem, findPortabilityProblem } from '../../semantics/portability/translate.js';
import { oneLine } from '../../semantics/type-text.js';
import { affects } from '../../settings/compiler-behaviours.js';
import { isReadAsType } from '../../settings/tag-tables.js';
import type { Edit } from '../../support/span.js';
import { Printer } from '../../types/printer.js';
import type { TreeNode } from '../../types/tree.js';
import { type Query, replaceWithAliases } from './query-aliases.js';

type Offer = Pick<Report<never>, 'fix' | 'exposes'>;

/** Half of all types are one of these keywords, which never have a problem. */
const PLAIN_KEYWORD = /^(?:string|number|boolean|void|any)$/;

export default createRule({
  name: 'portable-types',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require types that every version of TypeScript reads as they were meant.',
      presets: ['recommended', 'declarations', 'all'],
    },
    fixable: 'code',
    hasSuggestions: true,
    messages: PORTABLE_MESSAGES,
  },
  peer: false,
  create({ file, settings, report }) {
    if (settings.mode !== 'typescript' || file.isTypeScript) return {};
    const circularQueries: (Query & { readonly problem: Problem })[] = [];

    function findProblems(type: TagType): Map<TreeNode, Problem> | undefined {
      const find = type.tag.kind === 'throws' ? findParseProblem : findPortabilityProblem;
      let problems: Map<TreeNode, Problem> | undefined;
      for (const node of type.parsed.nodes) {
        const problem = find(file, type, node);
        if (!problem || !affects(settings, problem.versions)) continue;
        // The `Array` of `Array[T]` does not lack its arguments.
        const parent = type.parsed.parentOf(node);
        if (parent?.kind === 'indexed' && parent.type === node && problems?.has(parent)) continue;
        (problems ??= new Map()).set(node, problem);
      }
      return problems;
    }

    function reportProblem(type: TagType, node: TreeNode, problem: Problem, offer: Offer): void {
      const { messageId, at, data, versions, alternatives } = problem;
      const suggest = alternatives?.map((write) => {
        const replacement = write(new Printer(type, () => undefined));
        return {
          messageId: 'write' as const,
          data: { replacement: replacement.replaceAll(/\s+/g, ' ') },
          fix: () => rewriteType(type, (other) => (other === node ? replacement : undefined)),
        };
      });
      report({
        at: type.locate(at),
        messageId,
        data: { type: oneLine(type, node), ...data },
        versions,
        suggest,
        ...offer,
      });
    }

    function checkType(type: TagType): void {
      if (PLAIN_KEYWORD.test(type.text)) return;
      const { tag, tree } = type;
      const isRead = isReadAsType(tag) && (tag.kind !== 'property' || tag.section.kind === 'typedef');
      // check-typedefs makes an `@import` of a typedef that only loads a module.
      if ((!isRead && tag.kind !== 'throws') || loadedModuleOf(tag)) return;
      if (type.text === '') report({ at: type.written, messageId: 'emptyBraces', data: { tagName: tag.tagName } });
      const problems = findProblems(type);
      // This check is not in `findPortabilityProblem`, because `toTypeScript` shares that and can translate these types.
      const isNameless = tree && isBase(type, tree) && tree.kind !== 'reference' && !problems?.has(tree);
      if (isNameless && tag.section.kind === 'main')
        report({ at: type, messageId: 'baseIsNoName', data: { tagName: tag.tagName, type: oneLine(type) } });
      if (!problems) return;
      // One fix rewrites the whole type, because nested fixes would overlap and need a pass each.
      let edit: Edit | undefined;
      const fix = (): Edit | undefined =>
        (edit ??= rewriteType(type, (node, printer) => problems.get(node)?.write?.(printer)));
      // TypeScript 7 looks at no name in a Closure function, and would find an error in each undefined one afterwards.
      // No compiler looks at the name in `@implements {!A}`.
      const isMarked =
        tag.kind === 'implements' && tree !== undefined && problems.get(tree)?.messageId === 'markOnBase';
      const hidesNames = isRead && (isMarked || [...problems.keys()].some(({ kind }) => kind === 'closure-function'));
      const offer = { fix, exposes: hidesNames ? [tag] : [] };
      for (const [node, problem] of problems) {
        if (node.kind === 'query' && problem.messageId === 'circularQuery' && !problem.write)
          circularQueries.push({ type, node, problem });
        else reportProblem(type, node, problem, problem.write ? offer : {});
      }
    }

    return {
      type: checkType,
      tag(tag) {
        const type = bareNamepathOf(tag);
        if (type) checkType(type);
      },
      done() {
        for (const block of tripleAsteriskBlocksOf(file)) if (!file.isIgnored(block)) block.types.forEach(checkType);
        let edits: Edit[] | undefined;
        const fix = (): Edit[] => (edits ??= replaceWithAliases(file, circularQueries));
        for (const { type, node, problem } of circularQueries) reportProblem(type, node, problem, { fix });
      },
    };
  },
});
