// Weighs what the code does with an absent value against what its comment says.
import { isNull, isUndefined } from '../../code/absence/conditions.js';
import { type Paths, pathsWithout, type Subject } from '../../code/absence/paths.js';
import { losesNarrowing } from '../../code/absence/subjects.js';
import { isAsserted, type Use, useOf } from '../../code/absence/uses.js';
import type { FunctionNode } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { ignoresBodies } from '../../rule-factory/fix-coordination.js';
import type { TypePart } from '../../semantics/alternatives.js';
import type { Node } from '../../support/node.js';
import { optionalReceiverOf, strengthOf } from './clues.js';
import { traitsOf } from './type-traits.js';

/** Why a value can be left out. */
export interface Evidence {
  /** The code that shows it. */
  readonly node: Node;
  readonly isCertain: boolean;
  /** Whether the `undefined` stays where the code deals with it, so that the function still compiles. */
  readonly isContained: boolean;
}

/** What the comment says of a value. */
export interface Documented {
  readonly name: string;
  readonly type: TypePart | undefined;
  readonly description: string;
}

/** What a function does without a value. */
export interface Absence {
  readonly paths: Paths;
  readonly uses: readonly Use[];
  readonly losesNarrowing: boolean;
  readonly mentions: readonly Node[];
}

/** Returns `undefined` if the function needs the value: it reads a member of it, say, or throws. */
export function absenceOf(
  file: DocumentedFile,
  node: FunctionNode,
  subject: Subject,
  use = useOf,
): Absence | undefined {
  const paths = pathsWithout(file, node, subject);
  const uses = paths.reads.map((read) => use(read));
  if (paths.isRefused || uses.some((each) => each.kind === 'need' || isAsserted(each.node))) return undefined;
  // The compiler learns nothing about a parameter from `arguments.length`.
  const isCounted = paths.counts.length > 0 && subject.mentions.length > 0;
  return { paths, uses, losesNarrowing: isCounted || losesNarrowing(node, subject), mentions: subject.mentions };
}

/** `given` is evidence from outside the function's paths, such as a default in a pattern. */
export function weigh(file: DocumentedFile, value: Documented, absence: Absence, given?: Node): Evidence | undefined {
  const { paths, uses } = absence;
  // "Optional settings." settles what `if (settings)` alone leaves open.
  const isSaid = /^(?:- )?[([]?Optional\b|\([oO]ptional\)/.test(value.description);
  const isClue = (use: Use): boolean =>
    use.kind === 'argument' ? isSaid || !escapes(file, use) : /Test$|merge/.test(use.kind);
  const candidates = uses.filter(isClue);
  if (!given && paths.counts.length === 0 && candidates.length === 0) return undefined;
  const traits = traitsOf(file, value.type);
  if (traits.has('undefined')) return undefined;
  const clues = candidates.map((use) => ({
    node: use.node,
    strength: strengthOf(file, use, { ...absence, name: value.name, traits }),
  }));
  const certain = given ?? paths.counts[0] ?? clues.find(({ strength }) => strength === 'certain')?.node;
  const node = certain ?? clues.find(({ strength }) => strength === 'likely' || isSaid)?.node;
  const isContained = !absence.losesNarrowing && !uses.some((use) => escapes(file, use));
  return node && { node, isCertain: certain !== undefined || isSaid, isContained };
}

function escapes(file: DocumentedFile, use: Use): boolean {
  if (use.kind === 'argument') return !optionalReceiverOf(file, use.call, use.index);
  if (use.kind === 'merge') return use.node.type === 'SpreadElement' ? use.earlier.length === 0 : false;
  const fallback = 'fallback' in use ? use.fallback : undefined;
  if (fallback && (isNull(fallback) || isUndefined(fallback))) return true;
  return use.kind === 'escape' || ('escapes' in use && use.escapes === true);
}

/** A fix must leave no doubt, and the function compiling. */
export function isFixed(file: DocumentedFile, { isCertain, isContained }: Evidence): boolean {
  return isCertain && (isContained || ignoresBodies(file));
}

const MAX_QUOTE = 40;

/** The data by which a message points to the evidence. */
export function quote(file: DocumentedFile, { node }: Evidence): { code: string; line: number } {
  const text = file.sourceCode.getText(node).replaceAll(/\s+/g, ' ');
  return { code: text.length > MAX_QUOTE ? `${text.slice(0, MAX_QUOTE - 1)}…` : text, line: node.loc.start.line };
}
