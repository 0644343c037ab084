// Holds our answers against TypeScript's for every import in the types of packages that this repository installs.
import assert from 'node:assert/strict';
import { realpathSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { readText } from '../../src/project/disk.js';
import { lookUpExport, resolveModule } from '../../src/project/look-up.js';
import { parseWithCompiler } from '../../src/project/modules/compiler-syntax.js';
import { parseJavaScript } from '../../src/project/modules/parse-javascript.js';
import { summarize, summaryOf } from '../../src/project/modules/summarize.js';
import { readInstances } from '../../src/project/namepaths/instances.js';
import { placeAt } from '../../src/project/project.js';
import { filesIn } from '../helpers/compilers.js';
import { createProject } from '../helpers/project.js';

const MODULES = fileURLToPath(new URL('../../node_modules', import.meta.url));
const PACKAGES = ['eslint', 'ajv', 'semver', '@es-joy/jsdoccomment', '@typescript-eslint/scope-manager', 'acorn'];

for (const module of ['nodenext', 'preserve']) {
  describe(`installed packages under module ${module}`, () => {
    let program, checker, imports;

    before(() => {
      const cwd = createProject({
        'package.json': '{ "type": "module" }',
        'tsconfig.json': JSON.stringify({ compilerOptions: { module, types: [], lib: ['es5'] } }),
        'index.ts': PACKAGES.map((name) => `import '${name}';`).join('\n'),
      });
      symlinkSync(realpathSync(MODULES), path.join(cwd, 'node_modules'), 'junction');
      const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(path.join(cwd, 'tsconfig.json'), {}, ts.sys);
      program = ts.createProgram(fileNames, options);
      checker = program.getTypeChecker();
      const { project } = placeAt('index.ts', cwd);
      imports = program.getSourceFiles().flatMap((source) =>
        source.imports.map((literal) => {
          const mode = program.getModeForUsageLocation(source, literal);
          const target = program.getResolvedModule(source, literal.text, mode)?.resolvedModule?.resolvedFileName;
          const isRequire = ts.isExternalModuleReference(literal.parent);
          const written = isRequire
            ? 'require'
            : /resolution-mode.+?(import|require)/.exec(literal.parent.getText())?.[1];
          const place = { path: path.resolve(source.fileName), project };
          return { place, literal, target, request: { specifier: literal.text, mode: written } };
        }),
      );
    });

    it('resolve to the same files', () => {
      assert.ok(imports.length > 500);
      for (const { place, request, target } of imports) {
        const expected = target !== undefined && /\.[cm]?ts$|\.json$/.test(target) ? path.resolve(target) : undefined;
        assert.equal(resolveModule(place, request), expected, `${request.specifier} in ${place.path}`);
      }
    });

    it('have the same exports, with the same meanings', () => {
      const counts = { yes: 0, unknown: 0 };
      for (const { place, request, literal, target } of new Map(imports.map((item) => [item.target, item])).values()) {
        const moduleSymbol = target && checker.getSymbolAtLocation(literal);
        for (const symbol of moduleSymbol ? checker.getExportsOfModule(moduleSymbol) : []) {
          // The static members of a class in `export =` are values, which the rules do not ask about.
          if (symbol.flags & ts.SymbolFlags.ClassMember) continue;
          const { is, value } = lookUpExport(place, { ...request, imported: symbol.name });
          const label = `${symbol.name} of ${target}`;
          assert.notEqual(is, 'no', label);
          counts[is]++;
          if (!value) continue;
          const declared = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
          const count = Math.max(
            ...declared.declarations.map((node) => (ts.isFunctionLike(node) ? 0 : (node.typeParameters?.length ?? 0))),
          );
          const isType = ((declared.flags | symbol.flags) & ts.SymbolFlags.Type) !== 0;
          assert.deepEqual([value.symbol.isType, value.symbol.arity?.max ?? 0], [isType, count], label);
        }
        assert.notEqual(lookUpExport(place, { ...request, imported: 'NoSuchName' }).is, 'yes');
      }
      assert.ok(counts.yes > 1000 && counts.unknown < counts.yes / 50, JSON.stringify(counts));
    });
  });
}

describe('the summary of an installed file', () => {
  for (const folder of [
    'eslint/lib/linter',
    'eslint/lib/types',
    'semver',
    'ajv/lib/compile',
    'ajv/dist/compile',
    '@es-joy/jsdoccomment/src',
    '@types/semver',
  ]) {
    it(`is the same from both parsers in ${folder}`, () => {
      const files = filesIn(path.join(MODULES, folder), /\.[cm]?[jt]s$/);
      assert.ok(files.length > 0);
      for (const file of files)
        assert.deepEqual(summaryOf(file), summarize(parseWithCompiler(readText(file), file), file), file);
    });
  }
});

describe('the instances of a file that only the compiler can parse', () => {
  it('have the same members', () => {
    const text = `export class A { static s; f = 1; #p; get g() {} constructor() { const self = this; self.a = () => { this.b = 1; }; } }
      export function B() { this.c; if (this.no) this['d'] = function () { this.inner = 1; }; }
      B.prototype.e = 1;`;
    const instances = readInstances(parseWithCompiler(`@decorated ${text}`, 'a.js'));
    assert.deepEqual(instances, readInstances(parseJavaScript(text)));
    assert.deepEqual([...instances.get('B').members.keys()].sort(), ['c', 'd', 'e']);
  });
});
