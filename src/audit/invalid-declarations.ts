// Compiles each compiler's declarations as a strict consumer would, with every compiler.
import ts from 'typescript';
import { innermostAt, namesOf, parseDeclarations, syntaxErrorsOf } from '../compiler/declaration-tree.js';
import { declarationNameOf } from '../compiler/paths.js';
import { type Compiler, type CompilerError, type Job, majorOf } from '../compiler/run/compiler.js';
import { isFile } from '../project/disk.js';
import { isInstalled, namesPackage } from '../project/packages.js';
import { addTo } from '../support/add-to.js';
import { isTypeScriptFile } from '../support/file-names.js';
import type { ProjectRun } from './project-run.js';
import { ambientFilesOf } from './projects.js';
import type { InvalidDeclaration, Site } from './report.js';

const CONSUMER = {
  strict: true,
  noImplicitAny: true,
  strictNullChecks: true,
  skipLibCheck: false,
  noCheck: false,
  allowJs: false,
  checkJs: false,
  maxNodeModuleJsDepth: 0,
  noUnusedLocals: false,
  noUnusedParameters: false,
  noImplicitOverride: false,
  isolatedDeclarations: false,
  target: 'esnext',
};
const MODULE_NOT_FOUND = 2307;

export function invalidDeclarationsOf(run: ProjectRun, progress: (status: string) => void): InvalidDeclaration[] {
  const found = new Map<string, InvalidDeclaration>();
  for (const emitter of run.outputs) {
    // A file that this compiler crashes on would be missed wherever it is imported, so another's stands in for it.
    const texts = new Map([...run.outputs, emitter].flatMap(({ declarations }) => [...declarations]));
    const sources = new Map([...texts.keys()].map((source) => [placeFor(source), source]));
    const overlay = new Map([...sources].map(([file, source]) => [file, texts.get(source) as string]));
    for (const { compiler } of run.outputs) {
      progress(`Checking the declarations of ${emitter.compiler.version} with ${compiler.version}`);
      const errors = new Map<string, CompilerError[]>();
      for (const error of compiler.compile(consumerJob(run, compiler, overlay)).errors)
        addTo(errors, error.file ?? '', error);
      for (const [file, source] of sources) {
        if (!errors.has(file) || !run.isOwn(source) || !emitter.declarations.has(source)) continue;
        for (const { site, error } of traceBack(run, source, overlay.get(file) as string, errors.get(file) ?? [])) {
          const key = `${source} ${site.line} ${site.column} ${error.code}`;
          const known = found.get(key);
          found.set(key, {
            ...(known ?? { kind: 'invalid-declaration', ...site, message: error.text, code: error.code }),
            emittedBy: [...new Set([...(known?.emittedBy ?? []), emitter.compiler.version])],
            rejectedBy: [...new Set([...(known?.rejectedBy ?? []), compiler.version])],
          });
        }
      }
    }
  }
  return [...found.values()];
}

/** Beside its source, a file's imports resolve as the source's do. A declaration file that is there already stays. */
function placeFor(source: string): string {
  const file = declarationNameOf(source);
  return isFile(file) || isTypeScriptFile(source) ? file.replace(/\.d\.\w+$/, '.emitted$&') : file;
}

function consumerJob({ project }: ProjectRun, compiler: Compiler, overlay: ReadonlyMap<string, string>): Job {
  const { types, module, target = ts.ScriptTarget.ES5 } = project.options;
  const options = {
    ...CONSUMER,
    // Which globals a consumer loads is not the library's fault. Before 6.0, all are loaded by default.
    ...(types === undefined && majorOf(compiler) >= 6 && { types: ['*'] }),
    // The default of `module` follows `target`, and that of `moduleResolution` follows `module`.
    ...(module === undefined && target === ts.ScriptTarget.ES5 && majorOf(compiler) < 6 && { module: 'commonjs' }),
  };
  return { config: project.config, options, roots: [...overlay.keys(), ...ambientFilesOf(project)], overlay };
}

function traceBack(
  run: ProjectRun,
  source: string,
  text: string,
  errors: readonly CompilerError[],
): { site: Site; error: CompilerError }[] {
  const parsed = parseDeclarations(text);
  // What follows text that does not parse is mostly noise.
  const [syntaxError] = syntaxErrorsOf(parsed);
  const [first] = errors.filter(({ start }) => start >= (syntaxError?.start ?? 0)).sort((a, b) => a.start - b.start);
  return (syntaxError && first ? [first] : errors).flatMap((error) => {
    const node = innermostAt(parsed, error.start);
    const word = ts.isIdentifier(node) || ts.isStringLiteral(node) ? node.text : '';
    // A consumer who uses that part has the package.
    if (error.code === MODULE_NOT_FOUND && namesPackage(word) && !isInstalled(word, source)) return [];
    const isImport = ts.findAncestor(
      node,
      (each) => ts.isImportDeclaration(each) || ts.isImportEqualsDeclaration(each),
    );
    const isType = ts.findAncestor(node, ts.isTypeAliasDeclaration) !== undefined;
    const file = run.sourceAt(source);
    return { site: isImport ? file.siteOfWord(word) : file.siteOf(namesOf(node), { isType, word }), error };
  });
}
