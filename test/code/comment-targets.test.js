import assert from 'node:assert/strict';
import { getCommentTarget, TAG_SUPPORT, versionsReading } from '../../src/code/comment-targets.js';
import { parseFile } from '../../src/comments/parse-file.js';
import { VERSIONS } from '../helpers/compilers.js';
import { extensionOf, readModules } from '../helpers/read-modules.js';

const ANY = "JSON.parse('0')";
const FUNCTION = `function (a) { return ${ANY}; }`;
const USE = '/** @param {P} x */\nexport function use(x) {}';

/** For each group, a comment that holds `Date`, and a value that it fits. */
const PROBES = {
  value: { group: 'type', tags: '@type {Date}', value: ANY },
  type: { tags: '@type {(a: Date) => any}', value: FUNCTION },
  genericType: { tags: '@type {<T extends Date>(a: T) => any}', value: FUNCTION },
  satisfies: { tags: '@satisfies {(a: Date) => any}', value: FUNCTION },
  signature: { tags: '@param {Date} a', value: FUNCTION },
  generics: { tags: '@template {Date} T @param {T} a', value: FUNCTION },
  class: { tags: '@template {Date} T', value: 'class {\n/** @param {T} a */\nconstructor(a) {}\n}' },
  definition: { tags: '@typedef {Date} P', value: ANY },
  import: { tags: "@import { P } from './day.js'", value: ANY },
};
const DEFINING = 'definition import';
const FUNCTIONS = 'type genericType satisfies signature generics';
const LOCAL = `value ${FUNCTIONS} class`;
const ALL = `${LOCAL} ${DEFINING}`;

const inClass = (member) => `export class A {\n${member}\n}`;
const inObject = (member) => `export const o = {\n${member}\n};`;
const inFunction = (body) => `export function g() {\n${body}\n}`;

/** The kind of target, the probes to try, and code in which `#` stands for the comment and `V` for the value. */
const SAMPLES = [
  ['function', `${FUNCTIONS} ${DEFINING}`, `#\nexport function f(a) {}`],
  ['function', FUNCTIONS, '#\nexport default function (a) {}'],
  ['class', `value class ${DEFINING}`, '#\nexport class A {\n/** @param {T} a */\nconstructor(a) {}\n}'],
  ['variable', ALL, '#\nexport const v = V;'],
  ['variable', LOCAL, '#\nexport const v = (V);'],
  ['variable', LOCAL, 'let w;\n#\nexport const v = w = V;'],
  ['variable', LOCAL, '#\nexport const v = Object.freeze(V);'],
  ['memberAssignment', LOCAL, '#\nexports.v = V;'],
  ['memberAssignment', ALL, 'export function g() {}\n#\ng.v = V;'],
  ['memberAssignment', LOCAL, inClass('constructor() {\n#\nthis.v = V;\n}')],
  ['memberAssignment', `value ${FUNCTIONS}`, 'export function g() {}\nfunction h() {}\n#\nh.v = g.v = V;'],
  ['fieldAssignment', 'value', inClass('v;\nconstructor() {\n#\nthis.v = V;\n}')],
  ['variableAssignment', LOCAL, inFunction('let v;\n#\nv = V;\nreturn { v };')],
  ['variableAssignment', 'value signature', inFunction('let v;\n#\nv = (V);\nreturn { v };')],
  ['defaultExport', `value ${DEFINING}`, '#\nexport default V;'],
  ['defaultExport', FUNCTIONS, '#\nexport default (a) => 1;'],
  ['defaultExport', 'value signature', '#\nexport default (V);'],
  ['return', LOCAL, inFunction('#\nreturn V;')],
  ['return', 'generics', inFunction('if (Math.random()) {\n#\nreturn V;\n}\nthrow 1;')],
  ['return', 'value signature', inFunction('#\nreturn (V);')],
  ['loop', 'value', inFunction('#\nfor (const v of [V]) return v;')],
  ['statement', `value ${DEFINING}`, 'const v = V;\n#\nexport { v };'],
  ['endOfFile', DEFINING, '#'],
  ['method', `${FUNCTIONS} ${DEFINING}`, inClass('#\nm(a) {}')],
  ['inferredMethod', `${FUNCTIONS} ${DEFINING}`, inObject('#\nm(a) {}')],
  ['inferredMethod', FUNCTIONS, 'export const A = class {\n#\nm(a) {}\n};'],
  ['constructor', `${FUNCTIONS} ${DEFINING}`, inClass('#\nconstructor(a) {}')],
  ['getter', `value ${DEFINING}`, inClass('#\nget v() { return V; }')],
  ['setter', DEFINING, inClass('get v() { return 1; }\n#\nset v(x) {}')],
  ['setter', 'value signature', inClass(`get v() { return ${ANY}; }\n#\nset v(a) {}`)],
  ['field', ALL, inClass('#\nv = V;')],
  ['property', ALL, inObject('#\nv: V')],
  ['shorthand', 'value', inFunction('const v = V;\nconst o = {\n#\nv };\nreturn o.v;')],
  ['exportedShorthand', `value ${DEFINING}`, `const v = V;\n${inObject('#\nv')}`],
  ['member', DEFINING, inClass('#\nstatic {}')],
  ['member', DEFINING, inObject('#\n...{}')],
  ['declarator', ALL, 'export const u = 1,\n#\nv = V;'],
  ['parentheses', ALL, 'export const v =\n#\n(V);'],
  ['functionExpression', FUNCTIONS, 'export const v = # V;'],
  ['functionExpression', FUNCTIONS, 'export const v = [\n#\nV];'],
  ['functionExpression', 'generics', inClass('v = # V;')],
  ['functionExpression', 'generics', 'export const g = () => # V;'],
  ['functionExpression', 'signature', 'export const v = # V.bind(null);'],
  ['functionExpression', DEFINING, 'export const v = [\n#\n() => 1];'],
  ['classExpression', 'class', 'export const v =\n#\nV;'],
  ['parameter', `value type satisfies signature ${DEFINING}`, 'export function g(\n#\nv = V) {}'],
  ['loopVariable', 'value', inFunction('for (const # v of [V]) return v;')],
  ['loopDeclaration', 'value', inFunction('for (# let v = V; ; ) return v;')],
  ['patternElement', `value ${DEFINING}`, 'const {\n#\nv } = { v: V };\nexport const w = v;'],
  ['expression', `value ${DEFINING}`, 'export const v =\n#\nV;'],
  ['declarationHead', `signature ${DEFINING}`, 'export\n#\nfunction f(a) {}'],
  ['none', DEFINING, inClass('m() {}\n#')],
  ['none', DEFINING, 'if (Math.random()) {}\n#\nelse {}'],
];

describe('the table of targets', () => {
  const cases = SAMPLES.map(([kind, names, template]) => ({
    kind,
    template,
    probes: names.split(' ').map((name) => {
      const { group = name, tags, value } = PROBES[name];
      const sample = (name === 'class' ? template : template.replace('{T}', '{any}')).replace('V', value);
      const code = sample.replace('#', `/** ${tags} */`);
      return {
        name,
        group,
        tags,
        code: DEFINING.includes(name) ? `${USE}\n${code.replace('(a) {}', '(a = 1) {}')}` : code,
      };
    }),
  }));
  let read;

  before(() => {
    const files = { 'package.json': '{ "type": "module" }', 'day.d.ts': 'export type P = Date;' };
    read = readModules(
      cases.flatMap(({ probes }) => probes.map(({ code }) => code)),
      files,
    );
  });

  for (const { kind, template, probes } of cases) {
    it(`agrees with the compilers on ${JSON.stringify(template)}`, () => {
      const [inTable, measured] = [{}, {}];
      for (const { name, group, tags, code } of probes) {
        const file = parseFile(code, `case.${extensionOf(code)}`);
        const target = getCommentTarget(
          file,
          file.allBlocks.find(({ start }) => code.startsWith(`/** ${tags} */`, start)),
        );
        assert.equal(target.kind, kind);
        inTable[name] = versionsReading(target, group).join(' ');
        const isRead = ({ error, types }) => !error && types.includes('Date<');
        measured[name] = VERSIONS.filter((version) => isRead(read(code, version))).join(' ');
      }
      assert.deepEqual(inTable, measured);
    });
  }

  it('has a sample of every kind but the variable of a catch, which takes no type that could show', () => {
    assert.deepEqual(new Set([...SAMPLES.map(([kind]) => kind), 'catchVariable']), new Set(Object.keys(TAG_SUPPORT)));
  });
});
