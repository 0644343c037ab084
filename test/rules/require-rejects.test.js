import { doc, testRule } from '../helpers/test-rule.js';

const plain = (body) => `${doc('Saves.')}function save(a) { ${body} }`;
const async = (body, ...tags) => `${doc('Saves.', ...tags)}async function save(a) { ${body} }`;
const missing = [{ messageId: 'missing', at: '/**' }];

testRule('require-rejects', {
  valid: {
    'a documented rejection': async('throw a;', '@rejects {Error}'),
    'a plain function that throws': plain('throw a;'),
    'a promise that never uses `reject`': plain('return new Promise((done, fail) => done());'),
    'a promise whose executor is elsewhere': plain('return new Promise(a);'),
    'a returned function that throws': async('return () => { throw a; };'),
    'a helper whose error is caught': async('function check() { throw a; } try { check(); } catch {}'),
    'a getter': `class A {\n${doc('Saves.')}get saved() { return Promise.reject(); }\n}`,
    'a tag listed in `exemptedBy`': { code: async('throw a;', '@task'), options: [{ exemptedBy: ['task'] }] },
    'a function outside the contexts': { code: async('throw a;'), options: [{ contexts: ['MethodDefinition'] }] },
  },
  invalid: {
    'an async function that throws': { code: async('if (a) throw a;'), errors: missing },
    'a helper that throws': { code: async('function check() { throw a; } check();'), errors: missing },
    'a rejection on one branch': { code: plain('return a ? a() : Promise.reject(a);'), errors: missing },
    '`reject` as a listener in a chain': {
      code: plain('return new Promise((done, fail) => a.on("error", fail).end());'),
      errors: missing,
    },
    'an executor that throws': { code: plain('return new Promise(() => { throw a; });'), errors: missing },
  },
});
