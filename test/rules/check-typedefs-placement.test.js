import { projectCases } from '../helpers/project.js';
import { doc, testRule } from '../helpers/test-rule.js';

const inProject = projectCases({
  'package.json': '{ "type": "module" }',
  'tsconfig.json': '{ "compilerOptions": { "allowJs": true, "stripInternal": true } }',
  'shapes.js': 'export class Circle {}\nexport const unit = 1;\n',
});
const P = '/** @typedef {1} P */';
const INTERNAL = doc('@internal', '@typedef {1} P');
const many = Array.from({ length: 12 }, (_, index) => `/** @typedef {1} P${index} */`);

testRule('check-typedefs', {
  valid: {
    'a typedef above a member': `class A {\n${P}\nm() {}\n}\nconst o = {\n/** @typedef {1} Q */\na: 1 };`,
    'an import above a member, for 7.1': {
      code: "class A {\n/** @import { B } from 'b' */\nm() {}\n}",
      settings: { typescriptVersions: ['7.1'] },
    },
    'an internal typedef without stripInternal': `${INTERNAL}export const a = 1;`,
    'an internal typedef above an internal declaration': inProject({
      code: `${INTERNAL}/** @internal */\nexport const a = 1;`,
    }),
    'a typedef with the name of an imported value': inProject({
      code: "import { unit } from './shapes.js';\n/** @typedef {1} unit */",
    }),
    'a typedef with the name of an export in parentheses': `${P}\nconst P = 1;\nexports.P = (P);`,
    'a stray brace after the name': '/** @typedef {1} P} */',
    "a typedef that shares a name with the class's type parameter": `/** @template T */\nclass A {\n${doc('@template T', '@typedef {T[]} P', '@param {P<T>} a', '@param {T} b')}constructor(a, b) {}\n}`,
  },
  invalid: {
    'a typedef after the last member': {
      code: '/** A class. */\nclass A {\n  m() {}\n\n  /**\n   * @typedef {1} P\n   */\n}',
      errors: [{ messageId: 'unreadDefinition', at: '@typedef' }],
      output: '/**\n * @typedef {1} P\n */\n\n/** A class. */\nclass A {\n  m() {}\n}',
    },
    'more typedefs there than ESLint has passes': {
      code: `class A {\n${many.join('\n')}\n}`,
      errors: many.map(() => ({ messageId: 'unreadDefinition' })),
      output: `${many.join('\n\n')}\n\nclass A {\n}`,
    },
    'a typedef at the end of a function': {
      code: `function f() {\n  // @ts-ignore\n  run();\n  ${P}\n}`,
      errors: [{ messageId: 'unreadDefinition' }],
      output: `function f() {\n  ${P}\n\n  // @ts-ignore\n  run();\n}`,
    },
    'a typedef that has no statement to go above': {
      code: `function f() {\n${P}\n}\nconst g = () => [\n/** @typedef {1} Q */\n];`,
      errors: [{ messageId: 'unreadDefinition' }, { messageId: 'unreadDefinition' }],
    },
    "a typedef there that uses the class's type parameter": {
      code: '/** @template T */\nclass A {\n/** @typedef {T} P */\n}',
      errors: [{ messageId: 'unreadDefinition' }],
    },
    'an import above a member': {
      code: "class A {\n/** @import { B } from 'b' */\nm() {}\n}",
      errors: [{ messageId: 'unreadDefinition', message: /5\.9 and 6\.0/ }],
      output: "/** @import { B } from 'b' */\n\nclass A {\nm() {}\n}",
    },
    "the class's type parameter in a typedef above a member": {
      code: '/** @template T */\nclass A {\n/** @typedef {T[]} P */\nm() {}\n}',
      errors: [{ messageId: 'classTemplate', at: 'T' }],
    },
    'a private typedef that makes a member private': {
      code: 'class A {\n/** @private @typedef {1} P */\n\nm() {}\n}',
      errors: [{ messageId: 'modifiesMember', at: '@private' }],
      output: '/** @private @typedef {1} P */\n\nclass A {\n\nm() {}\n}',
    },
    'an internal typedef above an export, with stripInternal': inProject({
      code: `${INTERNAL}export const a = 1;\n`,
      errors: [{ messageId: 'stripsNext', at: '@internal' }],
      output: `export const a = 1;\n\n${INTERNAL}`,
    }),
    'a typedef with the name of an imported class': inProject({
      code: "import { Circle } from './shapes.js';\n/** @typedef {1} Circle */",
      errors: [{ messageId: 'duplicate', message: /line 1/ }],
    }),
    'a typedef with the name of a re-exported class': inProject({
      code: "/** @typedef {1} Round */\nexport { Circle as Round } from './shapes.js';",
      errors: [{ messageId: 'duplicate', message: /line 2/ }],
    }),
    'a typedef that hides an export from require': {
      code: `${P}\nconst P = 1;\nexports.P = P;`,
      errors: [{ messageId: 'hidesExport', at: 'P' }],
    },
    'an interrupted typedef with an undefined name': {
      code: doc('@typedef {object} P', '@since 1', '@property {Unknown} a'),
      errors: [{ messageId: 'cutOff', suggestions: [doc('@typedef {object} P', '@property {Unknown} a', '@since 1')] }],
    },
  },
});
