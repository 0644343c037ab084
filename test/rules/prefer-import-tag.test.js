import { projectCases } from '../helpers/project.js';
import { testRule } from '../helpers/test-rule.js';

testRule('prefer-import-tag', {
  valid: {
    'an import in a typedef': "/** @typedef {import('a').B} B */",
    'jsdoc mode': { code: "/** @type {import('a').B} */", settings: { mode: 'jsdoc' } },
  },
  invalid: {
    'the value of a module that assigns its exports': projectCases({ 'line.cjs': 'module.exports = class Line {};' })({
      code: "let a;\n/** @type {typeof import('./line.cjs')} */\nlet Line;",
      errors: [{ line: 2 }],
      output: "/** @import line from './line.cjs'; */\n\nlet a;\n/** @type {typeof line} */\nlet Line;",
    }),
    'an ES module as a type, which has no default export to import': projectCases({ 'a.js': 'export const a = 1;' })({
      code: "/** @type {import('./a.js')} */\nlet all;",
      errors: [{ line: 1 }],
    }),
    'two uses of one module': {
      code: "/** @type {import('./some-file.js').A<import('./some-file.js').B>} */\nlet v;",
      errors: [
        { messageId: 'inlineImport', at: "import('./some-file.js').A<import('./some-file.js').B>" },
        { messageId: 'inlineImport', at: "import('./some-file.js').B" },
      ],
      output: "/** @import * as someFile from './some-file.js'; */\n/** @type {someFile.A<someFile.B>} */\nlet v;",
    },
    'a use as a named import': {
      code: "/** @type {import('a').B.C | typeof import('a').default} */\nlet v;",
      options: [{ outputType: 'named-import' }],
      errors: [
        { messageId: 'inlineImport', at: "import('a').B.C" },
        { messageId: 'inlineImport', at: "typeof import('a').default" },
      ],
      output: "/** @import { B, default as a } from 'a'; */\n/** @type {B.C | typeof a} */\nlet v;",
    },
    'a use of what is imported already': {
      code: "/** @import { B as Own } from 'a' */\n/** @typedef {import('c').D} Alias */\n/** @type {import('a').B | import('c').D} */",
      errors: [
        { messageId: 'inlineImport', at: "import('a').B" },
        { messageId: 'inlineImport', at: "import('c').D" },
      ],
      output: "/** @import { B as Own } from 'a' */\n/** @typedef {import('c').D} Alias */\n/** @type {Own | Alias} */",
    },
    'a name that is taken': {
      code: "/** @type {import('a').B} */\nlet a;",
      errors: [{ messageId: 'inlineImport', at: "import('a').B" }],
      output: "/** @import * as a2 from 'a'; */\n/** @type {a2.B} */\nlet a;",
    },
    'a typedef when those are not exempt': {
      code: "/** @typedef {import('a').B} C */",
      options: [{ exemptTypedefs: false, enableFixer: false }],
      errors: [{ messageId: 'inlineImport', at: "import('a').B" }],
    },
    'an import with attributes': {
      code: "/** @type {import('a', { with: { 'resolution-mode': 'import' } }).B} */",
      errors: [{ messageId: 'inlineImport', at: "import('a', { with: { 'resolution-mode': 'import' } }).B" }],
    },
  },
});
