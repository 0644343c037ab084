import type { TSESLint } from '@typescript-eslint/utils';
import { changesDirectiveLines } from '../comments/directive-safety.js';
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import { changesLineBreakMeaning } from '../comments/line-break-safety.js';
import type { Tag } from '../comments/model.js';
import { cutsTypeShort } from '../comments/type-safety.js';
import { affects, ALL_VERSIONS, formatVersions } from '../settings/compiler-behaviours.js';
import { addTo } from '../support/add-to.js';
import { isSourceFile } from '../support/file-names.js';
import { type Edit, mergeEdits, type Span } from '../support/span.js';
import { isDeferred } from './fix-coordination.js';
import { inTurn } from './fix-order.js';
import { isBeyondPeer } from './peer-limits.js';
import { areReadable } from './readable-tags.js';
import type { Fix, PeerLimits, Report, RuleContext } from './rule-definition.js';

const DESPITE_ERRORS = {
  messageId: 'custom',
  data: { message: 'Make this change, after which the compiler reports what is wrong with these tags.' },
};

/** Converts our reports to ESLint's. Every fix passes through here, and is dropped if it could do harm. */
export function createReporter(
  rule: string,
  peer: PeerLimits | false,
  eslint: RuleContext['eslint'],
  file: DocumentedFile,
): (report: Report<string>) => void {
  return (report) => {
    const { at, messageId, data, message, versions = ALL_VERSIONS, editsCode = false } = report;
    const { settings, sourceCode } = file;
    if (!affects(settings, versions) || (peer && settings.matchesPeer && isBeyondPeer(peer, file, at))) return;
    const { fix, suggest } = remediesOf(file, report);
    const loc =
      'loc' in at ? at.loc : { start: sourceCode.getLocFromIndex(at.start), end: sourceCode.getLocFromIndex(at.end) };
    eslint.report({
      loc,
      messageId: message === undefined ? messageId : 'custom',
      data: Object.assign({ versions: formatVersions(versions), message }, data),
      fix: fix ? () => toRuleFix(file, inTurn(rule, file, fix()), editsCode) : null,
      suggest:
        suggest?.map(({ messageId, data, fix }) => ({ messageId, data, fix: () => toRuleFix(file, fix(), false) })) ??
        null,
    });
  };
}

/** Decides whether a report's fix is applied or only suggested. */
function remediesOf(file: DocumentedFile, report: Report<string>): Pick<Report<string>, 'fix' | 'suggest'> {
  const { fix, isCertain = true, exposes, suggestion, data, suggest = [] } = report;
  if (!fix || (isCertain && (!exposes || areReadable(file, exposes)))) return report;
  const message = suggestion === undefined ? isCertain && DESPITE_ERRORS : { messageId: suggestion, data };
  return { suggest: message ? [{ ...message, fix }, ...suggest] : suggest };
}

/** Many reports may share one fix, which is then merged and checked only once. */
const lastFixOf = oncePerFile((): { given?: ReturnType<Fix>; result?: TSESLint.RuleFix | null } => ({}));

function toRuleFix(file: DocumentedFile, given: ReturnType<Fix>, editsCode: boolean): TSESLint.RuleFix | null {
  if (!given) return null;
  const last = lastFixOf(file);
  if (last.given === given) return last.result ?? null;
  const edits = 'text' in given ? [given] : given;
  const joined = mergeEdits(file.text, file.lineEnd === '\r\n' ? edits.map(withCarriageReturns) : edits);
  const merged = joined && mappable(file, joined);
  last.given = given;
  last.result =
    merged && (editsCode || isSafe(file, edits))
      ? {
          range: [merged.start, merged.end],
          text: file.lineEnd === '\r' ? merged.text.replaceAll('\n', '\r') : merged.text,
        }
      : null;
  return last.result;
}

/**
 * eslint-plugin-html maps the end of a fix back by its last character, so it throws at an insertion at offset 0, and
 * loses one at the start of any other line. In embedded code, such an insertion takes in the character after it.
 */
function mappable({ text, filename }: DocumentedFile, edit: Edit): Edit {
  const startsLine = edit.start === edit.end && (edit.start === 0 || text[edit.start - 1] === '\n');
  if (!startsLine || isSourceFile(filename)) return edit;
  const [next = ''] = text.slice(edit.end, edit.end + 2);
  return { start: edit.start, end: edit.end + next.length, text: edit.text + next };
}

function isSafe(file: DocumentedFile, edits: readonly Edit[]): boolean {
  const isUnsafe = (edit: Edit): boolean =>
    closesComment(file, edit) || isDeferred(file, edit) || changesDirectiveLines(file, edit);
  return !edits.some(isUnsafe) && !altersProgram(file, edits) && !cutsTypeShort(file, edits);
}

function withCarriageReturns(edit: Edit): Edit {
  return { start: edit.start, end: edit.end, text: edit.text.replaceAll(/\r?\n/g, '\r\n') };
}

/** Whether text put into a comment, such as a default value or a user's setting, would end it. */
function closesComment(file: DocumentedFile, { start, end, text }: Edit): boolean {
  if (!text.includes('*/') || text.includes('/*', text.lastIndexOf('*/') + 2)) return false;
  const isInside = ({ range }: { range: readonly [number, number] }): boolean =>
    range[0] < start && end <= range[1] - 2;
  return file.runAt(start)?.comments.some(isInside) === true;
}

/**
 * Edits in the same run of comments are checked together, because one may restore a line break that another removes.
 */
function altersProgram(file: DocumentedFile, edits: readonly Edit[]): boolean {
  if (edits.length === 1) return changesLineBreakMeaning(file, edits[0] as Edit);
  const byRun = new Map<object, Edit[]>();
  for (const edit of edits) addTo(byRun, file.runAt(edit.start) ?? edit, edit);
  return [...byRun.values()].some((group) => {
    const merged = mergeEdits(file.text, group);
    return merged !== undefined && changesLineBreakMeaning(file, merged);
  });
}

/**
 * Extends `span` back to its tag if it starts on a later line. A rule that eslint-plugin-jsdoc also has must report on
 * the same line as it does.
 */
export function fromTagLine(tag: Tag, span: Span): Span {
  const lineEnd = tag.block.lines[tag.lineIndex]?.end ?? tag.end;
  return span.start <= lineEnd ? span : { start: tag.start, end: span.end };
}

/** A block's `/**`, which is where rules report that something is missing from the block. */
export function openingDelimiterOf({ start }: Span): Span {
  return { start, end: start + 3 };
}
