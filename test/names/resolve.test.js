import assert from 'node:assert/strict';
import path from 'node:path';
import { parseFile } from '../../src/comments/parse-file.js';
import { findDefinitions } from '../../src/names/importable.js';
import { findSimilarNames } from '../../src/names/near-misses.js';
import { getSymbolInfo, resolveReference } from '../../src/names/resolve.js';
import { usesOf } from '../../src/names/uses.js';
import { createProject } from '../helpers/project.js';

const cwd = createProject({
  'package.json': '{ "type": "module" }',
  'shapes.js': '/** @typedef {{r: number}} Circle */\nexport class Square {}\nexport const SIDES = 4;',
  'again.js': "export { Square } from './shapes.js';",
  'globals.d.ts': 'interface Everywhere {}',
  'test/doubles.js': 'export class Double {}',
});
const parse = (code) => parseFile(code, path.join(cwd, 'file.js'));

/** Asks about the last name in the type of the last tag. */
function ask(question, code) {
  const file = parse(code);
  const type = file.allTypes.at(-1);
  const node = type.parsed.nodes.findLast(({ kind }) => kind === 'reference' || kind === 'query');
  return question(file, type, node);
}
const using = (type, before = '') => `${before}\n/** @type {${type}} */\nlet v;`;

describe('a name in a type', () => {
  const KINDS = [
    ['keyword', using('string')],
    ['library', using('Date')],
    ['ambient', using('Everywhere')],
    ['type-local', using('<T>() => T')],
    ['template', '/** @template Date @param {Date} a */\nfunction f(a) {}'],
    ['typedef', using('Date', '/** @typedef {1} Date */')],
    ['variable', using('Date', 'class Date {}')],
    ['library', using('Date', 'const Date = 1;')],
    ['variable', using('typeof Date', 'const Date = 1;')],
    ['import', using('Square', "import { Square } from './shapes.js';")],
    ['import', using('Square', "const { Square } = require('./shapes.js');")],
    ['import-tag', using('Circle', "/** @import { Circle } from './shapes.js' */")],
    [undefined, using('Inner', 'function f() {\n/** @typedef {1} Inner */\nlet a;\n}')],
    [undefined, using('Circle')],
  ];
  for (const [kind, code] of KINDS)
    it(`resolves to ${kind} in ${JSON.stringify(code)}`, () => assert.equal(ask(resolveReference, code)?.kind, kind));

  it('is followed into other files', () => {
    const meaningsOf = (type, before) => {
      const { isType, isValue } = ask(getSymbolInfo, using(type, before));
      return { isType, isValue };
    };
    assert.deepEqual(meaningsOf('Square', "import { Square } from './again.js';"), { isType: true, isValue: true });
    assert.deepEqual(meaningsOf('all.Circle', "import * as all from './shapes.js';"), { isType: true, isValue: false });
    assert.deepEqual(meaningsOf('SIDES', "import { SIDES } from './shapes.js';"), { isType: false, isValue: true });
  });
});

describe('the uses of names', () => {
  it('have a meaning and a role, and leave out keywords and what the type declares', () => {
    const file = parse(
      '/**\n * See {@link A}.\n * @param {<T>(t: T) => b.C | typeof d | string} a\n * @yields {E}\n */',
    );
    assert.deepEqual(
      usesOf(file).map(({ start, end, meaning, role }) => `${file.text.slice(start, end)} ${meaning} ${role}`),
      ['A type reference', 'b.C namespace compiled', 'd value compiled', 'E type documented'],
    );
  });
});

describe('an undefined name', () => {
  const sourcesOf = (name) => findDefinitions(parse(''), name).map((found) => path.relative(cwd, found.path));

  it('is found where it is declared, and not where it is passed on', () =>
    assert.deepEqual(sourcesOf('Square'), ['shapes.js']));

  it('is not taken from a test', () => assert.deepEqual(sourcesOf('Double'), []));

  it('may be a typo for a name of the file, the project or a library', () => {
    const file = parse('class Triangle {}');
    const nearest = ['Triangel', 'Circel', 'Promse', 'Xyz'].map((name) => findSimilarNames(file, name)[0]);
    assert.deepEqual(nearest, ['Triangle', 'Circle', 'Promise', undefined]);
  });
});
