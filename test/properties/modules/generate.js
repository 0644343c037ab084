import fc from 'fast-check';
import { layouts, subjects, types } from './parts.js';

/** The comment's place in a target. Any other `#` starts a private name. */
const COMMENT = /#(?!\w)/;

/** Takes the plainest part half of the time, so that one fault does not always hide another. */
const oftenFirst = (list) => fc.oneof(fc.constant(list[0]), fc.constantFrom(...list));

const moduleOf = ({ tags, targets }) =>
  fc
    .tuple(fc.constantFrom(...tags), fc.constantFrom(...targets), oftenFirst(types), oftenFirst(layouts))
    .map(([lines, target, type, layout]) => {
      const comment = layout(lines.map((line) => line.replaceAll('%', () => type)));
      return `${target.replace(COMMENT, () => (comment.endsWith('*/') ? comment : `${comment}\n`))}\n`;
    });

/** Up to `count` different modules. The same seed gives the same ones. */
export function generateModules(count, seed) {
  const weighted = Object.values(subjects).map((subject) => ({
    arbitrary: moduleOf(subject),
    weight: subject.targets.length,
  }));
  return [...new Set(fc.sample(fc.oneof(...weighted), { numRuns: count, seed, unbiased: true }))];
}
