import { projectCases } from '../helpers/project.js';
import { testRule } from '../helpers/test-rule.js';

const inProject = projectCases({
  'package.json': '{ "type": "module" }',
  'shapes.js':
    '/** @typedef {{r: number}} Circle */\nexport class Line {}\nexport class Range {}\nexport class Twin {}',
  'lib/other.js': 'export class Twin {}\nexport default class Grid {}',
  'dist/built.js': 'export class Built {}',
});

testRule('no-undefined-types', {
  valid: {
    'links to the members of the class below': inProject({
      code: '/** {@link m} {@link this.n} */\nclass A {\n  m() {}\n}',
    }),
    'an assigned member, for TypeScript 5.9': inProject({
      code: 'class A {}\nA.B = class {};\n/** @type {A.B} */',
      settings: { typescriptVersions: ['5.9'] },
    }),
    'a dotted typedef under a local class, for TypeScript 7.1': inProject({
      code: 'class A {}\n/** @typedef {1} A.B */\n/** @type {A.B} */\nlet v;\nexport { A };',
      settings: { typescriptVersions: ['7.1'] },
    }),
    'what only the compiler minds, without the soundness rules': inProject({
      code: 'class A {}\nfunction f() {\n  class Inner {}\n}\n/** @type {A.B | Range | Inner} */\nexport let v;',
      settings: { soundness: false },
    }),
    'a member of a preferred type, without the soundness rules': inProject({
      code: '/** @type {dom.Event} */',
      settings: { soundness: false, mode: 'jsdoc', preferredTypes: { $: 'dom' } },
    }),
    'dotted typedefs that their file finds': inProject({
      code: 'export class A {}\n/** @typedef {1} A.B */\n/** @typedef {1} c.d.E */\n/** @type {A.B | c.d.E} */\nlet v;',
    }),
    'the libraries': inProject({ code: '/** @type {ReadonlyMap<string, HTMLElement | Intl.Collator>} */' }),
    'names that a type declares itself': inProject({
      code: '/** @type {{[K in keyof Date]: K extends (infer U)[] ? <V>(v: V) => U : never}} */',
    }),
    'a template of the class around': inProject({
      code: '/** @template T */\nclass A {\n  /** @param {T} a */\n  m(a) {}\n}',
    }),
    'imports in code and in comments': inProject({
      code: "import { Line } from './shapes.js';\n/** @import * as shapes from './shapes.js' */\n/** @type {Line | shapes.Circle} */\nlet v;",
    }),
    'globals of declaration files and scripts': inProject({
      code: '/** @type {Ambient | Shared | ns.Inner} */',
      files: {
        'globals.d.ts': 'interface Ambient {}\ndeclare namespace ns { type Inner = 1 }',
        'script.js': '/** @typedef {1} Shared */',
      },
    }),
    'globals of installed types': inProject({
      code: '/** @type {Runner} */',
      files: {
        'node_modules/@types/run/index.d.ts': '/// <reference path="more.d.ts" />',
        'node_modules/@types/run/more.d.ts': 'export {};\ndeclare global { class Runner {} }',
      },
    }),
    'names that options and settings define': inProject({
      code: '/** @type {Given | Preferred} */',
      options: [{ definedTypes: ['Given'] }],
      settings: { preferredTypes: { Old: 'Preferred' } },
    }),
    'anything when reporting is off': inProject({
      code: '/** @type {Absent} */',
      options: [{ disableReporting: true }],
    }),
    'links when references are not checked': inProject({
      code: '/** See {@link Absent}. */',
      options: [{ checkReferences: false }],
    }),
    'names that only tags define in jsdoc mode': inProject({
      code: '/** @interface Shape */\n/** @type {Shape} */',
      settings: { mode: 'jsdoc' },
    }),
  },
  invalid: {
    'types that the body of the function declares': inProject({
      code: '/** @param {Line | Inner} a */\nfunction f(a) {\n  /** @typedef {1} Line */\n  class Inner {}\n}',
      errors: [
        { messageId: 'declaredInBody', at: 'Line' },
        { messageId: 'declaredInBody', at: 'Inner' },
      ],
    }),
    'an undefined name, without the soundness rules': inProject({
      code: '/** @type {Absent} */',
      settings: { soundness: false },
      errors: [{ messageId: 'undefined', at: 'Absent' }],
    }),
    'links on the line of the first in their description, without the soundness rules': inProject({
      code: '/**\n * Text.\n * {@link Date}\n * {@link One}\n * {@linkcode Two}\n * @see\n * {@link Three}\n * {@link Four}\n */',
      settings: { soundness: false },
      errors: [
        { line: 3, message: /One/ },
        { line: 5, at: 'Two' },
        { line: 7, message: /Four/ },
        { line: 7, at: 'Three' },
      ],
    }),
    'a name that nothing defines': inProject({
      code: '/** @type {Absent[]} */',
      errors: [{ messageId: 'undefined', at: 'Absent' }],
    }),
    'a link to nothing': inProject({
      code: '/** See {@link Absent}. */',
      errors: [{ messageId: 'undefined', at: 'Absent' }],
    }),
    'a name out of scope': inProject({
      code: 'function f() {\n  /** @typedef {1} Inner */\n}\n/** @type {Inner} */\nlet v;',
      errors: [{ messageId: 'undefined', at: 'Inner' }],
    }),
    'a name that the configured lib lacks': inProject({
      code: '/** @type {HTMLElement} */',
      files: {
        'tsconfig.json': '{ "extends": "./base", /* c */ }',
        'base.json': '{ "compilerOptions": { "lib": ["es2022"] } }',
      },
      errors: [{ messageId: 'undefined', at: 'HTMLElement' }],
    }),
    'names of other files': inProject({
      code: '/** @type {Circle | Line | Grid} */\nexport let v;',
      errors: [
        { messageId: 'notImported', at: 'Circle' },
        { messageId: 'notImported', at: 'Line' },
        { messageId: 'notImported', at: 'Grid' },
      ],
      output:
        "/** @import Grid from './lib/other.js' */\n/** @import { Circle, Line } from './shapes.js' */\n\n/** @type {Circle | Line | Grid} */\nexport let v;",
    }),
    'a name for an import that is there': inProject({
      code: '/** @import { Circle } from "./shapes" */\n/** @type {Circle | Line} */\nexport let v;',
      errors: [{ messageId: 'notImported', at: 'Line' }],
      output: '/** @import { Circle, Line } from "./shapes" */\n/** @type {Circle | Line} */\nexport let v;',
    }),
    'a name in CommonJS': inProject({
      code: "'use strict';\nconst other = require('./lib/other');\n\n/** @type {Pool} */\nlet v;",
      files: { 'package.json': '{}', 'pool.js': 'class Pool {}\nmodule.exports = Pool;' },
      errors: [{ messageId: 'notImported', at: 'Pool' }],
      output:
        "'use strict';\nconst other = require('./lib/other');\n\n/** @import Pool from './pool' */\n\n/** @type {Pool} */\nlet v;",
    }),
    'a name that two files export': inProject({
      code: '/** @type {Twin} */\nexport let v;',
      errors: [
        {
          messageId: 'ambiguous',
          at: 'Twin',
          suggestions: [
            "/** @import { Twin } from './shapes.js' */\n\n/** @type {Twin} */\nexport let v;",
            "/** @import { Twin } from './lib/other.js' */\n\n/** @type {Twin} */\nexport let v;",
          ],
        },
      ],
    }),
    'a name of a built file': inProject({
      code: '/** @type {Built} */',
      errors: [{ messageId: 'undefined', at: 'Built' }],
    }),
    'a name of an ignored file': inProject({
      code: '/** @type {Hidden} */',
      files: { '.gitignore': 'gen/', 'gen/a.js': 'export class Hidden {}' },
      errors: [{ messageId: 'undefined', at: 'Hidden' }],
    }),
    'a slip in spelling': inProject({
      code: '/** @type {Circel | strng} */\nexport let v;',
      errors: [
        {
          messageId: 'undefined',
          at: 'Circel',
          suggestions: ["/** @import { Circle } from './shapes.js' */\n\n/** @type {Circle | strng} */\nexport let v;"],
        },
        {
          messageId: 'undefined',
          at: 'strng',
          suggestions: [
            '/** @type {Circel | string} */\nexport let v;',
            '/** @type {Circel | String} */\nexport let v;',
          ],
        },
      ],
    }),
    'a name that the DOM hides': inProject({
      code: '/** @type {Range} */\nexport let v;',
      errors: [
        {
          messageId: 'typesShadowedByDom',
          at: 'Range',
          suggestions: ["/** @import { Range } from './shapes.js' */\n\n/** @type {Range} */\nexport let v;"],
        },
      ],
    }),
    'a member that does not exist': inProject({
      code: "/** @import * as shapes from './shapes.js' */\n/** @type {shapes.Square} */",
      errors: [{ messageId: 'noSuchMember', at: 'shapes.Square' }],
    }),
    'a class as a namespace': inProject({
      code: 'class A {}\n/** @type {A.B} */',
      errors: [{ messageId: 'notANamespace', at: 'A.B' }],
    }),
    'a type as a value': inProject({
      code: '/** @typedef {1} A */\n/** @type {typeof A} */',
      errors: [{ messageId: 'notAValue', at: 'A' }],
    }),
    'an unused typedef': inProject({
      code: '/** @typedef {1} A */',
      options: [{ checkUsedTypedefs: true }],
      errors: [{ messageId: 'unusedTypedef', at: 'A' }],
    }),
    'a member deep in a namespace': inProject({
      code: '/** @typedef {1} a.b.C */\n/** @type {a.b.D | a.b.C.E} */\nexport let v;',
      errors: [
        { messageId: 'noSuchMember', at: 'a.b.D' },
        { messageId: 'notANamespace', at: 'a.b.C.E', message: /^`a\.b\.C` is not/ },
      ],
    }),
    'a dotted typedef in CommonJS': inProject({
      code: '/** @typedef {1} a.B */\n/** @type {a.B} */\nexports.v = 1;',
      errors: [{ messageId: 'dottedTypedef', at: 'a.B' }],
    }),
    'a dotted typedef under a class that is exported later': inProject({
      code: 'class A {}\n/** @typedef {1} A.B */\n/** @type {A.B} */\nlet v;\nexport { A };',
      errors: [{ messageId: 'dottedTypedef', at: 'A.B' }],
    }),
  },
});
