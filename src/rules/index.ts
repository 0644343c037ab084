// Written by `npm run generate`.
import type { Rule } from '../rule-factory/rule-definition.js';
import checkAccess from './check-access.js';
import checkAlignment from './check-alignment.js';
import checkExamples from './check-examples.js';
import checkIndentation from './check-indentation.js';
import checkLineAlignment from './check-line-alignment/index.js';
import checkOptionality from './check-optionality/index.js';
import checkOverloads from './check-overloads/index.js';
import checkParamNames from './check-param-names/index.js';
import checkPropertyNames from './check-property-names.js';
import checkSignatures from './check-signatures/index.js';
import checkSyntax from './check-syntax.js';
import checkTagNames from './check-tag-names/index.js';
import checkTemplateNames from './check-template-names.js';
import checkTypeImports from './check-type-imports/index.js';
import checkTypedefs from './check-typedefs/index.js';
import checkTypes from './check-types.js';
import checkValues from './check-values/index.js';
import convertToJsdocComments from './convert-to-jsdoc-comments/index.js';
import emptyTags from './empty-tags.js';
import escapeInlineTags from './escape-inline-tags.js';
import implementsOnClasses from './implements-on-classes.js';
import importsAsDependencies from './imports-as-dependencies.js';
import informativeDocs from './informative-docs.js';
import linesBeforeBlock from './lines-before-block.js';
import matchDescription from './match-description.js';
import matchName from './match-name.js';
import multilineBlocks from './multiline-blocks.js';
import newlineAfterDescription from './newline-after-description.js';
import noBadBlocks from './no-bad-blocks.js';
import noBlankBlockDescriptions from './no-blank-block-descriptions.js';
import noBlankBlocks from './no-blank-blocks.js';
import noDefaults from './no-defaults.js';
import noIgnoredTypes from './no-ignored-types/index.js';
import noMissingSyntax from './no-missing-syntax.js';
import noMultiAsterisks from './no-multi-asterisks.js';
import noRestrictedSyntax from './no-restricted-syntax.js';
import noTypes from './no-types.js';
import noUndefinedTypes from './no-undefined-types/index.js';
import noUnnecessaryTypeAssertion from './no-unnecessary-type-assertion/index.js';
import normalizeSeeLinks from './normalize-see-links/index.js';
import portableTypes from './portable-types/index.js';
import preferImportTag from './prefer-import-tag/index.js';
import preferTypeAnnotations from './prefer-type-annotations.js';
import rejectAnyType from './reject-any-type.js';
import rejectFunctionType from './reject-function-type.js';
import requireAsteriskPrefix from './require-asterisk-prefix.js';
import requireDescription from './require-description.js';
import requireDescriptionCompleteSentence from './require-description-complete-sentence/index.js';
import requireExample from './require-example.js';
import requireFileOverview from './require-file-overview.js';
import requireHyphenBeforeParamDescription from './require-hyphen-before-param-description.js';
import requireJsdoc from './require-jsdoc/index.js';
import requireNextDescription from './require-next-description.js';
import requireNextType from './require-next-type.js';
import requireParam from './require-param/index.js';
import requireParamDescription from './require-param-description.js';
import requireParamName from './require-param-name.js';
import requireParamType from './require-param-type.js';
import requireProperty from './require-property.js';
import requirePropertyDescription from './require-property-description.js';
import requirePropertyName from './require-property-name.js';
import requirePropertyType from './require-property-type.js';
import requireRejects from './require-rejects.js';
import requireReturns from './require-returns.js';
import requireReturnsCheck from './require-returns-check/index.js';
import requireReturnsDescription from './require-returns-description.js';
import requireReturnsType from './require-returns-type.js';
import requireTags from './require-tags.js';
import requireTemplate from './require-template.js';
import requireTemplateDescription from './require-template-description.js';
import requireThrows from './require-throws.js';
import requireThrowsDescription from './require-throws-description.js';
import requireThrowsType from './require-throws-type.js';
import requireYields from './require-yields.js';
import requireYieldsCheck from './require-yields-check.js';
import requireYieldsDescription from './require-yields-description.js';
import requireYieldsType from './require-yields-type.js';
import sortTags from './sort-tags/index.js';
import tagLines from './tag-lines.js';
import textEscaping from './text-escaping.js';
import tsBanTsComment from './ts-ban-ts-comment.js';
import tsMethodSignatureStyle from './ts-method-signature-style.js';
import tsNoEmptyObjectType from './ts-no-empty-object-type.js';
import tsNoUnnecessaryTemplateExpression from './ts-no-unnecessary-template-expression.js';
import tsPreferFunctionType from './ts-prefer-function-type.js';
import typeFormatting from './type-formatting/index.js';
import upgradeArguments from './upgrade-arguments.js';
import upgradeConstructors from './upgrade-constructors.js';
import upgradeExports from './upgrade-exports.js';
import upgradeMembers from './upgrade-members.js';
import validTypes from './valid-types/index.js';

export const allRules: Readonly<Record<string, Rule>> = {
  'check-access': checkAccess,
  'check-alignment': checkAlignment,
  'check-examples': checkExamples,
  'check-indentation': checkIndentation,
  'check-line-alignment': checkLineAlignment,
  'check-optionality': checkOptionality,
  'check-overloads': checkOverloads,
  'check-param-names': checkParamNames,
  'check-property-names': checkPropertyNames,
  'check-signatures': checkSignatures,
  'check-syntax': checkSyntax,
  'check-tag-names': checkTagNames,
  'check-template-names': checkTemplateNames,
  'check-type-imports': checkTypeImports,
  'check-typedefs': checkTypedefs,
  'check-types': checkTypes,
  'check-values': checkValues,
  'convert-to-jsdoc-comments': convertToJsdocComments,
  'empty-tags': emptyTags,
  'escape-inline-tags': escapeInlineTags,
  'implements-on-classes': implementsOnClasses,
  'imports-as-dependencies': importsAsDependencies,
  'informative-docs': informativeDocs,
  'lines-before-block': linesBeforeBlock,
  'match-description': matchDescription,
  'match-name': matchName,
  'multiline-blocks': multilineBlocks,
  'newline-after-description': newlineAfterDescription,
  'no-bad-blocks': noBadBlocks,
  'no-blank-block-descriptions': noBlankBlockDescriptions,
  'no-blank-blocks': noBlankBlocks,
  'no-defaults': noDefaults,
  'no-ignored-types': noIgnoredTypes,
  'no-missing-syntax': noMissingSyntax,
  'no-multi-asterisks': noMultiAsterisks,
  'no-restricted-syntax': noRestrictedSyntax,
  'no-types': noTypes,
  'no-undefined-types': noUndefinedTypes,
  'no-unnecessary-type-assertion': noUnnecessaryTypeAssertion,
  'normalize-see-links': normalizeSeeLinks,
  'portable-types': portableTypes,
  'prefer-import-tag': preferImportTag,
  'prefer-type-annotations': preferTypeAnnotations,
  'reject-any-type': rejectAnyType,
  'reject-function-type': rejectFunctionType,
  'require-asterisk-prefix': requireAsteriskPrefix,
  'require-description': requireDescription,
  'require-description-complete-sentence': requireDescriptionCompleteSentence,
  'require-example': requireExample,
  'require-file-overview': requireFileOverview,
  'require-hyphen-before-param-description': requireHyphenBeforeParamDescription,
  'require-jsdoc': requireJsdoc,
  'require-next-description': requireNextDescription,
  'require-next-type': requireNextType,
  'require-param': requireParam,
  'require-param-description': requireParamDescription,
  'require-param-name': requireParamName,
  'require-param-type': requireParamType,
  'require-property': requireProperty,
  'require-property-description': requirePropertyDescription,
  'require-property-name': requirePropertyName,
  'require-property-type': requirePropertyType,
  'require-rejects': requireRejects,
  'require-returns': requireReturns,
  'require-returns-check': requireReturnsCheck,
  'require-returns-description': requireReturnsDescription,
  'require-returns-type': requireReturnsType,
  'require-tags': requireTags,
  'require-template': requireTemplate,
  'require-template-description': requireTemplateDescription,
  'require-throws': requireThrows,
  'require-throws-description': requireThrowsDescription,
  'require-throws-type': requireThrowsType,
  'require-yields': requireYields,
  'require-yields-check': requireYieldsCheck,
  'require-yields-description': requireYieldsDescription,
  'require-yields-type': requireYieldsType,
  'sort-tags': sortTags,
  'tag-lines': tagLines,
  'text-escaping': textEscaping,
  'ts-ban-ts-comment': tsBanTsComment,
  'ts-method-signature-style': tsMethodSignatureStyle,
  'ts-no-empty-object-type': tsNoEmptyObjectType,
  'ts-no-unnecessary-template-expression': tsNoUnnecessaryTemplateExpression,
  'ts-prefer-function-type': tsPreferFunctionType,
  'type-formatting': typeFormatting,
  'upgrade-arguments': upgradeArguments,
  'upgrade-constructors': upgradeConstructors,
  'upgrade-exports': upgradeExports,
  'upgrade-members': upgradeMembers,
  'valid-types': validTypes,
};
