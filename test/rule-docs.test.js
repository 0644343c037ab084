import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { allRules } from '../src/rules/index.js';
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
