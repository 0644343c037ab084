import { doc } from '../helpers/lint.js';
import { describeCallers } from './callers.js';

const CLASS = doc('@constructor');
const CUT = `${doc('@param {number} depth', '@returns {boolean}')}cut: function (depth) {}`;
const MAKE = `${doc('@returns {string}')}brand: function () {}`;
const TOOL = `${CLASS}function Tool() {}\n${doc('@returns {number}')}Tool.prototype.weigh = function () {};\n`;
const SAW = `${CLASS}function Saw() {}\nmodule.exports = Saw;\n`;
const COPY = 'function copy(to, from) { for (var key in from) to[key] = from[key]; }\n';
const IS_A_SAW = [
  'const saw = new lib(), cuts: boolean = saw.cut(1), weight: number = saw.weigh();',
  '!lib.cut(1);',
  "!saw.cut('1');",
];
const HAS_BRAND = ['const brand: string = lib.brand();', '!saw.brand();'];

const named = (body) =>
  `${doc('@constructor', '@param {string} name')}function Tag(name) { ${body} }\nmodule.exports = Tag;`;
const IS_CALLABLE = ["const tag: lib = lib('a'), name: string = tag.name + new lib('b').name;", '!lib(1);'];
const returning = (body) =>
  `${TOOL}${doc('@constructor', '@param {number} n')}function Box(n) { ${body} }\nmodule.exports = Box;`;

describeCallers('jsdoc-dts gives a class', {
  'the members that a helper of the file is given': [
    `${COPY}function link(statics, child, members, base) {
      var proto = child.prototype = Object.create(base.prototype);
      if (members) copy(proto, members);
      copy(child, statics);
    }\n${TOOL}${SAW}link({\n${MAKE} }, Saw, {\n${CUT} }, Tool);`,
    ...IS_A_SAW,
    ...HAS_BRAND,
  ],
  'the members that a helper of another file is given': [
    {
      'index.js': `var util = require('./util');\n${TOOL}${SAW}util.extend(Saw, Tool, {\n${CUT} }, {\n${MAKE} });`,
      'util.js': 'exports.extend = function () {};',
    },
    ...IS_A_SAW,
    ...HAS_BRAND,
  ],
  'the base that a helper named `extend` gives': [
    `${COPY}var extend = function (child, parent) { function Link() {} Link.prototype = parent.prototype; child.prototype = new Link(); };
    ${TOOL}${SAW}extend(Saw, Tool);\ncopy(Saw.prototype, {\n${CUT} });`,
    ...IS_A_SAW,
  ],
  'the members in a list of descriptors': [
    `function define(maker, members) { members.forEach((each) => Object.defineProperty(maker.prototype, each.key, each)); }
    ${TOOL}${SAW}Object.setPrototypeOf(Saw.prototype, Tool.prototype);\ndefine(Saw, [{ key: 'cut',\n${CUT.replace('cut', 'value')} }]);`,
    ...IS_A_SAW,
  ],
  'that a helper extends and gives back': [
    `function link(child, base, members) { child.prototype.__proto__ = base.prototype; Object.assign(child.prototype, members); return child; }
    ${TOOL}${CLASS}function Saw() {}\nmodule.exports = link(Saw, Tool, {\n${CUT} });`,
    ...IS_A_SAW,
  ],
  'that a helper returns': [
    `${COPY}function subclass(base, members) { function Made() {} Made.prototype = Object.create(base.prototype); copy(Made.prototype, members); return Made; }
    ${TOOL}var Saw = subclass(Tool, {\n${CUT} });\nmodule.exports = Saw;`,
    ...IS_A_SAW,
  ],
  'that `extend` of its base returns': [
    `${TOOL}var Blade = Tool.extend({\n${doc('@param {number} [teeth]')}initialize: function (teeth) {} });\nmodule.exports = Blade.extend({\n${CUT} }, {\n${MAKE} });`,
    ...IS_A_SAW,
    ...HAS_BRAND,
    'new lib(1);',
    "!new lib('1');",
  ],
  'that only its documented methods show to be one': [
    `exports.saw = function () {\n${CUT.replace('cut:', 'this.cut =')};\n};`,
    'const cuts: boolean = new lib.saw().cut(1);',
  ],
  'a call without `new`, after a test of `this`': [
    named('if (!(this instanceof Tag)) return new Tag(name); this.name = name;'),
    ...IS_CALLABLE,
  ],
  'a call without `new`, after a test of `new.target`': [
    named('if (new.target) { this.name = name; } else { return new Tag(name); }'),
    ...IS_CALLABLE,
  ],
  'a call without `new`, where it makes its own instance': [
    named('var self = this instanceof Tag ? this : Object.create(Tag.prototype); self.name = name; return self;'),
    ...IS_CALLABLE,
  ],
  'a call without `new` that has type parameters': [
    {
      'index.js': `${doc('@constructor', '@template T', '@param {T} value')}export function Cell(value) { if (!(this instanceof Cell)) return new Cell(value); this.value = value; }`,
    },
    'const cell: lib.Cell<number> = lib.Cell(1);',
    '!const other: lib.Cell<string> = lib.Cell(1);',
  ],
  'no call without `new` where the test throws': [
    named('if (!(this instanceof Tag)) throw new Error(); if (Tag.last) return Tag.last; this.name = name;'),
    "!lib('a');",
  ],
  'the members of the instance that its constructor returns': [
    returning('return new Tool();'),
    'const weight: number = new lib(1).weigh() + lib(1).weigh();',
    "!new lib('1');",
  ],
  'the members of the object that its constructor returns': [
    returning('var self = {}; self.size = n; return self;'),
    'const size: number = new lib(1).size;',
    '!new lib(1).other;',
  ],
  'the members that all results of its constructor have': [
    returning('if (n) return new Tool(); return { weigh() { return 1; }, other: 1 };'),
    'const weight: number = new lib(1).weigh();',
    '!new lib(1).other;',
  ],
  'the members of what the constructor of a `class` returns': [
    'class Box { constructor() { return { size: 1 }; } }\nmodule.exports = { Box };',
    'const size: number = new lib.Box().size;',
    '!lib.Box();',
  ],
  'any member, if its base has no types': [
    `const Horn = require('horn');\nclass Van extends Horn { doors() { return 3; } }\n${CLASS}function Bus() {}
    Bus.prototype = Object.create(Horn.prototype);\nmodule.exports = { Van, Bus, Horn, Loud: class extends require('horn').Loud {} };`,
    'new lib.Van().honk(); new lib.Bus().honk(); new lib.Loud().honk(); new lib.Horn();',
    '!const doors: string = new lib.Van().doors();',
  ],
  'a name as a type, where only a method returns it': [
    `${TOOL}${SAW}${doc('@returns {Tool}')}Saw.prototype.sharpener = function () {};`,
    'const tool: lib.Tool = new lib().sharpener();',
    '!new lib.Tool();',
  ],
  'a name as a type, beside named exports': [
    `${doc('@template T')}class Jar { /** @type {T[]} */ items = []; }\n${doc('@returns {Jar<1>}')}export function fill() {}`,
    'const jar: lib.Jar<1> = lib.fill();',
    '!new lib.Jar();',
  ],
  'a name as a type, beside an exported instance': [
    `${TOOL}module.exports = new Tool();`,
    'const tool: lib.Tool = lib;',
  ],
  'that is exported again under a typedef of its name': [
    { 'index.js': `${doc('@typedef {Saw} module:shed.Saw')}exports.Saw = require('./saw');`, 'saw.js': SAW },
    'const saw: lib.Saw = new lib.Saw();',
  ],
  'that an ES module exports again beside a typedef of its name': [
    {
      'index.js': `/** @typedef {import('./saw.js').Saw} Saw */\nexport { Saw } from './saw.js';`,
      'saw.js': 'export class Saw {}',
    },
    'const saw: lib.Saw = new lib.Saw();',
  ],
  'from a TypeScript file': [
    {
      'index.js': "export { Saw } from './saw.js';",
      'saw.ts': "import { size } from './size.ts';\nexport class Saw { size: typeof size = size; }",
      'size.ts': 'export let size = 1;',
    },
    'const size: number = new lib.Saw().size;',
    '!const text: string = new lib.Saw().size;',
  ],
});
