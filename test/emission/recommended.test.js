import assert from 'node:assert/strict';
import { linterFor } from '../helpers/lint.js';

// Rules that add stubs run in the same pass as those that uncover types, and must leave them room.
describe('--fix with recommended', () => {
  for (const comment of [
    '/** @Param {number} a */',
    '/** @params {number} a */',
    '/* @param {number} a */',
    '// @param {number} a',
  ]) {
    it(`adds no stub beside ${comment}`, () => {
      const { output } = linterFor({ preset: 'recommended' }).fix(`${comment}\nfunction f(a) {}`);
      assert.equal(output, '/** @param {number} a */\nfunction f(a) {}');
    });
  }
});
