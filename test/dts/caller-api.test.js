import { doc } from '../helpers/lint.js';
import { describeCallers } from './callers.js';

const DOUBLE = doc('@param {number} n', '@returns {number}');
const CLASS = doc('@constructor');
const CAR = `${CLASS}function Car() {}\n${DOUBLE}Car.prototype.go = function (n) {};\nmodule.exports = Car;`;

const calls = (callee) => [`const n: number = ${callee}(1);`, `!${callee}('1');`];

const CASES = {
  'parameters and keys that the code does without': [
    `${doc('@param {number} n', '@param {object} options', '@param {number} options.by', '@returns {number}')}exports.add = function (n, options) {
      this.options = options = options || {};\nreturn n;\n};`,
    'lib.add(1, {});',
    '!lib.add();',
    ...calls('lib.add'),
  ],
  'a method that gets and sets': [
    `${CLASS}function Box() {}\n${doc('@param {number} n', '@returns {number | Box}')}Box.prototype.size = function (n) {
      if (!arguments.length) return this.n;\nthis.n = n;\nreturn this;\n};\nexports.Box = Box;`,
    'const n: number = new lib.Box().size(1).size();',
    "!new lib.Box().size('1');",
  ],
  'values that are read from `arguments`': [
    `${doc('@param {number} values...', '@returns {number}')}exports.count = function (first) { return arguments.length; };
    ${doc('@param {string} name', '@param {...number} values')}exports.set = function (name, first, second) { return arguments[1]; };
    ${doc('@param {number[]} values')}exports.add = function () { return Array.from(arguments); };`,
    ...calls('lib.count'),
    "lib.count(), lib.count(1, 2), lib.set('a'), lib.set('a', 1, 2, 3), lib.add(), lib.add(1, 2);",
    "!lib.set('a', '1');",
  ],
  'members in a closure': [
    `var Clock = {};\nmodule.exports = Clock;\n(function () {\n${DOUBLE}Clock.tick = function (n) {};\n})();`,
    ...calls('lib.tick'),
  ],
  'a UMD factory': [
    `(function (root, factory) {
      if (typeof define === 'function' && define['amd']) define(factory);
      else if (typeof exports === 'object') module['exports'] = factory();
      else root.geo = factory();
    })(this, function () {
      var geo = {};\n${CLASS}function Point() { this['x'] = 0; }
      ${doc('@param {geo.Point} other', '@returns {Point}')}Point.prototype['add'] = Point.prototype.plus = function (other) {};
      geo['Point'] = Point;\nreturn geo;\n});`,
    'const point: lib.Point = new lib.Point().add(new lib.Point()).plus(new lib.Point());',
    '!point.add(lib.Point);',
  ],
  'a UMD factory that is given `exports` and a dependency': [
    {
      'index.js': `!function (g, f) { typeof exports === 'object' && typeof module !== 'undefined' ? f(exports, require('./car')) : f((g.x = {}), g.Car); }(this, function (e, Car) {
        ${DOUBLE}function twice(n) {}\ne.twice = twice;\ne.Car = Car;\n});`,
      'car.js': CAR,
    },
    ...calls('lib.twice'),
    'const car: lib.Car = new lib.Car();',
  ],
  'an alias of `exports`': [
    `(function (api) {\n${DOUBLE}api.twice = function (n) {};\n}).call(this, typeof exports === 'undefined' ? (this.api = {}) : exports);`,
    ...calls('lib.twice'),
  ],
  '`this` as `exports`': [
    `require('./none.json');\n(function () {\nvar root = this;\n${DOUBLE}root.twice = function (n) {};\n}.call(this));`,
    ...calls('lib.twice'),
  ],
  'an AMD module': [
    {
      'index.js': `define(['./car'], function (Car) {\nreturn {\nCar: Car,\n${DOUBLE}twice: function (n) {}\n};\n});`,
      'car.js': CAR,
    },
    ...calls('lib.twice'),
    'new lib.Car().go(1);',
  ],
  'closures that use the same names': [
    ['a', 'b']
      .map(
        (key) =>
          `exports.${key} = (function () {\n${CLASS}function Item() {}\n/** @returns {Item} */\nItem.prototype.${key} = function () {};\nreturn Item;\n})();`,
      )
      .join('\n'),
    'new lib.a().a().a(); new lib.b().b().b();',
    '!new lib.b().b().a();',
  ],
  'a factory that is called once': [
    `function make() {\nfunction Big() {}\nvar P = Big.prototype;\n${DOUBLE}P.times = function (n) {};\nBig.another = make;\nreturn Big;\n}\nmodule.exports = make();`,
    ...calls('new (lib.another())().times'),
  ],
  'nested namespaces, and a function with members': [
    `${DOUBLE}var app = (module.exports = function (n) {});\napp.maths = app.maths || {};\n${DOUBLE}app.maths.twice = function (n) {};
    Object.defineProperty(app, 'size', { get: function () { return 1; } });`,
    ...calls('lib.maths.twice'),
    'const size: number = lib(lib.size);',
  ],
  'a literal that gets more members': [
    `const api = { ...require('./more'), kind: 'a', get size() { return 1; } };\n${DOUBLE}api.twice = function (n) {};\nmodule.exports = api;`,
    ...calls('lib.twice'),
    'const size: number = lib.size + lib.more;',
  ],
  'members that a loop or a later call adds': [
    `${CAR}\n['Left', 'Right'].forEach((side) => { Car.prototype[\`turn\${side}\`] = function () { return 1; }; });
    Car.setUp = function () {\n${DOUBLE}Car.late = function (n) {};\n};`,
    ...calls('lib.late'),
    'const turned: number = new lib().turnLeft() + new lib().turnRight();',
  ],
  'properties that a method sets through `self`': [
    `function Box() { this.init(); }\nBox.prototype = { init: function () { var self = this || Box; self.size = 1; } };\nexports.box = new Box();`,
    'const size: number | undefined = lib.box.size;',
    '!const text: string | undefined = lib.box.size;',
  ],
  'an ES class with more members': [
    `export default class Car { [Symbol.iterator]() {} }\n${DOUBLE}Car.prototype.go = function (n) {};
    Object.assign(Car, { wheels: 4 });\nlet later;\nexport { later, Car as Auto };\nexport const { max } = Math;`,
    ...calls('new lib.default().go'),
    'const wheels: number = lib.max(lib.Auto.wheels); lib.later;',
  ],
  'a class that a helper makes': [
    `var Car = require('./car');\n${doc('@class')}var Bus = Car.extend({\n${doc('@constructs', '@param {string} name')}init: function (name) {},\n${DOUBLE}stop: function (n) {} });
    mix(Bus, /** @lends Bus.prototype */ { seats: 1 });\nmodule.exports = Bus;`,
    ...calls("new lib('a').stop"),
    "new lib('a').go(new lib('b').seats);",
  ],
  "the entry file's members on an imported class": [
    {
      'index.js': "const Box = require('./box');\nBox.Car = require('./car');\nmodule.exports = Box;",
      'box.js': `/** @typedef {{ deep: boolean }} Options */\n/** @template T */\nclass Box {\n/** @param {T} item */\nconstructor(item) { this.item = item; }\n}\nmodule.exports = Box;`,
    },
    'const car: lib.Car = new lib(new lib.Car()).item; const options: lib.Options = { deep: true };',
    '!const text: string = new lib(1).item;',
  ],
  "the entry file's members on an imported class, in ES modules": [
    {
      'index.js':
        "import Box from './box.js';\nimport Car from './car.js';\nBox.Car = Car;\nexport default Box;\nexport { Box };",
      'box.js': 'export default class Box { size = 1; }',
    },
    ...calls('new lib.default.Car().go'),
    'const size: number = new lib.Box().size;',
  ],
  "the entry file's members on an imported object": [
    "var lib = (module.exports = require('./more'));\nlib.Car = require('./car');",
    'const car: lib.Car = new lib.Car(); car.go(lib.more);',
    "!car.go('1');",
  ],
  "the entry file's members on an imported function": [
    {
      'index.js': "exports = module.exports = require('./twice');\nexports.Car = require('./car');",
      'twice.js': `${DOUBLE}module.exports = function (n) {};`,
    },
    ...calls('lib'),
    'new lib.Car().go(1);',
  ],
  'exports that are copied from another file': [
    "const more = require('./more');\nexports.again = more.twice;\nObject.assign(exports, more);",
    ...calls('lib.again'),
    'lib.twice(lib.more);',
  ],
  'members that another file adds to a class': [
    {
      'index.js': "require('./parts/horn');\nmodule.exports = require('./car');",
      'parts/horn.js': `var Auto = require('../car');\n/** @typedef {'low' | 'high'} Pitch */\n${CLASS}function Horn() {}\n${DOUBLE}Horn.prototype.blow = function (n) {};
        ${doc('@param {Pitch} pitch', '@returns {Horn}')}Auto.prototype.horn = function (pitch) {};\nAuto.Horn = Horn;`,
    },
    ...calls("new lib().horn('low').blow"),
    'const horn: lib.Horn = new lib.Horn();',
    "!new lib().horn('loud');",
  ],
  'members that only comments declare': [
    `${doc('@class', '@property {string} colour', '@property {object} [shade]', '@property {number} shade.size')}function Lamp() {}
    ${doc('@name Lamp#dim', '@function', '@param {number} n', '@returns {number}')}
    ${doc('@function Lamp.count', '@param {...string} kinds')}
    ${doc('@member {boolean} isOn', '@memberof Lamp', '@instance')}
    ${doc('@interface Lamp.Listener', '@param {number} level')}\n\nmodule.exports = Lamp;`,
    ...calls('new lib().dim'),
    "const { colour, isOn, shade } = new lib(); const all: [string, boolean, number] = [colour, isOn, shade.size]; lib.count('a', 'b');",
    '!const listener: lib.Listener = (level: string) => {};',
  ],
  'members of a module that only comments declare': [
    `/** @module maths */\n${doc('@function twice', '@memberof module:maths', '@param {number} n', '@returns {number}')}\n\nexports.one = 1;`,
    ...calls('lib.twice'),
  ],
  'a typedef by its namepath': [
    `${doc('@typedef {object} Ticket', '@memberof module:Desk', '@property {number} place')}/** @returns {module:Desk~Ticket} */\nexport function take() {}`,
    'const place: number = lib.take().place;',
    '!lib.take().missing;',
  ],
  "YUIDoc's classes and properties": [
    `${doc('@class Body')}var Body = {};\nmodule.exports = Body;\n${doc('@method create', '@return {body}')}Body.create = function () {};
    ${doc('@property mass', '@type number')}\n${doc('@property look', '@type object')}\n${doc('@property look.fill', '@type string')}`,
    'const body: lib = lib.create(); const both: [number, string] = [body.mass, body.look.fill];',
    '!new lib();',
  ],
  'aliases and wrapped functions': [
    `const traced = (f) => f;\n${DOUBLE}export const down = Math.floor;\n${DOUBLE}export const twice = traced((n) => n);
    export class A {\n${DOUBLE}static up = Math.ceil;\n}\nexport const tools = {\n${DOUBLE}traced };`,
    ...calls('lib.twice'),
    'lib.down(lib.A.up(lib.tools.traced(1)));',
    "!lib.tools.traced('1');",
  ],
  'an alias of a method, with a description of its own': [
    `${CAR}\n/** The same as go. */\nCar.prototype.drive = Car.prototype.go;`,
    ...calls('new lib().drive'),
  ],
  'parameters that a function reads from `arguments`': [
    `${DOUBLE}export function twice() { return arguments[0]; }\n${doc('@param {string} event')}export function emit(event, a, b) { return arguments.length; }`,
    ...calls('lib.twice'),
    "lib.emit('a'); lib.emit('a', 1, 2, 3);",
    '!lib.twice(1, 2);',
  ],
  'parameters whose names differ from those in the code': [
    `${doc('@param {object} settings', '@param {number} settings.n')}export function run(options) {}`,
    'lib.run({ n: 1 });',
    "!lib.run({ n: '1' });",
  ],
  'a function with `@this`': [
    `${doc('@this {{ total: number }}', '@param {number} by')}export function bump(by) { this.total = by; }`,
    'lib.bump.call({ total: 0 }, 1);',
    '!new lib.bump(1);',
  ],
  'nested parameters in overloads and in unions': [
    `export class Note {\n/** @returns {string} *//**\n * @param {{}|string} how\n * @param {number} [how.size]\n */\nlook() {}\n}
    ${doc('@param {?Array} rows', '@param {number} rows[].id')}export function list(rows) {}`,
    "new lib.Note().look({ size: 1 }); new lib.Note().look('a'); lib.list([{ id: 1 }]);",
    "!new lib.Note().look({ size: '1' });",
    "!lib.list([{ id: '1' }]);",
  ],
  'an optional parameter before a required one': [
    `/** @param {string} [level] */\nexports.open = (level, extra) => {};
    ${doc('@param {string} file', '@param {number} [mode]', '@param {() => void} done')}exports.read = function (file, mode, done) {};`,
    "lib.open(); lib.read('a', () => {}); lib.read('a', 1, () => {}); lib.read('a', undefined, () => {});",
    "!lib.read('a', 1);",
  ],
  'a constructor function as a type, imported or not': [
    {
      'index.js': `import auto from './car.js';\n${doc('@param {auto} a', '@param {Coin/String} b')}export function pay(a, b) {}\nexport { auto };\nexport { default as Coin } from './coin.js';`,
      'coin.js': `${CLASS}function Coin() { if (!(this instanceof Coin)) return new Coin(); this.cents = 1; }\nexport default Coin;`,
    },
    "lib.pay(new lib.auto(), new lib.Coin()); lib.pay(new lib.auto(), 'a'); const cents: number = new lib.Coin().cents;",
    "!lib.pay(lib.auto, 'a');",
  ],
  'a base that only `@extends` gives': [
    {
      'index.js': `${doc('@constructor', '@extends {Engine}')}function Diesel() {}\nmodule.exports = Diesel;`,
      'engine.js': CAR.replaceAll('Car', 'Engine'),
    },
    ...calls('new lib().go'),
  ],
  'the base in the code, whatever `@extends` says': [
    `var Car = require('./car');\n${doc('@constructor', '@extends road.Vehicle')}function Bus() {}\nBus.prototype.__proto__ = Car.prototype;
    ${doc('@override', '@returns {string}')}Bus.prototype.toString = function () {};
    ${doc('@extends road.Vehicle')}class Van extends Car {}\nmodule.exports = { Bus, Van };`,
    ...calls('new lib.Bus().go'),
    'new lib.Van().go(1);',
  ],
  'parameters without tags that the code can do without': [
    `exports.sort = function (items, order, limit) { order = order || 1; return limit === undefined ? items.length : 0; };`,
    'lib.sort([]); lib.sort([], 1, 2);',
    '!lib.sort();',
  ],
  'properties that start empty': [
    `${CLASS}function Bag() { this.byName = {}; this.all = (this.other = []); }\nmodule.exports = Bag;`,
    'new lib().byName.a = 1; new lib().all.push(1);',
  ],
  'an export with the name of an import, and one `@property`': [
    `var more = require('./more');\n${doc('@property {Function} double')}exports.more = { double: more.twice };`,
    ...calls('lib.more.double'),
  ],
  'a key that is documented twice': [
    `${doc('@param {object} o', '@param {number} o.n First.', '@param {number} o.n Second.')}exports.f = function (o) {};`,
    'lib.f({ n: 1 });',
    "!lib.f({ n: '1' });",
  ],
};

const SHARED = { 'car.js': CAR, 'more.js': `exports.more = 1;\n${DOUBLE}exports.twice = function (n) {};` };

describeCallers('jsdoc-dts gives a caller', CASES, SHARED);
