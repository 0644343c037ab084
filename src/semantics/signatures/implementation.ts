// The signature that a function's own head needs in order to implement some overloads, or one function type.
import { type FunctionNode, memberKindOf } from '../../code/declarations.js';
import { parametersOf } from '../../code/parameters.js';
import { applyEdits, replace } from '../../support/span.js';
import { parseType } from '../../types/parse-type.js';
import { promisedBy } from '../../types/walk.js';
import { arrayType, elementType, unionOf } from '../type-text.js';
import { parameterText } from './signature-text.js';
import type { WrittenParameter, WrittenSignature, WrittenTypeParameter } from './written-signature.js';

/** Where the signatures differ it has a union. It has no result if no type can stand for all of theirs. */
export function mergeSignatures(signatures: readonly WrittenSignature[], node: FunctionNode): WrittenSignature {
  const [only] = signatures.length === 1 ? signatures : [];
  const parameters = parametersOf(node)
    .filter(({ name }) => name !== 'this')
    .map((parameter, index) => ({
      name: parameter.name ?? `root${index}`,
      ...(parameter.isRest ? mergeRest(signatures, index) : mergeArgument(signatures, index)),
    }));
  const results = signatures.map((each) => resultOf(each, only && parameters) ?? voidReturnType(node) ?? 'any');
  return {
    typeParameters: only?.typeParameters ?? mergeTypeParameters(signatures),
    self: only?.self,
    parameters,
    returns: memberKindOf(node) === 'constructor' ? undefined : mergeResults(results, node),
  };
}

/** The return type of a function that returns no value. A generator has none, because it always returns an iterator. */
export function voidReturnType({ async, generator }: FunctionNode): string | undefined {
  if (generator) return undefined;
  return async ? 'Promise<void>' : 'void';
}

function mergeTypeParameters(signatures: readonly WrittenSignature[]): WrittenTypeParameter[] {
  const byName = new Map<string, WrittenTypeParameter>();
  for (const { name, constraint } of signatures.flatMap(({ typeParameters }) => typeParameters))
    if (!byName.has(name)) byName.set(name, { name, constraint });
  return [...byName.values()];
}

/** The parameters that take the arguments from `index` on. */
function parametersFrom({ parameters }: WrittenSignature, index: number): readonly WrittenParameter[] {
  return parameters.slice(parameters.at(-1)?.isRest ? Math.min(index, parameters.length - 1) : index);
}

function argumentTypeOf({ type, isRest }: WrittenParameter): string {
  return isRest ? elementType(type) : type;
}

function mergeArgument(signatures: readonly WrittenSignature[], index: number): Omit<WrittenParameter, 'name'> {
  const passed = signatures.map((each) => parametersFrom(each, index)[0]);
  return {
    type: unionOf(passed.flatMap((each) => (each ? argumentTypeOf(each) : []))),
    // In the body, what a lone signature's rest parameter gives is never `undefined`.
    isOptional: passed.some((each) => !each || each.isOptional || (each.isRest && passed.length > 1)),
    isRest: false,
  };
}

/** A lone signature keeps its exact list, as in `...rest: [a: A, b?: B]`. */
function mergeRest(signatures: readonly WrittenSignature[], index: number): Omit<WrittenParameter, 'name'> {
  const passed = signatures.flatMap((each) => parametersFrom(each, index));
  const exact = passed[0]?.isRest ? passed[0].type : `[${passed.map(parameterText).join(', ')}]`;
  const types = passed.flatMap((each) => [argumentTypeOf(each), ...(each.isOptional ? ['undefined'] : [])]);
  return { type: signatures.length === 1 ? exact : arrayType(unionOf(types)), isOptional: false, isRest: true };
}

/** The predicate `a is T` takes the name that `renamed` has at the position of `a`, or else it is a `boolean`. */
function resultOf({ returns, parameters }: WrittenSignature, renamed?: WrittenParameter[]): string | undefined {
  const tree = returns === undefined ? undefined : parseType(returns).tree;
  if (returns === undefined || tree?.kind !== 'predicate') return returns;
  const subject = tree.name.text;
  const name = subject === 'this' ? subject : renamed?.[parameters.findIndex((each) => each.name === subject)]?.name;
  if (renamed && name !== undefined && !/^root\d/.test(name)) return applyEdits(returns, [replace(tree.name, name)]);
  return tree.asserts ? 'void' : 'boolean';
}

function mergeResults(results: readonly string[], node: FunctionNode): string | undefined {
  if (new Set(results).size === 1 || (!node.async && !node.generator)) return unionOf(results);
  // An async function must return a single `Promise`, and `yield` fails to check against a union of generators.
  const values = results.map((text) => {
    const { tree } = parseType(text);
    const value = tree && promisedBy(tree);
    return value && text.slice(value.start, value.end);
  });
  return !node.generator && values.every((value) => value !== undefined) ? `Promise<${unionOf(values)}>` : undefined;
}
