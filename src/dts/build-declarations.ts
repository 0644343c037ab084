// Turns the input files into type-checked declaration text. Nothing here writes to disk.
import path from 'node:path';
import type ts from 'typescript';
import { compilerOptionsFor } from './compiler/compiler-host.js';
import { emitDeclarations, type Emitted } from './compiler/emit.js';
import { type CheckResult, verify } from './compiler/verify.js';
import type { Config } from './config/config.js';
import { checkCoverage, type Coverage } from './coverage/coverage.js';
import { type ApiEntry, documentedApi } from './coverage/documented-api.js';
import { patchDeclarations } from './declarations/patch-declarations.js';
import { dropLocals, relativizeImports, repairOptionalParameters } from './declarations/repair-declarations.js';
import { repairNamespaces } from './declarations/repair-namespaces.js';
import { SUPPLIED_FILE, suppliedFileText } from './declarations/supplied-types.js';
import { addStandIn } from './declarations/supply-members.js';
import { commonFolder, declarationNameOf, JAVASCRIPT, relativePath } from './inputs.js';
import { markerLine } from './output-folder.js';
import { type Problem, toProblem, unusedPatches } from './problems.js';
import { LibraryClasses } from './reshape/library-classes.js';
import { SourcePreparer } from './reshape/prepare-source.js';
import { Sources } from './sources.js';

export interface Build {
  readonly config: Config;
  /** The text of each file in the output folder. */
  readonly outputs: ReadonlyMap<string, string>;
  readonly sourceOf: ReadonlyMap<string, string>;
  /** The program in which the outputs were checked. */
  readonly program: ts.Program;
  readonly problems: readonly Problem[];
  readonly anyCounts: CheckResult['anyCounts'];
  readonly coverage: Coverage;
}

/** Builds the same inputs with any number of configs. */
export class Builder {
  readonly originals = new Sources();
  readonly #preparer: SourcePreparer;
  readonly #options: ts.CompilerOptions;

  constructor(
    readonly inputs: readonly string[],
    readonly outDir: string,
    readonly progress: (status: string) => void,
  ) {
    this.#options = compilerOptionsFor(inputs);
    this.#preparer = new SourcePreparer(
      new LibraryClasses(inputs.flatMap((file) => this.originals.traceOf(file) ?? [])),
    );
  }

  build(config: Config): Build {
    const { inputs, outDir, originals, progress } = this;
    const options = this.#options;
    const emitted = emitDeclarations({ inputs, options, config, originals, preparer: this.#preparer, progress });
    const sourceRoot = commonFolder([...inputs, ...emitted.declarations.keys()]);
    const sourceOf = new Map<string, string>();
    const bodies = new Map<string, string>();
    const entries = new Map<string, ApiEntry[]>();
    for (const source of emitted.declarations.keys()) {
      const output = path.join(outDir, declarationNameOf(path.relative(sourceRoot, source)));
      if (output === source) continue;
      const trace = originals.traceOf(source);
      sourceOf.set(output, source);
      bodies.set(output, this.#repaired(source, emitted));
      entries.set(output, trace ? documentedApi(trace) : []);
    }
    for (const [output, list] of entries)
      for (const { key, path: keys } of list)
        if (!keys && config.memberReplacements.get(key)) addStandIn(bodies, output, key);

    const suppliedFile = path.join(outDir, SUPPLIED_FILE);
    const patchedNames = new Map<string, ReadonlySet<string>>();
    for (const [output, body] of bodies) {
      const specifier = relativePath(path.dirname(output), suppliedFile).replace(/^(?!\.\.\/)/, './');
      const { text, names } = patchDeclarations(body, specifier.replace(/\.d\.ts$/, '.js'), config);
      bodies.set(output, framed(text, config));
      patchedNames.set(output, names);
    }
    const supplied = suppliedFileText(config);
    if (supplied && config.file) {
      sourceOf.set(suppliedFile, config.file);
      bodies.set(suppliedFile, framed(supplied, config));
    }

    progress('Checking');
    const { program, errors, typePackages, anyCounts } = verify(bodies, options, commonFolder(inputs));
    const coverage = { documented: 0, emitted: 0, typed: 0 };
    const problems = [
      ...emitted.problems,
      ...errors.map((error) =>
        toProblem(error, sourceOf.get(path.resolve(error.file.fileName)) as string, originals, config),
      ),
      ...[...entries].flatMap(([output, list]) => {
        const file = {
          source: sourceOf.get(output) as string,
          entries: list,
          output: program.getSourceFile(output) as ts.SourceFile,
          patchedNames: patchedNames.get(output) as ReadonlySet<string>,
        };
        return checkCoverage(program.getTypeChecker(), file, config, coverage);
      }),
    ];
    const outputs = new Map(
      [...bodies].map(([output, body]) => {
        const references = (typePackages.get(output) ?? [])
          .map((name) => `/// <reference types="${name}" />\n`)
          .filter((line) => !body.includes(line));
        return [output, markerLine(output, sourceOf.get(output) as string) + references.join('') + body];
      }),
    );
    return {
      config,
      outputs,
      sourceOf,
      program,
      problems: [...problems, ...unusedPatches(config)],
      anyCounts,
      coverage,
    };
  }

  #repaired(source: string, { declarations, prepared, resolve }: Emitted): string {
    const text = relativizeImports(declarations.get(source) as string, source, (specifier) => {
      const target = resolve(specifier, source);
      return target !== undefined && declarations.has(target) ? target : undefined;
    });
    if (!JAVASCRIPT.test(source)) return text;
    const named = repairNamespaces(text.replace(/^#!.*\n/, ''), () => this.originals.blocksOf(source));
    return repairOptionalParameters(dropLocals(named, prepared.get(source)?.locals ?? new Set()));
  }
}

function framed(body: string, { header, footer }: Config): string {
  return [header, body, footer]
    .map((part) => (part ? `${part.trimEnd()}\n` : ''))
    .join('')
    .replaceAll('\r\n', '\n');
}
