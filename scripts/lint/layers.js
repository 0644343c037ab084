// The lint rule that keeps imports in src/ pointing down the layers, keeps rules apart, and forbids cycles.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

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

/** Each of these is one recursive whole that is spread over several files, which may therefore import each other. */
const RECURSIVE_PARTS = [
  /comments.(?:model|tag-type)\.ts$/,
  /types.grammar[\w-]*\.ts$/,
  /reshape.trace[\w-]*\.ts$/,
  /flow.read-\w+\.ts$/,
];

const importsByFile = new Map();

/** The files of its own layer that a file on disk imports, types included. A cycle through two layers goes upward. */
function importsOf(file) {
  const changedAt = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (changedAt === undefined) return [];
  if (importsByFile.get(file)?.changedAt !== changedAt) {
    const files = ts
      .preProcessFile(fs.readFileSync(file, 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => resolve(file, fileName))
      .filter((each) => locate(each)?.layer === locate(file).layer);
    importsByFile.set(file, { changedAt, files });
  }
  return importsByFile.get(file).files;
}

function resolve(importer, specifier) {
  return path.resolve(path.dirname(importer), specifier.replace(/\.js$/, '.ts'));
}

/** The shortest chain of imports from one file to another, if there is one. */
function chainBetween(start, end) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === end) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

/** @type {import('eslint').Rule.RuleModule} */
export default {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      unknownLayer: '`src/{{from}}/` is not a layer. Add it to `scripts/lint/layers.js` and to the architecture page.',
      upward: '`{{from}}` must not import from `{{to}}`, which is a higher layer. Move the shared code down.',
      cycle: 'This import closes a cycle: {{chain}}. Move what both ends need to a file of its own.',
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
      const target = resolve(context.filename, source.value);
      const to = locate(target);
      if (!to) return;
      if (LAYERS.indexOf(to.layer) < LAYERS.indexOf(from.layer)) {
        context.report({ node: source, messageId: 'upward', data: { from: from.layer, to: to.layer } });
      } else if (from.rule && to.rule && from.rule !== 'index' && from.rule !== to.rule) {
        context.report({ node: source, messageId: 'otherRule', data: { from: from.rule, to: to.rule } });
      } else if (to.layer === from.layer) {
        const chain = chainBetween(target, context.filename);
        if (!chain || RECURSIVE_PARTS.some((part) => chain.every((file) => part.test(file)))) return;
        const names = chain.map((file) => path.relative(SOURCE, file));
        context.report({ node: source, messageId: 'cycle', data: { chain: names.join(' → ') } });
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
