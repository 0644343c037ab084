import { doc } from '../helpers/lint.js';
import { testRefusals, testRewrites } from '../helpers/upgrade.js';

const exported = (tags, code) => `${doc(...tags)}exports.f = function ${code};\n`;
const one = (tags, code, newTags, newCode) => ({
  files: {
    'lib/a.js': exported(tags, code),
    'run.js': "const { f } = require('./lib/a');\nconsole.log(f(1, 2, 3), f.length);\n",
  },
  outputs: { 'lib/a.js': exported(newTags, newCode) },
});
const [FIRST, REST] = ['@param {number} a', '@param {...number} rest'];

describe('upgrade-arguments', () => {
  testRewrites({
    'a list that is only read': one(
      [REST],
      '() { return [arguments.length, ...arguments]; }',
      [REST],
      '(...rest) { return [rest.length, ...rest]; }',
    ),
    'a list that is passed on': one(
      [REST],
      '() { return String(arguments); }',
      [REST],
      '(...rest) { return String(arguments); }',
    ),
    'a copy of the rest': one(
      [FIRST, REST],
      '(a) {\n  var rest = [].slice.call(arguments, 1);\n  return rest;\n}',
      [FIRST, REST],
      '(a, ...rest) {\n  return rest;\n}',
    ),
    'a rest without a tag': one(
      [FIRST, '@returns {any}'],
      '(a,) { return arguments[1]; }',
      [FIRST, '@param {...any} args', '@returns {any}'],
      '(a, ...args) { return arguments[1]; }',
    ),
    'a rest without any `@param`': one(
      ['@returns {any}'],
      '() { return Array.from(arguments); }',
      ['@param {...any} args', '@returns {any}'],
      '(...args) { return Array.from(args); }',
    ),
    'a tag whose name is taken': one(
      [REST],
      '() { const rest = 1; return arguments[rest]; }',
      [`${REST}2`],
      '(...rest2) { const rest = 1; return rest2[rest]; }',
    ),
    'a tag without a name': one(
      ['@param {...number}'],
      '() { return arguments[1]; }',
      ['@param {...number} args'],
      '(...args) { return args[1]; }',
    ),
    'a tag with the dots on its name': one(
      ['@param {number} ...rest'],
      '() { return arguments[1]; }',
      [REST],
      '(...rest) { return rest[1]; }',
    ),
  });

  testRefusals({
    'a function that says "use strict"': [
      exported([REST], "() { 'use strict'; return arguments[0]; }"),
      /works in another way/,
    ],
    'a parameter that `arguments` shares': [
      exported([FIRST, REST], '(a) { [].shift.call(arguments); return a; }'),
      /works in another way/,
    ],
    '`arguments.callee`': [exported([REST], '() { return arguments.callee; }'), /works in another way/],
    'a count of the arguments': [exported([FIRST], '(a) { return arguments.length + arguments[0]; }')],
    'a tag for one argument': [exported([FIRST], '() { return arguments[0]; }')],
    'a function without a comment': ['exports.f = function () { return arguments[0]; };\n'],
  });
});
