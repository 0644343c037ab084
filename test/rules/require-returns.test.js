import { doc, testRule } from '../helpers/test-rule.js';

const about = doc('Loads.');
const load = (body) => `${about}function load(source) { ${body} }`;
const promising = (body) => load(`return new Promise((done, fail) => { ${body} });`);
const missing = [{ messageId: 'missing', at: '/**' }];
const overload = doc('@overload', '@param {string} a', '@returns {string}');

testRule('require-returns', {
  valid: {
    'the tag under an alias': `${doc('@return {number}')}const one = () => 1;`,
    'a bare return, and a value in a nested function': load('source.map(() => { return 1; }); return;'),
    'a promise that resolves with nothing': promising('source.on("end", () => done()).on("error", fail);'),
    'a shadowed `resolve`': promising('source.each((done) => done(1));'),
    'a promise whose executor is elsewhere': load('return new Promise(source);'),
    'a promise declared void': {
      code: `${about}const wait = () => new Promise<void>((done) => setTimeout(done));\n${about}function end(): Promise<void>;`,
      filename: 'file.ts',
    },
    'a function typed by `@type`': `${doc('@type {Loader}')}const load = () => 1;`,
    'an abstract function': `${doc('@abstract')}function load() { return 1; }`,
    'a tag listed in `exemptedBy`': {
      code: `${doc('@hook')}function load() { return 1; }`,
      options: [{ exemptedBy: ['hook'] }],
    },
    'constructors, setters, and getters that are not checked': {
      code: `class A {\n${about}constructor() {}\n${about}set a(b) {}\n${about}get a() { return 1; }\n}`,
      options: [{ checkGetters: false, forceRequireReturn: true }],
    },
    'a tag in each section of one block': `${doc('@overload', '@returns {1}', '@overload', '@param {2} a', '@returns {2}', '@param {2} [a]', '@returns {1 | 2}')}function f(a) { return a ?? 1; }`,
    'run-together signatures of which the last is void': `/** @returns {1} *//** @param {1} a */\nfunction f(a) { if (!a) return 1; }`,
    'a callback above a function': `${doc('@callback Visit')}function f() { return 1; }`,
    'a typedef and a constant under `any`': {
      code: `${doc('@typedef {1} One')}\n${about}const one = 1;`,
      options: [{ contexts: ['any'], forceRequireReturn: true }],
    },
    'a private function under `publicOnly`': { code: load('return 1;'), options: [{ publicOnly: true }] },
  },
  invalid: {
    'a returned value': { code: load('if (source) return 1;'), errors: missing },
    'a value resolved deep in a chain': {
      code: promising('source.on("end", () => done(1)).resume();'),
      errors: missing,
    },
    '`resolve` handed to a constructor': { code: promising('new Observer(done);'), errors: missing },
    'a TypeScript signature': { code: `${about}function size(): number;`, filename: 'file.ts', errors: missing },
    'an implementation whose overload has the tag': {
      code: `${overload}${doc('@param {string} a')}function f(a) { return a; }`,
      errors: [{ messageId: 'missing', line: 6 }],
    },
    'a function whose callback has the tag': {
      code: `${doc('@param {Visit} visit', '@callback Visit', '@returns {1}')}function f(visit) { return 1; }`,
      options: [{ enableFixer: true }],
      errors: missing,
      output: `${doc('@param {Visit} visit', '@returns', '@callback Visit', '@returns {1}')}function f(visit) { return 1; }`,
    },
    'two tags in one signature': {
      code: `${doc('@returns {1}', '@returns {2}')}function f() {}`,
      errors: [{ messageId: 'duplicate' }],
    },
    'a one-line block, fixed under the preferred name': {
      code: '/** Loads. */\nconst load = () => 1;',
      options: [{ enableFixer: true }],
      settings: { mode: 'closure' },
      errors: missing,
      output: `${doc('Loads.', '@return')}const load = () => 1;`,
    },
    'a callback under `forceRequireReturn`, fixed after its parameters': {
      code: doc('@callback Visit', '@param {1} a', '@since 2'),
      options: [{ contexts: ['any'], enableFixer: true, forceRequireReturn: true }],
      errors: missing,
      output: doc('@callback Visit', '@param {1} a', '@returns', '@since 2'),
    },
    'only the context that forces the tag': {
      code: `${load('')}\n${about}const stop = () => {};`,
      options: [
        { contexts: ['FunctionDeclaration', { context: 'ArrowFunctionExpression', forceRequireReturn: true }] },
      ],
      errors: [{ line: 5 }],
    },
    'empty promises under `forceReturnsWithAsync`': {
      code: `${promising('done();')}\n${about}async function wait() {}\n${doc('@callback Wait', '@async')}`,
      options: [{ contexts: ['any'], forceReturnsWithAsync: true }],
      errors: [{ line: 1 }, { line: 5 }, { line: 9 }],
    },
    'a constructor under `checkConstructors`': {
      code: `class A {\n${about}constructor() { return shared; }\n}`,
      options: [{ checkConstructors: true }],
      errors: missing,
    },
    'an export under `publicOnly`': {
      code: `${load('return 1;')}\nexport { load };`,
      options: [{ publicOnly: true }],
      errors: missing,
    },
  },
});
