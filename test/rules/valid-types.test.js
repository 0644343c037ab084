import { doc, testRule } from '../helpers/test-rule.js';

testRule('valid-types', {
  valid: {
    'any `@see` in a file that is not checked': doc('@see "Chapter 1"'),
    'any `@see` for TypeScript 7': {
      code: doc('@see "Chapter 1"'),
      options: [{ checkReferences: false }],
      settings: { typescriptVersions: ['7.1'] },
    },
    'a name in backticks': doc('@param {string} `a` The text.'),
    "TypeScript's newer syntax":
      "/** @type {abstract new <const T>(...a: [first?: 0x1F, ...T[]]) => { -readonly [K in keyof T as `a${`b${K}`}`]-?: '{' }} */",
    'a line comment and a leading pipe': doc('@typedef {(', "  | 'a' // the first", "  | 'b'", ')} P'),
    "Closure's types in closure mode": {
      code: '/** @param {function(this:Date, ...?): !Array<?>} a */',
      settings: { mode: 'closure' },
    },
    'namepaths in jsdoc mode': {
      code: doc('@type {module:a/b~C}', '@memberof a.b#', '@borrows a#b as c', '@fires a#event:b'),
      settings: { mode: 'jsdoc' },
    },
    'an empty name where that is allowed': { code: '/** @memberof */', options: [{ allowEmptyNamepaths: true }] },
    'an empty link when references are not checked': {
      code: '/** See {@link}. */',
      options: [{ checkReferences: false }],
    },
    'a comma after a name when references are not checked': {
      code: '/** @param {1} a, words */',
      options: [{ checkReferences: false }],
    },
  },
  invalid: {
    'a type that is nested too deeply': {
      code: `/** @type {${'('.repeat(5000)}1${')'.repeat(5000)}} */`,
      errors: [{ messageId: 'overLimit' }],
    },
    'a `@see` that starts with no name, in a checked file': {
      code: `// @ts-check\n${doc('@see <a href="x">y</a>', '@see [y](x)', '@see https://example.com')}`,
      errors: [{ line: 3, message: /TypeScript 5\.9 and 6\.0/ }],
    },
    'a type that ends too soon': {
      code: '/** @type {Array<string} */',
      errors: [{ messageId: 'badType', at: 'Array<string' }],
    },
    'a stray token': {
      code: '/** @param {a b} c */',
      errors: [{ messageId: 'badType', at: 'b' }],
    },
    'a bare function in a union': {
      code: '/** @type {1 | () => 2} */',
      errors: [{ messageId: 'badType', at: '() => 2' }],
    },
    "TypeScript's syntax in closure mode": {
      code: '/** @type {keyof A} */',
      settings: { mode: 'closure' },
      errors: [{ messageId: 'badType', at: 'keyof A' }],
    },
    'an unclosed brace': {
      code: '/** @param {string a */',
      errors: [{ messageId: 'unclosed', at: '{' }],
    },
    'an unclosed bracket': {
      code: '/** @param {string} [a */',
      errors: [{ messageId: 'unclosed', at: '[' }],
    },
    'a missing type': {
      code: '/** @type */',
      errors: [{ messageId: 'missingType', at: '@type' }],
    },
    'a missing name': {
      code: '/** @memberof */',
      errors: [{ messageId: 'missingTypeOrName', at: '@memberof' }],
    },
    'neither type nor name': {
      code: '/** @extends */',
      errors: [{ messageId: 'missingTypeOrName', at: '@extends' }],
    },
    'a type on a tag that takes none': {
      code: '/** @async {string} */',
      settings: { structuredTags: { async: { type: false } } },
      errors: [{ messageId: 'unwantedType', at: '{string}' }],
    },
    'a name that settings forbid': {
      code: '/** @custom word */',
      settings: { structuredTags: { custom: { name: false } } },
      errors: [{ messageId: 'unwantedName', at: 'word' }],
    },
    'a bad namepath': {
      code: '/** @memberof a..b */',
      errors: [{ messageId: 'badName', at: 'a..b' }],
    },
    'an empty default': {
      code: '/** @param {1} [a=] */',
      errors: [{ messageId: 'badDefault', at: '[a=]' }],
    },
    'a bad @borrows': {
      code: '/** @borrows a */',
      errors: [{ messageId: 'badBorrows', at: '@borrows' }],
    },
    'an unknown suppression': {
      code: '/** @suppress {everything} */',
      settings: { mode: 'closure' },
      errors: [{ messageId: 'badSuppression', at: 'everything' }],
    },
    'an empty link': {
      code: '/** See {@link}. */',
      errors: [{ messageId: 'emptyLink', at: '/** See {@link}' }],
    },
  },
});
