import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { linterFor } from './lint.js';
import { createProject, writeFiles } from './project.js';

export const UPGRADE_RULES = Object.fromEntries(
  ['arguments', 'constructors', 'exports', 'members'].map((name) => [`upgrade-${name}`, ['error']]),
);

/**
 * Fixes the files in `lib/`. By default all are linted before any is saved, as `eslint --fix` does. With `order`, each
 * is saved at once, as an editor does.
 */
export function upgrade(files, { order, ...config } = { rules: UPGRADE_RULES }) {
  const cwd = createProject({ 'package.json': '{ "name": "sample" }', ...files });
  const sources = Object.keys(files).filter((name) => /^lib.*js$/.test(name));
  const linterOf = (name) => linterFor({ ...config, cwd, filename: path.join(cwd, name) });
  const [outputs, unfixed] = [{}, []];
  for (const name of order?.(sources) ?? sources) {
    const reports = linterOf(name).verify(files[name]);
    for (const { message } of reports) assert.doesNotMatch(message, /\{\{\w+\}\}/, 'A placeholder has no data.');
    const { output, messages } = linterOf(name).fix(files[name]);
    outputs[name] = output;
    unfixed.push(...messages);
    if (order) writeFiles(cwd, { [name]: outputs[name] });
  }
  writeFiles(cwd, outputs);
  const messages = sources.flatMap((name) => linterOf(name).verify(outputs[name]));
  return { cwd, outputs, unfixed, messages };
}

/** What the project's `run.js` or `run.mjs` prints. */
function run(cwd, files) {
  const script = 'run.mjs' in files ? 'run.mjs' : 'run.js';
  const { status, stdout, stderr } = spawnSync(process.execPath, [script], { cwd, encoding: 'utf8', env: {} });
  assert.equal(status, 0, stderr);
  assert.notEqual(stdout, '');
  return stdout;
}

const commentsIn = (text) => text.match(/\b[A-Z][a-z]+(?: [a-z]+)*\./g) ?? [];
const withCrlf = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replaceAll('\n', '\r\n')]));

/**
 * Declares tests of programs that are rewritten. A case has the `files` of a package, the `outputs` that its files must
 * match, and the reports that are `left`. The program must print the same before and after.
 */
export function testRewrites(cases) {
  for (const [name, { files, outputs = {}, left = [] }] of Object.entries(cases)) {
    it(`rewrites ${name}`, () => {
      const result = upgrade(files);
      for (const [file, expected] of Object.entries(outputs)) {
        if (typeof expected === 'string') assert.equal(result.outputs[file], expected);
        else assert.match(result.outputs[file], expected);
      }
      assert.ok(
        Object.entries(result.outputs).some(([file, text]) => text !== files[file]),
        'Nothing was rewritten.',
      );
      assert.equal(
        run(result.cwd, files),
        run(createProject({ 'package.json': '{ "name": "sample" }', ...files }), files),
      );
      assertReports(result.messages, left);
      for (const [file, text] of Object.entries(result.outputs))
        for (const sentence of commentsIn(files[file]).filter((each) => each.includes(' ')))
          assert.ok(text.includes(sentence), `Lost: ${sentence}`);
      assert.deepEqual(upgrade(withCrlf(files)).outputs, withCrlf(result.outputs), 'The fix differs under CRLF.');
      for (const order of Object.keys(result.outputs).length > 1
        ? [(names) => names, (names) => names.toReversed()]
        : [])
        assert.deepEqual(
          upgrade(files, { rules: UPGRADE_RULES, order }).outputs,
          result.outputs,
          'The order of the files matters.',
        );
    }).timeout(20_000);
  }
}

/** Declares tests of programs that must stay as they are. A case is its files, or the text of one, and its reports. */
export function testRefusals(cases) {
  for (const [name, [given, ...reports]] of Object.entries(cases)) {
    it(`leaves ${name}`, () => {
      const files = typeof given === 'string' ? { 'lib/a.js': given } : given;
      const { outputs, messages } = upgrade(files);
      for (const [file, text] of Object.entries(outputs)) assert.equal(text, files[file]);
      assertReports(messages, reports);
    });
  }
}

function assertReports(messages, patterns) {
  assert.deepEqual(
    messages.map(({ message, fix }, index) => (!fix && patterns[index]?.test(message) ? patterns[index] : message)),
    patterns,
  );
}

/** A template whose lines lose the indentation that they share. */
export function code(strings, ...values) {
  const text = String.raw({ raw: strings }, ...values)
    .slice(1)
    .trimEnd();
  const margin = /^ */.exec(text)[0];
  return `${text.replaceAll(new RegExp(`^${margin}`, 'gm'), '')}\n`;
}
