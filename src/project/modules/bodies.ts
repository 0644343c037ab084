// Most of a JavaScript file is inside functions, classes and tables of data, so it is first parsed without their bodies.
// The indentation may mislead, so a body stays if it has anything that looks like an export, and the result counts only
// if it parses without errors.

const BODY_START =
  /\{\r?\n(?<=(?:\)|=>|\(|\b(?:class\b[^\n]{0,200}|(?:const|let|var) [\w$]{1,200} =)) ?\{\r?\n)|\[\r?\n(?<=[=(] ?\[\r?\n)/g;
/** What a summary may need. */
const NEEDED =
  /export(?:(?<=(?:^|[;}/])[ \t]*export)\b|s(?<!\w.{7})(?:\.[\w$]+\s*=|\[["']|,|\s*=))|@(?:typedef|callback|enum|import|module|exports|namespace)\b/m;
const INDENT = /[ \t]*/y;
/** A body that has to stay is searched for inner ones, so this bounds how often a line is read. */
const MAX_INDENT = 4;

export function dropBodies(text: string): string {
  let kept = '';
  let keptUpTo = 0;
  BODY_START.lastIndex = 0;
  while (BODY_START.test(text)) {
    const start = BODY_START.lastIndex;
    const end = endOfBody(text, start, indentAt(text, text.lastIndexOf('\n', start - 2) + 1));
    if (end === undefined) continue;
    if (NEEDED.test(text.slice(start, end))) continue;
    kept += text.slice(keptUpTo, start);
    BODY_START.lastIndex = keptUpTo = end;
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
