// The output for people: each cause, and then the verdict.
import { counted } from '../compiler/command-line.js';
import { relativePath } from '../compiler/paths.js';
import { NO_CODE, shortVersion } from '../compiler/run/compiler.js';
import {
  type Finding,
  findingsOf,
  isClean,
  isTypedEnough,
  type Position,
  type Report,
  type TypeDifference,
  typedPercentOf,
} from './report.js';

const LONGEST_MESSAGE = 400;
const LISTED_EFFECTS = 3;

export function formatText(report: Report, cwd: string): string {
  const at = ({ file, line, column }: Position): string => `${relativePath(cwd, file)}:${line}:${column}`;
  const labelOf = labelsFor(report.compilers);
  const causes = report.causes.map(({ finding, related, effects, rule }) => {
    const lines = [finding, ...related].flatMap((each) => {
      const [first, ...rest] = linesOf(each, labelOf(report.compilers[0] ?? ''), labelOf);
      return [`${each.line === finding.line ? '' : `Line ${each.line}: `}${first}`, ...rest];
    });
    if (effects.length > 0) lines.push(effectsLine(effects, cwd));
    if (rule) lines.push(`${rule.name} reports this, and --fix ${rule.isFixable ? 'repairs' : 'does not repair'} it.`);
    return `${at(finding)}: ${lines.join('\n  ')}\n`;
  });
  const untyped = report.minTyped === undefined ? [] : report.untyped;
  const untypedLines = untyped.map(
    (each) => `${at(each)}: \`${each.name}\` is not fully typed: it has \`${each.type}\`.\n`,
  );
  const notes = report.notes.map((note) => `Note: ${note}\n`);
  return [...causes, untypedLines.join(''), notes.join(''), verdictOf(report, labelOf)].filter(Boolean).join('\n');
}

/** `7.1` stands for `7.1.2`, unless another compiler is a 7.1 too. */
function labelsFor(versions: readonly string[]): (version: string) => string {
  return new Set(versions.map(shortVersion)).size === versions.length ? shortVersion : (version) => version;
}

function linesOf(finding: Finding, oldest: string, labelOf: (version: string) => string): string[] {
  const { name, message } = finding;
  const within = name === undefined ? '' : ` in \`${name}\``;
  const code = 'code' in finding && finding.code !== NO_CODE ? `TS${finding.code}: ` : '';
  const text = code + (message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE)}…` : message);
  switch (finding.kind) {
    case 'option':
      return [`On ${labelOf(finding.compiler)}: ${text}`];
    case 'error':
      return [`New error on ${labelOf(finding.compiler)}${within}: ${text}`];
    case 'invalid-declaration': {
      const [by, on] = [finding.emittedBy, finding.rejectedBy].map((versions) => versions.map(labelOf).join(' and '));
      return [`The declarations from ${by} do not compile on ${on}${within && `,${within}`}: ${text}`];
    }
    case 'difference':
      return [`On ${labelOf(finding.compiler)}, ${message}`, ...sidesOf(finding, oldest, labelOf(finding.compiler))];
    case 'baseline':
      return [
        `Against the baseline: ${message} That ${finding.isBreaking ? 'breaks a' : 'breaks no'} consumer.`,
        ...sidesOf(finding, 'baseline', 'now'),
      ];
  }
}

function effectsLine(effects: readonly Finding[], cwd: string): string {
  const places = [...new Set(effects.map(({ file, line }) => `${relativePath(cwd, file)}:${line}`))];
  const more = places.length > LISTED_EFFECTS ? ` and ${places.length - LISTED_EFFECTS} more` : '';
  return `That gives errors at ${places.slice(0, LISTED_EFFECTS).join(', ')}${more}.`;
}

function sidesOf({ before, after }: TypeDifference, old: string, now: string): string[] {
  const width = Math.max(old.length, now.length) + 1;
  const side = (label: string, text: string | undefined): string[] =>
    text === undefined ? [] : [`  ${`${label}:`.padEnd(width)} ${text}`];
  return [...side(old, before), ...side(now, after)];
}

function verdictOf(report: Report, labelOf: (version: string) => string): string {
  const { compilers, causes, publicDeclarations, untyped, minTyped, sharedErrors } = report;
  const all = causes.flatMap(findingsOf);
  const count = (...kinds: Finding['kind'][]): number => all.filter(({ kind }) => kinds.includes(kind)).length;
  const breaking = all.filter((finding) => finding.kind === 'baseline' && finding.isBreaking).length;
  const [oldest = '', ...newer] = compilers.map(labelOf);
  const share = `${publicDeclarations - untyped.length} of ${publicDeclarations} (${Math.floor(typedPercentOf(report))}%)`;
  const shortfall = isTypedEnough(report) ? '' : `, which is below ${minTyped}%`;
  const rows = [
    `TypeScript ${compilers.join(' and ')}, ${counted(report.files, 'file')}`,
    newer.length > 0
      ? `  New errors: ${count('error', 'option')}${sharedErrors > 0 ? `, beside ${sharedErrors} that ${oldest} gives too` : ''}`
      : `  Errors: ${sharedErrors}`,
    `  Errors in the emitted declarations: ${count('invalid-declaration')}`,
    newer.length > 0 && `  Differences in public types: ${count('difference')}`,
    report.hasBaseline && `  Differences from the baseline: ${count('baseline')}, ${breaking} of them breaking`,
    `  Public declarations that are fully typed: ${share}${shortfall}`,
    conclusionOf(report),
  ];
  return `${rows.filter(Boolean).join('\n')}\n`;
}

function conclusionOf(report: Report): string {
  const { causes } = report;
  if (causes.length === 0) return isClean(report) ? 'Clean.' : 'Not clean: too little is typed.';
  const fixable = causes.filter(({ rule }) => rule?.isFixable).length;
  const advice = fixable > 0 ? ` \`eslint --fix\` with the \`declarations\` preset repairs ${fixable}.` : '';
  return `Not clean: ${counted(causes.length, 'place')} to look at.${advice}`;
}
