// The lint rule that keeps imports in src/ pointing down the layers, and keeps rules apart.
import path from 'node:path';

/** From the top down. `entries` stands for the files directly in src/. */
const LAYERS = [
  'audit',
  'dts',
  'compiler',
  'entries',
  'presets',
  'processor',
  'rules',
  'migrate',
  'rule-helpers',
  'snippets',
  'rule-factory',
  'semantics',
  'names',
  'project',
  'code',
  'comments',
  'types',
  'settings',
  'support',
];
const SOURCE = path.resolve(import.meta.dirname, '../../src');

/** The layer of a file, and in `rules` the rule that owns it. Gives nothing for a file outside src/. */
function locate(file) {
  const [folder, entry] = path.relative(SOURCE, file).split(path.sep);
  if (folder === '..') return undefined;
  const layer = entry === undefined ? 'entries' : folder;
  return { layer, rule: layer === 'rules' ? path.parse(entry).name : undefined };
}

/** @type {import('eslint').Rule.RuleModule} */
export default {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      unknownLayer: '`src/{{from}}/` is not a layer. Add it to `scripts/lint/layers.js` and to the architecture page.',
      upward: '`{{from}}` must not import from `{{to}}`, which is a higher layer. Move the shared code down.',
      otherRule: 'Rule `{{from}}` must not import from `{{to}}`. Move the shared code to `src/rule-helpers/`.',
    },
  },
  create(context) {
    const from = locate(context.filename);
    if (!from) return {};
    if (!LAYERS.includes(from.layer)) {
      return { Program: (node) => context.report({ node, messageId: 'unknownLayer', data: { from: from.layer } }) };
    }

    function check({ source }) {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const to = locate(path.resolve(path.dirname(context.filename), source.value));
      if (!to) return;
      if (LAYERS.indexOf(to.layer) < LAYERS.indexOf(from.layer)) {
        context.report({ node: source, messageId: 'upward', data: { from: from.layer, to: to.layer } });
      } else if (from.rule && to.rule && from.rule !== 'index' && from.rule !== to.rule) {
        context.report({ node: source, messageId: 'otherRule', data: { from: from.rule, to: to.rule } });
      }
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
