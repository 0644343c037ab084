import assert from 'node:assert/strict';
import { applyFix, linterFor, suggestionsIn, underlined } from './lint.js';
import { UPGRADE_RULES } from './upgrade.js';

export { doc } from './lint.js';

/** Rules whose job is code, so that their fixes may change more than comments. */
const CODE_RULES = new Set(['prefer-type-annotations', 'no-unnecessary-type-assertion', ...Object.keys(UPGRADE_RULES)]);

const withCrlf = (text) => text.replaceAll(/\r?\n/g, '\r\n');

/**
 * Declares a rule's tests. `valid` and `invalid` map a test's name to its case, or a valid one to just its code.
 * A case has `code` and may have `options`, `settings`, `filename`, `cwd` and `languageOptions`. An invalid one has
 * `errors`, each with any of `messageId`, `at` (the underlined text), `line`, `message` (a pattern) and `suggestions`
 * (their outputs), and the `output` of a whole `--fix` if that changes anything.
 */
export function testRule(rule, { valid = {}, invalid = {} }) {
  describe(rule, () => {
    for (const [name, item] of Object.entries(valid)) {
      it(`accepts ${name}`, () =>
        checkCase(rule, { ...(typeof item === 'string' ? { code: item } : item), errors: [] }));
    }
    for (const [name, item] of Object.entries(invalid)) {
      it(`reports ${name}`, () => {
        assert.ok(item.errors?.length > 0, 'An invalid case lists its errors.');
        checkCase(rule, item);
      });
    }
  });
}

/** Besides the case's own expectations, a fix must settle, leave the program alone, and do the same under CRLF. */
export function checkCase(rule, { code, options = [], errors, output = code, ...environment }) {
  const linter = linterFor({ rules: { [rule]: ['error', ...options] }, ...environment });
  const messages = linter.verify(code);
  for (const text of messages.flatMap(({ message, suggestions = [] }) => [
    message,
    ...suggestions.map(({ desc }) => desc),
  ]))
    assert.doesNotMatch(text, /\{\{\w+\}\}/, 'A placeholder has no data.');
  if (errors)
    assert.deepEqual(
      messages.map((message, index) => observed(code, message, errors[index])),
      errors,
    );
  else assert.notDeepEqual(messages, []);
  if (messages.length === 0) return;

  checkSuggestions(rule, linter, code, messages);
  assert.equal(linter.fix(code).output, output);
  if (output === code) return;
  assert.equal(linter.fix(output).output, output, 'A second fix changes the file again.');
  if (!CODE_RULES.has(rule))
    assert.equal(linter.programOf(output), linter.programOf(code), 'The fix changes the program.');
  if (code.includes('\n'))
    assert.equal(linter.fix(withCrlf(code)).output, withCrlf(output), 'The fix differs under CRLF.');
}

/** A suggestion keeps the same promises. It has settled once the same edit is not offered again. */
function checkSuggestions(rule, linter, code, messages) {
  const offered = suggestionsIn(code, messages);
  for (const { desc, fix, output } of offered) {
    if (!CODE_RULES.has(rule))
      assert.equal(linter.programOf(output), linter.programOf(code), `"${desc}" changes the program.`);
    const again = linter.verify(output).flatMap(({ suggestions = [] }) => suggestions);
    const isRepeated = (each) => each.desc === desc && fix.text !== '' && each.fix.text === fix.text;
    const before = offered.filter(isRepeated).length;
    assert.ok(output !== code && again.filter(isRepeated).length < Math.max(before, 1), `"${desc}" is offered again.`);
  }
  if (offered.length === 0 || !code.includes('\n')) return;
  assert.deepEqual(
    suggestionsIn(withCrlf(code), linter.verify(withCrlf(code))).map(({ output }) => output),
    offered.map(({ output }) => withCrlf(output)),
    'A suggestion differs under CRLF.',
  );
}

/** The fields of a message that the expectation lists. */
function observed(code, message, expected = { message: '' }) {
  const facts = {
    messageId: message.messageId,
    at: underlined(code, message),
    line: message.line,
    message:
      expected.message instanceof RegExp && expected.message.test(message.message) ? expected.message : message.message,
    suggestions: (message.suggestions ?? []).map(({ fix }) => applyFix(code, fix)),
  };
  return Object.fromEntries(Object.keys(expected).map((key) => [key, facts[key]]));
}
