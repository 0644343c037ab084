import { doc, testRule } from '../helpers/test-rule.js';

const wait = (...lines) => `${doc(...lines)}function wait(delay = 1) {}`;

testRule('no-defaults', {
  valid: {
    'an optional name and a bare `@default`': wait('@param [delay]', '@default'),
    'the default of a getter': `class Job {\n${doc('@default 0')}get retries() {}\n}`,
    'a variable outside the contexts': `${doc('@default 3')}let retries = 3;`,
  },
  invalid: {
    'a default with brackets of its own': {
      code: wait('@param {number[]} [delay = [1, 2]] How long.'),
      errors: [{ messageId: 'paramDefault', at: '[1, 2]' }],
      output: wait('@param {number[]} [delay] How long.'),
    },
    'a default without brackets': {
      code: wait('@param delay=1'),
      errors: [{ at: '1' }],
      output: wait('@param [delay]'),
    },
    'brackets under `noOptionalParamNames`': {
      code: wait('@param [delay=1]', '@param unit=ms'),
      options: [{ noOptionalParamNames: true }],
      errors: [{ messageId: 'bracketed', at: '[delay=1]' }, { at: 'ms' }],
      output: wait('@param delay', '@param unit'),
    },
    'a value of several lines': {
      code: `${doc('@default {', '  a: 1', '}')}let limits;`,
      options: [{ contexts: ['any'] }],
      errors: [{ messageId: 'tagValue', line: 2 }],
      output: `${doc('@default')}let limits;`,
    },
    'a value above prose, without a fix': {
      code: wait('@default 1', 'Longer on slow links.'),
      errors: [{ messageId: 'tagValue' }],
    },
  },
});
