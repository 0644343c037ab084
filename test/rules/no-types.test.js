import { doc, testRule } from '../helpers/test-rule.js';

const wait = (...lines) => `${doc(...lines)}function wait(delay) {}`;

testRule('no-types', {
  valid: {
    'an inline link': wait('@returns {@link Job} when done.'),
    'the types of other tags': wait('@throws {Error}', '@property {number} calls'),
    'a typedef above a class': `${doc('@typedef {object} Job', '@property {number} id')}class Queue {}`,
  },
  invalid: {
    'parameters and results': {
      code: wait('@param {{', '  ms: number', '}} delay How long.', '@return {void}'),
      errors: [{ messageId: 'typed', line: 2 }, { at: '{void}' }],
      output: wait('@param delay How long.', '@return'),
    },
    'a field of a class': {
      code: '/** @property {number} size */ class Queue {}',
      errors: [{ at: '{number}' }],
      output: '/** @property size */ class Queue {}',
    },
    'a callback under `any`': {
      code: doc('@callback Wait', '@param {number} delay'),
      options: [{ contexts: ['any'] }],
      errors: [{ at: '{number}' }],
      output: doc('@callback Wait', '@param delay'),
    },
    'a type before braces in prose, without a fix': {
      code: wait('@returns {Pair} {x, y} of the corner.'),
      errors: [{ at: '{Pair}' }],
    },
  },
});
