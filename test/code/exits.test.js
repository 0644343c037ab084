import { Linter } from 'eslint';
import eslint8 from 'eslint-8';
import { Linter as Linter9 } from 'eslint-9';
import assert from 'node:assert/strict';
import { exitsOf, trackExits } from '../../src/code/exits.js';
import { documentedFile } from '../../src/comments/documented-file.js';
import { DEFAULT_SETTINGS } from '../../src/settings/settings.js';

const LINTERS = { 8: new eslint8.Linter({ configType: 'flat' }), 9: new Linter9(), 10: new Linter() };

/** The exits of the first function in `code`, as seen by a rule that is not the one collecting them. */
function exitsIn(linter, code) {
  let first, exits;
  const fileOf = (context) => documentedFile(context.sourceCode, DEFAULT_SETTINGS, context.filename);
  const collect = { create: (context) => trackExits(fileOf(context)) };
  const ask = {
    create: (context) => ({
      ...trackExits(fileOf(context)),
      ':function': (node) => (first ??= node),
      'Program:exit': () => (exits = exitsOf(fileOf(context), first)),
    }),
  };
  const config = { plugins: { test: { rules: { collect, ask } } }, rules: { 'test/collect': 2, 'test/ask': 2 } };
  assert.deepEqual(linter.verify(code, config), []);
  return exits;
}

for (const [version, linter] of Object.entries(LINTERS)) {
  describe(`exits on ESLint ${version}`, () => {
    const ofBody = (body) => exitsIn(linter, `function* f(a) { ${body} }`);

    for (const [body, expected] of [
      ['', true],
      ['if (a) return 1;', true],
      ['if (a) return 1; throw a;', false],
      ['while (true) { if (a) break; return 1; }', true],
      ['for (;;) a();', false],
      ['try { return a(); } finally { a(); }', false],
      ['try { return a(); } catch {}', true],
      ['switch (a) { case 1: return 1; break; default: return 2; }', false],
      ['switch (a) { case 1: return 1; }', true],
      ['return () => {};', false],
    ]) {
      it(`${expected ? 'reaches' : 'does not reach'} the end of \`${body}\``, () =>
        assert.equal(ofBody(body).reachesEnd(), expected));
    }

    it('lets the caller decide that a switch is exhaustive', () => {
      const reachesEnd = (body) => ofBody(body).reachesEnd(() => true);
      assert.equal(reachesEnd('switch (a) { case 1: case 2: return 1; }'), false);
      assert.equal(reachesEnd('switch (a) { case 1: break; case 2: return 1; }'), true);
      assert.equal(reachesEnd('switch (a) { case 1: return 1; case 2: }'), true);
      assert.equal(reachesEnd('if (a) switch (a) { case 1: return 1; }'), true);
    });

    it('lists what the function itself returns, yields and throws', () => {
      const { returned, bareReturns, yields, throws } = ofBody(`
        function* inner() { yield 0; if (a) throw 0; return 0; }
        try { throw 1; } catch { if (yield 2) throw 3; }
        if (a) return;
        return 4;
        return;`);
      const values = (nodes) => nodes.map((node) => (node.argument ?? node).value);
      assert.deepEqual([values(yields), values(throws), values(returned), bareReturns.length], [[2], [3], [4], 1]);
    });

    it('takes the body of a concise arrow in a class field as returned', () => {
      const exits = exitsIn(linter, 'class A { f = () => 1 }');
      assert.deepEqual([exits.returned.length, exits.reachesEnd()], [1, false]);
    });
  });
}
