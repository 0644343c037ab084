import { doc, testRule } from '../helpers/test-rule.js';

const withRules = (rules, more) => [{ baseConfig: { rules }, ...more }];
const NO_VAR = { 'no-var': 'error' };

testRule('check-examples', {
  valid: {
    'code that keeps the rules': { code: doc('@example', 'let a = 1;', '@example'), options: withRules(NO_VAR) },
    'undefined names in a sample': { code: doc('@example show(a)'), options: withRules({ 'no-undef': 'error' }) },
    'a fence of another language': doc('@example', '```sh', 'npm run it --now', '```'),
    'a rejected example': { code: doc('@example <a href>'), options: [{ rejectExampleCodeRegex: '^<' }] },
    'a disabled rule': { code: doc('@example var a // eslint-disable-line no-var'), options: withRules(NO_VAR) },
    'a needless directive, on request': {
      code: doc('@example a() // eslint-disable-line no-var'),
      options: [{ reportUnusedDisableDirectives: false }],
    },
    padding: { code: doc('@example', '  a();'), options: withRules({ indent: 'error' }, { paddedIndent: 2 }) },
    'defaults, unless asked': doc("@param [a='b']", "@default 'c'"),
    'globals of the base config': {
      code: doc('@example show()'),
      options: [
        { baseConfig: { globals: { show: 'readonly' }, rules: { 'no-undef': 2 } }, noDefaultExampleRules: true },
      ],
    },
  },
  invalid: {
    'each problem at its position': {
      code: `class A {\n  /**\n   * @example <caption>Use</caption> var a;\n   * if (a) {\n   *   var b;\n   * }\n   */\n  m() {}\n}`,
      options: withRules(NO_VAR),
      errors: [
        { at: 'var a;', line: 3, message: /^In `@example`: .* \(no-var\)$/ },
        { at: 'var b;', line: 5 },
      ],
    },
    'a syntax error': {
      code: doc('Text.', '@example', 'a();', 'b(;'),
      errors: [{ line: 5, message: /Parsing error/ }],
    },
    'only what the pattern picks': {
      code: doc('@example', 'Write <js>var a</js> or <js>var b</js>.'),
      options: withRules(NO_VAR, { exampleCodeRegex: '/<js>(.*?)</g' }),
      errors: [{ at: 'var a' }, { at: 'var b' }],
    },
    'a missing caption': {
      code: doc('@example a()'),
      options: [{ captionRequired: true }],
      errors: [{ messageId: 'missingCaption', at: '@example' }],
    },
    'default values': {
      code: doc("@param [a='b']", "@property [c='d']", "@default 'e'"),
      options: [{ checkDefaults: true, checkParams: true, checkProperties: true }],
      errors: [{ at: "'b'" }, { at: "'d'" }, { at: "'e'" }],
    },
    'undefined names without the default rules': {
      code: doc('@example show()'),
      options: withRules({ 'no-undef': 'error' }, { noDefaultExampleRules: true }),
      errors: [{ at: 'show' }],
    },
    'past a directive without inline config': {
      code: doc('@example var a // eslint-disable-line no-var'),
      options: withRules(NO_VAR, { allowInlineConfig: false }),
      errors: [{ at: 'var a' }],
    },
    'a needless directive': {
      code: doc('@example a() // eslint-disable-line no-var'),
      errors: [{ message: /Unused eslint-disable/ }],
    },
    'with a named parser and plugin': {
      cwd: process.cwd(),
      code: doc('@example let a: any;'),
      options: [
        {
          baseConfig: {
            parser: '@typescript-eslint/parser',
            plugins: ['@typescript-eslint'],
            rules: { '@typescript-eslint/no-explicit-any': 2 },
          },
        },
      ],
      errors: [{ at: 'any' }],
    },
    'with eslintrc parser options': {
      code: doc('@example const a = 1;'),
      options: [{ baseConfig: { parserOptions: { ecmaVersion: 5, sourceType: 'script' } } }],
      errors: [{ message: /Parsing error/ }],
    },
    'an option that needs eslintrc': {
      code: '',
      options: [{ configFile: '.eslintrc' }],
      errors: [{ message: /`configFile`.*`examples` preset/ }],
    },
    'a base config that needs eslintrc': {
      code: doc('@example a'),
      options: [{ baseConfig: { extends: 'x' } }],
      errors: [{ message: /`baseConfig`.*`extends`/ }],
    },
    'a plugin that is not installed': {
      code: doc('@example a'),
      options: [{ baseConfig: { plugins: ['absent'] } }],
      errors: [{ message: /eslint-plugin-absent/ }],
    },
    'an invalid pattern': {
      code: '',
      options: [{ exampleCodeRegex: '(' }],
      errors: [{ message: /`exampleCodeRegex`/ }],
    },
  },
});
