// Finds the config to audit, and those that it refers to.
import path from 'node:path';
import ts from 'typescript';
import { textOf } from '../compiler/compiler-host.js';
import { declarationNameOf, hasDeclarations } from '../compiler/paths.js';
import { UsageError } from '../compiler/usage-error.js';
import { isFile, isFolder } from '../project/disk.js';
import { foldersUpFrom } from '../project/json.js';
import { isDeclarationFile } from '../support/file-names.js';

export interface Project {
  readonly config: string;
  /** The config and those that it extends, the nearest first. */
  readonly configFiles: readonly string[];
  readonly options: ts.CompilerOptions;
  readonly roots: readonly string[];
  readonly hasReferences: boolean;
}

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];
/** An unknown option, or an unknown value of one. Our compiler is not the judge of those. */
const OPTION_CODES = new Set([5023, 5025, 6046]);

export function findConfig(given: string | undefined, cwd: string): string {
  const place = path.resolve(cwd, given ?? '.');
  if (given !== undefined && isFile(place)) return place;
  if (!isFolder(place)) throw new UsageError(`${given} does not exist.`);
  const folders = given === undefined ? foldersUpFrom(place) : [place];
  const config = folders.flatMap((folder) => CONFIG_NAMES.map((name) => path.join(folder, name))).find(isFile);
  if (config !== undefined) return config;
  throw new UsageError(
    `There is no tsconfig.json or jsconfig.json in ${given ?? 'this folder or above it'}. Name a config with --project, or write ` +
      'a jsconfig.json such as { "compilerOptions": { "checkJs": true }, "include": ["lib"] }.',
  );
}

/** A config and all that its `references` lead to, apart from those that only list others. */
export function readProjects(config: string, cwd: string): Project[] {
  const configs = new Set([config]);
  const projects: Project[] = [];
  for (const file of configs) {
    const { options, fileNames, projectReferences = [], extended } = readConfig(file, cwd);
    for (const reference of projectReferences) configs.add(path.resolve(ts.resolveProjectReferencePath(reference)));
    const roots = fileNames.map((name) => path.resolve(name));
    const missing = roots.find((root) => !isFile(root));
    if (missing)
      throw new UsageError(`${path.relative(cwd, file)} lists ${path.relative(cwd, missing)}, which does not exist.`);
    if (roots.some(hasDeclarations))
      projects.push({
        config: file,
        configFiles: [file, ...extended],
        options,
        roots,
        hasReferences: projectReferences.length > 0,
      });
  }
  if (projects.length > 0) return projects;
  throw new UsageError(
    `${path.relative(cwd, config)} includes no source file. JavaScript needs "allowJs" or "checkJs".`,
  );
}

function readConfig(file: string, cwd: string): ts.ParsedCommandLine & { extended: string[] } {
  const name = path.relative(cwd, file);
  if (!isFile(file)) throw new UsageError(`${name} is among the "references", and does not exist.`);
  const source = ts.readJsonConfigFile(file, (each) => ts.sys.readFile(each));
  const parsed = ts.parseJsonSourceFileConfigFileContent(source, ts.sys, path.dirname(file), undefined, file);
  const error = ts.getConfigFileParsingDiagnostics(parsed).find(({ code }) => !OPTION_CODES.has(code));
  if (error)
    throw new UsageError(`${path.relative(cwd, error.file?.fileName ?? file)} cannot be used: ${textOf(error)}`);
  return { ...parsed, extended: (source.extendedSourceFiles ?? []).map((each) => path.resolve(each)) };
}

/** The declaration files that a project lists for their globals. One beside a source is found through its imports. */
export function ambientFilesOf({ roots }: Project): string[] {
  const shadowing = new Set(roots.filter(hasDeclarations).map(declarationNameOf));
  return roots.filter((file) => isDeclarationFile(file) && !shadowing.has(file));
}
