// Rewrites constructor functions as classes. Left to itself, the compiler loses their base classes and the modifiers of
// static members, and fails on constructors in a namespace. Function bodies are never checked or run, so they are
// copied unchanged.
import type { TSESTree } from '@typescript-eslint/utils';
import { declaredValue, dottedName, isFunction } from '../code/declarations.js';
import type { DocumentedFile } from '../comments/documented-file.js';
import { formatBlock, linesOf } from '../comments/edits.js';
import type { Tag } from '../comments/model.js';
import { findTag, hasTag } from '../comments/sections.js';
import { type Edit, insertAt, remove, replace, type Span } from '../support/span.js';
import { referenceName } from '../types/walk.js';
import { blocksOfCode, classPartsOf, functionTail, textOfBlocks } from './class-members.js';
import { nameInCode } from './source-names.js';

type Node = TSESTree.Node;

const CONSTRUCTOR_KINDS = new Set(['param', 'private', 'protected', 'throws']);
const DROPPED_KINDS = new Set(['class', 'returns', 'this']);

interface Constructor {
  readonly statement: Node;
  readonly value: TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;
  /** The name by which the other statements refer to it. */
  readonly target: string;
  readonly members: string[];
  base: string | undefined;
}

export function rewriteConstructors(file: DocumentedFile): Edit[] {
  const { body } = file.sourceCode.ast;
  const targets = body.map(nameInCode);
  const withPrototype = new Set(targets.flatMap((target) => /^(.+?)\.prototype\b/.exec(target ?? '')?.[1] ?? []));
  const constructors = new Map<string, Constructor>();
  for (const [index, statement] of body.entries()) {
    const [value, target] = [declaredValue(statement), targets[index]];
    if (
      !isFunction(value) ||
      value.type === 'ArrowFunctionExpression' ||
      target === undefined ||
      target.includes('.prototype')
    )
      continue;
    const block = file.getLeadingBlocks(statement).at(-1);
    if (!withPrototype.has(target) && !(block && hasTag(block, 'class'))) continue;
    constructors.set(target, { statement, value, target, members: [], base: undefined });
  }

  const edits: Edit[] = [];
  for (const [index, statement] of body.entries()) {
    const added = constructors.has(targets[index] ?? '')
      ? undefined
      : classPartsOf(file, statement, (name) => constructors.has(name));
    const owner = added && constructors.get(added.owner);
    if (!added || !owner) continue;
    owner.members.push(...added.members);
    owner.base ??= added.base;
    edits.push(remove(spanOf(statement)), ...blocksOfCode(file, statement).map(remove));
  }
  const taken = new Set(
    file.sourceCode.scopeManager?.scopes.slice(0, 2).flatMap(({ variables }) => variables.map(({ name }) => name)),
  );
  return [...edits, ...[...constructors.values()].flatMap((constructor) => classEdits(file, constructor, taken))];
}

function spanOf({ range: [start, end] }: Node): Span {
  return { start, end };
}

function classEdits(
  file: DocumentedFile,
  { statement, value, target, members, base }: Constructor,
  taken: Set<string>,
): Edit[] {
  const blocks = blocksOfCode(file, statement);
  const block = blocks.at(-1);
  const comment = (keeps: (tag: Tag) => boolean): string => {
    const parts = block
      ? [block.description, ...block.tags.filter((tag) => keeps(tag) && !DROPPED_KINDS.has(tag.kind))]
      : [];
    const lines = parts.flatMap((part) => (block && part.start < part.end ? linesOf(block, part) : []));
    return lines.length > 0 ? `${formatBlock(lines, '')}\n` : '';
  };
  const overloads = textOfBlocks(blocks.slice(0, -1));
  const extended = block && findTag(block, 'augments');
  const superClass = base ?? referenceName(extended?.type?.tree) ?? extended?.name?.text;
  const constructor = `${overloads}${comment(({ kind }) => CONSTRUCTOR_KINDS.has(kind))}constructor${functionTail(file, value)}`;
  const definition = (name: string): string =>
    `class ${name}${superClass ? ` extends ${superClass}` : ''} {\n${[constructor, ...members].join('\n')}\n}`;
  const classComment = comment(({ kind }) => !CONSTRUCTOR_KINDS.has(kind));
  const removals = blocks.map(remove);

  const inner = 'declaration' in statement ? statement.declaration : statement;
  const isPlain =
    inner === value ||
    (inner?.type === 'VariableDeclaration' && inner.declarations.length === 1 && inner.declarations[0].init === value);
  if (inner && isPlain)
    return [...removals, insertAt(statement.range[0], classComment), replace(spanOf(inner), definition(target))];
  // An assigned class is declared first, as the compiler has no name for it otherwise.
  const isVariable = !target.includes('.');
  const wanted = [
    value.id && dottedName(value.id),
    target
      .replace(/^(?:module\.)?exports\.?/, '')
      .split('.')
      .at(-1),
    target.replaceAll('.', '_'),
  ];
  const name = isVariable
    ? target
    : (wanted.find((each) => each && !taken.has(each)) ?? `${target.replaceAll('.', '_')}_`);
  taken.add(name);
  const edits = [
    ...removals,
    insertAt(statement.range[0], `${classComment}${definition(name)}\n`),
    replace(spanOf(value), name),
  ];
  const variable = isVariable && inner?.type === 'VariableDeclaration' ? inner.declarations[0].id : undefined;
  return variable ? [...edits, replace(spanOf(variable), `${name}_`)] : edits;
}
