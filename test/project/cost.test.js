// The cost of a question follows from the question, and not from the size of the project. These tests count the work.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire, syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { linterFor } from '../helpers/lint.js';
import { createProject } from '../helpers/project.js';

const { Parser } = createRequire(import.meta.url)('acorn');
const COUNT = 60;
const many = (entry) => Object.fromEntries(Array.from({ length: COUNT }, (_, index) => entry(index)));

/** The message ids for a use of the type, the project files that were opened, and how many texts were parsed. */
function lint(files, type) {
  const cwd = createProject({ 'package.json': '{}', ...files });
  const rules = { 'no-undefined-types': 'error', 'portable-types': 'error' };
  const linter = linterFor({ rules, cwd, filename: path.join(cwd, 'a.js') });
  const [{ openSync }, { parse }] = [fs, Parser];
  const work = { opened: new Set(), parsed: 0 };
  fs.openSync = (file, ...rest) => {
    if (file.startsWith(cwd) && file.endsWith('.js')) work.opened.add(path.basename(file));
    return openSync(file, ...rest);
  };
  Parser.parse = (...values) => (work.parsed++, parse.apply(Parser, values));
  syncBuiltinESMExports();
  try {
    const messages = linter.verify(`/** @type {${type}} */\nexports.value = null;`);
    return { ids: messages.map(({ messageId }) => messageId), fix: messages.find(({ fix }) => fix)?.fix.text, ...work };
  } finally {
    [fs.openSync, Parser.parse] = [openSync, parse];
    syncBuiltinESMExports();
  }
}

describe('a question about other files', () => {
  it('parses few of the files of a global namespace', () => {
    const files = many((index) => [`t${index}.js`, `/**\n * @template T\n * @typedef {T} Lib.Types.T${index}\n */`]);
    const { ids, parsed } = lint(files, 'Lib.Types.T30<1> | Lib.Types.T31<1, 2> | Lib.Types.Absent');
    assert.deepEqual(ids, ['argumentCount', 'noSuchMember']);
    assert.ok(parsed > 0 && parsed < 8, String(parsed));
  });

  it('finds a member in a script, although a declaration file has the namespace', () => {
    const files = { 'lib.d.ts': 'declare namespace Lib { type A = 1 }', 'b.js': '/** @typedef {1} Lib.B */' };
    assert.deepEqual(lint(files, 'Lib.A | Lib.B<1>').ids, ['argumentCount']);
  });

  it('reads no JavaScript for a global of a declaration file', () => {
    const files = {
      ...many((index) => [`m${index}.js`, 'export {};']),
      'lib.d.ts': 'declare namespace Lib { type A = 1 }',
    };
    assert.deepEqual(lint(files, 'Lib.A'), { ids: [], fix: undefined, opened: new Set(), parsed: 0 });
  });

  it('parses the file that exports a name, and not those that require it', () => {
    const users = many((index) => [`m${index}.js`, `const Shape = require('./shape.js');\nexports.a${index} = 1;`]);
    const { fix, parsed } = lint({ ...users, 'shape.js': 'class Shape {}\nmodule.exports = Shape;' }, 'Shape');
    assert.match(fix, /'\.\/shape\.js'/);
    assert.equal(parsed, 1);
  });

  it('parses only the files in which a namepath may end', () => {
    const files = many((index) => [
      `c${index}.js`,
      `/** @memberof lib */\nclass C${index} {}\nmodule.exports = C${index};`,
    ]);
    const { fix, parsed } = lint(files, 'lib.C30');
    assert.match(fix, /'\.\/c30\.js'/);
    assert.ok(parsed < 4, String(parsed));
  });

  it('does not look for a class in the modules that have it only as a namespace', () => {
    const files = many((index) => [`t${index}.js`, `/** @typedef {1} Lib.T${index} */\nexport {};`]);
    const { ids, parsed } = lint(files, 'Lib');
    assert.deepEqual([ids, parsed], [['undefined'], 0]);
  });

  it('reads no tests or demos for other code', () => {
    const { ids, opened } = lint(
      { 'b.js': '', 'test/c.js': 'class Shape {}', 'examples/d.js': 'class Shape {}' },
      'Shape',
    );
    assert.deepEqual([ids, [...opened]], [['undefined'], ['b.js']]);
  });
});
