// Turns the input files into type-checked declaration text. Nothing here writes to disk.
import path from 'node:path';
import { compilerOptionsFor } from './compiler-host.js';
import type { Config } from './config.js';
import { emitDeclarations } from './emit.js';
import { commonFolder, declarationNameOf, JAVASCRIPT, relativePath } from './inputs.js';
import { markerLine } from './output-folder.js';
import { patchDeclarations } from './patch-declarations.js';
import { toProblem, type Problem, SourceBlocks, unusedPatches } from './problems.js';
import { repairNamespaces } from './repair-namespaces.js';
import { SUPPLIED_FILE, suppliedFileText } from './supplied-types.js';
import { type CheckResult, verify } from './verify.js';

export interface Build {
  /** The text of each file in the output folder. */
  readonly outputs: ReadonlyMap<string, string>;
  readonly problems: readonly Problem[];
  readonly anyCounts: CheckResult['anyCounts'];
}

export function buildDeclarations(
  inputs: readonly string[],
  outDir: string,
  config: Config,
  progress: (status: string) => void,
): Build {
  const root = commonFolder(inputs);
  const options = compilerOptionsFor(root);
  const { declarations, problems } = emitDeclarations({ inputs, options, config, progress });
  const sourceRoot = commonFolder([...inputs, ...declarations.keys()]);
  const suppliedFile = path.join(outDir, SUPPLIED_FILE);
  const blocks = new SourceBlocks();
  const sourceOf = new Map<string, string>();
  const bodies = new Map<string, string>();
  const add = (output: string, source: string, body: string): void => {
    sourceOf.set(output, source);
    bodies.set(
      output,
      [config.header, body, config.footer]
        .map((part) => (part ? `${part.trimEnd()}\n` : ''))
        .join('')
        .replaceAll('\r\n', '\n'),
    );
  };

  for (const [source, emitted] of declarations) {
    const output = path.join(outDir, declarationNameOf(path.relative(sourceRoot, source)));
    if (output === source) continue;
    const specifier = relativePath(path.dirname(output), suppliedFile)
      .replace(/^(?!\.\.\/)/, './')
      .replace(/\.d\.ts$/, '.js');
    const repaired = JAVASCRIPT.test(source)
      ? repairNamespaces(emitted.replace(/^#!.*\n/, ''), () => blocks.of(source))
      : emitted;
    add(output, source, patchDeclarations(repaired, specifier, config));
  }
  const supplied = suppliedFileText(config);
  if (supplied && config.file) add(suppliedFile, config.file, supplied);

  progress('Checking');
  const { errors, typePackages, anyCounts } = verify(bodies, options, root);
  for (const error of errors)
    problems.push(toProblem(error, sourceOf.get(path.resolve(error.file.fileName)) as string, blocks, config));
  const outputs = new Map(
    [...bodies].map(([output, body]) => {
      const references = (typePackages.get(output) ?? [])
        .map((name) => `/// <reference types="${name}" />\n`)
        .filter((line) => !body.includes(line));
      return [output, markerLine(output, sourceOf.get(output) as string) + references.join('') + body];
    }),
  );
  return { outputs, problems: [...problems, ...unusedPatches(config)], anyCounts };
}
