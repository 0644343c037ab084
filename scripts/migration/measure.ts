// Migrates a copy of a package as the guide says, and lets the compiler compare it with the original.
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { transformSync } from 'esbuild';
import { ESLint, type Linter } from 'eslint';
import ts from 'typescript';
import { parser } from 'typescript-eslint';
import { compareModules } from '../../src/compiler/compare/compare-modules.js';
import { differencesOf } from '../../src/compiler/compare/differences.js';
import { exportsOf, moduleOf } from '../../src/compiler/compare/symbols.js';
import { declarationNameOf } from '../../src/compiler/paths.js';
import jsdoc from '../../src/index.js';

export interface Measurement {
  readonly files: number;
  readonly tagsBefore: number;
  readonly tagsAfter: number;
  readonly errorsBefore: readonly string[];
  readonly errorsAfter: readonly string[];
  readonly reports: readonly string[];
  readonly exports: number;
  readonly changedExports: readonly string[];
  /** Files that emit other JavaScript, apart from `reassigningFiles`. */
  readonly changedFiles: readonly string[];
  /** Files that emit the same JavaScript, and then assign to `module.exports` what it already is. */
  readonly reassigningFiles: readonly string[];
  /** Files that come out differently if each is fixed and written by itself, the last one first. */
  readonly orderDependentFiles: readonly string[];
}

const OPTIONS = {
  strict: true,
  module: 'preserve',
  target: 'esnext',
  skipLibCheck: true,
  allowJs: true,
  checkJs: true,
  noEmit: true,
};
const TYPED_TAG = /@(?:import |(?!throws|see|link)\w+ +\{(?!@))/g;

/**
 * Works in `home/before`, `home/after` and `home/reversed`, which must be able to resolve the package's dependencies.
 * `sources` are the files and folders to migrate.
 */
export async function measureMigration(
  original: string,
  sources: readonly string[],
  home: string,
  compilerOptions: object = {},
): Promise<Measurement> {
  const json = { ...OPTIONS, ...compilerOptions };
  const [before, after, reversed] = ['before', 'after', 'reversed'].map((name) => path.join(home, name)) as [
    string,
    string,
    string,
  ];
  cpSync(original, before, { recursive: true, dereference: true });
  const names = sources.flatMap((source) => filesIn(before, source)).filter((name) => /\.[cm]?js$/.test(name));
  const renamed = (name: string): string => name.replace(/js$/, 'ts');
  // A built declaration file is not part of the source.
  for (const name of names)
    if (existsSync(path.join(before, `${declarationNameOf(name)}.map`)))
      rmSync(path.join(before, declarationNameOf(name)));
  const config = { compilerOptions: json, include: [...sources.map(renamed), 'types'] };
  writeFileSync(path.join(before, 'tsconfig.json'), JSON.stringify(config));
  for (const copy of [after, reversed]) {
    cpSync(before, copy, { recursive: true });
    for (const name of names) renameSync(path.join(copy, name), path.join(copy, renamed(name)));
  }
  const reports = await fix(after, names.map(renamed));
  for (const name of names.toReversed()) await fix(reversed, [renamed(name)]);
  for (const name of names) rmSync(path.join(after, declarationNameOf(name)), { force: true });

  const { options } = ts.convertCompilerOptionsFromJson(json, before);
  const published = (name: string): string =>
    existsSync(path.join(before, declarationNameOf(name))) ? declarationNameOf(name) : name;
  const roots = {
    before: [...new Set([...names, ...names.map(published)])].map((name) => path.join(before, name)),
    after: names.map((name) => path.join(after, renamed(name))),
  };
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => before };
  const both = ts.createProgram([...roots.before, ...roots.after], options, host);
  const sourceOf = (folder: string, name: string): ts.SourceFile =>
    both.getSourceFile(path.join(folder, name)) as ts.SourceFile;
  const errorsIn = (folder: string, files: readonly string[]): string[] =>
    files
      .map((name) => sourceOf(folder, name))
      .flatMap((source) => [...both.getSyntacticDiagnostics(source), ...both.getSemanticDiagnostics(source)])
      .map((error) => ts.formatDiagnostic(error, { ...host, getCurrentDirectory: () => folder }).trim());
  const read = (folder: string, name: string): string => readFileSync(path.join(folder, name), 'utf8');
  const checker = both.getTypeChecker();
  const pairs = names.map((name) => ({
    source: name,
    old: sourceOf(before, published(name)),
    now: sourceOf(after, renamed(name)),
  }));
  const sourceNames = new Map(
    pairs.flatMap(({ source, old, now }) => [old, now].map((file) => [file, source] as const)),
  );
  const differences = differencesOf(compareModules(checker, pairs, (file) => sourceNames.get(file)));
  const compared = names.map((name) => ({
    name,
    emitted: [emit(name, read(before, name)), emit(renamed(name), read(after, renamed(name)))] as const,
  }));
  const changed = compared.filter(({ emitted: [first, second] }) => first !== second);
  const reassigning = changed.filter(
    ({ emitted: [first, second] }) =>
      second.startsWith(first) && /^module\.exports=[\w$.]+;$/.test(second.slice(first.length)),
  );
  const countTags = (texts: readonly string[]): number => texts.join('\n').match(TYPED_TAG)?.length ?? 0;
  return {
    files: names.length,
    tagsBefore: countTags(names.map((name) => read(before, name))),
    tagsAfter: countTags(names.map((name) => read(after, renamed(name)))),
    errorsBefore: errorsIn(before, names),
    errorsAfter: errorsIn(after, names.map(renamed)),
    reports,
    exports: pairs
      .flatMap(({ old }) => moduleOf(checker, old) ?? [])
      .reduce((sum, module) => sum + Math.max(exportsOf(checker, module).size, 1), 0),
    changedExports: differences
      .filter(({ isExtension }) => !isExtension)
      .map(
        ({ source, name, text, before: was = 'nothing', after: is = 'nothing' }) =>
          `${source}: \`${name}\` ${text}: ${was} → ${is}`,
      ),
    changedFiles: changed.filter((each) => !reassigning.includes(each)).map(({ name }) => name),
    reassigningFiles: reassigning.map(({ name }) => name),
    orderDependentFiles: names.filter((name) => read(after, renamed(name)) !== read(reversed, renamed(name))),
  };
}

function filesIn(folder: string, source: string): string[] {
  if (path.extname(source) !== '') return [source];
  const names = readdirSync(path.join(folder, source), { recursive: true, encoding: 'utf8' });
  return names.map((name) => path.join(source, name)).sort();
}

/** Runs one `eslint --fix`, and returns what it still reports. */
async function fix(cwd: string, files: string[]): Promise<string[]> {
  const config: Linter.Config = {
    ...jsdoc.configs['flat/migrate-to-typescript'],
    files: ['**/*.{ts,cts,mts}'],
    languageOptions: { parser },
  };
  const eslint = new ESLint({
    cwd,
    fix: true,
    allowInlineConfig: false,
    overrideConfigFile: true,
    overrideConfig: config,
  });
  const results = await eslint.lintFiles(files);
  await ESLint.outputFixes(results);
  return results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, message }) => `${path.relative(cwd, filePath)}:${line} ${message}`),
  );
}

/** The emitted JavaScript without comments, layout and needless parentheses. The compiler makes every file strict. */
function emit(fileName: string, code: string): string {
  const compilerOptions = { module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ESNext, removeComments: true };
  const { outputText } = ts.transpileModule(code, {
    fileName,
    compilerOptions,
    transformers: { after: [withoutParentheses] },
  });
  return transformSync(outputText, { minifyWhitespace: true }).code.replaceAll('"use strict";', '').trim();
}

/** The compiler puts back those that are needed. */
function withoutParentheses(context: ts.TransformationContext): ts.Transformer<ts.SourceFile> {
  const visit = (node: ts.Node): ts.Node =>
    ts.isParenthesizedExpression(node) ? visit(node.expression) : ts.visitEachChild(node, visit, context);
  return (source) => visit(source) as ts.SourceFile;
}
