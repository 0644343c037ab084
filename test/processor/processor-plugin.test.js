import assert from 'node:assert/strict';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { getJsdocProcessorPlugin } from '../../src/getJsdocProcessorPlugin.js';
import plugin from '../../src/index.js';
import { applyFix, doc, underlined } from '../helpers/lint.js';

async function lint(code, config, { fix = false, filePath = 'file.js' } = {}) {
  const [result] = await new ESLint({ overrideConfigFile: true, overrideConfig: config, fix }).lintText(code, {
    filePath,
  });
  return { ...result, found: result.messages.map((message) => [message.ruleId, underlined(code, message)]) };
}

const withOptions = (options, rules, files = ['**/*.md/*.js']) => [
  { files: ['**/*.{js,ts}'], plugins: { examples: getJsdocProcessorPlugin(options) }, processor: 'examples/examples' },
  { files, rules },
];
const fixed = async (code, rules, options) =>
  (await lint(code, withOptions(options, rules), { fix: true })).output ?? code;
const NO_VAR = { 'no-var': 'error' };

describe('the processor', () => {
  it("lints the file and its examples with the user's rules, except those that every example would break", async () => {
    const code = `${doc('@example', 'if (a) {', '  show(a == 1);', '}')}show(2 != 1);\n`;
    const { found, messages } = await lint(code, [
      { rules: { eqeqeq: 'error', 'no-undef': 'error' } },
      ...plugin.configs.examples,
    ]);
    assert.deepEqual(found, [
      ['eqeqeq', '=='],
      ['no-undef', 'show'],
      ['eqeqeq', '!='],
    ]);
    assert.match(messages[0].message, /^In `@example`: /);
    assert.equal(applyFix(code, messages[0].suggestions[0].fix), code.replace('==', '==='));
  });

  it('lints default values as expressions, and fixes them', async () => {
    const code = doc(
      "@param [a='x']",
      '@property [b={ c: 1, c: 2 }]',
      "@default 'y'",
      '@example var d = 1 +',
      '@param e',
    );
    const config = [
      ...plugin.configs['default-expressions'],
      { files: ['**/*.jsdoc-properties'], rules: { 'no-dupe-keys': 'error' } },
    ];
    assert.deepEqual((await lint(code, config)).found, [
      ['quotes', "'x'"],
      ['no-dupe-keys', 'c'],
      ['quotes', "'y'"],
    ]);
    assert.equal((await lint(code, config, { fix: true })).output, code.replaceAll("'", '"'));
  });

  it('reports a broken example, and still fixes the rest', async () => {
    const code = `${doc('@example call(', "@default 'a'")}`;
    const { output, messages } = await lint(code, plugin.configs['examples-and-default-expressions'], { fix: true });
    assert.equal(output, code.replaceAll("'", '"'));
    assert.deepEqual(
      messages.map(({ line, severity }) => [line, severity]),
      [[2, 2]],
    );
  });

  for (const [name, save] of Object.entries({
    LF: (text) => text,
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    'a byte-order mark': (text) => `\uFEFF${text}`,
  })) {
    it(`gives the lines that a fix adds their margin, with ${name}`, async () => {
      const rules = { 'padding-line-between-statements': ['error', { blankLine: 'always', prev: '*', next: '*' }] };
      assert.equal(
        await fixed(save(doc('@example', 'a(); b();', 'c();')), rules),
        save(doc('@example', 'a();', '', ' b();', '', 'c();')),
      );
    });
  }

  it('keeps `paddedIndent` out of the code and in the comment', async () => {
    const code = doc('@example', '    if (a) {', '    b();', '    }');
    assert.equal(await fixed(code, { indent: ['error', 2] }, { paddedIndent: 4 }), code.replace('b()', '  b()'));
  });

  it('reads escapes, and fixes only around them', async () => {
    const code = doc('@example', "var a = 1 &lt; 2; /* note *\\/ let b = '&amp;', c = '&unknown;';");
    const { found } = await lint(code, withOptions({}, { 'id-denylist': ['error', 'b', 'c'] }));
    assert.deepEqual(found, [
      ['id-denylist', 'b'],
      ['id-denylist', 'c'],
    ]);
    assert.equal(await fixed(code, { quotes: ['error', 'double'] }), code);
    assert.equal(await fixed(code, { 'comma-spacing': ['error', { before: true }] }), code.replace(', c', ' , c'));
  });

  it('applies no fix that would end the comment or spread a one-line block', async () => {
    const comments = doc('@example', '// one', '// two');
    assert.equal(await fixed(comments, { 'multiline-comment-style': 'error' }), comments);
    const oneLine = '/** @example if (a) { b(); } */';
    assert.equal(await fixed(oneLine, { 'brace-style': 'error' }), oneLine);
  });

  it('takes only the fences of allowed languages', async () => {
    const code = doc(
      '@example <caption>Use</caption>',
      'First:',
      '```sh',
      'var a',
      '```',
      'Then:',
      '```js',
      'var b',
      '```',
      '```',
      'var c',
      '```',
    );
    const found = async (options) => (await lint(code, withOptions(options, NO_VAR))).found.map(([, text]) => text);
    assert.deepEqual(await found({}), ['var b', 'var c']);
    assert.deepEqual(await found({ allowedLanguagesToProcess: false }), ['var a', 'var b', 'var c']);
    assert.deepEqual(await found({ allowedLanguagesToProcess: ['sh'] }), ['var a', 'var c']);
    assert.deepEqual(await found({ exampleCodeRegex: /var [ab]/g }), ['var a', 'var b']);
    assert.deepEqual(await found({ exampleCodeRegex: '```js([^`]*)' }), ['var b']);
    assert.deepEqual(await found({ rejectExampleCodeRegex: '^First' }), []);
  });

  it('demands captions on request', async () => {
    const code = doc('@example <caption>Use</caption> a()', '@example b()');
    const { messages } = await lint(code, withOptions({ captionRequired: true }, {}));
    assert.deepEqual(
      messages.map(({ line }) => line),
      [3],
    );
  });

  it('takes a parser and a file name for TypeScript', async () => {
    const code = `${doc('@example', 'var a: number;')}let b: string;\n`;
    const options = { parser: tseslint.parser, matchingFileName: 'dummy.md/*.ts' };
    const config = [
      ...withOptions(options, NO_VAR, ['**/*.md/*.ts']),
      { languageOptions: { parser: tseslint.parser } },
    ];
    assert.deepEqual((await lint(code, config, { filePath: 'file.ts' })).found, [['no-var', 'var a: number;']]);
  });

  it('reads CommonJS, unless told that the file is a module', async () => {
    const code = `${doc('@example var a')}return;\n`;
    const found = async (options) =>
      (await lint(code, [...withOptions(options, NO_VAR), { languageOptions: { sourceType: 'commonjs' } }])).found;
    assert.deepEqual(await found({}), [['no-var', 'var a']]);
    assert.deepEqual(await found({ sourceType: 'module' }), []);
  });

  it('names an option whose pattern is invalid', () => {
    assert.throws(() => getJsdocProcessorPlugin({ exampleCodeRegex: '(' }), /`exampleCodeRegex`/);
  });
});
