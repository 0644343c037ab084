// Compares the `@param` tags with the parameters, position by position, up to the first difference.
import { keysOf } from '../../code/parameter-keys.js';
import type { Parameter } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Tag } from '../../comments/model.js';
import { type NamedTag, repeatedNames } from '../../comments/name-paths.js';
import type { RuleOptions } from '../../rule-factory/rule-options.js';
import { type KeyPolicy, missingKeys, surplusTags } from '../../rule-helpers/params/destructuring.js';
import { aboutName, duplicateReport } from '../../rule-helpers/params/member-names.js';
import type { Pairing } from '../../semantics/signatures/pairing.js';
import { removeParams, renameParam, reorderParams } from './corrections.js';
import { isRenamable } from './misnamed-tags.js';
import type { ParamNameReport } from './name-messages.js';
import { misnamedReport, surplusReport } from './stray-tags.js';

export type NamePolicy = KeyPolicy & Required<NonNullable<RuleOptions['check-param-names'][0]>>;

/** The reports on the first wrong tag. Later differences mostly follow from that one. */
export function firstDifference(file: DocumentedFile, pairing: Pairing, policy: NamePolicy): ParamNameReport[] {
  const { tags, roots, parameters, parameterOf } = pairing;
  const repeats = policy.duplicateParams ? repeatedNames(tags) : new Map<NamedTag, NamedTag>();
  const nextRepeat = new Map<Tag, NamedTag>([...repeats].reverse().map(([repeat, first]) => [first, repeat]));
  let isTolerated: boolean | undefined;
  let index = 0;
  for (const tag of tags) {
    const repeat = nextRepeat.get(tag);
    if (repeat) return [duplicateReport(repeat, [...repeats.keys()], policy.enableFixer)];
    if (tag !== roots[index]) continue;
    const expected = parameters[index++];
    const parameter = parameterOf.get(tag);
    if (!parameter && !expected && policy.allowExtraTrailingParamDocs) continue;
    if (!parameter) return [strayReport(file, pairing, tag, expected, policy)];
    if (parameter !== expected && !(isTolerated ??= isOrderTolerated(pairing, policy))) {
      return [misplacedReport(pairing, tag, expected, policy)];
    }
    const reports = policy.checkDestructured ? keyReports(file, pairing, tag, parameter, policy) : [];
    if (reports.length > 0) return reports;
  }
  return [];
}

function keyReports(
  file: DocumentedFile,
  { names, tags }: Pairing,
  tag: Tag,
  parameter: Parameter,
  policy: NamePolicy,
): ParamNameReport[] {
  const name = tag.name?.text ?? '';
  const keys = keysOf(parameter, policy.useDefaultObjectProperties);
  const keyOwner = { name, keys, node: names.get(name), owner: tag, place: undefined };
  // The peer reports the missing keys of any but the first parameter on the tag above.
  const above = file.settings.matchesPeer ? tags[tags.indexOf(tag) - 1] : undefined;
  const missing = missingKeys(keyOwner, policy).map((gap): ParamNameReport => ({
    at: aboutName(above ?? gap.owner ?? tag).at,
    messageId: 'missingKey',
    data: { name: gap.name, tagName: tag.tagName },
  }));
  const surplus = surplusTags(keyOwner, policy, policy.disableExtraPropertyReporting);
  return [...missing, ...surplus.map((each): ParamNameReport => ({ ...aboutName(each), messageId: 'surplusKey' }))];
}

/** Whether the options allow both the skipped parameters and the order of the tags. */
function isOrderTolerated({ roots, parameters, tagOf, parameterOf }: Pairing, policy: NamePolicy): boolean {
  if (roots.some((tag, index) => index < parameters.length && !parameterOf.has(tag))) return false;
  const documented = parameters.flatMap((parameter) => tagOf.get(parameter) ?? []);
  const hasGaps = parameters.slice(0, documented.length).some((parameter) => !tagOf.has(parameter));
  const isInOrder = documented.every((tag, index) => tag === roots[index]);
  return (!hasGaps || policy.disableMissingParamChecks) && (isInOrder || !policy.badParamOrder);
}

function misplacedReport(
  pairing: Pairing,
  tag: Tag,
  expected: Parameter | undefined,
  { enableFixer }: NamePolicy,
): ParamNameReport {
  const { at, data } = aboutName(tag);
  return {
    at,
    messageId: 'misplaced',
    data: { ...data, expected: expected?.name ?? '{…}' },
    fix: enableFixer && (() => reorderParams(pairing)),
  };
}

function strayReport(
  file: DocumentedFile,
  pairing: Pairing,
  tag: Tag,
  expected: Parameter | undefined,
  policy: NamePolicy,
): ParamNameReport {
  const { roots, parameters, tagOf, parameterOf } = pairing;
  const renames = new Map<Tag, string>();
  const surplus: Tag[] = [];
  for (const [index, root] of roots.entries()) {
    const parameter = parameters[index];
    if (parameterOf.has(root) || (!parameter && policy.allowExtraTrailingParamDocs)) continue;
    if (!parameter || tagOf.has(parameter)) surplus.push(root);
    else if (parameter.name && isRenamable(file, pairing, root, parameter)) renames.set(root, parameter.name);
  }
  if (!expected || tagOf.has(expected)) {
    return surplusReport(file, pairing, tag, policy.extraParams && (() => removeParams(pairing, surplus)));
  }
  if (!expected.name)
    return { ...aboutName(tag), messageId: 'nameless', data: { tagName: tag.tagName, expected: '{…}' } };
  const isFixed = policy.badParamNames && renames.has(tag);
  const renameAll = () => [...renames].flatMap(([stray, name]) => renameParam(pairing, stray, name));
  return misnamedReport(pairing, tag, expected.name, isFixed && renameAll);
}
