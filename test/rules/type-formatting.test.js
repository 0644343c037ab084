import { doc, testRule } from '../helpers/test-rule.js';

testRule('type-formatting', {
  valid: {
    'the default layout': '/** @type {{a: string[], b?: (c: 1, ...d: "e"[]) => Map<1, 2> | null}} */',
  },
  invalid: {
    'spacing, quotes and arrays': {
      code: "/** @type { Array.<'a'|'b'> } */",
      errors: [{ messageId: 'format', at: "{ Array.<'a'|'b'> }" }],
      output: '/** @type {("a" | "b")[]} */',
    },
    'an object': {
      code: '/** @type {{ \'a\' : 1 ; "b c"?:[1,2]; m (x:1):2 }} */',
      errors: [{ messageId: 'format', at: '{{ \'a\' : 1 ; "b c"?:[1,2]; m (x:1):2 }}' }],
      output: '/** @type {{a: 1, "b c"?: [1, 2], m(x: 1): 2}} */',
    },
    'fields on lines of their own': {
      code: doc('@type {{a: 1, b: {c: 2, d: 3}}}'),
      options: [
        {
          objectFieldSeparator: 'semicolon-and-linebreak',
          objectFieldSeparatorOptionalLinebreak: false,
          objectFieldIndent: '  ',
          objectFieldSeparatorTrailingPunctuation: true,
        },
      ],
      errors: [{ messageId: 'format', at: '{{a: 1, b: {c: 2, d: 3}}}' }],
      output: doc('@type {{', '  a: 1;', '  b: {', '    c: 2;', '    d: 3;', '  };', '}}'),
    },
    'angle brackets with dots': {
      code: '/** @type {(1 | 2)[]} */',
      options: [{ arrayBrackets: 'angle', genericDot: true, unionSpacing: '' }],
      errors: [{ messageId: 'format', at: '{(1 | 2)[]}' }],
      output: '/** @type {Array.<1|2>} */',
    },
    'quoted keys and padded braces': {
      code: '/** @type {{a: "b"}} */',
      options: [
        {
          objectFieldQuote: 'single',
          stringQuotes: 'single',
          objectTypeBracketSpacing: ' ',
          typeBracketSpacing: ' ',
          separatorForSingleObjectField: true,
        },
      ],
      errors: [{ messageId: 'format', at: '{{a: "b"}}' }],
      output: "/** @type { { 'a': 'b', } } */",
    },
    'the spacing of functions': {
      code: '/** @type {new<T=1,U>(a:T,b:U)=>function(1,2):3} */',
      errors: [{ messageId: 'format', at: '{new<T=1,U>(a:T,b:U)=>function(1,2):3}' }],
      output: '/** @type {new <T = 1, U>(a: T, b: U) => function(1, 2): 3} */',
    },
    'a layout without the fixer': {
      code: '/** @type {1|2} */',
      options: [{ enableFixer: false }],
      errors: [{ messageId: 'format', at: '{1|2}' }],
    },
  },
});
