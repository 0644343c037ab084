// TypeScript 5.9 and 6 give a function that reads `arguments` a rest parameter. TypeScript 7 needs it in the code.
import type { TSESTree } from '@typescript-eslint/utils';
import {
  declaredSignature,
  dottedName,
  type FunctionNode,
  isPlainFunction,
  memberKindOf,
} from '../../code/declarations.js';
import { memberNameOf } from '../../code/names.js';
import { nodesIn } from '../../code/nodes.js';
import { mayReadBeyond, usesOfArguments } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { appendLines, insertLinesAfter, insertLinesBefore, setType } from '../../comments/edits.js';
import type { Section, Tag } from '../../comments/model.js';
import { findTag, hasOverload, hasTag, tagsOfKind } from '../../comments/sections.js';
import { freeName } from '../../support/free-name.js';
import type { Node } from '../../support/node.js';
import { type Edit, insertAt, replace, spanOfNode } from '../../support/span.js';
import { isIdentifierName, RESERVED_NAMES } from '../../types/keywords.js';
import { isConstant, readsOf } from './code-forms.js';
import { type Hazard, hazardAt } from './hazards.js';
import { removeBinding, spanOfBinding } from './layout.js';
import type { Rewrite } from './rewrite.js';
import { isStrict, onlyReadsList, saysUseStrict, sharesArguments } from './sloppy-mode.js';

type Found = Rewrite<keyof typeof ARGUMENTS_MESSAGES>;

export const ARGUMENTS_MESSAGES = {
  impliedRest:
    'TypeScript {{versions}} infers no rest parameter from `arguments`. The function can declare `...{{name}}`.',
  keptArguments:
    'TypeScript {{versions}} infers no rest parameter from `arguments`. None is added, because {{hazard}}.',
};

export function findImpliedRests(file: DocumentedFile, ecmaVersion: number): Found[] {
  const scopes = (file.text.includes('arguments') && file.sourceCode.scopeManager?.scopes) || [];
  return [...new Set(scopes.map(({ block }) => block).filter(isPlainFunction))].flatMap(
    (node) => findRest(file, node, ecmaVersion) ?? [],
  );
}

function findRest(file: DocumentedFile, node: FunctionNode, ecmaVersion: number): Found | undefined {
  const uses = usesOfArguments(file, node);
  const [first] = uses;
  const block = first && file.getLeadingBlocks(node).at(-1);
  const section = block && declaredSignature(file.nodeAfter(block)) === node ? block.mainSection : undefined;
  const kind = memberKindOf(node);
  if (!first || !section || kind === 'get' || kind === 'set' || node.params.at(-1)?.type === 'RestElement')
    return undefined;
  if (hasTag(section, 'type') || section.block.leadingBlocks.some(hasOverload)) return undefined;
  const tags = tagsOfKind(section, 'param').filter(({ name }) => !name?.text.match(/\w[.[]/));
  const [tag, another] = tags.slice(node.params.length);
  // Tags such as `@param {number} a` for `arguments[0]` describe parameters that the code lacks, and no rest.
  const isRest = tag
    ? !another && isVariadicTag(tag)
    : tags.length === node.params.length &&
      !tags.some(isVariadicTag) &&
      uses.some((use) => mayReadBeyond(use, node.params.length));
  if (!isRest) return undefined;

  const hazard = ecmaVersion < 2015 ? hazardAt('syntax', first) : findHazard(file, node, uses);
  if (hazard) return { at: first, messageId: 'keptArguments', name: '', hazard };
  const copy = uses.length === 1 ? copyOfRest(first, node.params.length) : undefined;
  const holder = copy?.parent;
  const written = tag?.name?.text.replace(/^\.{3}|\.{3}$/g, '') ?? '';
  const wanted = isIdentifierName(written) && !RESERVED_NAMES.includes(written) ? written : undefined;
  const isOwn =
    holder?.type === 'VariableDeclarator' &&
    holder.parent.parent === node.body &&
    isConstant(file, holder) &&
    spanOfBinding(file, holder) &&
    readsOf(file, holder).every(({ range }) => range[0] > holder.range[1]);
  const variable = isOwn && (wanted ?? dottedName(holder.id)) === dottedName(holder.id) ? holder : undefined;
  const names = new Set(
    nodesIn(file.sourceCode, node)
      .filter((each) => each.parent?.type !== 'MemberExpression' || each.parent.object === each || each.parent.computed)
      .map(dottedName),
  );
  const name = (variable && dottedName(variable.id)) ?? freeName(wanted ?? 'args', (each) => names.has(each));
  const edits = (): Edit[] => [
    ...documentRest(file, section, tag, name),
    ...addParameter(file, node, `...${name}`),
    ...(variable
      ? removeBinding(file, variable)
      : node.params.length === 0 && uses.every(onlyReadsList)
        ? uses.map((use) => replace(spanOfNode(use), name))
        : []),
  ];
  return { at: first, messageId: 'impliedRest', name, edits };
}

function isVariadicTag({ type, name }: Tag): boolean {
  return type?.text.startsWith('...') === true || name?.text.startsWith('...') === true;
}

/** A function with a rest parameter cannot say `"use strict"`, and its `arguments` is a plain copy without `callee`. */
function findHazard(file: DocumentedFile, node: FunctionNode, uses: readonly Node[]): Hazard | undefined {
  const names = node.params.flatMap((parameter) => dottedName(parameter) ?? []);
  const usesCallee = uses.some(({ parent }) => parent && memberNameOf(parent) === 'callee');
  const needsSloppy =
    !isStrict(file, node) && (usesCallee || sharesArguments(file, node) || new Set(names).size < names.length);
  return saysUseStrict(node) || needsSloppy ? hazardAt('parameterList', node) : undefined;
}

/** The `slice.call(arguments, 2)` of a function with two parameters. */
function copyOfRest(use: Node, count: number): Node | undefined {
  const call = use.parent;
  if (call?.type !== 'CallExpression' || call.callee.type !== 'MemberExpression' || call.arguments[0] !== use)
    return undefined;
  const [, start, end] = call.arguments;
  const isSlice = memberNameOf(call.callee) === 'call' && memberNameOf(call.callee.object) === 'slice';
  const skipped = !start ? 0 : start.type === 'Literal' ? start.value : undefined;
  return (isSlice || (!start && dottedName(call.callee) === 'Array.from')) && !end && skipped === count
    ? call
    : undefined;
}

function addParameter({ sourceCode }: DocumentedFile, { params, body }: FunctionNode, text: string): Edit[] {
  const closing = sourceCode.getTokenBefore(body) as TSESTree.Token;
  const last = sourceCode.getTokenBefore(closing) as TSESTree.Token;
  return [insertAt(last.range[1], params.length === 0 ? text : last.value === ',' ? ` ${text}` : `, ${text}`)];
}

/** Without a tag, the new parameter would be an implicit `any`. */
function documentRest({ settings }: DocumentedFile, section: Section, tag: Tag | undefined, name: string): Edit[] {
  if (tag?.name) {
    const hasDots = tag.type?.text.startsWith('...') ?? false;
    return [...(hasDots ? [] : [setType(tag, `...${tag.type?.text ?? 'any'}`)]), replace(tag.name.written, name)];
  }
  if (tag) return [insertAt((tag.type?.written ?? tag.keyword).end, ` ${name}`)];
  const line = `@${settings.tags.nameToWrite('param') ?? 'param'} {...any} ${name}`;
  const [last, returns] = [tagsOfKind(section, 'param').at(-1), findTag(section, 'returns')];
  return last
    ? insertLinesAfter(last, [line])
    : returns
      ? insertLinesBefore(returns, [line])
      : appendLines(section.block, [line]);
}
