import { doc, testRule } from '../../helpers/test-rule.js';

const missing = (at, line) => ({ messageId: 'missing', at, line });
const job = (...lines) => doc('@typedef {object} Job', ...lines);
const above = (code, ...lines) => doc(...lines) + code;
const wait = (...lines) => above('function wait(delay) {}', ...lines);
const send = (...lines) => above('function send(url, { method }) {}', ...lines);
const exemptRoots = { exemptDestructuredRootsFromChecks: true };

testRule('require-param-name', {
  valid: {
    'a name on the next line': wait('@param {number}', '  delay'),
    'a callback outside the contexts': doc('@callback Wait', '@param {number}'),
  },
  invalid: {
    'a type alone': {
      code: wait('@param {number}'),
      errors: [missing('@param', 2)],
      output: wait('@param {number} delay'),
    },
    'a callback under `any`': {
      code: doc('@callback Wait', '@arg {number}'),
      options: [{ contexts: ['any'] }],
      errors: [missing('@arg', 3)],
    },
    'a banned tag': {
      code: wait('@param {number}'),
      settings: { tagNamePreference: { param: false } },
      errors: [{ message: /bans `@param`/ }],
    },
  },
});

testRule('require-param-type', {
  valid: {
    'a type after the name': wait('@param delay {number}'),
    'a parameter with an inline type': above('function wait(/** @type {number} */ delay) {}', '@param delay In ms.'),
    'a function with a type': wait('@type {Wait}', '@param delay In ms.'),
    'an exempt root and its keys': {
      code: send('@param {string} url', '@param options', '@param options.method'),
      settings: exemptRoots,
    },
  },
  invalid: {
    'empty braces': { code: wait('@param {} delay'), errors: [{ message: /`@param delay` has no type/ }] },
    'a tag of an earlier overload': {
      code: doc('@overload', '@param delay') + wait('@param {number} delay'),
      errors: [missing('@param', 3)],
    },
    'a plain parameter beside an exempt root': {
      code: send('@param url', '@param options'),
      settings: exemptRoots,
      errors: [missing('@param', 2)],
    },
    'a root, and gives it the default type': {
      code: send('@param url', '@param options'),
      options: [{ setDefaultDestructuredRootType: true, defaultDestructuredRootType: 'Options' }],
      errors: [missing('@param', 2), missing('@param', 3)],
      output: send('@param url', '@param {Options} options'),
    },
  },
});

testRule('require-param-description', {
  valid: {
    'the implementation of overloads': doc('@overload', '@param {1} delay One.') + wait('@param {1} delay'),
    'a description on the next line': wait('@param delay', '  In milliseconds.'),
    'an exempt root': { code: send('@param url Where to.', '@param options'), settings: exemptRoots },
    'a private function under `publicOnly`': { code: wait('@param delay'), options: [{ publicOnly: true }] },
  },
  invalid: {
    'the first of two tags on a line': {
      code: '/** @param {number} x @param {number} y Down. */ function move(x, y) {}',
      errors: [{ message: /`@param x`/ }],
    },
    'an export under `publicOnly`': {
      code: above('export function wait(delay) {}', '@param delay'),
      options: [{ publicOnly: true }],
      errors: [missing('@param', 2)],
    },
    'a root, and gives it the default description': {
      code: send('@param url', '@param [options]'),
      options: [{ setDefaultDestructuredRootDescription: true, defaultDestructuredRootDescription: 'Costs $1.' }],
      errors: [missing('@param', 2), missing('@param', 3)],
      output: send('@param url', '@param [options] Costs $1.'),
    },
  },
});

for (const [part, incomplete] of Object.entries({
  name: '@property {number}',
  type: '@property id The key.',
  description: '@property {number} id',
})) {
  testRule(`require-property-${part}`, {
    valid: { 'a complete tag': job('@property {number} id The key.') },
    invalid: {
      'each tag without one': {
        code: job(incomplete, incomplete),
        errors: [missing('@property', 3), missing('@property', 4)],
      },
    },
  });
}

testRule('require-returns-type', {
  valid: { 'a typed tag': wait('@returns {number}') },
  invalid: { 'a link in place of a type': { code: wait('@return {@link Job}'), errors: [missing('@return', 2)] } },
});

testRule('require-returns-description', {
  valid: {
    'a promise of nothing': wait('@returns {Promise<void>}'),
    'a private function under `publicOnly`': { code: wait('@returns {number}'), options: [{ publicOnly: true }] },
  },
  invalid: {
    'a type alone': { code: wait('@returns {number}'), errors: [missing('@returns', 2)] },
    'a bare tag': { code: wait('@returns'), errors: [missing('@returns', 2)] },
  },
});

for (const kind of ['next', 'throws', 'yields']) {
  testRule(`require-${kind}-type`, {
    valid: { 'a typed tag': doc(`@${kind} {Thing}`) },
    invalid: { 'a block once': { code: doc(`@${kind} One.`, `@${kind} Two.`), errors: [missing('/**', 1)] } },
  });
  testRule(`require-${kind}-description`, {
    valid: { 'a single word': doc(`@${kind} {Thing} Always.`) },
    invalid: { 'a type alone': { code: doc(`@${kind} {Thing}`), errors: [missing('/**', 1)] } },
  });
}

testRule('require-throws-type', { valid: { 'a link to the error': doc('@throws {@link RangeError} If empty.') } });

testRule('require-template-description', {
  valid: { 'a described list': doc('@template K, V The key and the value.') },
  invalid: { 'a list of names alone': { code: doc('@template K, V'), errors: [{ message: /`@template K, V`/ }] } },
});
