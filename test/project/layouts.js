// Small projects in which `src/a.js`, or the file in `lint`, names a type of another file.
const json = JSON.stringify;
const BASE = { allowJs: true, checkJs: true, noEmit: true, lib: ['es5'], types: [], skipLibCheck: true };
const BUNDLER = { module: 'esnext', moduleResolution: 'bundler', jsx: 'preserve' };
const NODE10 = { module: 'commonjs', moduleResolution: 'node10', ignoreDeprecations: '6.0' };
const OPT = '/** @typedef {1} Opt */\nexport {};';
const DECLARED = 'export interface Opt {}';
const GLOBAL = 'declare global { interface Geo {} }\nexport {};';

const config = (options = {}, rest = {}) =>
  json({ compilerOptions: { ...BASE, module: 'nodenext', ...options }, ...rest });
const use = (type, above = '') => `${above}/** @param {${type}} x */\nexport function f(x) {}\n`;
const useInCommonJs = (type, above = '') => `${above}/** @param {${type}} x */\nexports.f = (x) => x;\n`;
const manifest = (fields) => json({ name: 'app', type: 'module', ...fields });
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

function installed(fields, files, name = 'p') {
  const all = Object.entries({ 'package.json': json({ name, ...fields }), ...files });
  return Object.fromEntries(all.map(([file, text]) => [`node_modules/${name}/${file}`, text]));
}

function layout(code, files = {}, { options, rest, lint = 'src/a.js', ...more } = {}) {
  return {
    lint,
    files: { 'package.json': manifest(), 'tsconfig.json': config(options, rest), [lint]: code, ...files },
    ...more,
  };
}

const DUAL = installed(
  { types: 'old.d.ts', exports: { import: './m.d.mts', require: './c.d.cts' } },
  { 'm.d.mts': 'export interface M {}', 'c.d.cts': 'export interface C {}', 'old.d.ts': 'export interface Old {}' },
);
const bundled = { options: BUNDLER };
const built = { options: { outDir: 'dist', rootDir: 'src' }, rest: { include: ['src'] } };

/** The compiler accepts each, and the rules must report nothing. */
export const SOUND = {
  'the import condition': layout(use("import('p').M"), DUAL),
  'the require condition': layout(useInCommonJs("import('p').C"), DUAL, { lint: 'src/a.cjs' }),
  'the import condition for a bundler': layout(use("import('p').M"), { ...DUAL, 'package.json': '{}' }, bundled),
  'a resolution-mode in a type': layout(use("import('p', { with: { 'resolution-mode': 'require' } }).C"), DUAL),
  'a resolution-mode in a tag': layout(
    use('C', "/** @import { C } from 'p' with { 'resolution-mode': 'require' } */\n"),
    DUAL,
  ),
  'node10, which ignores exports': layout(use("import('p').Old"), DUAL, { options: NODE10 }),
  'a versioned types condition': layout(
    use("import('p').Opt"),
    installed(
      { exports: { 'types@<4': './old.d.ts', types: './new.d.ts' } },
      { 'old.d.ts': 'export {};', 'new.d.ts': DECLARED },
    ),
  ),
  'typesVersions for a subpath': layout(
    use("import('p/sub').Opt"),
    installed(
      { typesVersions: { '*': { sub: ['t/sub.d.ts'] } } },
      { 'sub.d.ts': 'export {};', 't/sub.d.ts': DECLARED },
    ),
    bundled,
  ),
  'a custom condition': layout(
    use("import('p').Opt"),
    installed(
      { exports: { dev: './dev.d.ts', default: './a.d.ts' } },
      { 'a.d.ts': 'export {};', 'dev.d.ts': DECLARED },
    ),
    { options: { customConditions: ['dev'] } },
  ),
  'module suffixes': layout(
    use("import('./t').Opt"),
    { 'src/t.web.js': OPT, 'src/t.js': 'export {};' },
    { options: { ...BUNDLER, moduleSuffixes: ['.web', ''] } },
  ),
  'paths of an extended config': layout(use("import('@/t.js').Opt"), {
    'tsconfig.json': '{ "extends": "./configs/base.json" }',
    'configs/base.json': config({ paths: { '@/*': ['../none/*', '../src/*'] } }),
    'src/t.js': OPT,
  }),
  rootDirs: layout(use("import('./t.js').Opt"), { 'gen/t.js': OPT }, { options: { rootDirs: ['src', 'gen'] } }),
  'imports of a stale build': layout(
    use("import('#t').Opt"),
    { 'package.json': manifest({ imports: { '#t': './dist/t.js' } }), 'dist/t.js': 'export {};', 'src/t.js': OPT },
    built,
  ),
  'its own name before a build': layout(
    use("import('app').Opt"),
    { 'package.json': manifest({ exports: { types: './dist/t.d.ts' } }), 'src/t.js': OPT },
    built,
  ),
  'a linked workspace': layout(
    use("import('w').Opt"),
    { 'packages/w/package.json': manifest({ name: 'w', exports: './t.js' }), 'packages/w/t.js': OPT },
    { links: { 'node_modules/w': '../packages/w' } },
  ),
  'an augmentation in the project': layout(use("import('p').Added | import('p').ns.Added"), {
    ...installed({}, { 'index.d.ts': "export * from './b.js';", 'b.d.ts': 'export namespace ns { interface A {} }' }),
    'src/more.d.ts': "export {};\ndeclare module 'p/b.js' { interface Added {}\nnamespace ns { interface Added {} } }",
  }),
  'a module that an imported package declares': layout(
    use("import('./a.svg').Icon", "import 'p';\n"),
    installed(
      {},
      {
        'index.d.ts': '/// <reference path="svg.d.ts" />\nexport {};',
        'svg.d.ts': "declare module '*.svg' { interface Icon {} }",
      },
    ),
  ),
  'a global that another file imports': layout(use('Geo'), {
    ...installed({}, { 'index.d.ts': "export * from './g.js';", 'g.d.ts': GLOBAL }),
    'src/b.cjs': "require('p');",
  }),
  'a global of a reference in the file': layout(
    use('Geo', "/* A. */\n///<reference  types = 'p'/>\n"),
    installed({}, { 'index.d.ts': GLOBAL }),
  ),
  'a global of the JSX runtime': layout(use('Geo'), installed({}, { 'jsx-runtime.d.ts': GLOBAL }), {
    options: { ...BUNDLER, jsx: 'react-jsx', jsxImportSource: 'p' },
  }),
  'a global in a type root': layout(
    use('Geo'),
    { '.types/geo/index.d.ts': GLOBAL },
    { options: { typeRoots: ['.types'], types: ['geo'] } },
  ),
  'a global in an ignored file': layout(
    use('Geo'),
    { '.gitignore': '.gen', '.gen/g.d.ts': GLOBAL },
    { rest: { include: ['src', '.gen/*'] } },
  ),
  'a global in a linked folder': layout(
    use('Geo'),
    { '.shared/g.d.ts': GLOBAL },
    { links: { 'src/shared': '../.shared', 'src/loop': '..' } },
  ),
  'the second variable of a list': layout(use('typeof second'), { 'g.d.ts': 'declare var first: 1,\n  second: 2;' }),
  'a namespace in two files': layout(use('ns.B', "import 'p';\n"), {
    ...installed({}, { 'index.d.ts': 'declare global { namespace ns { type B = 1 } }\nexport {};' }),
    'g.d.ts': 'declare namespace ns {\nexport type A = 1;\n}',
  }),
  'a script with an export in a template': layout(
    use('Geo'),
    { 'g.js': '/** @typedef {1} Geo */\nvar text = `\nexport {};\n`;' },
    bundled,
  ),
  'the config of a reference': layout(
    use('Geo'),
    {
      'tsconfig.json': json({ files: [], references: [{ path: 'node' }, { path: 'tsconfig.app.json' }] }),
      'node/tsconfig.json': config(),
      'tsconfig.app.json': config({ types: ['p'] }, { include: ['src'] }),
      ...installed({}, { 'index.d.ts': GLOBAL }),
    },
    { config: 'tsconfig.app.json' },
  ),
  'a config that only tsc -p finds': layout(
    use('Geo'),
    {
      'tsconfig.test.json': config({ types: ['p'] }, { include: ['test'] }),
      'src/b.js': '',
      ...installed({}, { 'index.d.ts': GLOBAL }),
    },
    { ...built, lint: 'test/a.js', config: 'tsconfig.test.json' },
  ),
  'UTF-16 in both byte orders': layout(use("Geo | import('./t.js').Opt"), {
    'tsconfig.json': utf16(config({ types: ['p'] })),
    ...installed({}, { 'index.d.ts': utf16(GLOBAL).swap16() }),
    'src/t.js': utf16(OPT),
  }),
  'a script that the config makes a module': layout(use("import('./t.js').Opt"), {
    'src/t.js': '/** @typedef {1} Opt */\nvar a;',
  }),
  'misleading indentation': layout(use("import('./t.js').Opt"), {
    'src/t.js': 'function a() {\n  }\n  class Opt {\n}\nexport { Opt };',
  }),
  'a global that comes by an import below a folder with a #': layout(
    use('Geo', "import './g.js';\n"),
    { 'C#/g.d.ts': GLOBAL },
    { lint: 'C#/a.js', rest: { files: ['C#/a.js'] } },
  ),
  'a global in the output folder, which an explicit exclude leaves in': layout(
    use('Geo'),
    { 'types/g.d.ts': GLOBAL },
    { options: { outDir: 'types' }, rest: { exclude: ['node_modules'] } },
  ),
  'a hidden folder after a wildcard': layout(
    use('Geo'),
    { 'lib/.made/g.d.ts': GLOBAL },
    { rest: { include: ['src', '**/.made/*.d.ts'] } },
  ),
  'any hidden folder after a wildcard': layout(
    use('Geo'),
    { 'lib/.made/g.d.ts': GLOBAL },
    { rest: { include: ['src', '*/.*/*'] } },
  ),
  'node_modules after a wildcard': layout(
    use('Geo'),
    { 'lib/node_modules/g.d.ts': GLOBAL },
    { rest: { include: ['src', '*/node_modules/*'] } },
  ),
  'a chain that only the compiler can parse': layout(use("import('./t.js').Opt"), {
    'src/t.js': `// @ts-nocheck\n${OPT}\nexport const a = ${'1+\n'.repeat(40_000)}1;`,
  }),
};

/** The compiler rejects each. `reports` are the message ids, and `fixed` is text that the fix writes. */
export const FAULTY = {
  'an export of the other condition': layout(use("import('p').C"), DUAL, { reports: ['missingExport'] }),
  'a missing export below a folder with a #': layout(
    use("import('./t.js').No | import('p').No"),
    { 'C#/t.js': OPT, 'C#/node_modules/p/index.d.ts': DECLARED },
    { lint: 'C#/a.js', reports: ['missingExport', 'missingExport'] },
  ),
  'a missing export of a file with a # in its name': layout(
    use("import('./t#1.js').No"),
    { 'src/t#1.js': OPT },
    { reports: ['missingExport'] },
  ),
  // Windows allows no `?` in a name.
  ...(process.platform !== 'win32' && {
    'a missing import below a folder with a ?': layout(
      use('Opt'),
      { 'why?/package.json': manifest(), 'why?/tsconfig.json': config(), 'why?/t.js': OPT },
      { lint: 'why?/a.js', config: 'why?/tsconfig.json', reports: ['notImported'], fixed: "'./t.js'" },
    ),
  }),
  'a missing export through paths': layout(
    use("import('@/t.js').No | import('@/gone.js').Opt"),
    { 'src/t.js': OPT },
    { options: { paths: { '@/*': ['./src/*'] } }, reports: ['missingExport', 'missingFile'] },
  ),
  'a global in the output folder': layout(
    use('Geo'),
    { 'types/g.d.ts': GLOBAL },
    { options: { outDir: 'types' }, reports: ['undefined'] },
  ),
  'a global in a hidden folder': layout(use('Geo'), { 'src/.made/g.d.ts': GLOBAL }, { reports: ['undefined'] }),
  'a path without its extension': layout(
    use("import('./t').Opt"),
    { 'src/t.ts': DECLARED },
    { reports: ['missingExtension'], fixed: "'./t.js'" },
  ),
  'an alias without its index': layout(
    use("import('@/t').Opt"),
    { 'src/t/index.js': OPT },
    { options: { paths: { '@/*': ['./src/*'] } }, reports: ['missingExtension'], fixed: "'@/t/index.js'" },
  ),
  'the wrong extension': layout(use("import('./t.js').Opt"), { 'src/t.mjs': OPT }, { reports: ['missingFile'] }),
  'a subpath import of no file': layout(
    use("import('#t').Opt"),
    { 'package.json': manifest({ imports: { '#*': { types: './src/*.js' } } }) },
    { reports: ['missingFile'] },
  ),
  'typeof of an imported type': layout(
    use("typeof Opt | typeof import('./t.js').Opt", "/** @import { Opt } from './t.js' */\n"),
    { 'src/t.js': OPT },
    { reports: ['notAValue', 'notAValue'] },
  ),
  'the type keyword': layout(
    use('Opt', "/** @import type { Opt } from './t.js' */\n"),
    { 'src/t.js': OPT },
    { reports: ['typeKeyword', 'notImported'], fixed: "/** @import { Opt } from './t.js' */\n/** @param" },
  ),
  'a typedef inside a function': layout(
    use("import('./t.js').Opt"),
    { 'src/t.js': 'export function a() {\n  /** @typedef {1} Opt */\n}' },
    { reports: ['missingExport'] },
  ),
  'a global of a package that nothing imports': layout(use('Geo'), installed({}, { 'index.d.ts': GLOBAL }), {
    reports: ['undefined'],
  }),
  '@types, which TypeScript 6 does not load': layout(
    use('Geo'),
    { ...installed({}, { 'index.d.ts': GLOBAL }, '@types/p'), ...installed({ version: '6.0.3' }, {}, 'typescript') },
    { options: { types: undefined }, reports: ['undefined'] },
  ),
  'a reference below the first statement': layout(
    use('Geo'),
    { ...installed({}, { 'index.d.ts': GLOBAL }), 'g.d.ts': 'export {};\n/// <reference types="p" />' },
    { reports: ['undefined'] },
  ),
  'an ES module from CommonJS under node16': layout(
    useInCommonJs('Opt'),
    { 'src/t.js': OPT },
    {
      lint: 'src/a.cjs',
      options: { module: 'node16' },
      reports: ['notImported'],
      fixed: "'./t.js' with { 'resolution-mode': 'import' }",
    },
  ),
  'a name that the file also exports': layout(
    useInCommonJs('Opt', 'exports.Opt = 1;\n'),
    { 'src/t.js': OPT },
    { lint: 'src/a.cjs', options: { module: 'node16' }, reports: ['notImported'], fixed: "{import('./t.js', { with" },
  ),
  'a declaration file of an ES module': layout(
    use('Opt'),
    { 'src/t.d.mts': DECLARED },
    { reports: ['notImported'], fixed: "'./t.mjs'" },
  ),
  'a bundler, in the style of the file': layout(
    use('Opt', 'import "./b";\n'),
    { 'src/b.js': '', 'src/t/index.tsx': DECLARED },
    { ...bundled, reports: ['notImported'], fixed: '"./t"' },
  ),
  'a decorated class after JSX': layout(
    use('Opt'),
    { 'src/t.jsx': "export const a = <p>it's /* {</p>, d = (x) => x;\n@d export class /* a */ Opt {}" },
    { ...bundled, reports: ['notImported'], fixed: "'./t.jsx'" },
  ),
  'one export in the program and one outside': layout(
    use('Opt'),
    { 'src/t.js': OPT, 'tools/t.js': OPT },
    { ...built, reports: ['notImported'], fixed: "'./t.js'" },
  ),
  'an export outside the program': layout(use('Opt'), { 'tools/t.js': OPT }, { ...built, reports: ['notImported'] }),
  'a fixture, from a test': layout(
    use('Opt'),
    { 'test/fixtures/t.js': OPT },
    { lint: 'test/a.js', reports: ['notImported'] },
  ),
  'a constructor function': layout(
    useInCommonJs('Opt'),
    { 'src/t.cjs': 'module.exports = Opt;\nfunction Opt() {}\nOpt.prototype.m = function () {};' },
    { lint: 'src/a.cjs', reports: ['notImported'], fixed: "@import Opt from './t.cjs'" },
  ),
  'a mock': layout(use('Opt'), { 'src/__mocks__/t.js': OPT }, { reports: ['undefined'] }),
  'another package of the same program': layout(
    use('Opt'),
    { 'site/package.json': '{ "private": true }', 'site/t.mjs': OPT },
    { reports: ['undefined'] },
  ),
  'a file that its declarations hide': layout(
    use('Opt'),
    { 'src/t.js': OPT, 'src/t.d.ts': 'export {};' },
    { reports: ['undefined'] },
  ),
};

/** Something is not installed or not built, so nothing can tell. */
export const UNCERTAIN = {
  'a chain too deep for any parser': layout(use("import('./t.js').No | Geo"), {
    'src/t.js': `export const a = ${'b ? "no, 1" :\n'.repeat(40_000)}1;`,
    'src/g.ts': `interface Geo {}\nlet b = ${'(1, '.repeat(40_000)}`,
  }),
  'an output folder behind paths': layout(
    use("import('@/t.js').Opt"),
    {},
    { ...built, options: { ...built.options, paths: { '@/*': ['./dist/*'] } } },
  ),
  'a missing package that is imported for its effects': layout(use('Opt', "import 'absent';\n"), { 'src/t.js': OPT }),
  'a missing reference': layout(use('Opt', '/// <reference types="absent" />\n'), { 'src/t.js': OPT }),
  'an output folder': layout(use("import('../dist/t.js').Opt"), {}, built),
  'a component': layout(use("import('./T.vue').Opt"), { 'src/T.vue': '' }),
};
