// Weighs what the code does with an absent value against what its comment says.
import { isNull, isUndefined } from '../../code/absence/conditions.js';
import { hasLiteralValues, namesDefaults } from '../../code/absence/defaults.js';
import { type Paths, pathsWithout, type Subject } from '../../code/absence/paths.js';
import { losesNarrowing } from '../../code/absence/subjects.js';
import { type Call, isAsserted, type Use, useOf } from '../../code/absence/uses.js';
import { calleeOf } from '../../code/callees.js';
import type { FunctionNode } from '../../code/declarations.js';
import { parametersOf } from '../../code/parameters.js';
import { DocumentedFile } from '../../comments/documented-file.js';
import { hasOverload } from '../../comments/sections.js';
import { ignoresBodies } from '../../rule-factory/fix-coordination.js';
import type { TypePart } from '../../semantics/alternatives.js';
import { isOptional } from '../../semantics/signatures/entries.js';
import { signatureOf, type Slot } from '../../semantics/signatures/signature.js';
import type { Node } from '../../support/node.js';
import { type Trait, traitsOf } from './type-traits.js';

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
  /** Whether any code reads a member of the value, or calls it. */
  readonly hasMembers: boolean;
}

type Strength = 'certain' | 'likely' | 'weak';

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
  const hasMembers = subject.mentions.some(
    ({ parent }) =>
      parent?.type === 'MemberExpression' || (parent && 'callee' in parent && subject.isLeftOut(parent.callee)),
  );
  return { paths, uses, losesNarrowing: isCounted || losesNarrowing(node, subject), hasMembers };
}

/** `given` is evidence from outside the function's paths, such as a default in a pattern. */
export function weigh(file: DocumentedFile, value: Documented, absence: Absence, given?: Node): Evidence | undefined {
  const { paths, uses } = absence;
  // What has no type, and neither members nor a default, may be a flag.
  const mayBeFlag = !value.type && !absence.hasMembers && !paths.isReplaced;
  const traits = mayBeFlag ? new Set<Trait>(['falsy']) : traitsOf(file, value.type);
  if (traits.has('undefined')) return undefined;
  const clues = uses.map((use) => ({ node: use.node, strength: strengthOf(file, use, value.name, traits, paths) }));
  const certain = given ?? paths.counts[0] ?? clues.find(({ strength }) => strength === 'certain')?.node;
  // "Optional settings." settles what `if (settings)` alone leaves open.
  const isSaid = /^(?:- )?[([]?optional\b|\(optional\)/i.test(value.description);
  const node = certain ?? clues.find(({ strength }) => strength === 'likely' || (strength && isSaid))?.node;
  const isContained = !absence.losesNarrowing && !uses.some((use) => escapes(file, use));
  return node && { node, isCertain: certain !== undefined || isSaid, isContained };
}

function escapes(file: DocumentedFile, use: Use): boolean {
  if (use.kind === 'argument') return !isOptionalIn(receiverOf(file, use.call, use.index));
  if (use.kind === 'merge') return use.node.type === 'SpreadElement' ? use.earlier.length === 0 : false;
  const fallback = 'fallback' in use ? use.fallback : undefined;
  if (fallback && (isNull(fallback) || isUndefined(fallback))) return true;
  return use.kind === 'escape' || ('escapes' in use && use.escapes === true);
}

function strengthOf(
  file: DocumentedFile,
  use: Use,
  name: string,
  traits: ReadonlySet<Trait>,
  paths: Paths,
): Strength | undefined {
  switch (use.kind) {
    case 'undefinedTest':
      // A function that takes any value, such as `isNil(value)`, tests it for its own sake.
      return traits.has('any') && !paths.isReplaced ? 'weak' : 'certain';
    case 'nullishTest':
    case 'truthTest':
      return strengthOfTest(file, use, traits, paths);
    case 'merge': {
      const isOptions = /opt|config|setting/i.test(name) && hasLiteralValues(use.earlier);
      return isOptions || namesDefaults(file, use.earlier) ? 'certain' : 'weak';
    }
    case 'argument': {
      const receiver = receiverOf(file, use.call, use.index);
      if (!receiver || !isOptionalIn(receiver) || traits.has('any') || traits.has('null')) return 'weak';
      // In `parse(text) { return new Token(text); }`, the callee may have a default that makes no sense here.
      const isSubject = use.index === 0 && traits.has('falsy');
      return receiver.parameter?.name === name && !isSubject ? 'certain' : 'likely';
    }
    default:
      return undefined;
  }
}

/** `if (a)` may be meant for the `null`, the `0` or the `''` that the type allows. */
function strengthOfTest(
  { sourceCode }: DocumentedFile,
  use: Extract<Use, { fallback?: Node }>,
  traits: ReadonlySet<Trait>,
  { isReplaced, returnsEarly }: Paths,
): Strength {
  const fallback = use.fallback && sourceCode.getText(use.fallback);
  if (fallback === 'undefined') return 'weak';
  if (traits.has('null')) return isReplaced ? 'likely' : 'weak';
  if (traits.has('any')) return isReplaced || fallback === '{}' ? 'certain' : 'weak';
  if (use.kind === 'truthTest' && (traits.has('falsy') || traits.has('boolean'))) {
    // `a || 0` changes no number but `NaN`.
    if (/^(?:0|''|""|false)$/.test(fallback ?? '')) return 'certain';
    if (traits.has('boolean')) return 'weak';
    return isReplaced ? (fallback ? 'certain' : 'likely') : 'weak';
  }
  // `if (!a) return` may only guard against a caller's mistake.
  return returnsEarly && !fallback && !isReplaced ? 'likely' : 'certain';
}

/** The parameter of a function in the same file that takes an argument. */
function receiverOf(file: DocumentedFile, call: Call, index: number): Slot | undefined {
  const callee = call.arguments.slice(0, index).some(({ type }) => type === 'SpreadElement')
    ? undefined
    : calleeOf(file, call);
  const block = callee && file.getLeadingBlocks(callee).at(-1);
  if (!callee || block?.leadingBlocks.some(hasOverload)) return undefined;
  const slots = block?.mainSection && signatureOf(file, block.mainSection)?.slots;
  return slots?.[index] ?? { parameter: parametersOf(callee)[index], tag: undefined };
}

function isOptionalIn(slot: Slot | undefined): boolean {
  return (
    slot?.parameter?.defaultValue !== undefined ||
    (slot?.tag !== undefined && isOptional(slot.tag) && !slot.parameter?.isRest)
  );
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
