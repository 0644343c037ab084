import type * as TypeScript from 'typescript';
import { lazyRequire } from '../support/lazy-require.js';
import { PACKAGE_NAME } from '../support/package-info.js';

const loadPackage = lazyRequire<Partial<typeof TypeScript>>('typescript');

/** An override has given this package a `typescript` without the compiler API, as version 7 is. */
export class MissingCompilerError extends Error {
  constructor(version: string | undefined) {
    super(
      `${PACKAGE_NAME} needs its own dependency \`typescript\` 6.0, but was given ${version}, which lacks that API. ` +
        `Exempt ${PACKAGE_NAME} from the override of \`typescript\`. Your project can stay on ${version}.`,
    );
  }
}

/** Loading the compiler takes 0.3 s, so do not call this while linting an ordinary file. */
export function loadTypeScript(): typeof TypeScript {
  const ts = loadPackage();
  if (!ts.createSourceFile) throw new MissingCompilerError(ts.version);
  return ts as typeof TypeScript;
}

/** The compiler's API, which is loaded when one of its members is first read. Read none while a module loads. */
export const ts = new Proxy({} as typeof TypeScript, {
  get: (_, name: keyof typeof TypeScript) => loadTypeScript()[name],
});

/** A node of the compiler's tree and everything in it, parents first and in source order. Comments are left out. */
export function descendantsOf(root: TypeScript.Node): TypeScript.Node[] {
  const [nodes, stack] = [[] as TypeScript.Node[], [root]];
  for (let node = stack.pop(); node; node = stack.pop()) {
    nodes.push(node);
    const children: TypeScript.Node[] = [];
    node.forEachChild((child) => void children.push(child));
    for (const child of children.reverse()) stack.push(child);
  }
  return nodes;
}

/** Whether the compiler parses a `@param` tag with this text without an error. */
export function parsesAsParamTag(text: string): boolean {
  const source = `/** @param ${text} */ function f(name) {}`;
  try {
    const ts = loadTypeScript();
    const file = ts.createSourceFile('tag.js', source, ts.ScriptTarget.Latest, false, ts.ScriptKind.JS);
    const { jsDocDiagnostics = [] } = file as { jsDocDiagnostics?: TypeScript.Diagnostic[] };
    return jsDocDiagnostics.length === 0;
  } catch {
    // Its parser is recursive, and overflows the call stack on extreme nesting. Without it, our own verdict stands.
    return false;
  }
}
