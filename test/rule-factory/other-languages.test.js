import assert from 'node:assert/strict';
import plugin from '../../src/index.js';

describe('in another language', () => {
  it('every rule does nothing', () => {
    // JSON and CSS have a root of their own type, and neither tokens nor JavaScript's comments.
    const sourceCode = { text: '{ /** @param */ }', ast: { type: 'Document' } };
    for (const [name, rule] of Object.entries(plugin.rules)) {
      assert.deepEqual(rule.create({ sourceCode, settings: {}, options: [], filename: 'a.json' }), {}, name);
    }
  });
});
