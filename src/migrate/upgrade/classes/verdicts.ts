// Decides for the whole package which constructors become classes. A hierarchy is rewritten as a whole or not at all.
import path from 'node:path';
import type { DocumentedFile } from '../../../comments/documented-file.js';
import { readText } from '../../../project/disk.js';
import { stemOf } from '../../../project/outline/declared-names.js';
import { toPosix } from '../../../project/source-files.js';
import { isTypeScriptFile } from '../../../support/file-names.js';
import { oncePerObject } from '../../../support/once-per-object.js';
import { NOTHING, PARENT } from '../flow/steps.js';
import { findUse, type Site, type Value, withHeirs } from '../flow/values.js';
import { type Hazard, hazardAt, type Reason } from '../hazards.js';
import { type PackageFile, type PackageModel, packageOf } from '../package-model.js';
import type { Circumstances } from './class-edits.js';
import type { ClassFacts } from './class-facts.js';
import type { OldClass } from './old-classes.js';

/** ESLint is often run without these folders. */
const SIDE_FOLDER =
  /(?:^|\/)(?:__)?(?:tests?|specs?|e2e|examples?|demos?|bench(?:marks?)?|fixtures?|docs?|scripts|support)(?:__)?\/|\.(?:test|spec)\.\w+$/;

export interface Verdict extends Circumstances {
  readonly hazard: Hazard | undefined;
}

interface Entry extends ClassFacts {
  readonly file: PackageFile;
  readonly value: Value;
  readonly parents: readonly Value[];
}

export function verdictOf(file: DocumentedFile, { node }: OldClass): Verdict {
  const found = packageOf(file);
  const verdict = found && verdictAt(found.model, found.path, node.range[0]);
  return verdict ?? { hazard: hazardAt('unknownPackage', node), keepsStatics: false, isInCycle: false };
}

/** The verdict on the function or the class that starts at an offset of a file. */
export function verdictAt(model: PackageModel, file: string, start: number): Verdict | undefined {
  return verdictsOf(model).get(`${file}:${start}`);
}

const verdictsOf = oncePerObject(decide);

function decide(model: PackageModel): Map<string, Verdict> {
  const { solver } = model;
  const entries = (solver.isComplete ? model.files : []).flatMap((file) =>
    file.classes.flatMap((facts): Entry[] => {
      const value = solver.functionAt(file.path, facts.start);
      const parents = [...solver.cellOf(file.path, facts.parent).values].filter(({ callable }) => callable);
      return value ? [{ ...facts, file, value, parents }] : [];
    }),
  );
  const verdicts = new Map<string, Verdict>();
  for (const hierarchy of hierarchiesOf(entries)) {
    const own = hierarchy.map((entry) => {
      const hazard = findHazard(model, entry, hierarchy);
      return hazard && { path: entry.file.path, ...hazard, name: entry.name };
    });
    for (const [index, { file, start, value }] of hierarchy.entries()) {
      const hazard = own[index] ?? own.find(Boolean);
      const keepsStatics = findUse([value], 'ownKeys', 'allKeys') !== undefined;
      verdicts.set(`${file.path}:${start}`, { hazard, keepsStatics, isInCycle: model.cycleOf(file.path).length > 0 });
    }
  }
  return verdicts;
}

/** A class that only gets more members ties nothing together, since it calls no parent in the old way. */
function hierarchiesOf(entries: readonly Entry[]): Entry[][] {
  const byValue = new Map(entries.filter(({ isClass }) => !isClass).map((entry) => [entry.value, entry]));
  const groups = new Map(entries.map((entry) => [entry, [entry]]));
  for (const entry of entries) {
    for (const parent of entry.parents.flatMap((value) => byValue.get(value) ?? [])) {
      const [ours = [], theirs = []] = [groups.get(entry), groups.get(parent)];
      if (ours === theirs) continue;
      for (const each of ours) groups.set(each, theirs);
      theirs.push(...ours);
    }
  }
  return [...new Set(groups.values())];
}

function findHazard(model: PackageModel, entry: Entry, hierarchy: readonly Entry[]): Hazard | undefined {
  const { file, name, line } = entry;
  const cycle = model.cycleOf(file.path);
  const unreadable = model.unreadable.find((each) =>
    [name, stemOf(file.path)].some((word) => readText(each)?.includes(word)),
  );
  const isAside = (each: Entry): boolean =>
    isTypeScriptFile(each.file.path) || SIDE_FOLDER.test(toPosix(path.relative(model.root, each.file.path)));
  const isOutOfReach = entry.isDisabled || (isAside(entry) && !hierarchy.every(isAside));
  return (
    (cycle.length > 0 ? entry.hazardInCycle : entry.hazard) ??
    findMemberHazard(model, entry) ??
    (entry.isClass
      ? undefined
      : (findConstructorHazard(entry) ?? findParentHazard(model, entry) ?? findEarlyImport(file, cycle))) ??
    (isOutOfReach ? { reason: 'outOfReach', line } : undefined) ??
    (unreadable === undefined ? undefined : { reason: 'unreadable', path: unreadable, line: 1 })
  );
}

function hazardOf(reason: Reason, site: Site | undefined): Hazard | undefined {
  return site && { ...site, reason };
}

function findConstructorHazard({ value, line, lacksConstructor, isDoubtful }: Entry): Hazard | undefined {
  const instances = withHeirs(value.valuesAt('prototype'));
  return (
    hazardOf('called', findUse([value], 'called')) ??
    (isDoubtful && !findUse([value], 'constructed') ? { reason: 'neverConstructed', line } : undefined) ??
    hazardOf('newPrototype', findUse([value], 'newPrototype')) ??
    hazardOf('passedOut', findUse([value], 'passedOut')) ??
    hazardOf('constructorRead', lacksConstructor ? findRead(instances, 'constructor') : undefined)
  );
}

function findMemberHazard(
  { solver }: PackageModel,
  { file, value, methods, sloppyMethods, hidesMembers }: Entry,
): Hazard | undefined {
  const prototypes = hidesMembers ? value.valuesAt('prototype') : [];
  const functionAt = (start: number): Value | Value[] => solver.functionAt(file.path, start) ?? [];
  const functions = methods.flatMap(functionAt);
  const unbound = sloppyMethods.flatMap(functionAt).filter(({ uses }) => !uses.has('bound'));
  return (
    hazardOf('listed', findUse(prototypes, 'ownKeys', 'passedOut') ?? findUse(withHeirs(prototypes), 'allKeys')) ??
    hazardOf('sloppy', findUse(unbound, 'detached')) ??
    hazardOf('methodConstructed', findUse(functions, 'constructed') ?? findRead(functions, 'prototype'))
  );
}

function findParentHazard(
  model: PackageModel,
  { value, parent, parents, callsParent, line }: Entry,
): Hazard | undefined {
  if (parent === NOTHING) return undefined;
  const facts = parents.map((each) => model.parentFactsOf(each));
  const returning = facts.find((each) => each?.returnsAt !== undefined);
  if (returning) return { reason: 'returnsValue', path: returning.path, line: returning.returnsAt ?? line };
  const ancestors = ancestorsOf(parents);
  // Without a call of its own, the class would be the first to run the parent.
  const isIdle = (each: Value): boolean => {
    const { isEmpty = false, extendsClass = false } = model.parentFactsOf(each) ?? {};
    return isEmpty && (!extendsClass || each.valuesAt(PARENT).length > 0);
  };
  if (!callsParent && (parents.length === 0 || !ancestors.every(isIdle))) return { reason: 'noParentCall', line };
  // `extends` also inherits static members, and sets no `super_`.
  const isInherited = (key: string): boolean =>
    !value.written.has(key) && ancestors.some(({ written }) => written.has(key));
  const changes = (key: string): boolean =>
    key === 'super_' ||
    (key !== 'prototype' && key !== PARENT && value.valuesAt(PARENT).length === 0 && isInherited(key));
  return hazardOf('staticRead', [...value.reads].find(([key]) => changes(key))?.[1]);
}

/** These constructors, and those whose prototypes theirs inherit from. */
function ancestorsOf(constructors: readonly Value[]): Value[] {
  const prototypes = new Set(constructors.flatMap((each) => each.valuesAt('prototype')));
  for (const prototype of prototypes) for (const parent of prototype.valuesAt(PARENT)) prototypes.add(parent);
  return [...new Set([...prototypes].flatMap((prototype) => prototype.valuesAt('constructor')))];
}

/** In a cycle of ES modules, a function can be used before its file has run. */
function findEarlyImport(own: PackageFile, cycle: readonly PackageFile[]): Hazard | undefined {
  const paths = new Set(own.isEsModule ? cycle.map((file) => file.path) : []);
  const sites = cycle.flatMap((file) =>
    file.imports.flatMap(({ usedAt }, index) =>
      usedAt && file !== own && file.targets[index]?.some((target) => paths.has(target))
        ? { path: file.path, line: usedAt }
        : [],
    ),
  );
  return hazardOf('cycle', sites[0]);
}

function findRead(values: readonly Value[], key: string): Site | undefined {
  return values.find(({ reads }) => reads.has(key))?.reads.get(key);
}
