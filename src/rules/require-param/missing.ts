// The parameters, and keys of parameters, that `require-param` finds undocumented.
import { type Key, keysOf } from '../../code/parameter-keys.js';
import type { Parameter } from '../../code/parameters.js';
import { isNamed, type NameNode } from '../../comments/name-paths.js';
import type { RuleOptions } from '../../rule-factory/rule-options.js';
import { type KeyPolicy, missingKeys, type Place, placesAmong } from '../../rule-helpers/params/destructuring.js';
import type { Pairing } from '../../semantics/signatures/pairing.js';
import { isIdentifierName } from '../../types/keywords.js';
import type { Stub } from './stubs.js';

type Options = Required<NonNullable<RuleOptions['require-param'][0]>>;
type ParamPolicy = KeyPolicy &
  Omit<Options, 'contexts' | 'unnamedRootBase' | 'exemptedBy'> & {
    readonly unnamedRootBase: readonly string[];
    readonly isTypeScriptMode: boolean;
  };

export interface MissingParam extends Stub {
  readonly parameter: Parameter;
  readonly isFixable: boolean;
}

interface RootName {
  readonly name: string;
  readonly isNumbered: boolean;
}

export function missingParams({ tags, names, roots, parameters, tagOf }: Pairing, policy: ParamPolicy): MissingParam[] {
  const last = tags.at(-1);
  const places = placesAmong(
    parameters.map((parameter) => tagOf.get(parameter)),
    last && { side: 'after', tag: last },
  );
  const nextRootName = rootNamer(parameters, policy);
  const missing = parameters.flatMap((parameter, index): MissingParam[] => {
    const tag = tagOf.get(parameter);
    const root = parameter.name ? { name: parameter.name, isNumbered: false } : nextRootName(tag ? undefined : names);
    const allKeys = keysOf(parameter, policy.useDefaultObjectProperties);
    if (!needsTag(parameter, allKeys, policy)) return [];

    const name = tag?.name?.text ?? root.name;
    const candidate = roots[index];
    const nameless = candidate && !tag && !isNamed(candidate) && !candidate.unclosed ? candidate : undefined;
    const place: Place | undefined = nameless ? { side: 'after', tag: nameless } : places[index];
    const type = tag || nameless ? undefined : objectTypeOf(parameter, allKeys, policy);
    const keys = policy.checkDestructured && policy.checkDestructuredRoots && !type ? allKeys : [];
    const node = names.get(name);
    const gaps = missingKeys({ name, owner: undefined, place, keys, node }, policy);
    const own = { name, isRest: parameter.isRest, owner: undefined, nested: node?.tags ?? [], place, type, nameless };
    const isFixable = tag !== undefined || policy.enableRootFixer || !root.isNumbered;
    return (tag ? gaps : [own, ...gaps]).map((gap) => ({ ...gap, parameter, isFixable }));
  });
  return missing.filter(({ isRest }) => !isRest || policy.enableRestElementFixer);
}

function needsTag({ name, binding, node, isRest }: Parameter, keys: readonly Key[], policy: ParamPolicy): boolean {
  const isAnnotated = [binding, node].some((part) => 'typeAnnotation' in part && part.typeAnnotation);
  if (policy.interfaceExemptsParamsCheck && isAnnotated) return false;
  return name !== undefined || (policy.checkDestructuredRoots && (isRest || keys.length > 0));
}

/**
 * Returns a function that names each destructured parameter in turn. If the name is for a new tag, it is given the
 * `documented` names, and skips those and the names of parameters.
 */
function rootNamer(
  parameters: readonly Parameter[],
  { unnamedRootBase, autoIncrementBase }: ParamPolicy,
): (documented: ReadonlyMap<string, NameNode> | undefined) => RootName {
  let count = 0;
  let declared: Set<string | undefined> | undefined;
  const next = (): RootName => {
    const surplus = count - Math.max(unnamedRootBase.length - 1, 0);
    const base = unnamedRootBase[count++];
    if (base !== undefined && surplus < 0) return { name: base, isNumbered: false };
    return { name: `${unnamedRootBase.at(-1) ?? 'root'}${autoIncrementBase + surplus}`, isNumbered: true };
  };
  return (documented) => {
    declared ??= new Set(parameters.map(({ name }) => name));
    let root = next();
    while (documented && (documented.get(root.name)?.tag || declared.has(root.name))) root = next();
    return root;
  };
}

/** `{a: any, b: any}` for a flat object pattern, where the user prefers that to nested tags. */
function objectTypeOf({ binding }: Parameter, keys: readonly Key[], policy: ParamPolicy): string | undefined {
  if (!policy.useObjectTypeForDestructuredRoots || binding.type !== 'ObjectPattern' || keys.length === 0) {
    return undefined;
  }
  if (!keys.every((key) => key.kind === 'named' && key.keys.length === 0 && isIdentifierName(key.written))) {
    return undefined;
  }
  const member = ({ name, hasDefault }: Key): string =>
    policy.isTypeScriptMode ? `${name}${hasDefault ? '?' : ''}: any` : `${name}: *`;
  return `{${keys.map(member).join(', ')}}`;
}
