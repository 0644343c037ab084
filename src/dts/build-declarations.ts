// Turns the input files into type-checked declaration text. Nothing here writes to disk.
import path from 'node:path';
import type ts from 'typescript';
import { commonFolder, declarationNameOf, relativeSpecifier } from '../compiler/paths.js';
import { compilerOptionsFor } from './compiler/compiler-options.js';
import { dropDefaultArguments } from './compiler/default-arguments.js';
import { emitDeclarations, type Emitted } from './compiler/emit.js';
import { classesWithUntypedBase } from './compiler/untyped-values.js';
import { type CheckResult, verify } from './compiler/verify.js';
import type { Config } from './config/config.js';
import { checkCoverage, type Coverage } from './coverage/coverage.js';
import { documentedApi } from './coverage/documented-api.js';
import { exportClassTypes } from './declarations/export-classes.js';
import { patchDeclarations } from './declarations/patch-declarations.js';
import { declareCalls, declareResults } from './declarations/repair-constructors.js';
import {
  dropLocals,
  relativizeImports,
  repairOptionalParameters,
  restoreBases,
  widenEmptyTypes,
} from './declarations/repair-declarations.js';
import { repairNamespaces } from './declarations/repair-namespaces.js';
import { SUPPLIED_FILE, suppliedFileText } from './declarations/supplied-types.js';
import { addStandIn } from './declarations/supply-members.js';
import { ImportResolver } from './import-resolver.js';
import { readSource } from './inputs.js';
import { markerLine } from './output-folder.js';
import { type Problem, toProblem, untypedBaseNotice, unusedPatches } from './problems.js';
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
  /** What a user should know, although it is no error. */
  readonly notices: readonly Problem[];
  /** The files that have added members to the declarations of a source. */
  readonly donorsOf: (source: string) => string[];
  readonly anyCounts: CheckResult['anyCounts'];
  readonly coverage: Coverage;
}

/** Builds the same inputs with any number of configs. */
export class Builder {
  readonly originals = new Sources();
  readonly #resolver: ImportResolver;
  readonly #preparer: SourcePreparer;
  readonly #options: ts.CompilerOptions;

  constructor(
    readonly inputs: readonly string[],
    readonly outDir: string,
    readonly progress: (status: string) => void,
  ) {
    this.#options = compilerOptionsFor(inputs);
    this.#resolver = new ImportResolver(inputs, this.originals);
    const traces = inputs.flatMap((file) => this.originals.traceOf(file) ?? []);
    this.#preparer = new SourcePreparer(traces, (file) => this.#resolver.followerOf(file));
  }

  build(config: Config): Build {
    const { inputs, outDir, originals, progress } = this;
    const options = this.#options;
    const emitted = emitDeclarations({ inputs, options, config, preparer: this.#preparer, progress });
    const sourceRoot = commonFolder([...inputs, ...emitted.declarations.keys()]);
    const sourceOf = new Map<string, string>();
    const bodies = new Map<string, string>();
    const outputOf = (source: string): string =>
      path.join(outDir, declarationNameOf(path.relative(sourceRoot, source)));
    for (const source of emitted.declarations.keys()) {
      if (outputOf(source) === source) continue;
      sourceOf.set(outputOf(source), source);
      bodies.set(outputOf(source), this.#repaired(source, emitted));
    }
    const { additions } = this.#preparer;
    const entries = [...sourceOf.values()].flatMap((source) => {
      const trace = originals.traceOf(source);
      return (trace ? documentedApi(trace) : []).map((entry) => {
        const moved = additions.destinations.get(entry.block);
        const isMoved = moved !== undefined && bodies.has(outputOf(moved.file));
        return {
          ...entry,
          source,
          output: outputOf(isMoved ? moved.file : source),
          path: isMoved ? moved.path : entry.path,
        };
      });
    });
    for (const { key, output } of entries) if (config.memberReplacements.get(key)) addStandIn(bodies, output, key);

    const suppliedFile = path.join(outDir, SUPPLIED_FILE);
    const patchedNames = new Map<string, ReadonlySet<string>>();
    for (const [output, body] of bodies) {
      const source = sourceOf.get(output) as string;
      const specifier = relativeSpecifier(path.dirname(output), suppliedFile).replace(/\.d\.ts$/, '.js');
      const { text, names } = patchDeclarations(body, source, specifier, config);
      // These follow from the classes as the patches have left them.
      bodies.set(output, framed(emitted.prepared.has(source) ? exportClassTypes(declareCalls(text)) : text, config));
      patchedNames.set(output, names);
    }
    const supplied = suppliedFileText(config);
    if (supplied && config.file) {
      sourceOf.set(suppliedFile, config.file);
      bodies.set(suppliedFile, framed(supplied, config));
    }

    progress('Checking');
    const { program, errors, typePackages, anyCounts } = verify(bodies, options, commonFolder(inputs));
    const { coverage, missing } = checkCoverage(program, entries, patchedNames, config);
    const problems = [
      ...emitted.problems,
      ...errors.map((error) => {
        const source = sourceOf.get(path.resolve(error.file.fileName)) as string;
        return toProblem(error, [source, ...additions.donorsOf(source)], originals, config);
      }),
      ...missing,
    ];
    const outputs = new Map<string, string>();
    const notices: Problem[] = [];
    for (const [output, source] of sourceOf) {
      const checked = program.getSourceFile(output) as ts.SourceFile;
      const body =
        source === config.file ? checked.text : dropDefaultArguments(program, checked, () => readSource(source));
      const references = (typePackages.get(output) ?? [])
        .map((name) => `/// <reference types="${name}" />\n`)
        .filter((line) => !body.includes(line));
      outputs.set(output, markerLine(output, source) + references.join('') + body);
      const untyped = emitted.prepared.has(source) ? classesWithUntypedBase(program.getTypeChecker(), checked) : [];
      notices.push(...untyped.map((node) => untypedBaseNotice(node, source, originals)));
    }
    return {
      config,
      outputs,
      sourceOf,
      program,
      problems: [...problems, ...unusedPatches(config)],
      notices,
      donorsOf: (source) => additions.donorsOf(source),
      anyCounts,
      coverage,
    };
  }

  #repaired(source: string, { declarations, prepared }: Emitted): string {
    const text = relativizeImports(declarations.get(source) as string, source, (specifier) => {
      const target = this.#resolver.resolve(specifier, source);
      return target !== undefined && declarations.has(target) ? target : undefined;
    });
    const reshaped = prepared.get(source);
    if (!reshaped) return text;
    const repairs: ((text: string) => string)[] = [
      declareResults,
      (each) => repairNamespaces(each, () => this.originals.blocksOf(source)),
      (each) => restoreBases(each, reshaped.newClasses),
      (each) => dropLocals(each, reshaped.locals),
      repairOptionalParameters,
      widenEmptyTypes,
    ];
    return repairs.reduce((each, repair) => repair(each), text.replace(/^#!.*\n/, ''));
  }
}

function framed(body: string, { header, footer }: Config): string {
  return [header, body, footer]
    .map((part) => (part ? `${part.trimEnd()}\n` : ''))
    .join('')
    .replaceAll('\r\n', '\n');
}
