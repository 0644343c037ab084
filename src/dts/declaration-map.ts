// The compiler's own map would lead into the reshaped text, so we find each declaration in the source by its name.
import path from 'node:path';
import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import ts from 'typescript';
import { declaredName, namesOf, parseDeclarations } from '../compiler/declaration-tree.js';
import { relativePath } from '../compiler/paths.js';
import { findPlace, type Place, placesIn } from '../compiler/source-places.js';
import type { Span } from '../support/span.js';
import { descendantsOf } from '../types/compiler.js';
import type { Build } from './build-declarations.js';
import { readSource } from './inputs.js';
import { MAP_MARKER } from './output-folder.js';

/** The outputs of a build, each with a map beside it. The supplied types have no source. */
export function withMaps({ outputs, sourceOf, config, donorsOf }: Build): Map<string, string> {
  const files = new Map(outputs);
  for (const [output, text] of outputs) {
    const source = sourceOf.get(output) as string;
    if (source === config.file) continue;
    const map = declarationMapOf(output, text, [...new Set([source, ...donorsOf(source)])]);
    files.set(output, `${text}//# sourceMappingURL=${encodeURIComponent(path.basename(output))}.map\n`);
    files.set(`${output}.map`, `${JSON.stringify({ ...MAP_MARKER, ...map })}\n`);
  }
  return files;
}

/** The map of a declaration file. The first of `sources` is its own, and the others gave it members. */
function declarationMapOf(output: string, text: string, sources: readonly string[]): object {
  const declarations = parseDeclarations(text);
  const files = sources.map((file) => ts.createSourceFile(file, readSource(file), ts.ScriptTarget.Latest, true));
  const fileOf = new Map(files.flatMap((file) => placesIn(file).map((place) => [place, file])));
  const places = [...fileOf.keys()];
  // A `@param` declares no member of a class, although it often has the name of one.
  const outsideParameters = places.filter((place) => !fileOf.get(place)?.text.startsWith('@param', place.offset));
  const lines = declarations.getLineStarts().map((): SourceMapSegment[] => []);
  const add = (at: number, file: ts.SourceFile, offset: number): void => {
    const [from, to] = [declarations.getLineAndCharacterOfPosition(at), file.getLineAndCharacterOfPosition(offset)];
    lines[from.line]?.push([from.character, files.indexOf(file), to.line, to.character]);
  };
  // An import of the module as a whole leads to its start.
  add(0, files[0] as ts.SourceFile, 0);
  for (const node of descendantsOf(declarations).slice(1)) {
    if (ts.isVariableStatement(node) || (declaredName(node) === undefined && !ts.isVariableDeclaration(node))) continue;
    const place = findPlace(
      ts.isTypeElement(node) ? places : outsideParameters,
      namesOf(node),
      ts.isTypeAliasDeclaration(node) || ts.isTypeElement(node),
    );
    const file = place && fileOf.get(place);
    if (!file) continue;
    const name = (node as ts.NamedDeclaration).name ?? node;
    const { start, end } = spanOfName(file.text, place);
    add(name.getStart(), file, start);
    if (name !== node) add(name.end, file, end);
  }
  return {
    version: 3,
    file: path.basename(output),
    sources: sources.map((source) => relativePath(path.dirname(output), source)),
    names: [],
    mappings: encode(lines.map((segments) => segments.sort((a, b) => a[0] - b[0]))),
  };
}

/** The name in the code, or in the tag that declares it. A place without one has only its start. */
function spanOfName(text: string, { names, offset, extent, isType }: Place): Span {
  const name = names.at(-1) ?? '';
  // The place of a value with a `@type` is that tag.
  const from = !isType && text.startsWith('@type', offset) ? text.indexOf('*/', offset) : offset;
  const word = [...text.slice(from, extent.end).matchAll(/#?[\p{ID_Continue}$]+/gu)].find(([each]) => each === name);
  return word ? { start: from + word.index, end: from + word.index + name.length } : { start: offset, end: offset };
}
