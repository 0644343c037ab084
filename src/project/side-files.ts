// Tests and demos use a project's code, but the code does not use them.
import { isInside } from './source-files.js';

export type SideKind = 'test' | 'demo';

const TEST_FILE =
  /[\\/](?:tests?|specs?|e2e|__tests?__)(?:[\\/]|\.\w+$)|[\\/]test-[^\\/]*$|[._-](?:tests?|spec|stories|test-d)\.\w+$/;
/** Code that shows or measures the project, and is no part of it. */
const DEMO =
  /^[\\/](?:demos?|docs?|examples?|samples?|playground|sandbox|(?:web)?site|bench(?:marks?)?|coverage)[\\/]|[\\/](?:demos?|examples?)[\\/]/;
const FIXTURE =
  /[\\/](?:_{0,2}(?:test[-_]?)?(?:fixtures?|mocks)_{0,2}|__snapshots__|testdata)[\\/]|\.(?:fixture|mock)s?\.\w+$/;

/** Empty for the project's own code. The folders above `root` do not count. */
export function sideKindsOf(file: string, root: string): SideKind[] {
  const inner = isInside(file, root) ? file.slice(root.length) : '';
  const kinds: SideKind[] = TEST_FILE.test(inner) || FIXTURE.test(inner) ? ['test'] : [];
  return DEMO.test(inner) ? [...kinds, 'demo'] : kinds;
}

export function isFixture(file: string, root: string): boolean {
  return FIXTURE.test(file.slice(root.length));
}

/** Leaves out the tests and the demos, unless `kinds` has them. */
export function withoutOtherSides(files: readonly string[], root: string, kinds: readonly string[]): string[] {
  const patterns = [...(kinds.includes('test') ? [] : [TEST_FILE, FIXTURE]), ...(kinds.includes('demo') ? [] : [DEMO])];
  const other = new RegExp(patterns.map(({ source }) => source).join('|') || '(?!)');
  return files.filter((file) => !other.test(file.slice(root.length)) || !isInside(file, root));
}
