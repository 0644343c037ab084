import type * as TypeScript from 'typescript';
import { lazyRequire } from '../support/lazy-require.js';

/** Loading the compiler takes 0.3 s, so do not call this while linting an ordinary file. */
export const loadTypeScript = lazyRequire<typeof TypeScript>('typescript');

/** Whether the compiler parses a `@param` tag with this text without an error. */
export function parsesAsParamTag(text: string): boolean {
  const ts = loadTypeScript();
  const source = `/** @param ${text} */ function f(name) {}`;
  try {
    const file = ts.createSourceFile('tag.js', source, ts.ScriptTarget.Latest, false, ts.ScriptKind.JS);
    const { jsDocDiagnostics = [] } = file as { jsDocDiagnostics?: TypeScript.Diagnostic[] };
    return jsDocDiagnostics.length === 0;
  } catch {
    // Its parser is recursive, and overflows the call stack on extreme nesting.
    return false;
  }
}
