import assert from 'node:assert/strict';
import { Linter } from 'eslint';
import { defineConfig } from 'eslint/config';
import plugin, { configs, jsdoc, rules } from '../../src/index.js';
import { FAMILIES } from '../../src/presets/rule-presets.js';
import { doc } from '../helpers/lint.js';

const enabled = (name) =>
  Object.entries(configs[name].rules)
    .filter(([, entry]) => entry !== 'off')
    .map(([id]) => id.slice('jsdoc/'.length));
const ruleIds = (code, config, filename = 'file.js') =>
  new Linter().verify(code, config, filename).map(({ ruleId }) => ruleId);
const SOUNDNESS = [
  'check-overloads',
  'check-signatures',
  'check-type-imports',
  'check-typedefs',
  'no-ignored-types',
  'portable-types',
];

describe('presets', () => {
  it('are all valid configs', () => {
    for (const [name, config] of Object.entries(configs).filter(([, each]) => !Array.isArray(each.plugins))) {
      assert.deepEqual(
        new Linter().verify('', config, 'file.js').filter(({ ruleId }) => ruleId !== 'jsdoc/require-file-overview'),
        [],
        name,
      );
    }
  });

  it('hold only rules that have a type, which `--fix-type` goes by', () => {
    for (const [name, { meta }] of Object.entries(rules))
      assert.match(meta.type, /^(?:problem|suggestion|layout)$/, name);
  });

  it('are named correctly by every rule', () => {
    const known = new Set(
      [...FAMILIES].flatMap(([family, { variants }]) => [family, ...variants.map((variant) => family + variant)]),
    );
    const named = Object.values(rules).flatMap(({ meta: { docs } }) => [
      ...(docs.presets ?? []),
      ...(docs.exceptPresets ?? []),
      ...Object.keys(docs.presetOptions ?? {}),
    ]);
    assert.deepEqual(
      named.filter((name) => !known.has(name)),
      [],
    );
  });

  it('hold the same rules in eslintrc and flat form', () => {
    assert.deepEqual(configs['recommended-typescript-error'], {
      plugins: ['jsdoc'],
      rules: configs['flat/recommended-typescript-error'].rules,
    });
    assert.deepEqual(configs['recommended-typescript-error'].rules['jsdoc/check-tag-names'], [
      'error',
      { typed: true },
    ]);
    assert.equal(configs['recommended-typescript'].rules['jsdoc/require-param-type'], 'off');
  });

  it('have the soundness rules in `recommended`, and little more in `declarations`', () => {
    assert.deepEqual(
      SOUNDNESS.filter((name) => !enabled('recommended').includes(name)),
      [],
    );
    assert.deepEqual(
      enabled('declarations').filter((name) => !SOUNDNESS.includes(name)),
      ['check-param-names', 'no-undefined-types', 'valid-types'],
    );
  });

  it('resolve by name in `extends`', () => {
    const config = defineConfig({ plugins: { jsdoc: plugin }, extends: ['jsdoc/recommended'] });
    assert.deepEqual(ruleIds('function f() {}', config), ['jsdoc/require-jsdoc']);
  });

  it('choose by the file in `recommended-mixed`', () => {
    const code = `${doc('Does.', '@param {1} a One.')}function f(a) {}`;
    assert.deepEqual(
      ['a.js', 'a.ts'].map((file) => ruleIds(code, configs['flat/recommended-mixed'], file)),
      [[], ['jsdoc/no-types']],
    );
  });
});

describe('jsdoc()', () => {
  it('gives just the plugin by default', () =>
    assert.deepEqual(jsdoc(), { plugins: { jsdoc: plugin }, settings: { jsdoc: {} } }));

  it('adds rules, plugins and other keys to a preset', () => {
    const other = {};
    const config = jsdoc({
      config: 'flat/stylistic-typescript',
      files: ['a.js'],
      plugins: { other },
      rules: { 'jsdoc/tag-lines': 'off' },
    });
    assert.deepEqual(
      [config.files, config.plugins.other, config.rules['jsdoc/tag-lines'], config.rules['jsdoc/check-alignment']],
      [['a.js'], other, 'off', 'warn'],
    );
  });

  it('merges settings with those of `recommended`, unless told not to', () => {
    const settings = { structuredTags: { custom: {} } };
    const tagsOf = (more) =>
      Object.keys(jsdoc({ config: 'flat/recommended', settings, ...more }).settings.jsdoc.structuredTags);
    assert.deepEqual([tagsOf({}), tagsOf({ mergeSettings: false })], [['next', 'rejects', 'custom'], ['custom']]);
  });

  it('narrows each part of a list to the given files', () => {
    const config = jsdoc({ config: 'flat/recommended-mixed', files: ['src/**'] });
    assert.deepEqual(
      ['src/a.js', 'b.js'].map((file) => ruleIds('function f() {}', config, file)),
      [['jsdoc/require-jsdoc'], []],
    );
  });

  it('makes rules from `extraRuleDefinitions`', () => {
    const extraRuleDefinitions = {
      forbid: {
        Todo: { contexts: [{ context: 'any', comment: 'JsdocBlock:has(JsdocTag[tag=todo])', message: 'Do it now.' }] },
      },
      preferTypes: {
        date: {
          overrideSettings: { Date: { message: 'Use Instant.', replacement: 'Instant' } },
          url: 'https://example.com/date',
        },
      },
    };
    const config = jsdoc({
      extraRuleDefinitions,
      rules: { 'jsdoc/forbid-Todo': 'error', 'jsdoc/prefer-type-date': 'error' },
    });
    const code = doc('@todo Later.', '@type {Date}');
    assert.deepEqual(
      new Linter().verify(code, config).map(({ message }) => message),
      ['Do it now.', 'Use Instant.'],
    );
    assert.match(new Linter().verifyAndFix(code, config).output, /\{Instant\}/);
    assert.equal(rules['prefer-type-date'].meta.docs.url, 'https://example.com/date');
  });

  it('refuses what it cannot do', () => {
    for (const config of ['recommended', 'toString', 'flat/absent'])
      assert.throws(() => jsdoc({ config }), /must name a flat preset/);
    assert.throws(() => jsdoc({ extraRuleDefinitions: {}, plugins: { jsdoc: {} } }), /`plugins.jsdoc` is another/);
  });
});
