// `--init` builds, adds a patch for each error, and builds again, since a patch can bring further errors to light.
import path from 'node:path';
import { relativePath } from '../../compiler/paths.js';
import { isIdentifierName } from '../../types/keywords.js';
import type { Build, Builder } from '../build-declarations.js';
import type { Problem, Remedy } from '../problems.js';
import { parseConfig, PLACEHOLDER_MARK } from './config.js';
import { removalOf } from './leave-out.js';
import { LibraryTypes } from './library-types.js';
import { schemaPathFrom } from './schema-path.js';

const MAX_BUILDS = 8;
const KINDS = ['typeReplacements', 'aliases', 'interfaces', 'ignore', 'memberReplacements'] as const;

interface Patch {
  readonly kind: (typeof KINDS)[number];
  /** The key without its type parameters. */
  readonly name: string;
  readonly typeParameters?: number | undefined;
  readonly value?: string | object;
  /** What a person should do about it. A patch without a note is no placeholder. */
  readonly note?: string | undefined;
}

/** Returns the last build, whose config is the draft. */
export function draftConfig(builder: Builder, file: string): Build {
  const tried = new Set<string>();
  let patches: Patch[] = [];
  for (let count = 1; ; count++) {
    const build = builder.build(parseConfig(printConfig(patches, path.dirname(file)), file, path.basename(file)));
    const used = patches.filter(({ kind, name }) => !build.config[kind].unused.includes(name));
    const types = new LibraryTypes(build, builder);
    const patchesFor = (remedy: Remedy, problem: Problem, place: string): Patch[] =>
      remedy.kind === 'ignore' ? leaveOut(remedy, problem, place, build) : supplyType(remedy, problem, place, types);
    const drafted = new Map<string, Patch[]>();
    for (const problem of build.problems) {
      for (const remedy of problem.remedies ?? []) {
        const id = `${remedy.kind} ${remedy.name} ${remedy.kind === 'ignore' ? problem.location.file : remedy.isBase === true}`;
        const place = `${relativePath(path.dirname(file), problem.location.file)}:${problem.location.line}`;
        const added = tried.has(id) ? [] : (drafted.get(id) ?? patchesFor(remedy, problem, place));
        if (added.length === 0) continue;
        drafted.set(id, added);
        break;
      }
    }
    if (count === MAX_BUILDS || (drafted.size === 0 && used.length === patches.length)) return build;
    for (const id of drafted.keys()) tried.add(id);
    patches = merged([...used, ...[...drafted.values()].flat()]);
  }
}

/** Keeps one patch for each name. A name that a class extends must be an interface. */
function merged(patches: readonly Patch[]): Patch[] {
  const byName = new Map<string, Patch>();
  for (const patch of patches) {
    const id = `${patch.kind === 'interfaces' ? 'aliases' : patch.kind} ${patch.name}`;
    if (!byName.has(id) || patch.kind === 'interfaces') byName.set(id, patch);
  }
  return [...byName.values()];
}

function leaveOut({ name }: Remedy, { source, location, message }: Problem, place: string, build: Build): Patch[] {
  const { key, replacement } = removalOf(build, name, source ?? location.file) ?? {};
  if (key === undefined) return [];
  if (replacement === undefined) return [{ kind: 'ignore', name: key, note: `This is left out. ${place}: ${message}` }];
  return [
    {
      kind: 'memberReplacements',
      name: key,
      value: { declaration: replacement },
      note: `Give this its types. ${place}: ${message}`,
    },
  ];
}

function supplyType(
  { kind, name, typeArguments, isBase }: Remedy,
  problem: Problem,
  place: string,
  types: LibraryTypes,
): Patch[] {
  const own = types.find(name, problem.location.file);
  // A type that the library defines but does not export cannot be named, and must not be faked either.
  if (own === 'hidden') {
    if (problem.remedies?.some((remedy) => remedy.kind === 'ignore')) return [];
    // Under its plain name the compiler can read it, and the next build then finds the declarations that use it.
    const note = `The library does not export the type that \`${name}\` means at ${place}.`;
    return [{ kind: 'typeReplacements', name, value: name.split(/[.~#]/).at(-1) ?? name, note }];
  }
  const alias = kind === 'type' ? types.newName(name) : name;
  const replacements: Patch[] = kind === 'type' ? [{ kind: 'typeReplacements', name, value: alias }] : [];
  if (own) {
    const note = own.isCertain ? undefined : `Check that this is what \`${name}\` means at ${place}.`;
    const list = own.typeParameters > 0 ? `<${parameterNames(own.typeParameters).join(', ')}>` : '';
    return [
      ...replacements,
      { kind: 'aliases', name: alias, typeParameters: own.typeParameters, value: own.type + list, note },
    ];
  }
  const placeholder = { name: alias, typeParameters: typeArguments, note: `Say what \`${name}\` means at ${place}.` };
  const supplied: Patch = isBase
    ? { kind: 'interfaces', value: {}, ...placeholder }
    : { kind: 'aliases', value: 'unknown', ...placeholder };
  return isIdentifierName(alias) ? [...replacements, supplied] : [];
}

function parameterNames(count: number): string[] {
  return Array.from({ length: count }, (_, index) => `T${index + 1}`);
}

function printConfig(patches: readonly Patch[], folder: string): string {
  const sections = KINDS.flatMap((kind) => {
    const entries = patches
      .filter((patch) => patch.kind === kind)
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .map(({ name, typeParameters = 0, value, note }) => {
        const parameters = parameterNames(typeParameters).map((each) => `${each} = any`);
        const key = JSON.stringify(parameters.length > 0 ? `${name}<${parameters.join(', ')}>` : name);
        const comment = note === undefined ? '' : `    ${PLACEHOLDER_MARK}: ${note.replaceAll(/\s+/g, ' ')}\n`;
        return `${comment}    ${key}${value === undefined ? '' : `: ${JSON.stringify(value)}`}`;
      });
    const [open, close] = kind === 'ignore' ? '[]' : '{}';
    return entries.length > 0 ? [`  "${kind}": ${open}\n${entries.join(',\n')}\n  ${close}`] : [];
  });
  const schema = `  "$schema": ${JSON.stringify(schemaPathFrom(folder))}`;
  return `{\n${[schema, ...sections].join(',\n')}\n}\n`;
}
