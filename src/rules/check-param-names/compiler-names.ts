// The `@param` names that TypeScript cannot attach to a parameter, found the way that it looks for them.
import { keysOf, someKey } from '../../code/parameter-keys.js';
import { type Parameter, parametersOf } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Tag } from '../../comments/model.js';
import { isNamed } from '../../comments/name-paths.js';
import { aboutName } from '../../rule-helpers/params/member-names.js';
import { takesNestedTags } from '../../rule-helpers/type-style/safe-rewrites.js';
import type { Pairing } from '../../semantics/signatures/pairing.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import type { TypeNode } from '../../types/tree.js';
import { referenceName } from '../../types/walk.js';
import { removeParams, renameParam } from './corrections.js';
import { isRenamable, normalizeSpelling } from './misnamed-tags.js';
import type { ParamNameReport } from './name-messages.js';
import type { NamePolicy } from './name-order.js';
import { misnamedReport, surplusReport, usesArguments } from './stray-tags.js';

/** The compiler ends a name at any other punctuation, so it reads `a` in `a,`, `a:` and `a?`. */
const READ_NAME = /^`?((?:[\p{ID_Start}$_][\p{ID_Continue}$.-]*)?)/u;
/** Matches a dot that no identifier follows, as in `a.0`, `a."b"` and `a.`. */
const UNREADABLE_KEY = /\.(?![\p{ID_Start}$_])/u;

/** A tag that the compiler compares with the parameters. */
interface Entry {
  readonly tag: Tag;
  readonly name: string;
  /** Its position among these tags, by which a destructured parameter finds it. */
  readonly index: number;
}

/** The undocumented parameter that a tag may be meant for. */
interface Guess {
  readonly parameter: Parameter;
  readonly name: string;
  readonly isCertain: boolean;
}

export function findCompilerProblems(file: DocumentedFile, pairing: Pairing, policy: NamePolicy): ParamNameReport[] {
  const parameters = parametersOf(pairing.signature);
  const declared = new Set(parameters.map(({ name }) => name));
  const { entries, nestingProblems } = readEntries(pairing.tags);
  const isForPattern = ({ index }: Entry): boolean => index < parameters.length && !parameters[index]?.name;
  const unmatched = entries.filter(
    (entry) => !entry.name.includes('.') && !declared.has(entry.name) && !isForPattern(entry),
  );
  // The other modes allow nested tags under any type, and let any tag describe `arguments`.
  const isCompiled = file.settings.mode === 'typescript';
  const reports = isCompiled ? nestingProblems : [];
  if (unmatched.length === 0) return reports;

  const guesses = guessParameters(unmatched, entries, parameters);
  const takesAnyArguments = usesArguments(file, pairing);
  for (const entry of unmatched) {
    const { tag, index } = entry;
    const describesArguments =
      takesAnyArguments && (!isCompiled || entry !== entries.at(-1) || isArrayType(tag.type?.tree));
    // If the tag has no type, the compiler loses nothing by ignoring it.
    if (!tag.type || describesArguments) continue;
    const guess = guesses.get(entry);
    if (guess) {
      const isFixed = policy.badParamNames && guess.isCertain && isRenamable(file, pairing, tag, guess.parameter);
      const report = misnamedReport(pairing, tag, guess.name, isFixed && (() => renameParam(pairing, tag, guess.name)));
      // Newer compilers give a tag without a name to the parameter at its position.
      const isInPlace = isCompiled && !isNamed(tag) && !tag.unclosed && guess.parameter === parameters[index];
      const versions = versionsWith('ignoresNamelessParam');
      reports.push(isInPlace ? { ...report, messageId: 'positional', versions } : report);
    } else if (index < parameters.length || !policy.allowExtraTrailingParamDocs) {
      reports.push(surplusReport(file, pairing, tag, policy.extraParams && (() => removeParams(pairing, [tag]))));
    }
  }
  return reports;
}

/**
 * A guess is certain if the names are spelled alike, or if only one tag and one parameter are unmatched and they have
 * the same position.
 */
function guessParameters(
  unmatched: readonly Entry[],
  entries: readonly Entry[],
  parameters: readonly Parameter[],
): Map<Entry, Guess> {
  const documented = new Set(entries.map(({ name }) => name));
  const undocumented = new Set(
    parameters.filter(({ name }, index) => (name ? !documented.has(name) : !entries[index])),
  );
  const isOnlyMismatch = unmatched.length === 1 && undocumented.size === 1;
  const bySpelling = new Map<string, Parameter | undefined>();
  for (const parameter of undocumented) {
    const spelling = normalizeSpelling(parameter.name ?? '');
    bySpelling.set(spelling, spelling === '' || bySpelling.has(spelling) ? undefined : parameter);
  }
  const guesses = new Map<Entry, Guess>();
  for (const entry of unmatched) {
    const namesake = bySpelling.get(normalizeSpelling(entry.name));
    if (namesake?.name && undocumented.delete(namesake))
      guesses.set(entry, { parameter: namesake, name: namesake.name, isCertain: true });
  }
  for (const entry of unmatched) {
    const parameter = parameters[entry.index];
    if (guesses.has(entry) || !parameter?.name || !undocumented.has(parameter)) continue;
    guesses.set(entry, {
      parameter,
      name: parameter.name,
      isCertain: isOnlyMismatch && couldBeMeant(entry, parameter, parameters),
    });
  }
  return guesses;
}

/** Lists the tags that the compiler compares with parameters. Nested tags that join an object type are left out. */
function readEntries(tags: readonly Tag[]): { entries: Entry[]; nestingProblems: ParamNameReport[] } {
  const entries: Entry[] = [];
  const nestingProblems: ParamNameReport[] = [];
  let open: string[] = [];
  for (const [position, tag] of tags.entries()) {
    const name = READ_NAME.exec(tag.name?.text.replaceAll('[]', '') ?? '')?.[1] ?? '';
    const parent = name.slice(0, Math.max(name.lastIndexOf('.'), 0));
    if (!isUninterrupted(tags[position - 1], tag)) open = [];
    while (open.length > 0 && open.at(-1) !== parent) open.pop();
    if (UNREADABLE_KEY.test(name)) {
      nestingProblems.push({ ...aboutName(tag), messageId: 'unreadable' });
    } else if (open.length === 0) {
      entries.push({ tag, name, index: entries.length });
      const { at, data } = aboutName(tag);
      if (parent !== '') nestingProblems.push({ at, messageId: 'detached', data: { ...data, parent } });
    }
    if (takesNestedTags(tag.type?.tree)) open.push(name);
  }
  return { entries, nestingProblems };
}

function isUninterrupted(previous: Tag | undefined, tag: Tag): boolean {
  const between = tag.block.tags.slice((previous ?? tag).index + 1, tag.index);
  return between.every(({ kind }) => kind === 'template' || kind === 'this');
}

function isArrayType(type: TypeNode | undefined): boolean {
  if (type?.kind === 'operator' || type?.kind === 'parenthesized' || type?.kind === 'non-nullable') {
    return isArrayType(type.type);
  }
  const name = referenceName(type);
  return type?.kind === 'array' || type?.kind === 'variadic' || name === 'Array' || name === 'ReadonlyArray';
}

/**
 * A tag cannot be meant for the parameter if only one of the two is variadic, or if the tag names a destructured key.
 */
function couldBeMeant({ tag, name }: Entry, { isRest }: Parameter, parameters: readonly Parameter[]): boolean {
  const type = tag.type?.tree;
  if (isRest ? !isArrayType(type) : type?.kind === 'variadic') return false;
  return !parameters.some((parameter) => someKey(keysOf(parameter, false), (key) => key.name === name));
}
