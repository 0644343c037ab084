import assert from 'node:assert/strict';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { appendLines } from '../../src/comments/edits.js';
import { contextsSchema } from '../../src/rule-factory/contexts.js';
import { createRule } from '../../src/rule-factory/create-rule.js';
import { objectOf } from '../../src/rule-factory/schema.js';
import { insertAt, replace } from '../../src/support/span.js';
import { linterFor } from '../helpers/lint.js';

function run(create, code, { options = [], settings = {} } = {}) {
  const schema = [objectOf({ contexts: contextsSchema() })];
  const meta = { type: 'problem', docs: { description: '', presets: [] }, fixable: 'code', schema, messages: {} };
  const config = {
    plugins: { test: { rules: { probe: createRule({ name: 'probe', meta, create }) } } },
    rules: { 'test/probe': ['error', ...options] },
    settings: { jsdoc: settings },
    languageOptions: { parser: tseslint.parser },
  };
  return new Linter().verify(code, config, 'file.js');
}

function documented(code, environment) {
  const create = ({ report }) => ({
    documented: (block, node) =>
      report({ at: block, messageId: 'custom', data: { message: `${block.description.text} ${node?.type}` } }),
  });
  return run(create, code, environment).map(({ message }) => message);
}

function isFixed(code, fix) {
  const create = ({ report }) => ({
    block: (block) => report({ at: block, messageId: 'custom', data: { message: '' }, fix: () => fix(block) }),
  });
  return run(create, code)[0].fix !== undefined;
}

describe('contexts', () => {
  it('are functions by default, wherever their comment is', () => {
    const code = `/** a */ export const a = () => {};
      class B { /** b */ @bound b() {} /** field */ c = 1 }
      const d = { /** d */ d: function () {} };
      /** e */ // note
      /* pure */
      export default function e() {}
      /** far */

      function f() {}
      /** call */ call(() => {});
      /** list */ const list = [() => {}];
      call([, /** g */ (function () {})]);`;
    const types = [
      'a ArrowFunctionExpression',
      'b FunctionExpression',
      'd FunctionExpression',
      'e FunctionDeclaration',
      'g FunctionExpression',
    ];
    assert.deepEqual(documented(code), types);
  });

  it('follow `maxLines`, `minLines` and `skipInvokedExpressionsForCommentFinding`', () => {
    const code = '/** far */\n\nfunction a() {}\n/** near */ function b() {}\n/** call */\ncall(() => {});';
    const settings = { maxLines: 2, minLines: 1, skipInvokedExpressionsForCommentFinding: true };
    assert.deepEqual(documented(code, { settings }), ['far FunctionDeclaration', 'call ArrowFunctionExpression']);
  });

  it('come from the option, else from the setting', () => {
    const code = '/** a */ class A {}\n/** b */ function b() {}\n/** c */';
    const settings = { contexts: ['ClassDeclaration'] };
    assert.deepEqual(documented(code, { settings }), ['a ClassDeclaration']);
    assert.deepEqual(documented(code, { settings, options: [{ contexts: ['any'] }] }), [
      'a ClassDeclaration',
      'b FunctionDeclaration',
      'c undefined',
    ]);
  });

  it('find the comment of a function type', () => {
    const code =
      '/** a */ export type A = () => void;\n/** b */ let b: () => void;\ninterface C { /** c */ c: () => void }\n/** d */ function d(e: () => void) {}';
    const found = documented(code, { options: [{ contexts: ['TSFunctionType'] }] });
    assert.deepEqual(
      found,
      ['a', 'b', 'c', 'd'].map((name) => `${name} TSFunctionType`),
    );
  });

  it('match comment selectors, even beside a type that their parser cannot take', () => {
    const code = '/** a @type {`a${`b${number}`}`} */ let a;\n/** b\n * @since 1 */ let b;';
    assert.deepEqual(
      documented(code, { options: [{ contexts: [{ comment: 'JsdocBlock:has(JsdocTag[tag=since])' }] }] }),
      ['b VariableDeclaration'],
    );
  });

  it('leave out private and internal blocks on request', () => {
    const code = ['@private', '@access private', '@internal', '@public']
      .map((tag, index) => `/** ${index}\n * ${tag} */ function f${index}() {}`)
      .join('\n');
    assert.deepEqual(documented(code, { settings: { ignorePrivate: true, ignoreInternal: true } }), [
      '3 FunctionDeclaration',
    ]);
  });

  for (const contexts of [['Function['], [{ comment: 'JsdocBlock:has(' }]]) {
    it(`name the option for ${JSON.stringify(contexts)}`, () => {
      assert.match(documented('', { options: [{ contexts }] }).join(), /^Option `contexts` is invalid/);
    });
  }
});

describe('the guard on fixes', () => {
  const spread = (block) => appendLines(block, ['@public']);
  const join = (block) => replace(block, '/** a */');

  for (const code of [
    'function f() { return /** a */ 1; }',
    'function* f() { yield /* b */ /** a */ 1; }',
    'throw /** a */ e;',
    'f = () /** a */ => 1;',
    'a /** a */ ++;',
  ]) {
    it(`adds no line break to \`${code}\``, () => assert.equal(isFixed(code, spread), false));
  }
  for (const code of ['function f() { return (/** a */ 1); }', 'a\n/** a */ b;', '/** a */ b;', 'f(a /** a */);']) {
    it(`adds a line break to ${JSON.stringify(code)}`, () => assert.equal(isFixed(code, spread), true));
  }

  it('keeps a line break that ends a statement', () => {
    assert.equal(isFixed('function f() { return /**\n*/ 1; }', join), false);
    assert.equal(isFixed('let a = /**\n*/ 1;', join), true);
  });

  it('lets no text end the comment', () =>
    assert.equal(
      isFixed('/** a */', (block) => insertAt(block.start + 4, '*/')),
      false,
    ));
  it('drops edits that overlap', () =>
    assert.equal(
      isFixed('/** a */', (block) => [join(block), join(block)]),
      false,
    ));
});

describe('settings', () => {
  const CASES = {
    mode: { mode: 'flow' },
    maxLines: { maxLines: '2' },
    contexts: { contexts: [1] },
    preferredTypes: { preferredTypes: [] },
    'preferredTypes.a': { preferredTypes: { a: { replace: 'b' } } },
    'tagNamePreference.todo': { tagNamePreference: { todo: true } },
    'structuredTags.see': { structuredTags: { see: { required: ['label'] } } },
    toString: { toString: true },
  };
  for (const [key, settings] of Object.entries(CASES)) {
    it(`get one message for a bad \`${key}\`, however many rules run`, () => {
      const messages = linterFor({ preset: 'recommended', settings }).verify('let a;');
      assert.deepEqual(
        messages.map(({ message }) => message.split('`')[1]),
        [`settings.jsdoc.${key}`],
      );
    });
  }

  it('must be an object', () => {
    assert.match(
      linterFor({ preset: 'recommended', settings: 'typescript' }).verify('')[0].message,
      /must be an object/,
    );
  });
});

describe('a report for some versions of TypeScript', () => {
  const create = ({ report }) => ({
    block: (at) => report({ at, messageId: 'custom', data: { message: 'Lost.' }, versions: ['7.1'] }),
  });
  const messagesFor = (typescriptVersions) =>
    run(create, '/** A. */', { settings: { typescriptVersions } }).map(({ message }) => message);

  it('is made by default, and where the setting has one of them', () => {
    assert.deepEqual([messagesFor(undefined), messagesFor(['5.9', '7.1'])], [['Lost.'], ['Lost.']]);
  });

  it('is not made where the setting has none of them', () => assert.deepEqual(messagesFor(['5.9', '6.0']), []));

  it('is made where the setting is invalid, beside the report on that', () => {
    for (const value of [[], ['4.9'], '5.9', [5.9]]) {
      assert.match(messagesFor(value).join(' '), /settings\.jsdoc\.typescriptVersions.*Lost\./);
    }
  });
});
