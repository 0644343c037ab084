import type { TSESTree } from '@typescript-eslint/utils';
import { trackExits } from '../code/exits.js';
import { editsOf } from '../migrate/to-typescript/findings.js';
import { MESSAGES } from '../migrate/to-typescript/messages.js';
import { migrateFile } from '../migrate/to-typescript/migrate-file.js';
import { createRule } from '../rule-factory/create-rule.js';
import { deferCommentFixes } from '../rule-factory/fix-coordination.js';
import { isDeclarationFile } from '../support/file-names.js';
import { loadTypeScript } from '../types/compiler.js';

export default createRule({
  name: 'prefer-type-annotations',
  meta: {
    type: 'problem',
    docs: {
      description: 'In TypeScript files, move JSDoc types into the code.',
      presets: ['migrate-to-typescript'],
    },
    fixable: 'code',
    messages: MESSAGES,
  },
  peer: false,
  create({ file, report }) {
    if (!file.isTypeScript || isDeclarationFile(file.filename)) return {};
    // A missing compiler becomes a report here, but not in a listener.
    loadTypeScript();
    return {
      nodes: {
        ...trackExits(file),
        // This runs before the `Program:exit` of any rule, so no other fix can remove a type that has not been moved yet.
        '*:exit'(node: TSESTree.Node) {
          if (node.type !== 'Program') return;
          const { groups, unfixable, pendingBlocks } = migrateFile(file);
          for (const blocks of pendingBlocks) deferCommentFixes(file, blocks);
          for (const finding of unfixable) report(finding.report);
          for (const group of groups) {
            for (const [index, finding] of group.entries())
              report({ ...finding.report, fix: index === 0 && (() => editsOf(group)), editsCode: true });
          }
        },
      },
    };
  },
});
