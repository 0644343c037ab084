// Reads the other files that a migration needs. Each file is migrated only once, so loading the compiler's parser is
// affordable.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type * as TypeScript from 'typescript';
import { stripByteOrderMark } from '../../support/byte-order-mark.js';
import { loadTypeScript } from '../../types/compiler.js';

export function readSourceFile(file: string): TypeScript.SourceFile | undefined {
  let text: string;
  try {
    text = readFileSync(file, 'utf8');
  } catch {
    return undefined;
  }
  const ts = loadTypeScript();
  return ts.createSourceFile(file, stripByteOrderMark(text).replaceAll('\r\n', '\n'), ts.ScriptTarget.Latest, true);
}

export function readImportedFile(from: string, specifier: string): TypeScript.SourceFile | undefined {
  const ts = loadTypeScript();
  const options = { allowJs: true, module: ts.ModuleKind.Preserve, moduleResolution: ts.ModuleResolutionKind.Bundler };
  const resolved = ts.resolveModuleName(specifier, path.resolve(from), options, ts.sys).resolvedModule;
  return resolved && readSourceFile(resolved.resolvedFileName);
}
