import { findHiddenMembers, HIDDEN_MEMBER_MESSAGES } from '../migrate/upgrade/members/find-members.js';
import { reportRewrites } from '../migrate/upgrade/rewrite.js';
import { createRule } from '../rule-factory/create-rule.js';

export default createRule({
  name: 'upgrade-members',
  meta: {
    type: 'problem',
    docs: {
      description: 'Declare the members of a class where TypeScript 7 reads them.',
      presets: ['upgrade-to-typescript-7'],
    },
    fixable: 'code',
    messages: HIDDEN_MEMBER_MESSAGES,
  },
  peer: false,
  create: (context) => reportRewrites(context, 'ignoresBareMembers', findHiddenMembers),
});
