import { projectCases } from '../helpers/project.js';
import { doc, testRule } from '../helpers/test-rule.js';

const inProject = projectCases({
  'package.json': '{ "type": "module", "imports": { "#lib/*": "./lib/*.js" } }',
  'shapes.js': '/** @typedef {1} Circle */\nexport class Line {}\nexport default class Grid {}',
  'lib/all.js': "export * from '../shapes.js';\nexport { Line as Stroke } from '../shapes.js';",
  'script.js': 'var a;',
  'node_modules/pkg/package.json': '{ "exports": { ".": { "types": "./types.d.ts" } } }',
  'node_modules/pkg/types.d.ts':
    'export interface Item {}\nexport declare namespace ns { type Inner = 1 }\nexport declare enum Mode { On }',
});

testRule('check-type-imports', {
  valid: {
    'untidy imports, where only one compiler counts': inProject({
      code: "/** @import { Circle } from './shapes.js' */\n/** @import { Line } from './shapes.js' */",
      settings: { typescriptVersions: ['5.9'] },
    }),
    'exports, re-exports and subpath imports': inProject({
      code: "/** @type {import('./shapes.js').Circle | import('#lib/all').Line | import('./lib/all').Stroke} */",
    }),
    'the exports of a package': inProject({
      code: "/** @import { Item, ns, Mode } from 'pkg' */\n/** @type {Item | ns.Inner | Mode.On} */",
    }),
    'a package that is not installed': inProject({ code: "/** @type {import('absent').Item} */" }),
    'a module that is declared by a pattern': inProject({
      code: "/** @type {import('./a.svg').Icon} */",
      files: { 'assets.d.ts': "declare module '*.svg' {}" },
    }),
    'exports of CommonJS': inProject({
      code: "/** @type {import('./a.cjs').A | import('./b.cjs').B | import('./c.cjs')} */",
      files: {
        'a.cjs': 'exports.A = class {};',
        'b.cjs': 'class B {}\nmodule.exports = { B };',
        'c.cjs': 'module.exports = class C {};',
      },
    }),
    'an import that only a link uses': inProject({
      code: "/** @import { Line } from './shapes.js' */\n/** See {@link Line}. */",
    }),
  },
  invalid: {
    'a missing file': inProject({
      code: "/** @type {import('./absent.js').A} */",
      errors: [{ messageId: 'missingFile', at: './absent.js' }],
    }),
    'a missing file that `paths` maps to': inProject({
      code: "/** @type {import('@/absent').A | import('@/shapes').Line} */",
      files: { 'jsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }' },
      errors: [{ messageId: 'missingFile', at: '@/absent' }],
    }),
    'a script': inProject({
      code: "/** @type {import('./script.js').A} */",
      errors: [{ messageId: 'notAModule', at: './script.js' }],
    }),
    'missing exports': inProject({
      code: "/** @import { Square } from './lib/all.js' */\n/** @type {Square | import('pkg').ns.Outer} */",
      errors: [
        { messageId: 'missingExport', at: 'Square' },
        { messageId: 'missingExport', at: 'ns.Outer' },
      ],
    }),
    'a default export by name': inProject({
      code: "/** @type {import('./shapes.js').Grid} */",
      errors: [{ messageId: 'defaultExport', at: 'Grid' }],
    }),
    'a default beside named imports': inProject({
      code: "/** @import Grid, { Line } from './shapes.js' */\n/** @type {Grid | Line} */",
      errors: [{ messageId: 'defaultBesideOthers', at: 'Grid' }],
      output: "/** @import { default as Grid, Line } from './shapes.js' */\n/** @type {Grid | Line} */",
    }),
    'a default beside a namespace': inProject({
      code: doc("@import Grid, * as all from './shapes.js'", '@type {Grid | all.Line}'),
      errors: [{ messageId: 'defaultBesideOthers' }],
      output: doc("@import * as all from './shapes.js'", "@import Grid from './shapes.js'", '@type {Grid | all.Line}'),
    }),
    'unused names': inProject({
      code: "/** @import Grid, { Circle, Line } from './shapes.js' */\n/** @import * as pkg from 'pkg' */\n/** @type {Line} */",
      errors: [
        { messageId: 'defaultBesideOthers', at: 'Grid' },
        { messageId: 'unused', at: 'Grid' },
        { messageId: 'unused', at: 'Circle' },
        { messageId: 'unused', at: '* as pkg' },
      ],
      output: "/** @import { Line } from './shapes.js' */\n/** @type {Line} */",
    }),
    'a repeated name': inProject({
      code: "import { Line } from './shapes.js';\n/** @import { Line } from './shapes.js' */\n/** @type {Line} */\nlet v;",
      errors: [{ messageId: 'repeated', at: 'Line' }],
      output: "import { Line } from './shapes.js';\n/** @type {Line} */\nlet v;",
    }),
    'one name for two imports': inProject({
      code: "/** @import { Line } from './shapes.js' */\n/** @import { Item as Line } from 'pkg' */\n/** @type {Line} */",
      errors: [{ messageId: 'conflicting', at: 'Item as Line' }],
    }),
    'two tags for one module': inProject({
      code:
        doc("@import { Circle } from './shapes.js'", "@import { Line as L } from './shapes.js'") +
        '/** @type {Circle | L} */',
      errors: [{ messageId: 'mergeable', at: './shapes.js' }],
      output: doc("@import { Circle, Line as L } from './shapes.js'") + '/** @type {Circle | L} */',
    }),
  },
});
