import { doc, testRule } from '../helpers/test-rule.js';

const parse = (body, ...tags) => `${doc('Parses.', ...tags)}function parse(a) { ${body} }`;
const missing = [{ messageId: 'missing', at: '/**' }];

testRule('require-throws', {
  valid: {
    'a documented error': parse('throw a;', '@exception {Error}'),
    'an error that is caught, and one in a nested function': parse('try { throw a; } catch {} a(() => { throw a; });'),
    'an async function': `${doc('Parses.')}async function parse(a) { throw a; }`,
    'an abstract function': parse('throw a;', '@abstract'),
    'the tag on an overload': `${doc('@overload', '@throws {Error}')}${parse('throw a;')}`,
    'a tag listed in `exemptedBy`': { code: parse('throw a;', '@unsafe'), options: [{ exemptedBy: ['unsafe'] }] },
    'a private function under `publicOnly`': { code: parse('throw a;'), options: [{ publicOnly: true }] },
  },
  invalid: {
    'an error that passes `finally`': { code: parse('try { throw a; } finally { a(); }'), errors: missing },
    'a function whose callback has the tag': {
      code: parse('throw a;', '@param {Read} a', '@callback Read', '@throws {Error}'),
      errors: missing,
    },
    'a method in the contexts': {
      code: `class A {\n${doc('Parses.')}parse(a) { throw a; }\n}\n${parse('throw a;')}`,
      options: [{ contexts: ['MethodDefinition'] }],
      errors: [{ line: 2 }],
    },
    '`never`, even on a private function': {
      code: parse('throw a;', '@throws {never}'),
      options: [{ publicOnly: true }],
      errors: [{ messageId: 'notNever' }],
    },
  },
});
