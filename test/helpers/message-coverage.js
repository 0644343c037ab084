// Loaded by `npm test`, which fails if a rule has a message that no test produces.
import assert from 'node:assert/strict';
import { allRules } from '../../src/rules/index.js';
import { producedMessages } from './lint.js';

const messages = Object.entries(allRules).flatMap(([rule, { meta }]) =>
  Object.entries(meta.messages).map(([id, text]) => ({ name: `jsdoc/${rule} ${id}`, text })),
);

export const mochaHooks = {
  afterAll() {
    // Rules that share a check share its messages, and a test of one of them is enough.
    const texts = new Set(messages.filter(({ name }) => producedMessages.has(name)).map(({ text }) => text));
    const missing = messages.filter(({ text }) => !texts.has(text)).map(({ name }) => name);
    assert.ok(missing.length === 0, `No test produces these messages:\n${missing.join('\n')}`);
  },
};
