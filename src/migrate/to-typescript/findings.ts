import type { Report } from '../../rule-factory/rule-definition.js';
import type { Edit } from '../../support/span.js';
import type { MESSAGES } from './messages.js';

export type MessageId = keyof typeof MESSAGES;

/** A report, and the edits that answer it. There are none if only a person can. */
export interface Finding {
  readonly report: Report<MessageId>;
  readonly edits: readonly Edit[];
}

/** Text that closes the expression which starts at `opensAt`, such as ` as T`. */
interface Suffix extends Edit {
  readonly opensAt: number;
}

export function suffixAt(offset: number, text: string, opensAt: number): Suffix {
  return { start: offset, end: offset, text, opensAt };
}

/** The edits of findings, in the order in which those at one offset apply: an inner expression closes first. */
export function editsOf(findings: readonly Pick<Finding, 'edits'>[]): Edit[] {
  const depth = (edit: Edit): number => (edit as Partial<Suffix>).opensAt ?? -1;
  return findings.flatMap(({ edits }) => edits).sort((a, b) => depth(b) - depth(a));
}

/** ESLint applies only one of several overlapping fixes in a pass and stops after ten passes, so we merge them. */
export function overlappingGroups(findings: readonly Finding[]): Finding[][] {
  const ranged = findings.map((item, order) => ({
    item,
    order,
    start: item.edits.reduce((least, { start }) => Math.min(least, start), Infinity),
    end: item.edits.reduce((most, { end }) => Math.max(most, end), 0),
  }));
  const groups: (typeof ranged)[] = [];
  let reach = -1;
  for (const entry of ranged.sort((a, b) => a.start - b.start)) {
    if (entry.start > reach) groups.push([]);
    groups.at(-1)?.push(entry);
    reach = Math.max(reach, entry.end);
  }
  return groups.map((group) => group.sort((a, b) => a.order - b.order).map(({ item }) => item));
}
