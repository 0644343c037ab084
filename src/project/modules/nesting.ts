// oxc-parser overflows its native stack somewhere above 5000 levels, and that ends the process. Generated files get there
// with long chains of `+` or `else if`.

const MAX_DEPTH = 3000;
const [OPENS, CLOSES, SEPARATES, OPERATES, ENDS_LINE] = [1, 2, 3, 4, 5];
const ROLES = new Uint8Array(128);
for (const [index, characters] of ['([{', ')]}', ';,', '-+*/%.?|&^<=!~', '\n'].entries()) {
  for (const character of characters) ROLES[character.charCodeAt(0)] = index + 1;
}
const ELSE = /\s{0,100}else\b/y;
/** A line break between two statements that have no semicolon. */
const NEW_STATEMENT = /(?<=[\w)\]}'"]\r?)\s{1,100}(?!else\b)\w/y;

/** Estimates the depth of the syntax tree: each open bracket adds a level, and so does each operator of a chain. */
export function mayNestTooDeeply(text: string): boolean {
  if (text.length < MAX_DEPTH * 2) return false;
  const outer: number[] = [];
  let [base, depth] = [0, 0];
  for (let index = 0; index < text.length && depth < MAX_DEPTH; index++) {
    const code = text.charCodeAt(index);
    const role = code < ROLES.length ? ROLES[code] : 0;
    if (role === OPENS) {
      outer.push(base, ++depth);
      base = depth;
    } else if (role === CLOSES) {
      depth = outer.pop() ?? 0;
      base = outer.pop() ?? 0;
    } else if (role === OPERATES) {
      if (text.startsWith('/*', index)) index = text.indexOf('*/', index + 2) + 1 || text.length;
      else depth++;
    } else if (role === SEPARATES) {
      if (!isAt(ELSE, text, index + 1)) depth = base;
    } else if (role === ENDS_LINE && depth > base && isAt(NEW_STATEMENT, text, index)) depth = base;
  }
  return depth >= MAX_DEPTH;
}

function isAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(text);
}
