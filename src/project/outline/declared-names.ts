// The names that a file may declare, as far as patterns can tell.
import path from 'node:path';
import { endOfBrackets } from '../../comments/brackets.js';
import { namepathToIdentifier } from '../../comments/namepath-syntax.js';
import { fromBytes } from '../disk.js';

const NAME = String.raw`([\w$\u0080-\uffff]+)`;
const GAP = String.raw`(?:[\s*]|/\*(?:[^*]|\*(?!/)){0,200}\*/|//.{0,200}\r?\n)`;
/** The name is not consumed, because it may be the next keyword, as in `const enum A`. */
const DECLARED = String.raw`(?=${GAP}+${NAME})`;
// V8 skips through the text for each of these, and would try every character for all of them in one pattern.
const IN_JAVASCRIPT = [
  String.raw`(?:class|function|export (?:const|let|var))${DECLARED}`,
  String.raw`(?: as|[\n\r](?:const|let|var))${DECLARED}`,
  String.raw`exports(?:\.|\[["'])${NAME}`,
  String.raw`class\b(?<=${NAME}["']?\s{0,20}[:=]\s{0,20}class)`,
].map((pattern) => new RegExp(pattern, 'g'));
const IN_TYPESCRIPT = [
  new RegExp(
    String.raw`\b(?:class|function|interface|type|enum|namespace|module|const|let|var|as|import)${DECLARED}`,
    'g',
  ),
];
const HEAD = String.raw`(?:(?:default|async|as|class|function|const|let|var)${GAP}+)*[\w$\u0080-\uffff]*`;
/** An export up to its last name: `export { a as b }`, `export default class A`, `exports.a = b`. */
const EXPORT = new RegExp(
  String.raw`export(?:s(?:\.${NAME}|[[,]\s*["'][^"'\n]*["']\]?)?(?:\s*=${GAP}*(?![\w.]*exports\b)(?:[\w$.]+\s*=\s*)?${HEAD})?|${GAP}*(?:\{[^{}]*|(?<=[\s*/])${HEAD}))`,
  'g',
);
/** `a = module.exports = b`, with the names that the value has, or else its `{`. */
const WHOLE_EXPORT = new RegExp(
  String.raw`module\.exports\s*=(?<=(?:${NAME}\s{0,20}=\s{0,20}(?:exports\s{0,20}=\s{0,20})?)?module\.exports\s*=)${GAP}*(?:exports\s*=\s*)?(\{|[\w$\u0080-\uffff]*)`,
  'g',
);
const MEMBER_ASSIGNMENT = new RegExp(String.raw`(?:\.|\[["'])${NAME}["'\]]*\s*=[^=]`, 'y');
/** Only a bundle assigns to `module.exports` more often. */
const MAX_OWNERS = 8;
const WORD = new RegExp(NAME, 'g');
const AT_START = new RegExp(String.raw`^(?:const|let|var)${DECLARED}`);
const VARIABLES = /(?:^|[;{]|declare)[ \t]*(?:const|let|var)\b[^;]{0,1000}/gm;
/** The `a` and the `b` of `a.b()` are no new variables. */
const PLAIN_WORD = new RegExp(String.raw`(?<![\w$\u0080-\uffff]|[^.]\.)${NAME}(?![\w$\u0080-\uffff]|[.(])`, 'g');
const ALIAS_TAG = /@(?:typedef|callback|(enum))[\s*]*/g;
const CODE_BELOW = new RegExp(String.raw`\*/\s*(?:export\s+)?(?:(?:const|let|var)\s+)?${NAME}([\w$.]*)`, 'y');
const NEXT_NAME = new RegExp(String.raw`[\s*]*${NAME}([^\s*]*)`, 'y');

/** A file's name up to its first dot, which is what an unnamed default export goes by. */
export function stemOf(file: string): string {
  const start = file.lastIndexOf(path.sep) + 1;
  const dot = file.indexOf('.', start);
  return file.slice(start, dot < 0 ? undefined : dot);
}

/** The names that code may declare. Some come more than once. */
export function declaredIn(text: string, isTypeScript: boolean): string[] {
  return [...(AT_START.exec(text)?.slice(1) ?? []), ...namesOf(text, isTypeScript ? IN_TYPESCRIPT : IN_JAVASCRIPT)];
}

/** A global variable may also be the second of a list, or part of a pattern. */
export function variablesIn(text: string): string[] {
  return text.match(VARIABLES)?.join(' ').match(PLAIN_WORD) ?? [];
}

/**
 * The names that a JavaScript module may export, or give to what it exports. Most of what it declares is not among
 * them, such as the `A` of `const A = require('./a.js')`.
 */
export function exportedIn(text: string): string[] {
  let names: string[] = text.match(EXPORT)?.join(' ').match(WORD) ?? [];
  let hasLiteral = false;
  const owners = new Set<string>();
  for (let match; (match = WHOLE_EXPORT.exec(text));) {
    if (match[1]) owners.add(match[1]);
    if (match[2] === '{') hasLiteral = true;
    else if (match[2]) owners.add(match[2]);
  }
  for (const owner of [...owners].slice(-MAX_OWNERS)) names = names.concat(owner, membersOf(text, owner));
  // The end of an object literal is hard to find, but a key is useful only if the file declares it.
  return hasLiteral ? names.concat(declaredIn(text, false)) : names;
}

/** The `b` of each `owner.b = …`. */
function membersOf(text: string, owner: string): string[] {
  const names: string[] = [];
  for (let at = text.indexOf(owner); at >= 0; at = text.indexOf(owner, at + owner.length)) {
    MEMBER_ASSIGNMENT.lastIndex = at + owner.length;
    const match = MEMBER_ASSIGNMENT.exec(text);
    if (match) names.push(match[1] as string);
  }
  return names;
}

function namesOf(text: string, patterns: readonly RegExp[]): string[] {
  const names: string[] = [];
  for (const pattern of patterns) for (let match; (match = pattern.exec(text));) names.push(match[1] as string);
  return names;
}

/** The name of each `@typedef`, `@callback` and `@enum`, or else of the code below. Unlike the text, they are decoded. */
export function aliasesIn(text: string): string[] {
  const names: string[] = [];
  let commentEnd = 0;
  ALIAS_TAG.lastIndex = 0;
  for (let tag; (tag = ALIAS_TAG.exec(text));) {
    const start = ALIAS_TAG.lastIndex;
    if (commentEnd < start) commentEnd = text.indexOf('*/', start - 1);
    const typeLength = commentEnd > 0 && text[start] === '{' ? endOfBrackets(text.slice(start, commentEnd), 0) : 0;
    if (commentEnd < 0) break;
    ALIAS_TAG.lastIndex = NEXT_NAME.lastIndex = typeLength < 0 ? commentEnd : start + typeLength;
    CODE_BELOW.lastIndex = commentEnd;
    const [, head, rest = ''] = (tag[1] ? null : NEXT_NAME.exec(text)) ?? CODE_BELOW.exec(text) ?? [];
    if (head !== undefined) names.push(fromBytes(head + rest));
  }
  return names;
}

/** The keys of an alias once check-typedefs has renamed a namepath: `a` and `B` for `a.B<T>`, and `AB` for `A~b`. */
export function keysOfAlias(written: string): string[] {
  const name = /[~#:]/.test(written) ? namepathToIdentifier(written) : undefined;
  const dotted = (name ?? written).replace(/^(?:module\.)?exports\./, '');
  return (/^[\w$\u0080-\uffff.]*/.exec(dotted)?.[0] ?? '').split('.');
}
