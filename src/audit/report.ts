// What an audit finds.

export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

interface Located extends Position {
  /** The declaration or member that it is about. */
  readonly name: string | undefined;
  readonly message: string;
  /** The comments and the head of that declaration, as lines. */
  readonly extent: Lines | undefined;
  readonly isInComment: boolean;
}

export interface Lines {
  readonly first: number;
  readonly last: number;
  readonly isDocumented: boolean;
}

/** An error that only a newer compiler gives, in a file or about an option. */
export interface NewError extends Located {
  readonly kind: 'error' | 'option';
  readonly code: number;
  readonly compiler: string;
}

export interface InvalidDeclaration extends Located {
  readonly kind: 'invalid-declaration';
  readonly code: number;
  readonly emittedBy: readonly string[];
  readonly rejectedBy: readonly string[];
}

/** A public type that `compiler` gives otherwise than the oldest compiler, or than the baseline. */
export interface TypeDifference extends Located {
  readonly kind: 'difference' | 'baseline';
  readonly compiler: string;
  readonly before: string | undefined;
  readonly after: string | undefined;
  readonly isBreaking: boolean;
  /** The name that is no longer a type. */
  readonly lostType?: string | undefined;
}

export type Finding = NewError | InvalidDeclaration | TypeDifference;
export type Site = Omit<Located, 'message'>;

export interface RuleReport {
  readonly name: string;
  readonly isFixable: boolean;
}

/** The findings that one comment or declaration causes. */
export interface Cause {
  readonly finding: Finding;
  readonly related: readonly Finding[];
  /** Errors elsewhere that follow from it, as at each use of a type that is lost. */
  readonly effects: readonly Finding[];
  readonly rule?: RuleReport | undefined;
}

export interface Untyped extends Position {
  readonly name: string;
  readonly type: string;
}

export interface Report {
  readonly compilers: readonly string[];
  readonly files: number;
  readonly causes: readonly Cause[];
  /** How many errors the oldest compiler gives too. */
  readonly sharedErrors: number;
  readonly hasBaseline: boolean;
  readonly publicDeclarations: number;
  readonly untyped: readonly Untyped[];
  readonly minTyped: number | undefined;
  /** What limits the audit. */
  readonly notes: readonly string[];
}

export function findingsOf({ finding, related, effects }: Cause): Finding[] {
  return [finding, ...related, ...effects];
}

export function typedPercentOf({ publicDeclarations: all, untyped }: Report): number {
  return all === 0 ? 100 : (100 * (all - untyped.length)) / all;
}

export function isTypedEnough(report: Report): boolean {
  return typedPercentOf(report) >= (report.minTyped ?? 0);
}

export function isClean(report: Report): boolean {
  return report.causes.length === 0 && isTypedEnough(report);
}

export function byPosition(a: Position, b: Position): number {
  return Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column;
}
