// Written by `npm run generate`.
import type { Rule } from '../rule-factory/rule-definition.js';
import checkAccess from './check-access.js';
import checkAlignment from './check-alignment.js';
import checkExamples from './check-examples.js';
import checkTagNames from './check-tag-names.js';
import checkValues from './check-values.js';
import emptyTags from './empty-tags.js';
import escapeInlineTags from './escape-inline-tags.js';
import implementsOnClasses from './implements-on-classes.js';
import noMissingSyntax from './no-missing-syntax.js';
import noRestrictedSyntax from './no-restricted-syntax.js';
import noUnnecessaryTypeAssertion from './no-unnecessary-type-assertion.js';
import requireJsdoc from './require-jsdoc.js';
import requireRejects from './require-rejects.js';
import requireReturns from './require-returns.js';
import requireReturnsCheck from './require-returns-check.js';
import requireTags from './require-tags.js';
import requireThrows from './require-throws.js';
import requireYields from './require-yields.js';
import requireYieldsCheck from './require-yields-check.js';

export const allRules: Readonly<Record<string, Rule>> = {
  'check-access': checkAccess,
  'check-alignment': checkAlignment,
  'check-examples': checkExamples,
  'check-tag-names': checkTagNames,
  'check-values': checkValues,
  'empty-tags': emptyTags,
  'escape-inline-tags': escapeInlineTags,
  'implements-on-classes': implementsOnClasses,
  'no-missing-syntax': noMissingSyntax,
  'no-restricted-syntax': noRestrictedSyntax,
  'no-unnecessary-type-assertion': noUnnecessaryTypeAssertion,
  'require-jsdoc': requireJsdoc,
  'require-rejects': requireRejects,
  'require-returns': requireReturns,
  'require-returns-check': requireReturnsCheck,
  'require-tags': requireTags,
  'require-throws': requireThrows,
  'require-yields': requireYields,
  'require-yields-check': requireYieldsCheck,
};
