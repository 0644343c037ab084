import { testRefusals, testRewrites } from '../helpers/upgrade.js';

const inClass = (body, after = '', fields = '') =>
  `class A {\n${fields}  constructor() {\n${body.replaceAll(/^(?=.)/gm, '    ')}  }\n}\n${after}module.exports = A;\n`;
const one = (source, output, expression = 'new A().a') => ({
  files: { 'lib/a.js': source, 'run.js': `const A = require('./lib/a');\nconsole.log(${expression});\n` },
  outputs: { 'lib/a.js': output },
});
const TYPE = '/** @type {number | undefined} */';
const BARE = `${TYPE}\nthis.a;\nthis.b = 1;\n`;

describe('upgrade-members', () => {
  testRewrites({
    'an alias of `this`': one(
      inClass(`const self = this;\n${TYPE}\nself.a = 1;\n`),
      inClass(`${TYPE}\nthis.a = 1;\n`),
      'new A()',
    ),
    'an alias that a callback needs': one(
      inClass('var self = this;\nself.a = 1;\n[2].forEach(function (n) { self.a = n; });\n'),
      inClass('var self = this;\nthis.a = 1;\n[2].forEach(function (n) { self.a = n; });\n'),
    ),
    'a bare member that is assigned later': one(
      inClass(`${TYPE}\nthis.a;\nthis.b = 1;\nthis.a = 2;\n`),
      inClass(`this.b = 1;\n${TYPE}\nthis.a = 2;\n`),
      'new A()',
    ),
    'bare members that nothing can notice as fields': one(
      inClass(BARE, `${TYPE}\nA.prototype.c;\n`),
      inClass('this.b = 1;\n', '', `  ${TYPE}\n  a;\n\n  ${TYPE}\n  c;\n\n`),
    ),
    'the members of a Closure record': one(
      `/** @record */\nfunction A() {}\n\n${TYPE}\nA.prototype.a;\n\nmodule.exports = A;\n`,
      `/** @record */\nclass A {\n  ${TYPE}\n  a;\n}\n\nmodule.exports = A;\n`,
    ),
  });

  testRefusals({
    'a bare member of instances whose keys are listed': [
      inClass(BARE, 'Object.keys(new A());\n'),
      /from the start.*line 8/,
    ],
    'a bare member of instances that are printed': [inClass(BARE, 'console.log(new A());\n'), /from the start/],
    'a bare member that is tested for': [inClass(BARE, "'a' in new A();\n"), /from the start/],
    'a bare member that a subclass has as a getter': [
      inClass(BARE, 'class B extends A { get a() { return 1; } }\n'),
      /hide or reset/,
    ],
    'a bare member that the parent may set': [
      inClass(`super();\n${BARE}`).replace('A {', 'A extends Map {'),
      /hide or reset/,
    ],
    'a bare member whose assignment has a comment too': [inClass(`${BARE}${TYPE}\nthis.a = 1;\n`), /defined twice/],
    'an alias that changes': [inClass('let self = this;\nself = {};\nself.a = 1;\n')],
  });
});
