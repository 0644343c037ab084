// Of two fixes that overlap, ESLint applies the one that starts first, and it stops after ten passes. A fix that only
// arranges what another is about to rewrite would use up a pass and be needed again, so it waits for that one.
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import { words } from '../settings/tag-tables.js';
import { addTo } from '../support/add-to.js';
import { oncePerObject } from '../support/once-per-object.js';
import type { Edit, Span } from '../support/span.js';
import type { Fix } from './rule-definition.js';

interface Offer extends Span {
  readonly rule: string;
}

/** A rule sees the fixes of those that run before it. In the presets, these two run after almost all others. */
const WAITING_RULES = words('sort-tags type-formatting');

/** The fixes that have been offered in each run of comments. */
const offersOf = oncePerFile(() => new Map<object, Offer[]>());

/** The fix of a report that a comment disables is never applied, so there is no use in waiting for it. */
const disablesRules = oncePerFile(({ text }) => /eslint-disable[^/*]*jsdoc\//.test(text));

/** Returns the edits that a rule offers, or `undefined` if they have to wait. */
export function inTurn(rule: string, file: DocumentedFile, given: ReturnType<Fix>): ReturnType<Fix> {
  const span = given && ('text' in given ? given : given.length > 1 ? spanOf(given) : given[0]);
  const run = span && file.runAt(span.start);
  if (!span || !run) return given;
  const { start, end } = span;
  const overlaps = (offer: Offer): boolean => offer.rule !== rule && offer.start <= end && start <= offer.end;
  if (WAITING_RULES.has(rule) && offersOf(file).get(run)?.some(overlaps) && !disablesRules(file)) return undefined;
  addTo(offersOf(file), run, { start, end, rule });
  return given;
}

/** Many reports may share one long list of edits, which is then measured only once. */
const spanOf = oncePerObject((edits: readonly Edit[]): Span => ({
  start: edits.reduce((least, { start }) => Math.min(least, start), Infinity),
  end: edits.reduce((most, { end }) => Math.max(most, end), 0),
}));
