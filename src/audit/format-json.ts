// The JSON output. Programs read it, so a field is never renamed or removed, and one without a value is `null`.
import { relativePath } from '../compiler/paths.js';
import { type Finding, isClean, type Report, typedPercentOf } from './report.js';

export function formatJson(report: Report, cwd: string): string {
  const { compilers, files, sharedErrors, publicDeclarations, untyped, minTyped, notes } = report;
  const json = {
    clean: isClean(report),
    compilers,
    files,
    findings: report.causes.map(({ finding, related, effects, rule }) => ({
      ...toJson(finding, cwd),
      rule: rule ? { name: rule.name, fixable: rule.isFixable } : null,
      related: related.map((each) => toJson(each, cwd)),
      effects: effects.map((each) => toJson(each, cwd)),
    })),
    sharedErrors,
    typed: {
      total: publicDeclarations,
      typed: publicDeclarations - untyped.length,
      percent: Math.floor(10 * typedPercentOf(report)) / 10,
      minimum: minTyped ?? null,
      untyped: untyped.map((each) => ({ ...each, file: relativePath(cwd, each.file) })),
    },
    notes,
  };
  return `${JSON.stringify(json, undefined, 2)}\n`;
}

function toJson(finding: Finding, cwd: string): object {
  const { kind, file, line, column, name = null, message } = finding;
  const common = { kind, file: relativePath(cwd, file), line, column, name, message };
  switch (finding.kind) {
    case 'error':
    case 'option':
      return { ...common, code: finding.code, compiler: finding.compiler };
    case 'invalid-declaration':
      return { ...common, code: finding.code, emittedBy: finding.emittedBy, rejectedBy: finding.rejectedBy };
    case 'difference':
    case 'baseline': {
      const { compiler, before = null, after = null, isBreaking } = finding;
      return { ...common, compiler, before, after, breaking: isBreaking };
    }
  }
}
