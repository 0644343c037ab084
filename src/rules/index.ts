// Written by `npm run generate`.
import type { Rule } from '../rule-factory/rule-definition.js';
import checkAlignment from './check-alignment.js';
import checkExamples from './check-examples.js';
import implementsOnClasses from './implements-on-classes.js';
import noUnnecessaryTypeAssertion from './no-unnecessary-type-assertion.js';

export const allRules: Readonly<Record<string, Rule>> = {
  'check-alignment': checkAlignment,
  'check-examples': checkExamples,
  'implements-on-classes': implementsOnClasses,
  'no-unnecessary-type-assertion': noUnnecessaryTypeAssertion,
};
