// Everything in which the versions of TypeScript read comments differently. A new version is one more column.
// test/settings/compiler-behaviours.test.js holds each row against the compilers.

export const ALL_VERSIONS = ['5.9', '6.0', '7.1'] as const;

export type TypeScriptVersion = (typeof ALL_VERSIONS)[number];
export type Versions = readonly TypeScriptVersion[];

type Columns<List extends Versions> = { readonly [Index in keyof List]: boolean };
type Row = readonly [...Columns<typeof ALL_VERSIONS>, sample: string];

const [X, _] = [true, false];

/**
 * Each sample is a module that means to export something with a `Date` in its type. A compiler has the behaviour if it
 * rejects the sample, emits declarations that do not compile, or loses the `Date`. In a sample, `./self.cjs` is
 * the sample itself, `./day.js` exports `Date` as the type `Day`, and `anything` has the type `any`.
 */
// prettier-ignore
export const BEHAVIOURS = {
  //                             5.9 6.0 7.1
  // Types
  rejectsClosureFunction:         [_, _, X, '/** @type {function(Date): void} */ export let a;'],
  rejectsLoneMark:                [_, _, X, '/** @type {Map<?, Date>} */ export let a;'],
  rejectsValueAsType:             [_, _, X, 'const day = new Date();\n/** @type {day} */ export let a;'],
  rejectsThisOutsideClass:        [_, _, X, 'function A() {}\n/** @returns {this} */ A.prototype.m = function () { return anything; };\nexport const a = new Date();'],
  rejectsDotsOutsideParam:        [X, X, _, 'export function f(/** @type {...Date} */ ...a) {}'],
  rejectsRecursiveArray:          [X, X, _, '/** @typedef {Date | P[]} P */\n/** @type {P} */ export let a;'],
  rejectsAnonymousBaseArgument:   [_, _, X, '/** @extends {Set<{a: Date}>} */ export class A extends Set {}'],
  copiesNamesAsWritten:           [_, _, X, '/** @typedef {Object<string, Date>} P */\n/** @type {P} */ export let a;'],
  copiesMissingArguments:         [_, _, X, '/** @typedef {[Set, Date]} P */\n/** @type {P} */ export let a;'],
  rejectsGenericModule:           [_, _, X, "/** @template T */ class A { a = new Date(); }\nmodule.exports = A;\n/** @typedef {import('./self.cjs')<1>} P */"],
  ignoresOtherMapKeys:            [X, X, _, '/** @type {Object<String, Date>} */ export let a;'],
  readsObjectStrictly:            [_, _, X, '/** @param {object} o @param {Date} d */ export function f(o, d) { return o.a; }'],
  findsCircleInQuery:             [X, X, _, 'const b = new Date();\n/** @param {typeof b} a */ export function f(a) { a.getTime(); }'],

  // Names and definitions
  ignoresEnum:                    [_, _, X, '/** @enum {Date} */ const E = {};\n/** @type {E} */ export let a;'],
  needsTypedefName:               [_, _, X, '/** @typedef {Date} */ var P;\n/** @type {P} */ export let a;'],
  missesDottedTypedef:            [X, X, _, 'class A {}\n/** @typedef {Date} A.P */\n/** @type {A.P} */ export let a;'],
  missesTypesInBody:              [_, _, X, '/** @param {P} a */ function f(a) {\n/** @typedef {Date} P */\nreturn a; }\nexport const b = f(anything);'],
  missesAssignedTypes:            [_, _, X, 'const A = {};\nA.B = class { b = new Date(); };\n/** @type {A.B} */ const a = anything;\nexport const b = a.b;'],
  rejectsNestedDottedTypedef:     [_, _, X, 'export function f() {\n/** @typedef {1} a.P */ const b = new Date();\nreturn b; }'],
  rejectsRepeatedProperty:        [_, _, X, '/** @typedef {object} P\n@property {Date} a\n@property {Date} a */\n/** @type {P} */ export let a;'],
  hidesExportBehindTypedef:       [X, X, _, "/** @typedef {1} day */\nconst day = new Date();\nexports.day = day;\nconst { day: b } = require('./self.cjs');\nexports.time = b.getTime();"],
  exportsClassAsValue:            [_, _, X, "class A { a = new Date(); }\n/** @type {import('./self.cjs').A} */ const b = anything;\nmodule.exports = { A, b };"],
  hoistsTypedefFromClass:         [_, _, X, '/** @template T */ export class A {\n/** @typedef {T[]} P */\n/** @type {Date} */ a = anything; }'],
  stripsCodeBelowTypedef:         [_, _, X, '/** @typedef {1} P\n@internal */\n\n/** A day. */ export const a = new Date();'],
  ignoresImportOnMember:          [X, X, _, "export class A {\n/** @import { Day } from './day.js' */ m() {} }\n/** @type {Day} */ export let a;"],
  garblesMixedImport:             [_, _, X, "/** @import A, { Day } from './day.js' */\n/** @type {[A, Day]} */ export let a;"],
  ignoresDefinitionOnParameter:   [X, X, _, 'export function f(\n/** @typedef {Date} P */ b = 1) {}\n/** @type {P} */ export let a;'],

  // Signatures
  dropsArrayOfNestedTags:         [X, X, _, "/** @param {object[]} o\n@param {Date} o[].a */ export function f(o) {}\n/** @type {Parameters<typeof f>[0][0]} */ export let a;"],
  ignoresNamelessParam:           [X, X, _, '/** @param {Date} */ export function f(a) {}'],
  ignoresArguments:               [_, _, X, '/** @param {...Date} a */ export function f() { return arguments.length; }'],
  requiresUntypedParam:           [X, X, _, '// @ts-expect-error\n/** @param a */ function f(a) {}\nf();\nexport const a = new Date();'],
  misreadsRestInTags:             [_, _, X, '/** @callback P\n@param {...Date} a\n@returns {void} */\n/** @type {P} */ export let a;'],
  garblesThisInTags:              [_, _, X, '/** @callback P\n@this {Date}\n@param {1} a\n@returns {void} */\n/** @type {P} */ export let a;'],
  copiesHyphenatedName:           [X, X, _, '/** @callback P\n@param {Date} a-b\n@returns {void} */\n/** @type {P} */ export let a;'],
  dropsTypeAfterTags:             [_, _, X, '/** @returns {void}\n@type {(a: Date) => void} */ export function f(a) {}'],
  dropsTagsAfterType:             [_, _, X, '/** @type {{(a: Date): void, b: 1}}\n@param {Date} a */ export function f(a) {}\nf.b = 1;'],
  declaresOwnParameters:          [_, _, X, '/** @type {(a: Date) => void} */ export function f() {}'],
  widensMembersOfTypedFunction:   [_, _, X, "/** @param {Date} a @type {{(a: Date): void, b: 1}} */ export function f(a) {}\nf.b = 1;\n/** @type {1} */ const b = f.b;"],
  makesOverloadsPublic:           [_, _, X, 'export class A {\n/** @overload @param {Date} a @returns {void} */\n/** @protected @param {any} a */ m(a) {} }'],
  needsPromiseInFunctionType:     [X, X, _, '/** @type {(a: Date) => void} */ export const f = async (a) => {};'],
  rejectsOptionalInSetter:        [_, _, X, 'export class A {\n/** @param {Date} [a] */ set v(a) {} }'],
  rejectsAssertionOnVariable:     [_, _, X, '/** @param {Date} a @returns {asserts a} */ export const f = (a) => {};\nf(anything);'],
  ignoresOverloadsOfValue:        [_, _, X, 'export const o = {\n/** @overload @param {Date} a @returns {void} */\n/** @param {any} a */ m(a) {} };'],

  // Type parameters
  misplacesSharedTemplate:        [X, X, _, '/** @template T\n * @typedef {T[]} P\n * @typedef {Set<T>} Q */\n/** @type {[P<1>, Q<Date>]} */ export let a;'],
  mergesOverloadTemplates:        [X, X, _, '/** @template {1} T @overload @param {T} a @returns {void} */\n/** @template {Date} T @overload @param {T} a @returns {void} */\n/** @param {any} a */ export function f(a) {}\nf(new Date());'],
  hidesOverloadTemplates:         [_, _, X, '/** @template {Date} T @overload @param {T} a @returns {void} */\n/** @param {T} a */ export function f(a) {}'],
  hidesTemplateFromType:          [_, _, X, 'export const a = [\n/** @template {Date} T\n@type {(a: T) => void} */ (a) => {}];'],
  dropsGenericTypeOfMethod:       [_, _, X, 'export class A {\n/** @type {<T extends Date>(a: T) => void} */ m(a) {} }'],
  dropsGenericsOfInlineFunction:  [X, X, _, 'export class A {\n/** @template {Date} T @param {T} a */ m = function (a) {}; }'],
  rejectsConstAwayFromFunction:   [X, X, _, 'export function g() {\n/** @template const T @param {T} a */ return (a) => {}; }\nexport const a = new Date();'],
  rejectsVarianceOnAlias:         [X, X, _, '/** @template out T\n@callback P\n@returns {T} */\n/** @type {P<Date>} */ export let a;'],

  // Classes and modifiers
  ignoresConstructorFunctions:    [_, _, X, '/** @class */ export function A() { this.a = new Date(); }'],
  ignoresBareMembers:             [_, _, X, 'export class A { constructor() {\n/** @type {Date | undefined} */ this.a; } }'],
  rejectsOverrideOnConstructor:   [_, _, X, 'export class A extends Set {\n/** @override @param {Date} a */ constructor(a) { super(); } }'],
  rejectsTemplateOnAccessor:      [_, _, X, 'export class A {\n/** @template T */ get v() { return new Date(); } }'],
  rejectsThisOnAccessor:          [_, _, X, 'export class A {\n/** @this {A} */ get v() { return new Date(); } }'],
  rejectsReturnsOnSetter:         [_, _, X, 'export class A {\n/** @param {Date} a @returns {void} */ set v(a) {} }'],
  rejectsRepeatedModifier:        [_, _, X, 'export class A {\n/** @protected @protected */ a = new Date(); }'],
  rejectsHeritageWithoutClass:    [X, X, _, '/** @implements {Date} */ export const a = new Date();'],
  rejectsModifierOnDefaultExport: [X, X, _, '/** @deprecated */ export default new Date();'],
  rejectsRestrictedAssignment:    [X, X, _, '/** @readonly */ exports.a = new Date();'],

  // Assignments and CommonJS
  ignoresPrototypeOfClass:        [_, _, X, 'export class A {}\n/** @param {Date} a */ A.prototype.m = function (a) {};'],
  ignoresThisAlias:               [_, _, X, 'export class A { constructor() { const self = this;\n/** @type {Date} */ self.a = anything; } }'],
  ignoresComputedMember:          [_, _, X, 'const key = Symbol();\nexport class A { constructor() {\n/** @type {Date} */ this[key] = anything; } }'],
  trustsTypeOfLateMember:         [_, _, X, "export class A { m() {\n/** @type {Date} */ this.a = anything; } }\n/** @type {A['a']} */ const a = undefined;"],
  needsAssignedParent:            [_, _, X, 'export const a = {};\n/** @param {Date} a */ a.b.f = function (a) {};'],
  exportsUndefined:               [_, _, X, 'export class A {}\n/** @type {Date | undefined} */ A.a = undefined;'],
  ignoresMembersOfExport:         [_, _, X, 'exports.a = {};\n/** @param {Date} a */ exports.a.f = function (a) {};'],
  rejectsMixedExports:            [_, _, X, 'module.exports = f;\nfunction f() {}\n/** @param {Date} a */ module.exports.g = function (a) {};'],
  ignoresExportsAlias:            [_, _, X, 'const api = exports;\n/** @param {Date} a */ api.f = function (a) {};'],
  losesTypeInChainedExport:       [_, _, X, "class A {\n/** @type {import('./self.cjs') | Date} */ a = anything; }\nexports = module.exports = A;"],
  losesTypeInExportedObject:      [_, _, X, "/** A day. */ class A { a = new Date(); }\nmodule.exports = { A };\n/** @type {import('./self.cjs').A} */ const a = new A();"],
  dropsTypeOfPrivateExport:       [_, _, X, '/** @private */ exports.a = new Date();'],

  // Where a comment stands
  ignoresTagsAboveClass:          [_, _, X, '/** @template {Date} T */ export const A = class {\n/** @param {T} a */ constructor(a) {} };'],
  ignoresTagsAboveLaterFunction:  [_, _, X, '/** @param {Date} a */ export const b = 1, f = (a) => {};'],
  ignoresTagsAboveDefault:        [_, _, X, '/** @param {Date} a */ exports.f = exports.f || function (a) {};'],
  stopsAtChain:                   [_, _, X, 'let g;\n/** @param {Date} a */ export const f = g = (a) => {};'],
  typesFirstOfChain:              [_, _, X, 'export function f() {}\nfunction g() {}\n/** @type {Date} */ g.a = f.a = anything;'],
  dropsTypeOfDefaultExport:       [X, X, _, '/** @type {Date} */ export default anything;'],
  dropsTypeOfShorthand:           [X, X, _, 'const a = anything;\nexport const o = {\n/** @type {Date} */ a };'],
  ignoresTypeOnReturn:            [X, X, _, 'export function f() {\n/** @type {Date} */ return anything; }'],
  ignoresCastAboveAssignment:     [_, _, X, 'export function f() { let a;\n/** @type {Date} */ a = (anything);\nreturn a; }'],
  ignoresSatisfiesOnAssignment:   [X, X, _, '/** @satisfies {(a: Date) => void} */ exports.f = (a) => {};'],
  ignoresInlineSatisfies:         [_, _, X, 'export const f = /** @satisfies {(a: Date) => void} */ (a) => {};'],

  // Text
  hidesTagsInFence:               [_, _, X, '/** ```\n@type {Date} */ export let a = anything;'],
  missesTagAtAsterisk:            [_, _, X, '/**\n * @typedef {1} P\n *@typedef {Date} Q\n */\n/** @type {Q} */ export let a;'],
  readsTagsInCode:                [X, X, _, '/** ```\n@type {1}\n``` */ export const a = new Date();'],
  needsNameAfterSee:              [X, X, _, '/** @see <a> */ export const a = new Date();'],

  // TypeScript files
  rejectsTypesBesideExport:       [X, X, _, 'export type P = 1;\nexport = class { a = new Date(); };'],
} satisfies Record<string, Row>;

export type Behaviour = keyof typeof BEHAVIOURS;

export function versionsWith(behaviour: Behaviour): Versions {
  return ALL_VERSIONS.filter((_version, column) => BEHAVIOURS[behaviour][column]);
}

export function versionsWithout(behaviour: Behaviour, among: Versions = ALL_VERSIONS): Versions {
  return among.filter((version) => !versionsWith(behaviour).includes(version));
}

/** Whether a problem that `versions` have, or all if they are not given, matters to the user's compilers. */
export function affects({ typescriptVersions }: { typescriptVersions: Versions }, versions?: Versions): boolean {
  return !versions || versions.some((version) => typescriptVersions.includes(version));
}

/** The versions as a message lists them: `5.9 and 6.0`. */
export function formatVersions(versions: Versions): string {
  return versions.length > 1 ? `${versions.slice(0, -1).join(', ')} and ${versions.at(-1)}` : versions.join('');
}
