import { doc, testRule } from '../helpers/test-rule.js';

testRule('check-typedefs', {
  valid: {
    'every dialect that the compilers read': doc(
      '@typedef {string} ns.A',
      '',
      '@typedef B',
      '@type {object}',
      '@property {1} a-b',
      '',
      '@callback C',
      '@param {1} a',
      '@returns {2}',
      '@see B',
    ),
    'a template after a complete typedef': doc('@typedef {T[]} List', '@template T'),
    'declared type parameters in the name': doc('@template T', '@typedef {T[]} List<T>'),
    'properties that describe the keys of the type': doc(
      '@typedef {{a: 1} | {b: 2}} P',
      '@property {1} a Words.',
      '@property c More.',
    ),
    'a typedef in the block of a function':
      doc('@typedef {object} P', '@property {1} a', '@param {P} x') + 'function f(x) {}',
    'a typedef in the block of a subclass': doc('@typedef {string} P', '@extends {Date}') + 'class A extends Date {}',
    'one name in two scopes': '/** @typedef {1} P */\nfunction f() {\n  /** @typedef {2} P */\n  f();\n}',
    'keys that repeat the name of the typedef': doc('@typedef {object} P', '@property {1} P.a'),
    "Closure's names in closure mode": { code: '/** @typedef {string} */\nns.Name;', settings: { mode: 'closure' } },
    'an ignored block': { code: doc('@private', '@typedef P'), settings: { ignorePrivate: true } },
    'a TypeScript file': { code: '/** @typedef P */', filename: 'file.ts' },
  },
  invalid: {
    'a lost property, though the chosen version takes the name from the code': {
      code: doc('@typedef {object}', '@see other', '@property {1} a') + 'let P;',
      settings: { typescriptVersions: ['5.9'] },
      errors: [{ messageId: 'cutOff' }],
      output: doc('@typedef {object}', '@property {1} a', '@see other') + 'let P;',
    },
    'a bad name, though the chosen version reads the shared template': {
      code: doc('@template T', '@typedef {T[]} P', '@typedef {Set<T>} string'),
      settings: { typescriptVersions: ['7.1'] },
      errors: [{ messageId: 'badName' }],
    },
    'type parameters after the name': {
      code: doc('@typedef {T[]} List<T>'),
      errors: [{ messageId: 'parametersInName', at: '<T>' }],
      output: doc('@template T', '@typedef {T[]} List'),
    },
    'a question mark after a key': {
      code: doc('@typedef {object} P', '@property {1} a?'),
      errors: [{ messageId: 'markOnKey', at: 'a?' }],
      output: doc('@typedef {object} P', '@property {1} [a]'),
    },
    'a parameter without a type that is cut off, which would be an error once it is read': {
      code: doc('@callback Done', '@since 2', '@param error'),
      errors: [{ messageId: 'cutOff', suggestions: [doc('@callback Done', '@param error', '@since 2')] }, { line: 4 }],
    },
    'keys without their parent, which the compilers read as properties of the typedef': {
      code: doc('@typedef {object} P', '@property {1} options.a', '@property {2} [options.b]'),
      errors: [
        {
          messageId: 'flattenedKey',
          suggestions: [
            doc(
              '@typedef {object} P',
              '@property {object} options',
              '@property {1} options.a',
              '@property {2} [options.b]',
            ),
            doc('@typedef {object} P', '@property {1} a', '@property {2} [b]'),
          ],
        },
      ],
    },
    'no name at all': {
      code: '/** @typedef {string} */\ncall();',
      settings: { mode: 'closure' },
      errors: [{ messageId: 'nameless', at: '@typedef' }],
    },
    'a name on exports': {
      code: '/** @typedef {string} */\nexports.Name;',
      errors: [{ messageId: 'namedByCode', at: '@typedef' }],
      output: '/** @typedef {string} Name */\nexports.Name;',
    },
    'inner names, in types and links': {
      code: '/** @callback Cell~visit */\n/** @param {Cell~visit[]} a See {@link Cell~visit}. */\nfunction f(a) {}',
      errors: [{ messageId: 'namepath', at: 'Cell~visit' }],
      output: '/** @callback CellVisit */\n/** @param {CellVisit[]} a See {@link CellVisit}. */\nfunction f(a) {}',
    },
    'an inner name whose plain form is taken': {
      code: '/** @typedef {string} Range~Error */',
      errors: [{ messageId: 'namepath', at: 'Range~Error' }],
    },
    'a name that is not an identifier': {
      code: '/** @typedef {string} my-name */',
      errors: [{ messageId: 'badName', at: 'my-name' }],
    },
    'a built-in name': {
      code: '/** @typedef {1} number */',
      errors: [{ messageId: 'badName', at: 'number' }],
    },
    'a duplicate': {
      code: '/** @typedef {1} P */\n/** @callback P */',
      errors: [{ messageId: 'duplicate', at: 'P' }],
    },
    'the name of a class': {
      code: '/** @typedef {1} A */\nclass A {}',
      errors: [{ messageId: 'duplicate', at: 'A' }],
    },
    'the name of an import': {
      code: "/** @import { A } from 'a' */\n/** @typedef {1} A */",
      errors: [{ messageId: 'duplicate', at: 'A' }],
    },
    'a typedef of itself': {
      code: '/** @typedef {Node} Node */',
      errors: [{ messageId: 'circular', at: 'Node' }],
    },
    'a typedef without a body': {
      code: '/** @typedef P */',
      errors: [{ messageId: 'empty', at: 'P' }],
    },
    'a callback with a signature in braces': {
      code: '/** @callback {(a: 1) => 2} P */',
      errors: [{ messageId: 'typeOnCallback', at: '(a: 1) => 2' }],
    },
    'properties of a callback': {
      code: doc('@callback P', '@property {1} a'),
      errors: [{ messageId: 'propertyOfCallback', at: '@property' }],
    },
    'a tag between properties': {
      code: doc('@typedef {object} P', '@property {1} a', '@memberof ns', '@property {2} b', '  More words.'),
      errors: [{ messageId: 'cutOff', at: '@property' }],
      output: doc('@typedef {object} P', '@property {1} a', '@property {2} b', '  More words.', '@memberof ns'),
    },
    'a base with described properties': {
      code: doc('Words.', '@typedef {Date} P', '@property {1} [a=1] The first.', '@property {2} b'),
      errors: [{ messageId: 'baseWithProperties', at: 'Date' }],
      output: doc('Words.', '@typedef {Date & {a?: 1, b: 2}} P', '- `[a=1]` The first.'),
    },
    'a base with a property that only its own tag can hold': {
      code: doc('@typedef {Date} P', '@property {...1} a'),
      errors: [{ messageId: 'baseWithProperties', at: 'Date' }],
    },
    'a namepath as a base': {
      code: doc('@typedef {module:a~B} P', '@property {1} a'),
      errors: [{ messageId: 'baseWithProperties', at: 'module:a~B' }],
    },
    'values listed as properties': {
      code: doc('@typedef {string} Color', '@property {string} RED'),
      errors: [{ messageId: 'baseWithProperties', at: 'string' }],
    },
    'a key that is a pattern': {
      code: doc('@typedef {object} P', '@property {1} *'),
      errors: [{ messageId: 'unreadableKey', at: '*' }],
    },
    'a base with a description': {
      code: doc('@typedef {object} P', '@extends {Date} Words.'),
      errors: [{ messageId: 'heritage', at: '@extends' }],
      output: doc('@typedef {Date} P', 'Words.'),
    },
    'members as @member': {
      code: doc('@typedef {object} P', '@member {1} a'),
      errors: [{ messageId: 'paramForProperty', at: '@member' }],
      output: doc('@typedef {object} P', '@property {1} a'),
    },
    'a repeated key': {
      code: doc('@typedef {object} P', '@property {1} a', '@property {2} a'),
      errors: [{ messageId: 'repeatedKey', at: 'a' }],
    },
    'members without a name or a type': {
      code: doc('@callback P', '@param {1} - One.', '@param b'),
      errors: [
        { messageId: 'namelessMember', at: '@param' },
        { messageId: 'untypedMember', at: 'b' },
      ],
      output: doc('@callback P', '@param {1} arg0 - One.', '@param b'),
    },
    'a shared template': {
      code: doc('Words.', '@template T', '@typedef {T[]} A', '@typedef {Set<T>} B', '@typedef {string} C'),
      errors: [{ messageId: 'sharedTemplate', at: '@template' }],
      output:
        doc('Words.', '@template T', '@typedef {T[]} A') +
        doc('@template T', '@typedef {Set<T>} B') +
        doc('@typedef {string} C'),
    },
    'a dotted name in a function': {
      code: 'function f() {\n  /** @typedef {1} a.B */\n  f();\n}',
      errors: [{ messageId: 'dottedInScope', at: 'a.B' }],
    },
  },
});
