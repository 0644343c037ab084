import { doc, testRule } from '../helpers/test-rule.js';

testRule('check-indentation', {
  valid: {
    'an indented example': doc('@example', '  call();'),
    'indented sections where those are allowed': {
      code: doc('@param a One', '  two.'),
      options: [{ allowIndentedSections: true }],
    },
    'no space where that is allowed': { code: '/**\n *Words.\n */', options: [{ allowNoSpaceAfterAsterisk: true }] },
  },
  invalid: {
    'an indented line': {
      code: doc('Words', '  more.'),
      errors: [{ messageId: 'indented', at: '*   ' }],
    },
    'an example that is not excluded': {
      code: doc('@example', '  call();'),
      options: [{ excludeTags: [] }],
      errors: [{ messageId: 'indented', at: '*   ' }],
    },
    'an uneven section': {
      code: doc('@param a One', '    two', '  three.'),
      options: [{ allowIndentedSections: true }],
      errors: [{ messageId: 'uneven', at: '*   ' }],
    },
  },
});
