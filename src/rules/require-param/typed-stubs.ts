// To the compiler, a nested tag without a type is an error, and one with a type replaces what it had inferred. So where
// it reads the comment, a stub has the inferred type, or is only a suggestion.
import { literalTypeOf } from '../../code/declarations.js';
import { type Key, keysOf, someKey } from '../../code/parameter-keys.js';
import type { Parameter } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Tag } from '../../comments/model.js';
import { pathOf } from '../../comments/name-paths.js';
import { hasTag } from '../../comments/sections.js';
import { bansSignatureTypes } from '../../rule-factory/fix-coordination.js';
import { isTypeChecked, takesTypesFromComments } from '../../semantics/compiled-files.js';
import { type InferredType, inferType, mayBeTypedByContext } from '../../semantics/signatures/inferred-types.js';
import { isPlainObject } from '../../semantics/signatures/object-literal.js';
import { hasInlineType, type Pairing } from '../../semantics/signatures/pairing.js';
import { affects, versionsWith } from '../../settings/compiler-behaviours.js';
import { addTo } from '../../support/add-to.js';
import { isIdentifierName } from '../../types/keywords.js';
import type { MissingParam } from './missing.js';
import type { Stub } from './stubs.js';

export interface StubPlan {
  readonly certain: readonly Stub[];
  /** These compile, but may change the parameter's type. */
  readonly suggested: readonly Stub[];
}

const NONE: StubPlan = { certain: [], suggested: [] };

export function planStubs(file: DocumentedFile, pairing: Pairing, missing: readonly MissingParam[]): StubPlan {
  if (!takesTypesFromComments(file) || bansSignatureTypes(file)) return { certain: missing, suggested: [] };
  const byParameter = new Map<Parameter, MissingParam[]>();
  for (const gap of missing) addTo(byParameter, gap.parameter, gap);
  const plans = [...byParameter].map(([parameter, gaps]) => planParameter(file, pairing, parameter, gaps));
  const [certain, suggested] = [plans.flatMap((plan) => plan.certain), plans.flatMap((plan) => plan.suggested)];
  return mayBreakCalls(file, pairing) ? { certain: [], suggested: [...certain, ...suggested] } : { certain, suggested };
}

/** A call may leave out any argument of a function that has no `@param`, but may not once it has `@param a`. */
function mayBreakCalls(file: DocumentedFile, { tags, parameters, signature }: Pairing): boolean {
  return (
    tags.length === 0 &&
    parameters.some(({ defaultValue, isRest }) => !defaultValue && !isRest) &&
    affects(file.settings, versionsWith('requiresUntypedParam')) &&
    isTypeChecked(file) &&
    !mayBeTypedByContext(file, signature)
  );
}

function planParameter(
  file: DocumentedFile,
  pairing: Pairing,
  parameter: Parameter,
  gaps: readonly MissingParam[],
): StubPlan {
  const { node, name, isRest } = parameter;
  // The compiler expects one tag for all of `...[a, b]`.
  if (node.parent.type === 'ArrayPattern') return NONE;
  if (name !== undefined && !isRest) return { certain: gaps, suggested: [] };
  const hasContext = mayBeTypedByContext(file, pairing.signature) || hasInlineType(file, node);
  const [own, keyGaps] = [gaps.find(({ key }) => !key), gaps.filter(({ key }) => key)];
  const untyped = { certain: own ? [{ ...own, type: '' }] : [], suggested: [] };
  if (isRest) return hasContext ? untyped : { certain: gaps, suggested: [] };

  const keys = keysOf(parameter, false);
  const isWritable = !someKey(
    keys,
    (key) => key.kind !== 'named' || !isIdentifierName(key.name) || key.written !== key.name,
  );
  const hasQuotedGap = keyGaps.some((gap) => /\.["\d]/.test(gap.name));
  const hasUntypedKeys = !own && untypedKeysOf(pairing, parameter).length > 0;
  if (!own) return hasQuotedGap || hasUntypedKeys ? NONE : planKeys(pairing, parameter, keyGaps);

  // TypeScript 7 counts `@this` as a parameter, and then finds no pattern at the tag's position.
  if (file.getLeadingBlocks(pairing.signature).some((block) => hasTag(block, 'this'))) return NONE;
  const inferred = hasContext || own.nameless?.type ? undefined : inferType(node);
  if (!inferred) return untyped;
  const isNested = isWritable && own.type === undefined && keyGaps.length > 0;
  const typed = keyGaps.flatMap((gap) => withInferredType(gap, inferred));
  if (!isNested || typed.length < keyGaps.length) return { certain: [{ ...own, type: inferred.text }], suggested: [] };
  return { certain: [{ ...own, type: 'object' }, ...typed], suggested: [] };
}

function withInferredType(gap: MissingParam, root: InferredType): Stub[] {
  let type: InferredType | undefined = root;
  for (const name of pathOf(gap.name).slice(1)) type = type?.keys?.get(name);
  return type ? [{ ...gap, type: type.keys ? 'object' : type.text, isOptional: type.isOptional }] : [];
}

/**
 * The keys of a parameter that has a tag. They are optional, because callers did not have to pass them. The first key
 * of an `object` shuts out all others, so it is a suggestion.
 */
function planKeys({ tagOf }: Pairing, parameter: Parameter, gaps: readonly MissingParam[]): StubPlan {
  const root = tagOf.get(parameter);
  const stubs = gaps.map((gap): Stub => ({ ...gap, type: typeOfKey(gap.key), isOptional: true }));
  if (gaps.some(({ owner }) => owner?.type && !isPlainObject(owner.type.tree))) return NONE;
  const hasListedKeys = ({ owner }: MissingParam): boolean => {
    const next = owner?.block.tags[owner.index + 1];
    return owner?.type !== undefined && next?.name?.text.startsWith(`${owner.name?.text}.`) === true;
  };
  if (gaps.every(hasListedKeys)) return { certain: stubs, suggested: [] };
  return {
    certain: [],
    suggested: stubs.map((stub, index) => (index === 0 && !root?.type ? { ...stub, untypedRoot: root } : stub)),
  };
}

function untypedKeysOf({ tagOf, names }: Pairing, parameter: Parameter): Tag[] {
  const root = tagOf.get(parameter);
  return names.get(root?.name?.text ?? '')?.tags.filter((tag) => tag !== root && !tag.type) ?? [];
}

function typeOfKey(key: Key | undefined): string {
  if (key?.keys.length) return 'object';
  return (key?.defaultValue && literalTypeOf(key.defaultValue)) ?? 'any';
}
