import assert from 'node:assert/strict';
import { linterFor } from '../helpers/lint.js';

const messagesFor = (settings) =>
  linterFor({ preset: 'recommended', settings })
    .verify('let a;')
    .map(({ message }) => message);

describe('bad settings', () => {
  const CASES = {
    mode: { mode: 'flow' },
    maxLines: { maxLines: -1 },
    contexts: { contexts: [1] },
    ignorePrivat: { ignorePrivat: true },
    preferredTypes: { preferredTypes: [] },
    'tagNamePreference.todo': { tagNamePreference: { todo: 5 } },
    'structuredTags.see': { structuredTags: { see: { name: false, required: ['name'] } } },
  };
  for (const [key, settings] of Object.entries(CASES)) {
    it(`get one message that names ${key}`, () => {
      const messages = messagesFor(settings);
      assert.equal(messages.length, 1);
      assert.ok(messages[0].includes(`\`settings.jsdoc.${key}\``), messages[0]);
    });
  }
});
