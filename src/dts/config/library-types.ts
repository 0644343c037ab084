// The types that a library defines, so that `--init` refers to them instead of standing in for them.
import path from 'node:path';
import ts from 'typescript';
import { declaredValue, isClass, isFunction } from '../../code/declarations.js';
import { keysInCode } from '../../code/names.js';
import { hasTag } from '../../comments/sections.js';
import { isAlias } from '../../comments/templates.js';
import { relativePath } from '../../compiler/paths.js';
import type { Build, Builder } from '../build-declarations.js';
import type { Trace } from '../reshape/trace.js';

const MAX_DEPTH = 3;

export interface LibraryType {
  /** An `import()` type, as the file of the supplied types must write it. */
  readonly type: string;
  readonly typeParameters: number;
  /** Whether it is the only type with exactly that name. */
  readonly isCertain: boolean;
}

interface Candidate {
  readonly names: Set<string>;
  readonly type: string;
  readonly source: string;
  readonly declaration: ts.Declaration;
  readonly hasMembers: boolean;
}

export class LibraryTypes {
  readonly #candidates = new Map<ts.Symbol, Candidate>();
  readonly #definedNames = new Set<string>();
  readonly #checker: ts.TypeChecker;

  constructor({ program, sourceOf, config }: Build, { outDir, originals }: Builder) {
    const checker = (this.#checker = program.getTypeChecker());
    const add = (exported: ts.Symbol, type: string, source: string, depth: number): void => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const declaration =
        symbol.declarations?.find((node) => !ts.isModuleDeclaration(node)) ?? symbol.declarations?.[0];
      const home = declaration && sourceOf.get(path.resolve(declaration.getSourceFile().fileName));
      if (!declaration || home !== source) return;
      if (symbol.flags & ts.SymbolFlags.Type) {
        const hasMembers =
          !ts.isClassDeclaration(declaration) || checker.getDeclaredTypeOfSymbol(symbol).getProperties().length > 0;
        const candidate = this.#candidates.get(symbol) ?? { names: new Set(), type, source, declaration, hasMembers };
        candidate.names.add(exported.name).add(ts.getNameOfDeclaration(declaration)?.getText() ?? '');
        this.#candidates.set(symbol, candidate);
      }
      if (depth === MAX_DEPTH || !(symbol.flags & ts.SymbolFlags.Module)) return;
      for (const [name, member] of symbol.exports ?? [])
        add(member, name === ts.InternalSymbolName.ExportEquals ? type : `${type}.${member.name}`, source, depth + 1);
    };
    for (const [output, source] of sourceOf) {
      const module =
        source !== config.file && checker.getSymbolAtLocation(program.getSourceFile(output) as ts.SourceFile);
      const specifier = relativePath(outDir, output).replace(/\.d\.([cm]?)ts$/, '.$1js');
      if (module) add(module, `import('./${specifier}')`, source, 0);
      const trace = originals.traceOf(source);
      for (const name of trace ? typeNamesOf(trace) : []) this.#definedNames.add(name);
    }
  }

  /** The type that a name most likely means in a file. It is `hidden` if the library defines it but exports it nowhere. */
  find(written: string, from: string): LibraryType | 'hidden' | undefined {
    const [first, ...rest] = written.split(/[.~#]/);
    const name = rest.at(-1) ?? written;
    // In `https.Server`, the first part is a module of Node.js that this file does not import.
    const module = rest.length === 1 && this.#checker.getAmbientModules().find((each) => each.name === `"${first}"`);
    const member = module && this.#checker.tryGetMemberInModuleExports(name, module);
    if (member && member.flags & ts.SymbolFlags.Type)
      return { type: `import('${first}').${name}`, typeParameters: 0, isCertain: false };
    const all = [...this.#candidates.values()];
    const exact = all.filter(({ names }) => names.has(name));
    // Some libraries write an instance in lower case. A class without members would say less than a placeholder does.
    const alike = all.filter(
      ({ names, hasMembers }) => hasMembers && [...names].some((each) => each.toLowerCase() === name.toLowerCase()),
    );
    const distance = ({ source }: Candidate): number => path.relative(from, source).split(path.sep).length;
    const [nearest] = (exact.length > 0 ? exact : alike).sort((a, b) => distance(a) - distance(b));
    if (!/^[\w$.~#:/@-]+$/.test(written)) return this.#definedNames.has(written) ? 'hidden' : undefined;
    if (!nearest) return this.#definedNames.has(written) || this.#definedNames.has(name) ? 'hidden' : undefined;
    const typeParameters = (nearest.declaration as ts.ClassDeclaration).typeParameters?.length ?? 0;
    return { type: nearest.type, typeParameters, isCertain: exact.length === 1 && name === written };
  }

  /** An identifier for the alias that replaces a written type: `HttpServer` for `http.Server`. */
  newName(written: string): string {
    const words = written.replace(/^import\(/, '').match(/[\p{ID_Start}$_][\p{ID_Continue}$]*/gu) ?? [];
    const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
    return words.length < 2 || this.#definedNames.has(name) ? `${name}Type` : name;
  }
}

/** The names of the classes, interfaces and typedefs that a file defines, in any scope. */
function typeNamesOf({ file, bindings }: Trace): string[] {
  const traced = [...bindings].filter(([, { value }]) => value?.kind === 'class').map(([variable]) => variable);
  const declared = (file.sourceCode.scopeManager?.scopes ?? [])
    .flatMap(({ variables }) => variables)
    .filter(({ defs }) => defs.some(({ node }) => isClass(declaredValue(node))));
  const documented = file.allBlocks.flatMap((block) => {
    const node = hasTag(block, 'class') || hasTag(block, 'interface') ? file.nodeAfter(block) : undefined;
    const inCode = node && isFunction(declaredValue(node)) ? keysInCode(node)?.at(-1) : undefined;
    return [inCode, ...block.sections.filter(isAlias).map(({ startTag }) => startTag?.name?.text)];
  });
  return [...[...traced, ...declared].map(({ name }) => name), ...documented.filter((name) => name !== undefined)];
}
