// How much one use of an absent value says about the author's intent.
import { hasLiteralValues, namesDefaults } from '../../code/absence/defaults.js';
import type { Paths } from '../../code/absence/paths.js';
import type { Call, Use } from '../../code/absence/uses.js';
import { calleeOf } from '../../code/callees.js';
import { dottedName, isFunction } from '../../code/declarations.js';
import { type Parameter, parametersOf } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { hasOverload } from '../../comments/sections.js';
import { isOptional } from '../../semantics/signatures/entries.js';
import { signatureOf } from '../../semantics/signatures/signature.js';
import type { Node } from '../../support/node.js';
import type { Trait } from './type-traits.js';

/** A `weak` clue is no evidence by itself. */
type Strength = 'certain' | 'likely' | 'weak';

/** What is known of the value. */
interface Circumstances {
  readonly name: string;
  readonly traits: ReadonlySet<Trait>;
  readonly paths: Paths;
  readonly mentions: readonly Node[];
}

const OPTIONS = /opt(?:ion)?s$|config|settings$/i;

export function strengthOf(file: DocumentedFile, use: Use, value: Circumstances): Strength {
  switch (use.kind) {
    case 'undefinedTest':
      // A function that takes any value, such as `isNil(value)`, tests it for its own sake.
      return value.traits.has('any') && !value.paths.isReplaced ? 'weak' : 'certain';
    case 'nullishTest':
    case 'truthTest':
      return strengthOfTest(use.kind, use.fallback && file.sourceCode.getText(use.fallback), value);
    case 'merge': {
      // The statement `Object.assign(defaults, options)` changes the defaults.
      if (use.earlier.length === 1 && use.node.parent?.type === 'ExpressionStatement') return 'weak';
      const isOptions = OPTIONS.test(value.name) && hasLiteralValues(use.earlier);
      return isOptions || namesDefaults(file, use.earlier) ? 'certain' : 'weak';
    }
    case 'argument':
      return strengthOfArgument(file, use.call, use.index, value);
    default:
      return 'weak';
  }
}

/** `if (a)` may be meant for the `null`, the `0` or the `''` that the type allows. */
function strengthOfTest(kind: Use['kind'], fallback: string | undefined, value: Circumstances): Strength {
  const { name, traits, mentions, paths } = value;
  const { isReplaced, returnsEarly } = paths;
  if (fallback === 'undefined') return 'weak';
  if (traits.has('null')) return isReplaced ? 'likely' : 'weak';
  if (traits.has('any')) return isReplaced || fallback === '{}' ? 'certain' : 'weak';
  if (kind === 'truthTest' && (traits.has('falsy') || traits.has('boolean'))) {
    // `a || 0` changes no number but `NaN`.
    if (/^(?:0|''|""|false)$/.test(fallback ?? '')) return 'certain';
    return isReplaced && !traits.has('boolean') ? (fallback ? 'certain' : 'likely') : 'weak';
  }
  if (fallback !== undefined || isReplaced) return 'certain';
  // Without `strictNullChecks` any object may be `null`. Options and callbacks are what callers leave out.
  const isCalled = mentions.some((node) => node.parent?.type === 'CallExpression' && node.parent.callee === node);
  if (kind === 'truthTest' && !isCalled && !OPTIONS.test(name) && !/^(?:callback|cb)$/.test(name)) return 'weak';
  // `if (a == null) return` may only guard against a caller's mistake.
  return returnsEarly ? 'likely' : 'certain';
}

/** A helper may do without a value that this caller of it needs, so only a function that just passes it on counts. */
function strengthOfArgument(file: DocumentedFile, call: Call, index: number, value: Circumstances): Strength {
  const { name, traits, mentions } = value;
  const receiver = optionalReceiverOf(file, call, index);
  const statement = call.parent.type === 'AwaitExpression' ? call.parent.parent : call.parent;
  const body = /^(?:Return|Expression)Statement$/.test(statement.type) ? statement.parent : call;
  const caller = body?.parent;
  if (!receiver || !isFunction(caller) || mentions.length > 1 || traits.has('any') || traits.has('null')) return 'weak';
  const isWrapper = body?.type !== 'BlockStatement' || body.body.length === 1;
  const isPrimitive = traits.has('falsy') || traits.has('boolean');
  if (receiver.name === name) return isWrapper || !isPrimitive ? 'certain' : 'weak';
  const forwardsAll = call.arguments.every(
    (each, position) => dottedName(each) === parametersOf(caller)[position]?.name,
  );
  return isWrapper && forwardsAll && index > 0 ? 'likely' : 'weak';
}

/** The parameter of a function in the same file that takes an argument, if it is optional. */
export function optionalReceiverOf(file: DocumentedFile, call: Call, index: number): Parameter | undefined {
  const hasSpread = call.arguments.slice(0, index).some(({ type }) => type === 'SpreadElement');
  const callee = hasSpread ? undefined : calleeOf(file, call);
  const blocks = callee ? file.getLeadingBlocks(callee) : [];
  const parameter = callee && parametersOf(callee)[index];
  if (!parameter || parameter.isRest || blocks.some(hasOverload)) return undefined;
  const section = blocks.at(-1)?.mainSection;
  const tag = section && signatureOf(file, section)?.slots[index]?.tag;
  return parameter.defaultValue || (tag && isOptional(tag)) ? parameter : undefined;
}
