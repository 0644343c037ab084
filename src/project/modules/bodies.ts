// Most of the cost of parsing is to turn the syntax tree into objects, and most of the tree is inside functions,
// classes, interfaces and tables of data. So a file is first parsed without their bodies. The indentation may mislead,
// so a body stays if it has anything that looks like an export, and the result counts only if it parses without errors.

interface BodyPatterns {
  readonly start: RegExp;
  /** What a summary may need. */
  readonly needed: RegExp;
}

const IN_SOURCE: BodyPatterns = {
  start:
    /\{\r?\n(?<=(?:\)|=>|\(|\b(?:class\b[^\n]{0,200}|(?:const|let|var) [\w$]{1,200} =)) ?\{\r?\n)|\[\r?\n(?<=[=(] ?\[\r?\n)/g,
  needed:
    /export(?:(?<=(?:^|[;}/])[ \t]*export)\b|s(?<!\w.{7})(?:\.[\w$]+\s*=|\[["']|,|\s*=))|@(?:typedef|callback|enum|import)\b/m,
};
const IN_DECLARATIONS: BodyPatterns = {
  start: /\b(?:class|interface) [^\n]{0,200}\{\r?\n/g,
  needed:
    /(?:^|[;}/])[ \t]*(?:abstract class|class|const|declare|enum|export|function|global|import|interface|let|module|namespace|type|var) [\w${*"'=]/m,
};
const INDENT = /[ \t]*/y;
/** A body that has to stay is searched for inner ones, so this bounds how often a line is read. */
const MAX_INDENT = 4;

/** A body that matches `keep` stays too. */
export function dropBodies(text: string, isDeclaration: boolean, keep?: RegExp): string {
  const { start: bodyStart, needed } = isDeclaration ? IN_DECLARATIONS : IN_SOURCE;
  let kept = '';
  let keptUpTo = 0;
  bodyStart.lastIndex = 0;
  while (bodyStart.test(text)) {
    const start = bodyStart.lastIndex;
    const end = endOfBody(text, start, indentAt(text, text.lastIndexOf('\n', start - 2) + 1));
    if (end === undefined) continue;
    const body = text.slice(start, end);
    if (needed.test(body) || keep?.test(body)) continue;
    kept += text.slice(keptUpTo, start);
    bodyStart.lastIndex = keptUpTo = end;
  }
  return kept + text.slice(keptUpTo);
}

/** The start of the line that closes a body: the first that is not indented further, if it starts with a bracket. */
function endOfBody(text: string, start: number, indent: number): number | undefined {
  if (indent > MAX_INDENT) return undefined;
  for (let line = start; line > 0 && line < text.length; line = text.indexOf('\n', line) + 1) {
    const depth = indentAt(text, line);
    const first = text[line + depth];
    if (depth <= indent && first !== '\n' && first !== '\r')
      return depth === indent && (first === '}' || first === ']') ? line : undefined;
  }
  return undefined;
}

function indentAt(text: string, line: number): number {
  INDENT.lastIndex = line;
  INDENT.test(text);
  return INDENT.lastIndex - line;
}
