import { commonFolder, declarationNameOf, isOwnFile, JAVASCRIPT } from '../compiler/paths.js';
import { realPathOf } from '../project/disk.js';
import { resolveModule } from '../project/look-up.js';
import { placeAt } from '../project/project.js';
import { sourceOfOutput } from './output-folder.js';
import type { ImportFollower } from './reshape/print-module.js';
import type { Sources } from './sources.js';

/** Finds the source of an import, even where the project would resolve it to declarations of that source. */
export class ImportResolver {
  readonly #root: string;
  readonly #inputsByRealPath = new Map<string, string>();

  constructor(
    inputs: readonly string[],
    private readonly sources: Sources,
  ) {
    this.#root = commonFolder(inputs);
    for (const file of inputs.filter((each) => JAVASCRIPT.test(each)))
      this.#inputsByRealPath.set(realPathOf(file), file).set(declarationNameOf(realPathOf(file)), file);
  }

  resolve(specifier: string, from: string): string | undefined {
    const place = placeAt(from, this.#root);
    const found = place && resolveModule(place, { specifier });
    const target = found && (sourceOfOutput(found) ?? found);
    return target && (this.#inputsByRealPath.get(target) ?? target);
  }

  followerOf(from: string, seen: readonly string[] = []): ImportFollower {
    return ({ specifier, name }) => {
      const file = this.resolve(specifier, from);
      const isNew = file !== undefined && isOwnFile(file, this.#root) && !seen.includes(file);
      const trace = isNew ? this.sources.traceOf(file) : undefined;
      const isWhole = name === undefined || (name === 'default' && trace?.format === 'commonjs');
      const value = isWhole ? trace?.exports : trace?.exports.members.get(name)?.value;
      if (!file || !trace || !value) return undefined;
      return (value.source && this.followerOf(file, [...seen, from])(value.source)) ?? { trace, value };
    };
  }
}
