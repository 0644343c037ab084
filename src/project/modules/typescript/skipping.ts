// Passes over what a summary does not need: types, and the rest of a statement.
import type { Scanner } from './scanner.js';

const STATEMENT_START =
  /^(?:@|abstract|async|class|const|declare|enum|export|function|global|import|interface|let|module|namespace|type|var)$/;
/** What follows one of these belongs to the same statement. */
const UNFINISHED = /^(?:[=<,.|&?:]|=>|as|extends|keyof|new|satisfies|typeof)$/;

/** Without a semicolon, the end shows only where the next declaration starts. */
export function isAtEnd(scanner: Scanner): boolean {
  const { token, previous } = scanner;
  if (token === ';' || token === '}' || token === '') return true;
  return STATEMENT_START.test(token) && (previous === '}' || (scanner.startsLine && !UNFINISHED.test(previous)));
}

/** Stops at the end of the statement, or before that at one of these tokens. The comma in `A<B, C>` does not count. */
export function skipUntil(scanner: Scanner, ...stops: string[]): void {
  // Once a `<` has turned out to compare, looking for the end of every other would take quadratic time.
  let mayBeGeneric = stops.length > 0;
  while (!isAtEnd(scanner) && !stops.includes(scanner.token)) {
    if (scanner.token === '<' && mayBeGeneric) mayBeGeneric = readTypeParameters(scanner) !== undefined;
    else scanner.skip();
  }
}

/** Reads `<A, B = C>`, or type arguments. Returns `undefined`, and stays, if there are none. */
export function readTypeParameters(scanner: Scanner): { params: readonly { default: boolean }[] } | undefined {
  if (scanner.token !== '<') return undefined;
  return scanner.tryRead(() => {
    const params = [{ default: false }];
    scanner.next();
    for (let depth = 1; depth > 0; scanner.skip()) {
      const { token, previous } = scanner;
      if (isAtEnd(scanner)) return undefined;
      if (token === '<' || token === '>') depth += token === '<' ? 1 : -1;
      else if (depth === 1 && token === '=') params[params.length - 1] = { default: true };
      else if (depth === 1 && token === ',') params.push({ default: false });
      if (depth === 0 && previous === ',') params.pop();
    }
    return { params };
  });
}
