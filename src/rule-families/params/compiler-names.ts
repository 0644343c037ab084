// The `@param` names that TypeScript cannot attach to a parameter, found the way that it looks for them.
import { keysOf, someKey } from '../../code/parameter-keys.js';
import { type Parameter, parametersOf } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Tag } from '../../comments/model.js';
import type { TypeNode } from '../../types/tree.js';
import { referenceName } from '../../types/walk.js';
import { aboutName } from '../member-names.js';
import { hasPlainName, removeParams, renameParams } from './corrections.js';
import type { ParamNameReport } from './name-messages.js';
import type { NamePolicy } from './name-order.js';
import type { Pairing } from './pairing.js';
import { misnamedReport, surplusReport, usesArguments } from './stray-tags.js';

/** The compiler's name ends at other punctuation: it reads `a` in `a,`, `a:` and `a?`. */
const READ_NAME = /^`?((?:[\p{ID_Start}$_][\p{ID_Continue}$.-]*)?)/u;

/** A tag that the compiler compares with the parameters. */
interface Entry {
  readonly tag: Tag;
  readonly name: string;
  /** Its position among these tags, by which a destructured parameter finds it. */
  readonly index: number;
}

export function compilerFaults(file: DocumentedFile, pairing: Pairing, policy: NamePolicy): ParamNameReport[] {
  const parameters = parametersOf(pairing.signature);
  const declared = new Set(parameters.map(({ name }) => name));
  const { entries, unreadable } = readEntries(pairing.tags);
  const isForPattern = ({ index }: Entry): boolean => index < parameters.length && !parameters[index]?.name;
  const unmatched = entries.filter(
    (entry) => entry.name.includes('.') || !(declared.has(entry.name) || isForPattern(entry)),
  );
  const reports = unreadable.map((tag): ParamNameReport => ({ ...aboutName(tag), messageId: 'unreadable' }));
  if (unmatched.length === 0) return reports;

  const documented = new Set(entries.map(({ name }) => name));
  const undocumented = parameters.filter(({ name }, index) => (name ? !documented.has(name) : !entries[index]));
  const isOnlyMismatch = unmatched.length === 1 && undocumented.length === 1;
  const byLooseName = new Map(undocumented.map((parameter) => [loosely(parameter.name ?? ''), parameter]));
  const takesAnyArguments = usesArguments(file, pairing);
  const meant = new Set<Parameter>();
  for (const entry of unmatched) {
    const { tag, name, index } = entry;
    if (name.includes('.')) {
      const { at, data } = aboutName(tag);
      reports.push({ at, messageId: 'detached', data: { ...data, parent: parentOf(name) } });
      continue;
    }
    // A tag without a type has none to lose. Where the function reads `arguments`, only the last tag is checked.
    if (!tag.type || (takesAnyArguments && (entry !== entries.at(-1) || isArrayType(tag.type.tree)))) continue;
    const namesake = loosely(name) === '' ? undefined : byLooseName.get(loosely(name));
    const parameter = namesake ?? parameters[index];
    const expected = parameter?.name;
    if (!parameter || !expected || documented.has(expected) || meant.has(parameter)) {
      if (index >= parameters.length && policy.allowExtraTrailingParamDocs) continue;
      reports.push(surplusReport(file, pairing, tag, policy.extraParams && (() => removeParams(pairing, [tag]))));
      continue;
    }
    if (namesake) meant.add(namesake);
    const isCertain = namesake !== undefined || (isOnlyMismatch && couldBeMeant(entry, parameter, parameters));
    const isFixed = policy.badParamNames && isCertain && hasPlainName(tag);
    const fix = isFixed && (() => renameParams(pairing, new Map([[tag, expected]])));
    reports.push(misnamedReport(pairing, tag, expected, fix));
  }
  return reports;
}

/** Leaves out the nested tags that become part of the object type above them. */
function readEntries(tags: readonly Tag[]): { entries: Entry[]; unreadable: Tag[] } {
  const entries: Entry[] = [];
  const unreadable: Tag[] = [];
  let open: string[] = [];
  for (const [position, tag] of tags.entries()) {
    const name = READ_NAME.exec(tag.name?.text.replaceAll('[]', '') ?? '')?.[1] ?? '';
    if (!isUninterrupted(tags[position - 1], tag)) open = [];
    while (open.length > 0 && open.at(-1) !== parentOf(name)) open.pop();
    if (name.includes('.') && name.split('.').some((key) => key === '' || /^\d/.test(key))) unreadable.push(tag);
    else if (open.length === 0) entries.push({ tag, name, index: entries.length });
    if (takesNestedTags(tag.type?.tree)) open.push(name);
  }
  return { entries, unreadable };
}

function isUninterrupted(previous: Tag | undefined, tag: Tag): boolean {
  const between = tag.block.tags.slice((previous ?? tag).index + 1, tag.index);
  return between.every(({ kind }) => kind === 'template' || kind === 'this');
}

function parentOf(name: string): string {
  return name.slice(0, Math.max(name.lastIndexOf('.'), 0));
}

function takesNestedTags(type: TypeNode | undefined): boolean {
  if (type?.kind === 'array') return takesNestedTags(type.type);
  return type?.kind === 'reference' && !type.typeArguments && /^[oO]bject$/.test(type.name.text);
}

function isArrayType(type: TypeNode | undefined): boolean {
  if (type?.kind === 'operator' || type?.kind === 'parenthesized' || type?.kind === 'non-nullable') {
    return isArrayType(type.type);
  }
  const name = referenceName(type);
  return type?.kind === 'array' || type?.kind === 'variadic' || name === 'Array' || name === 'ReadonlyArray';
}

/** Spellings that differ only in case or underscores are one name. */
function loosely(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

/** A tag for one value is not that of a rest parameter, nor is a tag that bears the name of a destructured key. */
function couldBeMeant({ tag, name }: Entry, { isRest }: Parameter, parameters: readonly Parameter[]): boolean {
  const type = tag.type?.tree;
  if (isRest ? !isArrayType(type) : type?.kind === 'variadic') return false;
  return !parameters.some((parameter) => someKey(keysOf(parameter, false), (key) => key.name === name));
}
