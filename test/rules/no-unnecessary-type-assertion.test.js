import { withTypeInformation } from '../helpers/project.js';
import { testRule } from '../helpers/test-rule.js';

const typed = (code, option = {}) => ({ ...withTypeInformation(), code, options: [option] });
const redundant = (code, at, output, option) => ({
  ...typed(code, option),
  errors: [{ messageId: 'redundant', at }],
  output,
});
const inFunction = (body) =>
  `/** @param {string} text @param {any} loose @param {1 | null} one */\nfunction f(text, loose, one) { ${body} }`;

testRule('no-unnecessary-type-assertion', {
  valid: {
    'a type for an empty array': typed('/** @type {string[]} */\nconst a = [];'),
    'a type for a generic constructor': typed('/** @type {Map<string, number>} */\nconst a = new Map();'),
    'a type for a function': typed(
      '/** @type {(a: number) => number} */\nconst f = Math.random() ? (a) => a : (a) => -a;',
    ),
    'a literal type that would widen': typed(
      "/** @type {'a'} */\nlet a = 'a';\n/** @type {{ b: 'b' }} */\nconst b = { b: 'b' };",
    ),
    'a type that an object literal would lose': typed('/** @type {{ a?: string }} */\nconst a = {};'),
    'a broader type for a variable that changes': typed("/** @type {string | null} */\nlet a = null;\na = 'a';"),
    'a template literal type': typed(inFunction('\n/** @type {`a${string}`} */\nconst a = `a${text}`;')),
    'a comment that the compiler does not read': typed(inFunction('/** @type {1 | 2} */ let a = 1;')),
    'a narrowing cast': typed(inFunction('return /** @type {1} */ (one);')),
    'a cast of `any`': typed(inFunction('return /** @type {string} */ (loose);')),
    'a cast to `any`': typed(inFunction('return /** @type {any} */ (text);')),
    'a `const` cast': typed("const a = /** @type {const} */ ('a');"),
    'a `const` cast that keeps a literal': typed("let a = /** @type {const} */ ('a');", {
      checkLiteralConstAssertions: true,
    }),
    'an ignored type': typed("/** @type {string} */\nconst a = 'a';", { typesToIgnore: ['string'] }),
    'a variable without a value': typed('/** @type {string} */\nlet a;'),
    'a file without `@type` or type information': 'const a = 1;',
  },
  invalid: {
    'the lack of type information, once': {
      code: '/** @type {1} */ let a;\n/** @type {2} */ let b;',
      errors: [{ messageId: 'noTypeInformation', line: 1 }],
    },
    'the inferred type of a variable': redundant(
      '/** @type {Date} */\nexport const a = new Date();',
      'Date',
      'export const a = new Date();',
    ),
    'the inferred type of an object': redundant(
      "/** @type {{ a: string[] }} */\nlet a = { a: ['a'] };",
      '{ a: string[] }',
      "let a = { a: ['a'] };",
    ),
    'a type beside a description': redundant(
      '/**\n * Count.\n * @type {number}\n */\nlet a = 1;',
      'number',
      '/**\n * Count.\n */\nlet a = 1;',
    ),
    'a type before its description': redundant(
      '/** @type {number} The count. */\nlet a = 1;',
      'number',
      '/** The count. */\nlet a = 1;',
    ),
    'a needless cast': redundant(
      inFunction('return /** @type {string} */ (text + 1);'),
      'string',
      inFunction('return text + 1;'),
    ),
    'a cast whose parentheses matter': redundant(
      inFunction('return /** @type {string} */ (loose + text).length;'),
      'string',
      inFunction('return (loose + text).length;'),
    ),
    'a broader type': redundant("/** @type {unknown} */\nconst a = 'a';", 'unknown', "const a = 'a';"),
    'a broader type without a fix': redundant("/** @type {unknown} */\nconst a = 'a';", 'unknown', undefined, {
      fixTypeChangingCasts: false,
    }),
    'without any fix': redundant("/** @type {string} */\nconst a = 'a';", 'string', undefined, { enableFixer: false }),
    '`any` on request': redundant('/** @type {any} */\nconst a = 1;', 'any', 'const a = 1;', {
      treatAnyAsRedundant: true,
    }),
    '`const` on request': redundant("const a = /** @type {const} */ ('a');", 'const', "const a = 'a';", {
      checkLiteralConstAssertions: true,
    }),
    'a tuple of literals on request': {
      ...typed("const a = /** @type {['a', true]} */ (['a', true]);", { preferConstToLiteralTuples: true }),
      errors: [{ messageId: 'preferConst' }],
      output: "const a = /** @type {const} */ (['a', true]);",
    },
  },
});
