// The one fix that rewrites a file's constructors.
import type { TSESTree } from '@typescript-eslint/utils';
import { type ClassNode, isClass } from '../../../code/declarations.js';
import { keysInCode } from '../../../code/names.js';
import { variableAt } from '../../../code/variables.js';
import type { DocumentedFile } from '../../../comments/documented-file.js';
import { addTo } from '../../../support/add-to.js';
import { indentAt } from '../../../support/indentation.js';
import type { Node } from '../../../support/node.js';
import { type Edit, insertAt, remove, replace, type Span } from '../../../support/span.js';
import { readsOf } from '../code-forms.js';
import { copyCode, copyComments, extentOf, removeSpans, spanOfBinding, styleOfFile } from '../layout.js';
import type { OldClass } from './old-classes.js';
import { placementsOf } from './placement.js';
import { printClass, type PrintedClass } from './print-class.js';
import { printParts } from './print-members.js';

/** What the rest of the package means for the form of a class. */
export interface Circumstances {
  /** Code lists the members of the constructor itself, so its static methods stay assignments. */
  readonly keepsStatics: boolean;
  readonly isInCycle: boolean;
}

export function rewriteClasses(file: DocumentedFile, ready: ReadonlyMap<OldClass, Circumstances>): Edit[] {
  const isInCycle = [...ready.values()].some((verdict) => verdict.isInCycle);
  const placements = placementsOf(file, isInCycle);
  const moving = new Set(
    [...ready.keys()].flatMap(({ statement, parts }) => [statement, ...parts.map((part) => part.statement)]),
  );
  // A class inside code that moves waits for the next pass.
  const isNested = ({ statement }: OldClass): boolean => ancestorsIn(statement).some((outer) => moving.has(outer));
  const classes = [...new Set([...placements.keys(), ...ready.keys()])].filter(
    (old) => ready.has(old) && !isNested(old),
  );
  const [edits, removed]: [Edit[], Span[]] = [[], []];
  const texts = new Map<Node, string[]>();
  const absorbed = new Set<Node>();
  for (const old of classes) {
    const { node, statement, siblings } = old;
    const parts = old.parts.filter(({ members }) => !(ready.get(old)?.keepsStatics && members[0]?.isStatic));
    for (const part of parts) absorbed.add(part.statement);
    const printed = isClass(node) ? addMembers(file, old, node) : printClass(file, old, node, parts);
    edits.push(...printed.edits);
    removed.push(...printed.removed);
    const placement = placements.get(old);
    if (!placement || !('index' in placement)) continue;
    const exports = placement.exports.map((each) => extentOf(file, each, true));
    const indent = indentAt(file.text, statement.range[0]);
    const text = [printed.text, ...exports.map((span) => copyCode(file, span, indent))].join(`\n\n${indent}`);
    addTo(texts, siblings[placement.index] as Node, text);
    removed.push(extentOf(file, statement, true), ...exports);
  }
  // The removals of two variables of one declaration would overlap.
  const spent = new Map(
    classes.flatMap((old) => spentBindingsOf(file, old, absorbed)).map((each) => [each.parent, each]),
  );
  for (const binding of spent.values()) {
    const span = spanOfBinding(file, binding);
    if (span?.start === binding.parent.range[0]) removed.push(span);
    else if (span) edits.push(remove(span));
  }
  return [...edits, ...placeTexts(file, texts, removed)];
}

function ancestorsIn({ parent }: Node): Node[] {
  return parent ? [parent, ...ancestorsIn(parent)] : [];
}

/** Each text goes in place of its statement if that is removed, and otherwise above it. */
function placeTexts(
  file: DocumentedFile,
  texts: ReadonlyMap<Node, readonly string[]>,
  removed: readonly Span[],
): Edit[] {
  const left = new Set(removed);
  const edits = [...texts].map(([statement, list]) => {
    const gap = `\n\n${indentAt(file.text, statement.range[0])}`;
    const span = removed.find(({ start, end }) => start <= statement.range[0] && statement.range[0] < end);
    if (span) left.delete(span);
    return span ? replace(span, list.join(gap)) : insertAt(extentOf(file, statement).start, list.join(gap) + gap);
  });
  return [...edits, ...removeSpans(file, [...left])];
}

/** Adds methods at the end of a class that exists. */
function addMembers(file: DocumentedFile, { name, parts, statement }: OldClass, { body }: ClassNode): PrintedClass {
  const indent = indentAt(file.text, statement.range[0]);
  const inner = indent + styleOfFile(file).step;
  const printed = printParts(file, name, parts, { indent: inner, gap: '', edits: [] });
  const last = file.sourceCode.getTokenBefore(file.sourceCode.getLastToken(body) as TSESTree.Token, {
    includeComments: true,
  }) as TSESTree.Token;
  const field = body.body.at(-1);
  // Without a semicolon, `*m() {}` and `[a]() {}` would continue the value of a field.
  const needsEnd =
    field?.type === 'PropertyDefinition' &&
    file.text[field.range[1] - 1] !== ';' &&
    printed.members.some((text) => /^\s*[*[](?![ */\r\n])/m.test(text));
  const members = copyComments(file, printed.comments, inner) + printed.members.join(`\n\n${inner}`);
  const text = `${last.value === '{' ? '' : '\n'}\n${inner}${members}\n${indent}`;
  const edits = [
    ...(needsEnd ? [insertAt(field.range[1], ';')] : []),
    replace({ start: last.range[1], end: body.range[1] - 1 }, text),
  ];
  return { text: '', edits: [...edits, ...printed.edits], removed: printed.removed };
}

/** The `util` of `util.inherits` and the aliases of the prototype, where nothing else reads them. */
function spentBindingsOf(
  file: DocumentedFile,
  { aliases, parts }: OldClass,
  absorbed: ReadonlySet<Node>,
): (TSESTree.VariableDeclarator | TSESTree.ImportClause)[] {
  const imports = parts.flatMap(({ link }) => {
    const [root] = link?.type === 'CallExpression' ? (keysInCode(link.callee) ?? []) : [];
    const node = link && root !== undefined ? variableAt(file, link, root)?.defs[0]?.node : undefined;
    return node?.type === 'VariableDeclarator' || node?.parent?.type === 'ImportDeclaration'
      ? [node as TSESTree.VariableDeclarator | TSESTree.ImportClause]
      : [];
  });
  const isGone = (use: Node): boolean => {
    const ancestors = ancestorsIn(use);
    const index = ancestors.findIndex((each) => absorbed.has(each));
    return (
      index >= 0 && !ancestors.slice(0, index).some(({ type }) => type === 'FunctionExpression' || type === 'Property')
    );
  };
  return [...aliases, ...imports].filter((binding) => readsOf(file, binding).every(isGone));
}
