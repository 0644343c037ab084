import assert from 'node:assert/strict';
import { Linter } from 'eslint';
import { createRequire } from 'node:module';
import plugin from '../../src/index.js';
import { createProject } from './project.js';

const EMPTY_PROJECT = createProject({ 'package.json': '{}' });
const require = createRequire(import.meta.url);

/** The messages and suggestions that the tests have seen so far, each as `jsdoc/rule messageId`. */
export const producedMessages = new Set();

/** A doc comment with these lines, and a line break after it. */
export function doc(...lines) {
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`;
}

/**
 * A linter for `rules` (a map such as `{ 'check-types': ['error'] }`) or for a `preset`.
 * A `.ts` or `.tsx` file name brings typescript-eslint's parser.
 */
export function linterFor({
  rules = {},
  preset,
  settings,
  filename = 'file.js',
  languageOptions,
  cwd = EMPTY_PROJECT,
}) {
  const parser = /\.[cm]?tsx?$/.test(filename) ? { parser: require('typescript-eslint').parser } : {};
  const config = [
    { files: ['**/*.*'], plugins: { jsdoc: plugin }, linterOptions: { reportUnusedDisableDirectives: 'off' } },
    preset ? plugin.configs[`flat/${preset}`] : {},
    {
      languageOptions: { ...parser, ...languageOptions },
      settings: settings === undefined ? {} : { jsdoc: settings },
      rules: Object.fromEntries(Object.entries(rules).map(([name, entry]) => [`jsdoc/${name}`, entry])),
    },
  ].flat();
  const linter = new Linter({ cwd });
  const checked = (messages) => {
    assert.equal(messages.find((message) => !message.ruleId)?.message, undefined);
    for (const { ruleId, messageId, suggestions = [] } of messages)
      for (const each of [{ messageId }, ...suggestions]) producedMessages.add(`${ruleId} ${each.messageId}`);
    return messages;
  };
  return {
    verify: (code) => checked(linter.verify(code, config, filename)),
    fix(code) {
      const { output, messages } = linter.verifyAndFix(code, config, { filename });
      return { output, messages: checked(messages) };
    },
    /** The program without comments and positions. */
    programOf(code) {
      checked(
        linter.verify(
          code,
          config.map((part) => ({ ...part, rules: {} })),
          filename,
        ),
      );
      const noise = new Set(['parent', 'range', 'loc', 'start', 'end', 'comments', 'tokens']);
      return JSON.stringify(linter.getSourceCode().ast, (key, value) =>
        noise.has(key) ? undefined : typeof value === 'bigint' ? `${value}n` : value,
      );
    },
  };
}

/** The text that a message underlines. */
export function underlined(code, { line, column, endLine, endColumn }) {
  const lineStarts = [0, ...[...code.matchAll(/\n/g)].map(({ index }) => index + 1)];
  return code.slice(lineStarts[line - 1] + column - 1, lineStarts[endLine - 1] + endColumn - 1);
}

export function applyFix(code, { range: [start, end], text }) {
  return code.slice(0, start) + text + code.slice(end);
}

/** Each suggestion of the messages, as its description and the code that it gives. */
export function suggestionsIn(code, messages) {
  return messages
    .flatMap(({ suggestions = [] }) => suggestions)
    .map(({ desc, fix }) => ({ desc, fix, output: applyFix(code, fix) }));
}
