// Writes a constructor function and its parts as a class.
import type { TSESTree } from '@typescript-eslint/utils';
import { withoutExport } from '../../../code/declarations.js';
import { memberNameOf } from '../../../code/names.js';
import { appliesToNextLine } from '../../../comments/directives.js';
import type { DocumentedFile } from '../../../comments/documented-file.js';
import type { Block } from '../../../comments/model.js';
import { hasOverload } from '../../../comments/sections.js';
import { indentAt } from '../../../support/indentation.js';
import type { Node } from '../../../support/node.js';
import { type Edit, insertAt, remove, replace, spanOfNode } from '../../../support/span.js';
import { startOfParameters } from '../code-forms.js';
import { commentsIn, copyCode, copyComments, extentOf, styleOfFile } from '../layout.js';
import { splitComment } from './class-comments.js';
import type { OldClass } from './old-classes.js';
import { borrowedBy, parentCallsOf, superCallsOf } from './parent-calls.js';
import type { Part } from './parts.js';
import { anchorOf, type PrintedParts, printParts } from './print-members.js';

type Comment = TSESTree.Comment;
type Constructor = TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

export interface PrintedClass extends Pick<PrintedParts, 'edits' | 'removed'> {
  /** The statement with its comments. Its first line is not indented. */
  readonly text: string;
}

export function printClass(
  file: DocumentedFile,
  old: OldClass,
  node: Constructor,
  parts: readonly Part[],
): PrintedClass {
  const { statement, name, parent } = old;
  const indent = indentAt(file.text, statement.range[0]);
  const inner = indent + styleOfFile(file).step;
  const gap = node.id && file.text[node.id.range[1]] === ' ' ? ' ' : '';
  const edits = superEdits(file, old);
  const printed = printParts(file, name, parts, { indent: inner, gap, edits });

  const extent = extentOf(file, statement, true);
  const body = { start: startOfParameters(file, node), end: node.range[1] };
  const { above, ofConstructor } = sortComments(
    file,
    old,
    commentsIn(file, { start: extent.start, end: body.start }),
    indent,
    inner,
  );
  const code = copyCode(file, body, inner, [...edits, ...addedSuperCall(file, old, node, inner)], anchorOf(file, node));
  const isNeedless =
    ofConstructor === '' && node.params.length === 0 && /^\(\)\s*\{\s*\}$/.test(file.text.slice(body.start, body.end));
  const members = [...(isNeedless ? [] : [`${ofConstructor}constructor${gap}${code}`]), ...printed.members];
  const heritage = parent ? ` extends ${file.sourceCode.getText(parent)}` : '';
  const block = members.length > 0 ? `{\n${inner}${members.join(`\n\n${inner}`)}\n${indent}}` : '{}';
  const behind = commentsIn(file, { start: body.end, end: extent.end }).map(
    (each) => ` ${copyCode(file, spanOfNode(each), indent)}`,
  );
  const text =
    copyComments(file, printed.comments, indent) +
    above +
    wrap(file, old, node, `${heritage} ${block}`, indent) +
    behind.join('');
  return { ...printed, text };
}

/** Puts `class` and the name before the body. `var A = exports.A = function () {}` becomes a declaration and an assignment. */
function wrap(
  file: DocumentedFile,
  { statement, name }: OldClass,
  node: Constructor,
  body: string,
  indent: string,
): string {
  const { semicolon } = styleOfFile(file);
  const declaration = withoutExport(statement);
  const keywords =
    statement === declaration ? '' : statement.type === 'ExportDefaultDeclaration' ? 'export default ' : 'export ';
  if (declaration === node) return `${keywords}class ${name}${body}`;
  const targets: string[] = [];
  for (let outer: Node = node.parent; outer.type === 'AssignmentExpression'; outer = outer.parent)
    targets.unshift(`${file.sourceCode.getText(outer.left)} = `);
  const isVariable = declaration.type === 'VariableDeclaration';
  if (isVariable && (node.id?.name ?? name) === name)
    return `${keywords}class ${name}${body}${targets.length > 0 ? `\n\n${indent}${targets.join('')}${name}${semicolon}` : ''}`;
  const head = isVariable ? `${keywords}${declaration.kind} ${name} = ` : '';
  return `${head}${targets.join('')}class${node.id ? ` ${node.id.name}` : ''}${body}${semicolon}`;
}

/** The last doc comment is split, and the overloads before it go to the constructor. */
function sortComments(
  file: DocumentedFile,
  old: OldClass,
  comments: readonly Comment[],
  indent: string,
  inner: string,
): { above: string; ofConstructor: string } {
  const blockOf = ({ range }: Comment): Block | undefined =>
    file.runAt(range[0])?.blocks.find(({ start }) => start === range[0]);
  const last = comments.findLast(blockOf);
  let [above, ofConstructor] = ['', ''];
  for (const comment of comments) {
    const block = blockOf(comment);
    if (block && comment === last) {
      const split = splitComment(file, block, old, indent, inner);
      if (split.ofClass) above += `${split.ofClass}\n${indent}`;
      if (split.ofConstructor) ofConstructor += `${split.ofConstructor}\n${inner}`;
    } else if (block ? hasOverload(block) : appliesToNextLine(comment) && /@ts-/.test(comment.value)) {
      ofConstructor += copyComments(file, [comment], inner);
    } else {
      above += copyComments(file, [comment], indent);
    }
  }
  return { above, ofConstructor };
}

/** `B.call(this, a)` becomes `super(a)`, and `B.prototype.m.call(this, a)` becomes `super.m(a)`. */
function superEdits(file: DocumentedFile, old: OldClass): Edit[] {
  return [
    ...parentCallsOf(file, old).flatMap((call) => asDirectCall(file, call, borrowedBy(file, call) as Node)),
    ...superCallsOf(file, old).flatMap(({ call, prototype }) => asDirectCall(file, call, prototype)),
  ];
}

function asDirectCall(file: DocumentedFile, call: TSESTree.CallExpression, owner: Node): Edit[] {
  const { sourceCode } = file;
  const callee = call.callee as TSESTree.MemberExpression;
  const self = call.arguments[0] as Node;
  const comma = sourceCode.getTokenAfter(self);
  const next = comma?.value === ',' ? sourceCode.getTokenAfter(comma, { includeComments: true }) : undefined;
  const spread =
    memberNameOf(callee) === 'apply' && call.arguments[1] ? [insertAt(call.arguments[1].range[0], '...')] : [];
  const dot = sourceCode.getTokenBefore(callee.property) as TSESTree.Token;
  return [
    replace(spanOfNode(owner), 'super'),
    remove({ start: dot.range[0], end: callee.range[1] }),
    remove({ start: self.range[0], end: next?.range[0] ?? self.range[1] }),
    ...spread,
  ];
}

/** A constructor that never called its parent has one that does nothing, but a class must call it. */
function addedSuperCall(file: DocumentedFile, old: OldClass, { body }: Constructor, indent: string): Edit[] {
  if (!old.parent || parentCallsOf(file, old).length > 0) return [];
  const { step, semicolon } = styleOfFile(file);
  const isOneLine = body.loc.start.line === body.loc.end.line;
  const end = body.body[0] && /^[([`]/.test(file.sourceCode.getText(body.body[0])) ? ';' : semicolon;
  return [
    insertAt(
      body.range[0] + 1,
      isOneLine ? ` super();${body.body.length > 0 ? '' : ' '}` : `\n${indent}${step}super()${end}`,
    ),
  ];
}
