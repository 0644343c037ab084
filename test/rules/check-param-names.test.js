import assert from 'node:assert/strict';
import { linterFor } from '../helpers/lint.js';
import { documentedFunction as fn } from '../helpers/params.js';
import { testEmission } from '../helpers/test-emission.js';
import { doc, testRule } from '../helpers/test-rule.js';

const accepts = (parameters, lines, options, more) => ({ code: fn(parameters, lines), options: [options], ...more });
const reports = (parameters, lines, errors, options = {}, fixed = lines) => ({
  code: fn(parameters, lines),
  options: [options],
  errors: errors.map(([messageId, at]) => ({ messageId, at })),
  output: fn(parameters, fixed),
});
const READS_ARGUMENTS = 'return arguments.length;';

testRule('check-param-names', {
  valid: {
    'undocumented trailing parameters': fn('a, b', ['a']),
    'keys at any depth': fn('{ a: [b], "c-d": c }', ['o', 'o.a', 'o.a."0"', 'o."c-d"']),
    'keys of a named parameter': fn('rows', ['rows', 'rows[].id']),
    'other keys beside a rest property': fn('{ a, ...rest }', ['o', 'o.a', 'o.b']),
    'keys that a type lists': fn('{ a }', ['{Options} o']),
    'a gap for a parameter with an inline type': fn('/** @type {1} */ a, b', ['b']),
    'overloads in one block': fn('a', ['@overload', 'x', '@returns {1}', '@overload', 'x', 'y', '@returns {2}', 'a']),
    'run-together blocks': '/** @param a *//** @param b */ function run() {}',
    'a callback above a function': fn('', ['@callback Visit', 'node']),
    'a member that is no function': {
      code: 'interface Events {\n/** @param id */\nsave: [id: 1];\n}',
      filename: 'file.ts',
    },
    'trailing tags, where allowed': accepts('a', ['a', 'b'], { allowExtraTrailingParamDocs: true }),
    'any order, where allowed': accepts('a, b, c', ['b', 'a'], { badParamOrder: false }),
    'gaps, where allowed': accepts('a, b, c', ['a', 'c'], { disableMissingParamChecks: true }),
    'repeats, where allowed': accepts('a', ['@callback C', 'x', 'x', '@returns {1}', 'a', 'a'], {
      duplicateParams: false,
    }),
    'missing keys, where allowed': accepts('{ a }', ['o'], { checkDestructured: false }),
    'keys under an unopened key, where allowed': accepts('{ a }', ['o', 'o.a', 'o.a.b'], {
      disableExtraPropertyReporting: true,
    }),
    'the keys of a default, where they count': accepts('{ a = { b: 1 } }', ['o', 'o.a', 'o.a.b'], {
      useDefaultObjectProperties: true,
    }),
  },
  invalid: {
    'a name that the code repeats too': {
      code: '/**\n * @param a\n * @param a\n */\nfunction run(a, a) {}',
      languageOptions: { sourceType: 'script' },
      errors: [{ messageId: 'duplicate' }],
    },
    'a wrong name, and suggests the right one': {
      code: fn('a', ['{1} [x=1] One.']),
      errors: [{ messageId: 'misnamed', at: 'x', suggestions: [fn('a', ['{1} [a=1] One.'])] }],
    },
    'a surplus tag, and suggests its removal': {
      code: fn('a', ['x', 'x.y', 'a']),
      errors: [{ messageId: 'surplus', at: 'x', suggestions: [fn('a', ['a'])] }],
    },
    'wrong names, and fixes every use': reports(
      'a, b',
      ['x', 'x[].id', 'y', '@returns {y is 1}'],
      [['misnamed', 'x']],
      { badParamNames: true },
      ['a', 'a[].id', 'b', '@returns {b is 1}'],
    ),
    'dots on a name, which a rename would lose': reports('...a', ['{1} ...a'], [['misnamed', '...a']], {
      badParamNames: true,
    }),
    'surplus tags, and removes them': reports(
      'a',
      ['a', 'x', 'x.y', '{1}'],
      [['surplus', 'x']],
      { extraParams: true },
      ['a'],
    ),
    'a tag for `arguments`, and keeps it': {
      code: fn('', ['{...1} values'], READS_ARGUMENTS),
      options: [{ extraParams: true }],
      errors: [{ messageId: 'undeclared', suggestions: [] }],
    },
    'a nameless tag for a pattern': reports('{ a }', ['{object}'], [['nameless', '@param']]),
    'a wrong order, and sorts': reports(
      'a, b, c',
      ['c Three.', 'a One.', 'b'],
      [['misplaced', 'c']],
      { enableFixer: true },
      ['a One.', 'b', 'c Three.'],
    ),
    'a wrong order with nested tags, without a fix': reports('a, b', ['b', 'b.c', 'a'], [['misplaced', 'b']], {
      enableFixer: true,
    }),
    'a gap, though any order is allowed': reports('{ a }, b', ['b'], [['misplaced', 'b']], { badParamOrder: false }),
    'a wrong name after an allowed gap': reports('a, b, c', ['b', 'x'], [['misplaced', 'b']], {
      disableMissingParamChecks: true,
    }),
    'repeats, and removes them': reports('a, b', ['a', 'b', 'b', 'a'], [['duplicate', 'a']], { enableFixer: true }, [
      'a',
      'b',
    ]),
    'a repeat within an overload': reports('a', ['@overload', 'x', 'x'], [['duplicate', 'x']]),
    'a nested name under another root': reports('a, b', ['a', 'b', 'a.c'], [['rootless', 'a.c']]),
    'missing and surplus keys': reports(
      '{ a: { b } }',
      ['o', 'o.a', 'o.c'],
      [
        ['missingKey', 'o.a'],
        ['surplusKey', 'o.c'],
      ],
    ),
    'keys beside a rest property that counts': reports(
      '{ ...rest }',
      ['o', 'o.a'],
      [
        ['missingKey', 'o'],
        ['surplusKey', 'o.a'],
      ],
      { checkRestProperty: true },
    ),
    'keys under a type of `checkTypesPattern`': reports('{ a }', ['{Bag} o'], [['missingKey', 'o']], {
      checkTypesPattern: 'Bag',
    }),
    'members of an interface': {
      code: 'interface Job {\n/** @param x */\nrun(a: 1): void;\n/** @param y */\nstop: (b: 1) => void;\n}',
      filename: 'file.ts',
      errors: [{ at: 'x' }, { at: 'y' }],
    },
  },
});

describe('with `compilerErrorsOnly`', () => {
  const options = { compilerErrorsOnly: true, badParamNames: true };
  const sound = (parameters, lines, more) => accepts(parameters, lines, options, more);
  const unsound = (parameters, lines, errors, fixed) => reports(parameters, lines, errors, options, fixed);

  testRule('check-param-names', {
    valid: {
      'any order, gaps and repeats': sound('a, b, c', ['{1} c', '{1} a', '{1} a']),
      'keys that differ from the pattern': sound('{ a }', [
        '{Object[]} o',
        '{object} o[].b',
        '{1} o[].b.c',
        '{1} o[].d',
      ]),
      'punctuation after a name': sound('a, b', ['{1} a, one', '{1} `b`']),
      'an untyped tag': sound('', ['a']),
      'an array for `arguments`': { code: fn('', ['{1} a', '{readonly 1[]} b'], READS_ARGUMENTS), options: [options] },
      'a TypeScript file': sound('a', ['{1} x'], { filename: 'file.ts' }),
      'nesting in another dialect': sound('a', ['{Date} a', '{1} a.b'], { settings: { mode: 'jsdoc' } }),
      'trailing tags, where allowed': accepts('', ['{1} a'], { ...options, allowExtraTrailingParamDocs: true }),
    },
    invalid: {
      'the only mismatch, and fixes it': unsound('a, b', ['{1} a', '{1} x'], [['misnamed', 'x']], ['{1} a', '{1} b']),
      'names spelt alike, and fixes them': unsound(
        '_a, userId, c',
        ['{1} userID', '{1} a'],
        [
          ['misnamed', 'userID'],
          ['misnamed', 'a'],
        ],
        ['{1} userId', '{1} _a'],
      ),
      'a description in the place of the name, and keeps its words': unsound(
        'text',
        ['{1} The text.'],
        [['nameless', 'The']],
        ['{1} text The text.'],
      ),
      'a hyphen in the place of the name': unsound('text', ['{1} - Text.'], [['nameless', '-']], ['{1} text - Text.']),
      'two mismatches, without a fix': unsound(
        'a, b',
        ['{1} x', '{1} y'],
        [
          ['misnamed', 'x'],
          ['misnamed', 'y'],
        ],
      ),
      'one value for a rest parameter, without a fix': unsound('...rest', ['{1} x'], [['misnamed', 'x']]),
      'a key in the place of a parameter, without a fix': unsound(
        '{ a, b }, c',
        ['{1} a', '{1} b'],
        [['misnamed', 'b']],
      ),
      'the tag of a pattern in the wrong position': unsound('{ a }, b', ['{1} b', '{object} o'], [['surplus', 'o']]),
      'a surplus tag, and removes it on request': reports(
        'a',
        ['{1} a', '{1} x'],
        [['surplus', 'x']],
        { ...options, extraParams: true },
        ['{1} a'],
      ),
      'a key under a type that takes none': unsound('o', ['{Date} o', '{1} o.a'], [['detached', 'o.a']]),
      'a key after another tag': unsound('o', ['{object} o', '@see x', '{1} o.a'], [['detached', 'o.a']]),
      'a quoted key': unsound('o', ['{object} o', '{1} o."a"'], [['unreadable', 'o."a"']]),
      'a repeat within a callback': unsound('', ['@callback Visit', '{1} x', '{1} x'], [['duplicate', 'x']]),
      'the last tag for `arguments`': {
        code: fn('', ['{1} a', '{1} b'], READS_ARGUMENTS),
        options: [options],
        errors: [{ messageId: 'undeclared', at: 'b' }],
      },
      'a block far above its function': {
        code: `${doc('@param {1} x')}\n\nconst run = () => {};`,
        options: [options],
        errors: [{ messageId: 'surplus' }],
      },
    },
  });

  testEmission(
    'check-param-names',
    { rules: { 'check-param-names': ['error', options] } },
    {
      'a renamed root keeps its keys': {
        code: fn('options', ['{object} opts', '{number} opts.delay']),
        emits: 'export function run(options: { delay: number }): void;',
      },
      'a renamed parameter keeps its predicate': {
        code: fn('value', ['{unknown} thing', '@returns {thing is string}'], 'return true;'),
        emits: 'export function run(value: unknown): value is string;',
      },
    },
  );
});

describe('check-param-names, when it corrects a name for the compiler', () => {
  const rules = { 'check-param-names': ['error', { badParamNames: true, compilerErrorsOnly: true }] };
  const CASES = [
    ['{string} The URL to open.', 'address', '{string} address The URL to open.'],
    ['{string} URL of the page.', 'address', '{string} address URL of the page.'],
    ['{string} Address The page.', 'address', '{string} address The page.'],
    ['{string} file name to open', 'address'],
    ['{boolean} [silent] No event.', 'origin = new Date()'],
    ['{number} [count] How many.', 'size = DEFAULT_SIZE'],
    ['{number} [Size] How many.', "size = 'large'"],
    ['{number} [count] How many.', 'size = 1', '{number} [size] How many.'],
    ['{number[]} [counts] How many.', 'sizes = []', '{number[]} [sizes] How many.'],
    ['{Nowhere} point The point.', 'origin'],
  ];
  for (const [tag, parameter, fixed = tag] of CASES) {
    it(`${fixed === tag ? 'leaves' : 'corrects'} \`${tag}\` for \`${parameter}\``, () => {
      const linter = linterFor({ rules });
      assert.equal(linter.verify(fn(parameter, [tag])).length, 1);
      assert.equal(linter.fix(fn(parameter, [tag])).output, fn(parameter, [fixed]));
    });
  }

  it('leaves the parameter of a function that only the comment declares', () => {
    const linter = linterFor({ rules });
    const above = (name, code) => `/**\n * @function ${name}\n * @param {number} count\n */\n\n${code}`;
    for (const code of ['function f(size) {}', 'export const f = (size) => {};', 'A.f = function (size) {};']) {
      assert.equal(linter.fix(above('other', code)).output, above('other', code));
      assert.match(linter.fix(above('f', code)).output, /\} size$/m);
    }
  });

  it('reports a tag without a name only for the versions that need one', () => {
    const messagesFor = (typescriptVersions) =>
      linterFor({ rules, settings: { typescriptVersions } }).verify(fn('a', ['{string}']));
    assert.match(messagesFor(['5.9', '7.1'])[0].message, /TypeScript 5\.9 and 6\.0/);
    assert.deepEqual(messagesFor(['7.1']), []);
  });

  it('reports a repeated key', () => {
    const messages = linterFor({ rules }).verify(fn('a', ['{object} a', '{1} a.b', '{2} a.b']));
    assert.deepEqual(
      messages.map(({ messageId }) => messageId),
      ['duplicate'],
    );
  });
});
