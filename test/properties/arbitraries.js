// Generated source files: comments of every dialect and layout, on every kind of code.
import fc from 'fast-check';

const pick = (...values) => fc.constantFrom(...values);
const join = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));

/** A placeholder for a word that a person wrote. Each becomes a unique word, so that a test can tell if one is lost. */
const WORD = '§';

const { type } = fc.letrec((tie) => ({
  type: fc.oneof({ maxDepth: 3 }, tie('leaf'), tie('leaf'), tie('composed')),
  leaf: pick(
    ...'string number String Object object Array Promise Map * ? bool int array function Function void null any T Shape Box Nowhere Box~Inner ns.Item module:lib/a~B Ünï 1'.split(
      ' ',
    ),
    "'{'",
    '"$&"',
    '{}',
    '`a${string}`',
    "import('./absent.js').A",
  ),
  composed: fc.oneof(
    join(pick('?', '!', 'keyof '), tie('type')),
    join(tie('type'), pick('[]', '?', '!')),
    join(tie('type'), pick('|', ' | ', '||', ' & ', ' |\n'), tie('type')),
    join(pick('Array<', 'Array.<', 'Promise<', 'Object<string, ', 'Object.<', 'promise<'), tie('type'), '>'),
    join('(', tie('type'), ')'),
    join(
      pick('function(', 'function(this:Date, ', 'function(new:Date, ', 'function(...'),
      tie('type'),
      pick(')', '=)', '): void'),
    ),
    join('(a: ', tie('type'), ') => ', tie('type')),
    join(pick('{a: ', '{b, a: ', '{\n  a?: ', '{m(): '), tie('type'), pick('}', '=}', '\n}')),
    join('[', tie('type'), ', ', tie('type'), ']'),
  ),
}));

export const typeText = fc.oneof({ weight: 6, arbitrary: type }, join('...', type), join(type, '='));

const braced = fc.oneof({ weight: 12, arbitrary: join(' {', typeText, '}') }, pick('', ' {', ' {}'));
const prose = pick(
  '',
  '',
  ` ${WORD}`,
  ` - ${WORD} ${WORD}.`,
  ` ${WORD}\n  ${WORD}`,
  ` ${WORD} {@link Shape} \`@code\` $1 {{name}}`,
  ` 型 ${WORD} 😀`,
  ` ${WORD} @type ${WORD}`,
);
const parameterName = pick(
  'a',
  'b',
  'a',
  'b',
  'rest',
  '[a]',
  '[b=1]',
  'a.key',
  '[a.list[].key]',
  '...rest',
  'b?',
  'other',
  '__proto__',
  'ñ',
);
const typeName = pick('Box', 'Shape', 'ns.Item', 'Box~Inner', 'Visit');

const tag = fc.oneof(
  {
    weight: 5,
    arbitrary: join(pick('@param', '@param', '@param', '@arg', '@Param', '@params'), braced, ' ', parameterName, prose),
  },
  { weight: 3, arbitrary: join(pick('@returns', '@return', '@yields', '@throws'), braced, prose) },
  {
    weight: 2,
    arbitrary: join(
      pick('@property', '@prop'),
      braced,
      ' ',
      pick('key', '[size]', 'key.inner', '0', '"a b"', 'constructor'),
      prose,
    ),
  },
  { weight: 2, arbitrary: join('@typedef', fc.oneof(braced, pick(' {object}', ' {function}')), ' ', typeName, prose) },
  join('@callback ', typeName, prose),
  join(
    pick(
      '@type',
      '@type',
      '@const',
      '@member',
      '@private',
      '@enum',
      '@this',
      '@extends',
      '@implements',
      '@satisfies',
      '@typedef',
    ),
    braced,
  ),
  join('@template ', pick('T', 'T, U', '{string} T', '[T=string]', 'T extends string')),
  pick(
    '@overload',
    '@readonly',
    '@private',
    '@async',
    '@constructor',
    '@override',
    '@access private',
    '@memberof ns',
    '@since 1.0.0',
    '',
  ),
  join(pick('@desc', '@see', '@deprecated', '@todo', '@custom'), ` ${WORD}`, prose),
  pick(`@example\n${WORD}(1);\n  // ${WORD}`, "@import { Shape } from './shape.js'", "@timport { A } from 'a'"),
);

const summary = pick(
  [],
  [],
  [`${WORD} ${WORD}.`],
  [WORD, '', `* ${WORD}`, `* ${WORD}`],
  [WORD, '```js', WORD, '```'],
  [`${WORD}.`, ''],
);

const LAYOUTS = {
  starred: (lines) => `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */`,
  oneLine: (lines) => `/** ${lines.join(' ')} */`,
  bare: (lines) => `/**\n${lines.map((line) => `  ${line}`).join('\n')}\n*/`,
  tight: (lines) => `/** ${lines.join('\n * ')} */`,
  ragged: (lines) => `/**\n${lines.map((line, index) => `${' '.repeat(index % 3)}*${line}`).join('\n')}\n**/`,
  plain: (lines) => `/*\n${lines.map((line) => ` * ${line}`).join('\n')}\n */`,
};

export const comment = fc
  .tuple(
    summary,
    fc.array(tag, { maxLength: 6 }),
    pick('starred', 'starred', 'starred', 'starred', ...Object.keys(LAYOUTS)),
  )
  .map(([head, tags, layout]) => LAYOUTS[layout]([...head, ...tags].flatMap((text) => text.split('\n'))));

const comments = fc
  .tuple(fc.array(comment, { minLength: 1, maxLength: 3 }), pick('\n', '', '\n\n'))
  .map(([list, gap]) => list.join(gap));

/** `¶` is where the comments go, and `#` makes a name unique. */
const CODE = [
  '¶\nexport function f#(a, b) { return a; }',
  '¶\nfunction f#(a, b = 1, ...rest) {}',
  '¶\nexport async function f#({ key }, b) { if (b) return key; }',
  '¶\nfunction* f#() { yield arguments[0]; }',
  '¶\nexport const f# = (a) => a;',
  '¶\nexport let v#;',
  '¶\nconst v# = { A: 1 };',
  '¶\nexport class C# extends Date {}',
  'class C# {\n¶\nm(a, b) { return this; }\n}',
  'class C# {\n¶\nconstructor(a) {\n¶\nthis.key = a;\n}\n}',
  'class C# {\n¶\nget key() { return 1; }\n¶\nstatic size = 1;\n}',
  'ns.v# = {\n¶\nm(a) { throw a; },\n};',
  'function f#(a) { return ¶ (a); }',
  'function f#(¶ a) { return ¶ () => {}; }',
  'call(¶ (a) => a)\n¶ v#++',
  '¶',
];

const statement = fc
  .tuple(pick(...CODE), comments, comment, pick('', '', '  ', '\t'))
  .map(([code, first, second, indent]) =>
    code
      .replace('¶', () => first)
      .replace('¶', () => second)
      .replaceAll(/^(?=.)/gm, indent),
  );

/** A file's text, and the words in it that no fix may lose. */
export const sourceFile = fc
  .tuple(fc.array(statement, { minLength: 1, maxLength: 3 }), pick('', '', '#!/usr/bin/env node\n'))
  .map(([statements, shebang]) => {
    const words = [];
    const nextWord = () => words[words.push(`word${words.length}x`) - 1];
    const body = statements.map((text, index) => text.replaceAll('#', index)).join('\n\n');
    return { code: `${shebang}${body.replaceAll(WORD, nextWord)}\n`, words };
  });

/** Any text that a doc comment can hold, from the characters that mean something in one. */
export const noise = fc
  .array(
    pick(
      ...'{}[]()<>|&?!*=.,:;~#`\'"\\/@$- \t\nab1',
      '\r\n',
      '\n * ',
      '@param ',
      '@typedef ',
      '@template ',
      '@type ',
      '@import ',
      '{@link ',
      '```',
      '${',
      'function',
      '=>',
      '...',
      '\u2028',
    ),
    { maxLength: 60 },
  )
  .map((pieces) => `/** ${pieces.join('').replaceAll('*/', '* /')} */`);

/** Seeded and short by default. With FUZZ_SECONDS, each property runs for that long on new seeds. */
export function check(arbitrary, runs, predicate) {
  const seconds = Number(process.env.FUZZ_SECONDS);
  const plan = seconds
    ? { numRuns: Infinity, interruptAfterTimeLimit: seconds * 1000 }
    : { numRuns: runs, seed: 20_261_220 };
  fc.assert(
    fc.property(arbitrary, (value) => void predicate(value)),
    { ...plan, includeErrorInReport: true },
  );
}
