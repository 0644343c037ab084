import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { allRules } from '../src/rules/index.js';
import { SOUNDNESS_RULES } from '../src/settings/soundness-rules.js';
import { linterFor } from './helpers/lint.js';
import { createProject, withTypeInformation } from './helpers/project.js';
import { checkCase } from './helpers/test-rule.js';

// An example is a code fence under `<!-- reported -->` or `<!-- accepted -->`. The comment may hold JSON with
// `options`, `settings`, `filename`, neighbouring `files` and `isTyped`.
// A fence under `<!-- fixed -->` is the output of the one before.
const EXAMPLE = /<!-- (reported|accepted|fixed)(?: (\{.*\}))? -->\n+(`{3,})(\w+)\n([^]*?\n)\3\n/g;

function examplesOf(page) {
  const examples = [];
  for (const [, verdict, json = '{}', , language, code] of page.matchAll(EXAMPLE)) {
    if (verdict === 'fixed') examples.at(-1).output = code;
    else
      examples.push({
        code,
        filename: `file.${language}`,
        errors: verdict === 'accepted' ? [] : undefined,
        ...JSON.parse(json),
      });
  }
  return examples;
}

function inProject({ files, isTyped, ...example }) {
  if (isTyped) return { ...example, ...withTypeInformation() };
  if (!files) return example;
  const cwd = createProject({ 'package.json': '{ "type": "module" }', ...files, [example.filename]: example.code });
  return { ...example, cwd, filename: path.join(cwd, example.filename) };
}

describe('rule pages', () => {
  it('are one for each rule', () => {
    assert.deepEqual(
      readdirSync('rules-docs').sort(),
      Object.keys(allRules)
        .map((name) => `${name}.md`)
        .sort(),
    );
  });

  it('of the soundness rules show each problem, and say when not to use the rule', () => {
    const shown = new Set();
    for (const rule of SOUNDNESS_RULES) {
      const page = readFileSync(`rules-docs/${rule}.md`, 'utf8');
      assert.match(page, /^## When not to use it$/m, rule);
      for (const { code, ...environment } of examplesOf(page).map(inProject)) {
        const messages = linterFor({ rules: { [rule]: 'error' }, ...environment }).verify(code);
        for (const { messageId } of messages) shown.add(allRules[rule].meta.messages[messageId]);
      }
    }
    // A report says what is wrong and then what to write, whereas a suggestion is one sentence.
    const missing = SOUNDNESS_RULES.flatMap((rule) =>
      Object.entries(allRules[rule].meta.messages).filter(([, text]) => /\. [A-Z{]/.test(text) && !shown.has(text)),
    );
    assert.deepEqual(missing, []);
  });

  for (const rule of Object.keys(allRules)) {
    it(`${rule} shows true examples`, () => {
      const examples = examplesOf(readFileSync(`rules-docs/${rule}.md`, 'utf8'));
      assert.ok(
        examples.some(({ errors }) => !errors),
        'The page shows nothing that the rule reports.',
      );
      for (const example of examples) checkCase(rule, inProject(example));
    });
  }
});
