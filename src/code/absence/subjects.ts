// The values that a caller can leave out: a parameter, a key of it, or a name that it destructures.
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Node } from '../../support/node.js';
import { type FunctionNode, isFunction } from '../declarations.js';
import { memberNameOf } from '../names.js';
import { type Parameter, parametersOf } from '../parameters.js';
import { variableAt } from '../variables.js';
import { isArgumentCount } from './conditions.js';
import type { Subject } from './paths.js';

function mentionsOf(file: DocumentedFile, binding: Node): Node[] {
  const variable = binding.type === 'Identifier' ? variableAt(file, binding, binding.name) : undefined;
  return (variable?.references ?? [])
    .map(({ identifier }): Node => identifier)
    .filter((identifier) => identifier.range[0] > binding.range[0])
    .sort((a, b) => a.range[0] - b.range[0]);
}

/** The parameter at `index`. A call that leaves it out leaves out the later ones too. */
export function parameterSubject(file: DocumentedFile, node: FunctionNode, index: number): Subject {
  const [own, ...later] = parametersOf(node).slice(index);
  const subject = variableSubject(file, (own as Parameter).binding);
  const others = later
    .filter(({ isRest, defaultValue }) => !isRest && !defaultValue)
    .map(({ binding }) => mentionsOf(file, binding))
    .filter((mentions) => !mentions.some(isAssigned));
  const absent = new Set([...subject.mentions, ...others.flat()]);
  // A function that reads more of `arguments` than its length may count them to tell a list from many values.
  const uses = file.sourceCode.getScope(node).set.get('arguments')?.references ?? [];
  const isCounted = uses.length > 0 && uses.every(({ identifier }) => isArgumentCount(identifier.parent));
  return { ...subject, argumentCount: isCounted ? index : Infinity, isLeftOut: (each) => absent.has(each) };
}

export function variableSubject(file: DocumentedFile, binding: Node): Subject {
  return subjectOf(mentionsOf(file, binding));
}

/** `options.key`, given the mentions of `options`. `options = value` ends what is known of it, unless it `keepsKey`. */
export function keySubject(owner: Subject, key: string, keepsKey: (value: Node) => boolean): Subject {
  const mentions = owner.mentions.flatMap((node) => {
    const parent = node.parent as Node;
    if (parent.type !== 'MemberExpression' || parent.object !== node) return node;
    const name = memberNameOf(parent);
    return name === undefined ? node : name === key ? parent : [];
  });
  const own = subjectOf(mentions.filter(({ type }) => type === 'MemberExpression'));
  return { ...own, mentions, isSetBy: (node) => own.isSetBy(node) || (owner.isSetBy(node) && !keepsKey(node)) };
}

function subjectOf(mentions: readonly Node[]): Subject {
  const all = new Set(mentions);
  return {
    mentions,
    argumentCount: Infinity,
    isLeftOut: (node) => all.has(node),
    isSetBy: ({ left }) => all.has(left),
  };
}

export function isAssigned(node: Node): boolean {
  return node.parent?.type === 'AssignmentExpression' && node.parent.left === node;
}

/**
 * Whether the compiler forgets, at some mention, what the code before it has checked or assigned. It does so in an
 * inner function that is declared, or that an assignment follows, and for a key in any inner function.
 */
export function losesNarrowing(root: FunctionNode, { mentions }: Subject): boolean {
  const lastAssignment = mentions.findLast(isAssigned)?.range[0] ?? -1;
  return mentions.some((mention) => {
    for (let node = mention.parent; node && node !== root; node = node.parent) {
      if (!isFunction(node) && node.type !== 'ClassBody') continue;
      const isKept = /^(?:Arrow)?FunctionExpression$/.test(node.type) && node.range[0] > lastAssignment;
      if (!isKept || mention.type === 'MemberExpression') return true;
    }
    return false;
  });
}
