import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { messageOf } from '../compiler/compiler-host.js';
import { configKeyOf, declarationsAround, declaredName, innermostAt } from '../compiler/declaration-tree.js';
import { isRelative } from '../project/packages.js';
import { stripByteOrderMark } from '../support/byte-order-mark.js';
import type { Config } from './config/config.js';
import type { Sources } from './sources.js';

export interface Location {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

export interface Problem {
  readonly location: Location;
  readonly message: string;
  /** The patch or edit that would fix it. */
  readonly advice: string;
  /** The patches that `--init` tries, from the one that loses least. */
  readonly remedies?: readonly Remedy[];
  /** The source of the declaration, if the comment may be in another file that adds to it. */
  readonly source?: string | undefined;
}

/** Supply an unknown name, replace a written type with a supplied one, or leave out the declaration with that key. */
export interface Remedy {
  readonly kind: 'alias' | 'type' | 'ignore';
  readonly name: string;
  readonly typeArguments?: number | undefined;
  /** Whether a class extends or implements the type, which `unknown` does not allow. */
  readonly isBase?: boolean;
}

const UNKNOWN_NAME_CODES = new Set([2304, 2552, 2583]);
const WRONG_NAME_CODES = new Set([2314, 2315, 2503, 2694, 2702, 2707, 2709, 2713, 2724, 2749, 2833]);
const MISSING_PACKAGE_CODES = new Set([2307, 2580, 2591, 2688, 7016]);
const WORD_BOUNDARY = /[^\w$./-]+|\b(?=\.)|(?<=\.)\b/;

/** Traces an error in the declarations back to its comment or its patch. The first of `files` is their source. */
export function toProblem(
  error: ts.DiagnosticWithLocation,
  files: readonly string[],
  sources: Sources,
  config: Config,
): Problem {
  const { file, start, length, code } = error;
  const [source] = files;
  const node = innermostAt(file, start);
  const declarations = declarationsAround(node);
  const message = messageOf(error);
  const patchKey = declarations
    .map(configKeyOf)
    .find((key) => config.memberReplacements.get(key) ?? source === config.file);
  if (patchKey !== undefined || source === config.file) {
    return {
      location: locationInConfig(config, patchKey ?? ''),
      message,
      advice: `Correct the patch for \`${patchKey}\`.`,
    };
  }
  const word = file.text.slice(start, start + length).replaceAll(/["']/g, '');
  const use = ts.findAncestor(node, (each) => ts.isTypeReferenceNode(each) || ts.isExpressionWithTypeArguments(each));
  const reference = use ? use.getChildAt(0).getText() : word;
  const members = declarations.filter((each) => !ts.findAncestor(each, ts.isParameter));
  const member = members.at(-1);
  const location = locationInSource(
    files,
    sources,
    declarations.map((each) => declaredName(each) as string),
    word,
  );
  const remedies = [...(use ? typeRemedies(code, use, reference) : []), ...memberRemedies(message, members)];
  return { location, message, advice: adviceFor(code, reference, member && configKeyOf(member)), remedies, source };
}

/** What to tell about a class whose base is `any`. It is no error, because the declaration says all that is known. */
export function untypedBaseNotice(node: ts.ClassDeclaration, source: string, sources: Sources): Problem {
  const name = declaredName(node) ?? 'default';
  return {
    location: locationInSource([source], sources, [name], name),
    message: `The base class of \`${name}\` has no types, so all that it inherits is \`any\`.`,
    advice: 'Install the `@types` package of the base, or name a type for it with `@extends`.',
  };
}

function typeRemedies(code: number, use: ts.Node, name: string): Remedy[] {
  const typeArguments = (use as ts.NodeWithTypeArguments).typeArguments?.length;
  const isUnknown = UNKNOWN_NAME_CODES.has(code) || MISSING_PACKAGE_CODES.has(code);
  if (!isUnknown && !WRONG_NAME_CODES.has(code)) return [];
  const isBase = ts.isExpressionWithTypeArguments(use);
  return [{ kind: isUnknown && !name.includes('.') ? 'alias' : 'type', name, typeArguments, isBase }];
}

/** An error at a class is most often about one member, which its message names. */
function memberRemedies(message: string, members: readonly ts.Node[]): Remedy[] {
  const last = members.at(-1);
  const named = /[Pp]roperty '([^']+)'|returned by '([\w$]+)/.exec(message)?.slice(1).find(Boolean);
  const inner = last && ts.isClassDeclaration(last) ? last.members.filter((each) => declaredName(each) === named) : [];
  return [...inner, ...members.toReversed()].map((each) => ({ kind: 'ignore', name: configKeyOf(each) }));
}

function adviceFor(code: number, name: string, key: string | undefined): string {
  const replacement = `"typeReplacements": { ${JSON.stringify(name)}: "…" }`;
  if (UNKNOWN_NAME_CODES.has(code))
    return `Define or import it, or supply it with "aliases": { ${JSON.stringify(name)}: "…" }, or use ${replacement}.`;
  if (WRONG_NAME_CODES.has(code)) return `Correct the type, or use ${replacement}.`;
  if (MISSING_PACKAGE_CODES.has(code) && isRelative(name))
    return `Correct the path \`${name}\`. Only JavaScript and TypeScript files have declarations.`;
  if (MISSING_PACKAGE_CODES.has(code))
    return `Install the package or the \`@types\` package that declares \`${name}\`.`;
  if (key === undefined) return 'Correct the comment, or add the declaration to "ignore" in the config.';
  return `Correct the comment, or use "memberReplacements": { ${JSON.stringify(key)}: { "declaration": "…" } } or "ignore": [${JSON.stringify(key)}].`;
}

/** Finds the comment that best matches a declaration's path, preferring one with the reported word in a type. */
function locationInSource(files: readonly string[], sources: Sources, path: readonly string[], word: string): Location {
  const blocks = files.flatMap((file) => sources.blocksOf(file).map((named) => ({ ...named, file })));
  const candidates = blocks.map(({ block, path: own, file }) => {
    const type = block.types.find(
      ({ text: written }) =>
        written.includes(word) && (written === word || written.split(WORD_BOUNDARY).includes(word)),
    );
    const shared = own.filter((part) => path.includes(part)).length;
    const score = (type ? 3 : 0) + (shared === own.length ? 2 * shared : 0) + Number(own.at(-1) === path.at(-1));
    return { score, file, text: block.source, offset: type ? type.start + type.text.indexOf(word) : block.start };
  });
  const [file = ''] = files;
  const text = stripByteOrderMark(readFileSync(file, 'utf8'));
  const fallback = { score: 0, file, text, offset: Math.max(text.indexOf(word), 0) };
  const best = candidates.reduce((a, b) => (b.score > a.score ? b : a), fallback);
  return locationAt(best.file, best.text, best.offset);
}

function locationInConfig({ file = '', text }: Config, key: string): Location {
  return locationAt(file, text, Math.max(text.indexOf(`"${key}"`), text.indexOf(`"${key}<`), 0));
}

export function locationAt(file: string, text: string, offset: number): Location {
  const lines = text.slice(0, offset).split('\n');
  return { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

export function unusedPatches(config: Config): Problem[] {
  return (['typeReplacements', 'aliases', 'interfaces', 'ignore', 'memberReplacements'] as const).flatMap((kind) =>
    config[kind].unused.map((key) => ({
      location: locationInConfig(config, key),
      message: `The patch \`${key}\` in \`${kind}\` matches nothing in the source.`,
      advice:
        kind === 'aliases' || kind === 'interfaces'
          ? 'Remove the patch. If it should replace a declaration of that name, add the name to "ignore" instead.'
          : 'Remove the patch, or correct its name.',
    })),
  );
}
