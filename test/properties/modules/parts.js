// The parts of the generated modules. `#` stands for the comment and `%` for a type. Every type holds `Date`, so a type
// that a compiler drops without an error shows as a missing `Date`. The first entry of `types` and `layouts` is the
// plainest.
const ANY = "JSON.parse('0')";
const BODY = `{ return ${ANY}; }`;
const ARROW = `(a) => ${ANY}`;
const FUNCTION = `function (a) ${BODY}`;

/** The files beside each module. */
export const neighbours = {
  'package.json': '{ "type": "module" }',
  'ledger.d.ts': 'export interface Entry { amount: number }\nexport interface Page<T> { items: T[] }\n',
  'account.js': '/** @typedef {{ iban: string }} Holder */\nexport class Account { balance = 0; }\n',
};

// prettier-ignore
export const types = [
  'Date', 'Date | undefined', '?Date', 'Date?', '!Date', '(Date)', 'Date[]', '(Date | string)[]', 'Array.<?Date>',
  'ReadonlyArray<Date>', 'Set.<Date>', 'Map<string, Array<Date>>', 'Promise<Date | null>', 'Iterable<Date>',
  '[Date, number?]', 'readonly [at: Date, ...more: number[]]', '{at: Date, until?: Date}', '{readonly at: Date; run(): void}',
  '{at: Date} & {id: number}', '{[K in "from" | "to"]: Date}', '{[id: number]: Date}', 'Object<string, Date[]>',
  'Record<"from" | "to", Date>', 'Pick<{at: Date, id: 1}, "at">', '{at: Date}["at"]', '1 extends number ? Date : never',
  '{at: Date, id: `id-${number}`}', '{at: Date, close: "}"}', '{at: Date, rest: *}', '{at: Date, rest: ?}',
  '(at: Date, ...more: string[]) => void', '(this: Date) => boolean', '(value: unknown) => value is Date',
  'abstract new () => Date', '{(): Date, id: number}', 'function(Date, number=): boolean', 'function(...Date): void',
  'function(): function(): Date', '(function(Date): void) | null', 'InstanceType<typeof Date>',
  'Map<String, Date>', '{at: Date, done: Boolean}', 'Map<Date, Set>',
  'Date | int', 'Date | Entry', 'Page<Date>', 'Date | Account', 'Date | Holder',
  "Date | import('./account.js').Account", "import('./ledger.js').Page<Date>",
];

const starred = (lines) => `/**\n * ${lines.join('\n * ')}\n */`;
const each = (pattern, replacement) => (tags) => starred(tags.map((tag) => tag.replace(pattern, replacement)));

export const layouts = [
  starred,
  (tags) => `/** ${tags.join(' ')} */`,
  (tags) => `/**${tags.join('\n *')}*/`,
  (tags) => `/**\n\t${tags.join('\n\t')}\n*/`,
  (tags) => `/**\n * ${tags.join('\n *\n * ')}\n **/`,
  (tags) => starred(tags).replaceAll('\n', '\r\n'),
  (tags) => starred(['Books the entry, as `book()` does.', '', ...tags, '@see {@link Date}']),
  (tags) => starred(['Such as:', '```js', 'book();', '```', ...tags]),
  (tags) => starred(['Such as:', '```js', 'book();', ...tags]),
  (tags) => starred(['@example', '```', 'book();', '``', ...tags]),
  (tags) => starred(['Like {@link Date', ...tags]),
  (tags) => `${starred(tags)}\n// eslint-disable-next-line no-unused-vars`,
  (tags) => `/** An older note. */\n${starred(tags)}`,
  (tags) => `${starred(tags)}\n/** A later note. */`,
  // In a plain comment, a tag that no compiler knows is just text.
  (tags) => starred(tags).replace('/**', /@(?:[A-Z]|parameter|property)/.test(tags[0]) ? '$&' : '/*'),
  each(/ \{/, '\n * {'),
  each(/ \{/, ' {\n *   '),
  each(/ \{(.*)\}/, ' {\n *   $1\n * }'),
  each(/ \{(.*)\}/, ' {\n     $1\n   }'),
  each(/ \{(.*)\}/, ' {$1\n * }'),
  each(/\} (?=[\w[]+\]?$)/, '}\n *   '),
  each(/ \| /, '\n *   | '),
  each(/(,| \|) /, '$1\n *\n *   '),
  each(/(?<=\w)</, '\n *   <'),
  each(/, /, ', // A note.\n *   '),
];

const inClass = (member) => `export class A {\n${member}\n}`;
const inConstructor = (statement, fields = '') => inClass(`${fields}constructor() {\n${statement}\n}`);
const inObject = (member) => `export const o = {\n${member},\n};`;
const inFunction = (statements) => `export function g() {\n${statements}\n}`;
const USE = '/** @param {P} x */\nexport function f(x) {}';

// prettier-ignore
export const subjects = {
  function: {
    tags: [
      ['@param {%} a'], ['@param {%} a The entry.', '@returns {any}'], ['@argument {%} [a]'], ['@param {%=} a'], ['@param {%} `a`'],
      ['@param {object} a', '@param {%} a.at', '@param {number} [a.id=1]'], ['@param {any} a', '@returns {%} The day.'],
      ['@template {%} T', '@param {T[]} a', '@returns {T}'], ['@template K, V', '@param {Map<K, V>} a', '@returns {%}'],
      ['@type {(a: %) => any}'], ['@template T', '@type {(a: T) => %}'], ['@satisfies {(a: %) => any}'],
      ['@param a {%}'], ['@param {%} a - Takes `@type` and {@link Date}.'], ['@param {any} a', '@Returns {%}'], ['@parameter {%} a'],
      ['@template const T', '@param {T} a', '@returns {%}'], ['@template [T=%]', '@param {T} a'], ['@type {<T>(a: T) => %}'],
      ['@param {object} a', '@template T', '@param {T} a.id', '@returns {%}'], ['@returns {%}', '@type {(a: 1) => %}'],
      ['@function', '@param {%} a'], ['@typedef {%} Local', '@param {Local} a'],
      ['@Param {%} a'], ['@since 2', '@param {%} a', '@deprecated Use another.'],
    ],
    targets: [
      `#\nexport function f(a) ${BODY}`, `export #\nfunction f(a) ${BODY}`, `#\nexport default ${ARROW};`,
      `#\nexport let f = ${ARROW};`, `export const\n#\nf = ${ARROW};`, `export const f =\n#\n${FUNCTION};`,
      `#\nexport const f = (${FUNCTION});`, `export const f = # (${ARROW});`, `let g;\n#\nexport const f = g = ${ARROW};`,
      `#\nexport const f = Object.freeze(${ARROW});`, `#\nexport const f = Math.random() ? ${ARROW} : ${ARROW};`,
      `#\nexports.f = ${FUNCTION};`, `#\nmodule.exports.f = ${ARROW};`, `#\nexports.f = exports.g = ${FUNCTION};`,
      `#\nconst f = exports.f = ${FUNCTION};`, `#\nfunction f(a) ${BODY}\nexports.f = f;`,
      inClass(`#\nm(a) ${BODY}`), inClass(`#\nstatic m = ${ARROW};`), inClass(`#\n['m'](a) ${BODY}`), inClass(`static #\nm(a) ${BODY}`),
      inClass(`n = 1; #\nm(a) ${BODY}`), inClass(`#\n#m(a) ${BODY}\nget m() { return this.#m; }`),
      inConstructor(`#\nthis.m = ${FUNCTION};`), `export const A = class {\n#\nm(a) ${BODY}\n};`,
      inObject(`#\nm: ${ARROW}`), inObject(`#\nm: (${ARROW})`), inObject(`inner: {\n#\nm(a) ${BODY},\n}`),
      inFunction(`#\nreturn ${ARROW};`),
      `#\nmodule.exports = ${FUNCTION};`, `exports.o = {\n#\nf(a) ${BODY},\n};`, `export const o = {};\n#\no.f = ${FUNCTION};`,
      `export const o = { #\nm(a) ${BODY} };`, inClass(`#\nm = (${ARROW});`),
      `#\nexport default function f(a) ${BODY}`, inFunction(`#\nfunction f(a) ${BODY}\nreturn { f };`),
      `export const list = [\n#\n${ARROW},\n];`,
    ],
  },
  indirectFunction: {
    tags: [['@param {%} a'], ['@param {any} a', '@returns {%}'], ['@template T', '@param {T} a', '@returns {%}']],
    targets: [`#\nexport const f = ${FUNCTION}.bind(null);`, `export const g = () => # ${ARROW};`, `#\nexport const n = 1, f = ${ARROW};`],
  },
  member: {
    tags: [['@property {%} v'], ['@var {%} v The day.']],
    targets: [inConstructor(`#\nthis.v = ${ANY};`), inObject(`#\nv: ${ANY}`), `#\nexports.v = ${ANY};`, inClass('#\nset v(x) {}')],
  },
  async: {
    tags: [['@returns {Promise<%>}'], ['@returns {Array<%>}'], ['@async', '@return {Promise.<%>} The day.'], ['@type {() => Promise<%>}']],
    targets: [`#\nexport async function f() ${BODY}`, `#\nexport const f = async () => ${ANY};`, inClass(`#\nstatic async m() ${BODY}`)],
  },
  receiver: {
    tags: [['@this {%}'], ['@this {%} The day.', '@returns {void}']],
    targets: ['#\nexport function f() {}', '#\nexports.f = function () {};', inClass('#\nm() {}'), inClass('#\nm = function () {};')],
  },
  rest: {
    tags: [['@param {...%} rest'], ['@param {Array<%>} rest'], ['@param {%} ...rest'], ['@param {...%} [rest] The days.']],
    targets: ['#\nexport function f(...rest) {}', '#\nexport const f = (...rest) => {};', inClass('#\nconstructor(...rest) {}')],
  },
  pattern: {
    tags: [
      ['@param {{when: %, id: 1}} options'], ['@param {object} options', '@param {%} options.when', '@param {1} options.id'],
      ['@param {%} options.when', '@param {1} options.id'], ['@param {%} when', '@param {1} id'],
    ],
    targets: ['#\nexport function f({ when, id }) {}', '#\nexports.f = ({ when: day, id }) => {};', inClass('#\nm({ when, id }) {}')],
  },
  generator: {
    tags: [['@yields {%}'], ['@yield {%} A day.', '@since 2'], ['@returns {Generator<%, void, unknown>}']],
    targets: [`#\nexport function* f() { yield ${ANY}; }`, inClass(`#\n*m() { yield ${ANY}; }`), inObject(`#\n*m() { yield ${ANY}; }`)],
  },
  constructor: {
    tags: [['@param {%} a'], ['@param {%} [a] The day.'], ['@type {(a: %) => void}']],
    targets: [inClass('#\nconstructor(a) {}'), `#\n${inClass('constructor(a) {}')}`, inClass('#\nset v(a) {}')],
  },
  value: {
    tags: [
      ['@type {%}'], ['@type {%} The day.', '@since 2'], ['@constant {%}'], ['@member {%} v'], ['@type {%}', '@public'], ['@Type {%}'],
      ['@type {%}', '@readonly'], ['@public {%}'],
    ],
    targets: [
      `#\nexport const v = ${ANY};`, `export const u = 1,\n#\nv = ${ANY};`, `export const v = # ${ANY};`, `export const v = # (${ANY});`,
      `#\nexport default (${ANY});`, `#\nexports.v = ${ANY};`, `#\nexports.v = exports.w = ${ANY};`,
      `const {\n#\nv,\n} = { v: ${ANY} };\nexport const w = v;`,
      inClass(`#\nv = ${ANY};`), inClass(`#\n#v = ${ANY};\nget v() { return this.#v; }`), inClass(`#\nstatic get v() ${BODY}`),
      inClass('#\nset v(x) {}'), inClass(`get v() ${BODY}\n#\nset v(x) {}`), inClass(`#\nget v() ${BODY}\nset v(x) {}`),
      inConstructor(`#\nthis.v = ${ANY};`), inConstructor(`#\nthis.v = ${ANY};`, 'v;\n'), inConstructor('#\nthis.v;'),
      inObject(`#\nv: ${ANY}`), `const v = ${ANY};\n${inObject('#\nv')}`, inObject(`#\n'v': (${ANY})`), inObject('#\nset v(x) {}'),
      `export class A {}\n#\nA.v = ${ANY};`, `#\nmodule.exports = ${ANY};`, `exports.o = {\n#\nv: ${ANY},\n};`,
      inClass(`#\nstatic v = ${ANY};`), inClass(`#\n['v'] = ${ANY};`), inObject(`#\nget v() ${BODY},\nset v(x) {}`), `export const v = [# (${ANY})];`,
      `export const g = () => # (${ANY});`, `export const g = () => # ${ANY};`, `export const v = Object.freeze({\n#\nv: ${ANY},\n});`,
      `export function f(\n#\nv = ${ANY}) {}`, inFunction(`#\nlet v = ${ANY};\nreturn { v };`),
      inFunction(`for (# let v = ${ANY}; ; ) return { v };`), inFunction(`for (const # v of ${ANY}) return { v };\nthrow 1;`),
      inFunction(`#\nreturn (${ANY});`), inFunction(`#\nreturn ${ANY};`), inFunction(`let v;\n#\nv = ${ANY};\nreturn { v };`),
    ],
  },
  class: {
    tags: [['@template {%} T'], ['@template [T=string]', '@extends {Base<%>}'], ['@template T', '@augments {Base<%>}']],
    targets: ['#\nexport class A @', '#\nexport const A = class @', 'export const A =\n#\nclass @', 'export const A = # class @', 'exports.Base = Base;\n#\nexports.A = class @']
      .map((target) => '/** @template [V=any] */\nclass Base {\n/** @type {V[]} */\nvalues = [];\n}\n' + target.replace('@', 'extends Base {\n/** @param {T} a */\nconstructor(a) { super(); }\n};')),
  },
  definition: {
    tags: [
      ['@typedef {%} P'], ['@typedef {%} P The day.', '@since 2'], ['@typedef P {%}'], ['@typedef {Object} P', '@prop {number} id', '@prop {%} [at] The day.'],
      ['@typedef {object} P', '@property {number} id', '@deprecated', '@property {%} at'], ['@typedef {object} P', '@param {%} at'],
      ['@typedef {{id: number}} P', '@property {%} at'], ['@typedef {object} P', '@template [T=number]', '@property {T} id', '@property {%} at'],
      ['@callback P', '@param {%} at', '@param {number} [id]', '@returns {void}'], ['@callback P', '@returns {void}', '@param {%} at'],
      ['@callback P', '@this {%}', '@returns {void}'], ['@typedef {function} P', '@returns {%}'],
      ['@typedef {number} Id', '@typedef {[Id, %]} P'], ['@typedef {object} Day', '@property {%} at The day.', '@typedef {Day[]} P'],
      ['@callback Run', '@param {%} at', '@typedef {Run[]} P'], ['@callback Run', '@returns {%} The day.', '@typedef {Run[]} P'],
      ['@template const [T=%]', '@typedef {{at: T}} P'],
    ],
    targets: [
      `#\n\n${USE}`, `${USE}\n#`, `${USE} #`, `const n = 1; #\n${USE}`, `#\n\n/** @param {P} x */\nexports.f = function (x) {};`,
      `${USE}\nclass B {\nm() {}\n\n#\n}`, `${USE}\nclass B {\n#\n\nm() {}\n}`, `${USE}\nconst o = {\nn: 1,\n#\n};`, `${USE}\nconst o = {\n#\nn: 1,\n};`,
      `${USE}\nconst list = [\n#\n1,\n];`, `${USE}\nString(1)\n#\n.trim();`, `${USE}\nif (Math.random()) {}\n#\nelse {}`,
      inFunction(`/** @type {P} */\nconst v = ${ANY};\nreturn { v };\n#`),
    ],
  },
  overload: {
    tags: [
      ['@overload', '@param {%} a', '@returns {void}'], ['@overload', '@param {%} a'], ['@overload', '@returns {void}', '@param {%} a'],
      ['@template {%} T', '@overload', '@param {T} a', '@returns {T}'], ['@overload', '@template {%} T', '@param {T} a', '@returns {T}'],
      ['@overload', '@param {%} a', '@returns {Set<T>}'], ['@overload', '@this {%}', '@returns {void}'],
    ],
    targets: [
      `@export function f(a) ${BODY}`, inClass(`@m(a) ${BODY}`), inClass(`@static m(a) ${BODY}`), `@export const f = ${FUNCTION};`, inObject(`@m(a) ${BODY}`),
    ].map((target) => target.replace('@', () => `${starred(['@template {symbol} T', '@overload', '@param {T} a', '@returns {T[]}'])}\n#\n${starred(['@param {any} [a]', '@returns {any}'])}\n`)),
  },
};
