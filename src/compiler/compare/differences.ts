// Puts the changes of declarations into words.
import ts from 'typescript';
import type { Change, Changed, Step, Use } from './change.js';
import { type Meaning, nodeOf } from './pairs.js';

export interface Difference {
  readonly source: string;
  /** The names that lead to it in the source. */
  readonly names: readonly string[];
  /** The declaration or member that differs, as in `Pile#grow`. */
  readonly name: string;
  readonly meaning: Meaning;
  readonly kind: Change['kind'];
  /** What has happened, as in "loses the member `loud`, in the parameter `o`". */
  readonly text: string;
  readonly before: string | undefined;
  readonly after: string | undefined;
  readonly isBreaking: boolean;
  /** Whether there is only one more export or member of a value, which nobody can have relied on. */
  readonly isExtension: boolean;
  /** Whether its name is no longer a type, so that each use of it is an error. */
  readonly isLostType: boolean;
  readonly isInResult: boolean;
}

export function differencesOf(all: readonly Changed[]): Difference[] {
  const differences = all.flatMap((owner) => owner.changes.map((change) => describe(owner, change)));
  const keyOf = ({ source, name, text, before, after }: Difference): string =>
    JSON.stringify([source, name, text, before, after]);
  return [...new Map(differences.map((each) => [keyOf(each), each])).values()];
}

function describe(owner: Changed, change: Change): Difference {
  const { source, meaning } = owner;
  const { steps, kind } = change;
  const isClass = meaning === 'type' && ((owner.old ?? owner.now)?.flags ?? 0) & ts.SymbolFlags.Class;
  const memberCount = [...steps, undefined].findIndex((step) => step?.kind !== 'member');
  const members = steps.slice(0, memberCount).map(({ name }) => name);
  const isOwnMember = change.subject === 'member' && memberCount === steps.length;
  const whole = owner.names.length > 0 ? owner.names.join('.') : wholeNameOf(owner);
  const root = whole === 'module.exports' && members.length > 0 && !isClass ? '' : whole;
  const isExport = isOwnMember && root === '' && members.length === 1;
  // A consumer both makes and reads the values of a typedef.
  const uses: Use[] = meaning === 'type' && !isClass ? ['get', 'give'] : ['get'];
  return {
    source,
    names: [
      ...owner.names,
      ...steps.filter((step) => step.kind === 'member' || step.kind === 'parameter').map(({ name }) => name),
    ],
    name: [root, members.join('.')].filter(Boolean).join(isClass ? '#' : '.'),
    meaning,
    kind,
    text:
      isOwnMember || (steps.length === 0 && change.subject === 'type' && kind !== 'changed')
        ? wholeText(kind, isOwnMember ? (isExport ? 'an export' : 'a member') : 'a type')
        : partText(change, steps.slice(memberCount)),
    before: change.before?.(),
    after: change.after?.(),
    isBreaking: uses.some(change.breaks),
    isExtension:
      kind === 'added' && (!owner.old || change.subject === 'base class' || (isOwnMember && uses.length === 1)),
    isLostType: steps.length === 0 && ((kind === 'lost' && change.subject === 'type') || change.subject === 'class'),
    isInResult: steps[memberCount]?.kind === 'result',
  };
}

function wholeNameOf({ old, now }: Changed): string {
  const file = nodeOf((old ?? now) as ts.Symbol)?.getSourceFile();
  const isAssigned = file?.statements.some((statement) => ts.isExportAssignment(statement) && statement.isExportEquals);
  const isModule = ((old ?? now)?.declarations ?? []).some(ts.isSourceFile);
  return isAssigned || isModule ? 'module.exports' : 'default';
}

function wholeText(kind: Change['kind'], role: string): string {
  return kind === 'lost' ? `is lost as ${role}` : `is new as ${role}`;
}

function partText({ kind, subject }: Change, steps: readonly Step[]): string {
  if (subject === 'class') return 'is a function, and no longer a class';
  const isItself = kind !== 'changed' && (subject === 'member' || subject === 'parameter');
  const way = (isItself ? steps.slice(0, -1) : steps).map(stepText).toReversed();
  const article = /^[aeiou]/.test(subject) ? 'an' : 'a';
  const what = isItself ? `the ${subject} \`${steps.at(-1)?.name}\`` : `${article} ${subject}`;
  const text = {
    lost: `loses ${what}`,
    added: `gains ${what}`,
    changed: `has ${subject.endsWith('ds') || subject.endsWith('rs') ? 'other' : 'another'} ${subject}`,
  }[kind];
  return way.length > 0 ? `${text} in ${way.join(' of ')}` : text;
}

function stepText({ kind, name }: Step): string {
  if (kind === 'result') return 'the result';
  return kind === 'inner' ? name.replace(/^\[.*/, 'the index signature') : `the ${kind} \`${name}\``;
}
