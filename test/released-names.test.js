import assert from 'node:assert/strict';
import * as plugin from '../src/index.js';
import { publicNames } from './helpers/public-names.js';
import released from './released-names.json' with { type: 'json' };

describe('the released exports, presets, rules, options and message ids', () => {
  it('are all still there', () => {
    const current = publicNames(plugin);
    const missing = Object.entries(released).flatMap(([subject, names]) =>
      names
        .split(' ')
        .filter((name) => !current[subject]?.split(' ').includes(name))
        .map((name) => `${subject}: ${name}`),
    );
    assert.deepEqual(missing, []);
  });
});
