import { doc, testRule } from '../helpers/test-rule.js';

const lowerCase = { messageId: 'lowerCase' };
const unfinished = { messageId: 'unfinished' };
const names = Array.from({ length: 30 }, (_, index) => `p${index}`);

testRule('require-description-complete-sentence', {
  valid: {
    'full stops in code, links and braces': doc('Call `a. b` or {@link c d. e} with {f. g} once.'),
    'a heading, a fence and a table': doc('## usage', '', '```', 'run()', '', 'stop()', '```', '', '| a | b |'),
    'a paragraph that a colon carries on': doc('Choose:', '', 'one or the other.'),
    'inherited text': '/** {@inheritDoc Base.run} */',
    'a listed abbreviation': { code: doc('Waits (approx. one second).'), options: [{ abbreviations: ['approx.'] }] },
    'capital lines after finished ones': {
      code: doc('Runs.', 'Then', 'stops.'),
      options: [{ newlineBeforeCapsAssumesBadSentenceEnd: true }],
    },
  },
  invalid: {
    'a one-line block on its own line': {
      code: '/** opens it. then waits */',
      errors: [
        { ...lowerCase, at: 'opens', line: 1 },
        { ...unfinished, at: 'opens it. then waits' },
      ],
      output: '/** Opens it. Then waits. */',
    },
    'a later paragraph on its first line': {
      code: doc('One', 'two', 'three.', '', 'Needs `four`'),
      errors: [{ ...unfinished, line: 6 }],
      output: doc('One', 'two', 'three.', '', 'Needs `four`.'),
    },
    'many tags once, and fixes them all': {
      code: doc('Runs', ...names.map((name) => `@param ${name} - some value`)),
      errors: [unfinished],
      output: doc('Runs.', ...names.map((name) => `@param ${name} - Some value.`)),
    },
    'a listed tag, whose first word is text': {
      code: doc('@note read this.'),
      options: [{ tags: ['note'] }],
      errors: [{ ...lowerCase, at: 'read' }],
      output: doc('@note Read this.'),
    },
    'identifiers and literals, without a fix': {
      code: doc('fileName is set. path.join is used. run() ends. snake_case too. null otherwise.'),
      errors: [lowerCase],
    },
    'a word after an abbreviation, without a fix': { code: doc('A unit, e.g. metres.'), errors: [lowerCase] },
    'an inline type, without a fix': { code: 'function run(/** string */ id) {}', errors: [lowerCase, unfinished] },
    'an end inside parentheses, without a fix': { code: doc('Runs. (Twice.)'), errors: [unfinished] },
    'a URL, without a fix': { code: doc('See https://example.com/a'), errors: [unfinished] },
    'a list, without a fix': { code: doc('Takes:', '- one', '- two'), errors: [unfinished] },
    'indented code, without a fix': { code: doc('Run it.', '', '    await run(x)'), errors: [lowerCase, unfinished] },
    'a last colon, without a fix': { code: doc('As follows:'), errors: [unfinished] },
    'a last abbreviation': { code: doc('And so on etc.'), options: [{ abbreviations: ['etc'] }], errors: [unfinished] },
    'only punctuation': { code: doc('@returns {number} .'), errors: [{ messageId: 'onlyPunctuation', at: '.' }] },
    'a capital line in an open sentence': {
      code: doc('Runs', 'Then stops.'),
      options: [{ newlineBeforeCapsAssumesBadSentenceEnd: true }],
      errors: [{ messageId: 'capitalLine' }],
    },
  },
});
