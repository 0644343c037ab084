import type { TSESTree } from '@typescript-eslint/utils';
import { keysInParts } from '../../code/absence/defaults.js';
import type { Subject } from '../../code/absence/paths.js';
import { isAssigned, keySubject, variableSubject } from '../../code/absence/subjects.js';
import { type Use, useOf } from '../../code/absence/uses.js';
import type { FunctionNode } from '../../code/declarations.js';
import { memberNameOf } from '../../code/names.js';
import type { Parameter } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { usesOf } from '../../names/uses.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import type { DocumentedSignature } from '../../semantics/signatures/signature.js';
import type { Node } from '../../support/node.js';
import { type DocumentedKey, documentedKeysOf } from './documented-keys.js';
import { absenceOf, type Evidence, isFixed, quote, weigh } from './evidence.js';
import { traitsOf } from './type-traits.js';

export const KEY_MESSAGES = {
  requiredKey:
    'The key `{{name}}` is documented as required, but `{{code}}` on line {{line}} shows that it can be left out. Make it optional.',
};

/** The body is walked once for each key. More keys times characters than this are generated code. */
const MAX_WORK = 2_000_000;

export function checkKeys(
  { file, report }: RuleContext<keyof typeof KEY_MESSAGES | 'makeOptional'>,
  signature: DocumentedSignature,
  node: FunctionNode,
): void {
  for (const { parameter, tag } of signature.slots) {
    if (!parameter || !tag || parameter.isRest) continue;
    const keys = documentedKeysOf(file, signature, tag)?.filter(({ isOptional }) => !isOptional) ?? [];
    const typedef = keys[0]?.typedef;
    // A typedef that has other uses may describe a result too, in which every key is there.
    if (keys.length * (node.range[1] - node.range[0]) > MAX_WORK || (typedef && countUses(file, typedef) > 1)) continue;
    for (const key of keys) {
      const evidence = parameter.name
        ? evidenceInBody(file, node, parameter, key)
        : evidenceInPattern(file, node, parameter, key);
      if (!evidence) continue;
      report({
        at: key.at,
        messageId: 'requiredKey',
        data: { ...quote(file, evidence), name: key.name },
        fix: key.makeOptional,
        // Other files may import the typedef.
        isCertain: isFixed(file, { ...evidence, isContained: evidence.isContained && !typedef }),
        suggestion: 'makeOptional',
      });
    }
  }
}

function countUses(file: DocumentedFile, typedef: string): number {
  return usesOf(file).filter(({ name, tag }) => name.text === typedef && tag?.type).length;
}

/** For `function f({ size = 1 })`, and for a `size` without a default that the body tests. */
function evidenceInPattern(
  file: DocumentedFile,
  node: FunctionNode,
  { binding, defaultValue }: Pick<Parameter, 'binding' | 'defaultValue'>,
  key: DocumentedKey,
): Evidence | undefined {
  const value = boundValueOf(binding, key.name);
  if (value?.type === 'AssignmentPattern')
    return traitsOf(file, key.type).has('undefined') ? undefined : { node: value, isCertain: true, isContained: true };
  const absence = value && absenceOf(file, node, variableSubject(file, value));
  return absence && weigh(file, key, absence, lacksKey(defaultValue, key.name) ? defaultValue?.parent : undefined);
}

function boundValueOf(pattern: Node, key: string): Node | undefined {
  const property =
    pattern.type === 'ObjectPattern' ? pattern.properties.find((each) => memberNameOf(each) === key) : undefined;
  return property?.type === 'Property' ? property.value : undefined;
}

/** Whether the value is an object literal without the key. Code that falls back on it does without the key. */
function lacksKey(value: Node | undefined, key: string): boolean {
  return value?.type === 'ObjectExpression' && value.properties.every((each) => (memberNameOf(each) ?? key) !== key);
}

/** For `options.size`, for `const { size } = options`, and for a merge of `options` over defaults that have the key. */
function evidenceInBody(
  file: DocumentedFile,
  node: FunctionNode,
  parameter: Parameter,
  key: DocumentedKey,
): Evidence | undefined {
  const owner = variableSubject(file, parameter.binding);
  const supplies = (use: Use): boolean => use.kind === 'merge' && keysInParts(file, use.earlier).has(key.name);
  const supplying = owner.mentions.map(useOf).filter(supplies);
  const isIn = ({ range }: Node, { node: part }: Use): boolean =>
    range[0] <= part.range[0] && part.range[1] <= range[1];
  let given = lacksKey(parameter.defaultValue, key.name) ? (parameter.node as Node) : undefined;
  let isCertain = true;

  /** What a use of the whole object means for the key. */
  const useOfOwner = (read: Node): Use => {
    const use = useOf(read);
    const fallback = 'fallback' in use ? use.fallback : undefined;
    if (supplies(use) || lacksKey(fallback, key.name)) given ??= use.node;
    const holder = fallback ? use.node.parent : use.node;
    if (holder?.type === 'VariableDeclarator' && holder.id.type === 'ObjectPattern') {
      const isBound = boundValueOf(holder.id, key.name) !== undefined;
      if (!isBound)
        return { node: read, kind: holder.id.properties.at(-1)?.type === 'RestElement' ? 'escape' : 'harmless' };
      const pattern = { binding: holder.id, defaultValue: undefined };
      const evidence = evidenceInPattern(file, node, pattern, key);
      if (evidence && !given) [given, isCertain] = [evidence.node, evidence.isCertain];
      return { node: read, kind: !evidence ? 'need' : evidence.isContained ? 'harmless' : 'escape' };
    }
    const isKept =
      !fallback || owner.isSetBy(use.node as TSESTree.AssignmentExpression) || isAssignedBack(use.node, owner);
    const isHarmless = supplies(use) || isAssigned(read) || (/Test$|harmless/.test(use.kind) && isKept);
    return { node: read, kind: isHarmless ? 'harmless' : 'escape' };
  };

  const subject = keySubject(owner, key.name, (assignment) => !supplying.some((use) => isIn(assignment, use)));
  const absence = absenceOf(file, node, subject, (read) =>
    read.type === 'Identifier' ? useOfOwner(read) : useOf(read),
  );
  const evidence = absence && weigh(file, key, absence, given);
  return evidence && { ...evidence, isCertain: evidence.isCertain && isCertain };
}

/** `options = options || {}` */
function isAssignedBack({ parent }: Node, owner: Subject): boolean {
  return parent?.type === 'AssignmentExpression' && owner.isSetBy(parent);
}
