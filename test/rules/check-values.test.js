import { doc, testRule } from '../helpers/test-rule.js';

const invalid = (...values) => values.map((at) => ({ messageId: 'invalid', at }));

testRule('check-values', {
  valid: {
    versions: doc('@since 0.10.2', '@version v2.0.0-rc.1+build.5'),
    licences: doc('@license ISC', 'Copyright the authors.', '@license (EUPL-1.2 OR Zlib)'),
    'any licence': { code: doc('@license Ours'), options: [{ allowedLicenses: true }] },
    'a licence that a pattern finds': { code: doc('@license SPDX: ISC'), options: [{ licensePattern: '/: (.+)/g' }] },
    'text in which the pattern finds nothing': { code: doc('@license Ours'), options: [{ licensePattern: ': (.+)' }] },
    'a kind, an author and a named variation': doc('@kind mixin', '@author The team', '@variation short'),
    'an import with text after it': doc('@import { Row } from "./row.js" for the table'),
    'a malformed import outside `typescript` mode': { code: doc('@import Row'), settings: { mode: 'closure' } },
  },
  invalid: {
    'bad versions': {
      code: doc('@since 2', '@version 01.0.0', '@since 1.0.0-'),
      errors: invalid('2', '01.0.0', '1.0.0-'),
    },
    'missing values': {
      code: doc('@since', '@author', '@license', '@license', 'ISC'),
      errors: ['@since', '@author', '@license', '@license'].map((at) => ({ messageId: 'missing', at })),
    },
    'a bad licence, without the text below': { code: doc('@license Apache 2', 'More.'), errors: invalid('Apache 2') },
    'values outside the lists': {
      code: doc('@license ISC', '@author Visitors', '@kind widget'),
      options: [{ allowedLicenses: ['Ours'], allowedAuthors: ['The team'] }],
      errors: invalid('ISC', 'Visitors', 'widget'),
    },
    'a value over two lines': { code: doc('@since 1.0.0', 'or so'), errors: invalid('1.0.0\n * or so') },
    'a variation that is no number': {
      code: doc('@variation 2', '@variation 0'),
      options: [{ numericOnlyVariation: true }],
      errors: invalid('0'),
    },
    'an import without a path': { code: doc('@import { Row }'), errors: [{ messageId: 'badImport' }] },
    'a banned tag': {
      code: doc('@since 2', '@since 3'),
      settings: { tagNamePreference: { since: false } },
      errors: [{ message: /bans `@since`/ }],
    },
    'a bad pattern': { code: '', options: [{ licensePattern: '(' }], errors: [{ message: /`licensePattern`/ }] },
  },
});
