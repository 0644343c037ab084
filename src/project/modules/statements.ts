// Finds the declarations, imports and exports among the tokens of one level. Whatever else is there is passed over.
import {
  CALLABLE,
  CLASS_VALUE,
  classSymbol,
  ENUM,
  nestedSymbol,
  type SymbolInfo,
  typeSymbol,
  UNKNOWN,
  VALUE,
} from '../symbol-info.js';
import { readAssignment } from './commonjs.js';
import { readDocs } from './doc-declarations.js';
import { pairsIn, readClassRest, readExpression, readRequire, readTypeParameters } from './expressions.js';
import { Level } from './level.js';
import { type Token, tokensInside } from './tokens.js';

const MAX_NAMESPACE_DEPTH = 20;
const BEFORE_EXPRESSION = new Set(['.', '=', '?', ':', '=>', '!', '|', '&', 'as', 'new', 'typeof']);
const STATEMENT_STARTS = new Set(
  '; class const declare enum export exports function import interface let module namespace type var'.split(' '),
);

export function readStatements(level: Level): Level {
  for (const token of level.tokens) if (token.docs.length > 0) readDocs(level, token);
  while (!level.isDone) {
    const { index } = level;
    const previous = level.peek(-1);
    const isInExpression = previous?.kind !== 'string' && BEFORE_EXPRESSION.has(previous?.text ?? '');
    if (level.peek()?.kind === 'word' && (!isInExpression || level.is('export'))) readStatement(level);
    if (level.index === index) level.index++;
  }
  return level;
}

function readStatement(level: Level): void {
  const first = level.peek();
  if (level.take('import')) readImport(level);
  else if (level.take('export')) readExport(level, first);
  else if (!readAssignment(level)) readDeclaration(level, first);
}

function readImport(level: Level): string | undefined {
  if (level.is('(') || level.is('.')) return undefined;
  level.isEsm = true;
  if (!level.is('from', 1) && !level.is('=', 1) && !level.is(',', 1)) level.take('type');
  const name = level.takeKind('word')?.text;
  if (name !== undefined && level.take('=')) {
    const specifier = readRequire(level);
    level.declare(name, specifier === undefined ? {} : { source: { specifier, imported: '=' } });
    return name;
  }
  level.take(',');
  const pairs: [string, string][] = name === undefined ? [] : [['default', name]];
  if (level.take('*', 'as')) pairs.push(['*', level.takeKind('word')?.text ?? '']);
  if (level.is('{')) pairs.push(...pairsIn(level.text, level.takeKind('group') as Token, 'as'));
  const specifier = readFrom(level) ?? '';
  for (const [imported, local] of pairs) level.declare(local, { source: { specifier, imported } });
  return undefined;
}

function readFrom(level: Level): string | undefined {
  return level.take('from') ? level.takeKind('string')?.text : undefined;
}

function readExport(level: Level, first: Token | undefined): void {
  level.isEsm = true;
  if (level.is('{', 1) || level.is('*', 1)) level.take('type');
  if (level.take('as', 'namespace')) level.globals.push([level.takeKind('word')?.text ?? '', UNKNOWN]);
  else if (level.is('{')) readExportList(level);
  else if (level.take('*')) readExportStar(level);
  else if (level.take('=')) {
    level.hasExportList = true;
    level.export('=', readExpression(level, first));
  } else if (level.take('default')) {
    const [name] = readDeclaration(level, first);
    level.hasExportList ||= name === undefined;
    level.export('default', name ?? readExpression(level, first));
  } else {
    const names = level.take('import') ? [readImport(level) ?? ''] : readDeclaration(level, first);
    for (const name of names) level.export(name, name);
  }
}

function readExportList(level: Level): void {
  level.hasExportList = true;
  const pairs = pairsIn(level.text, level.takeKind('group') as Token, 'as');
  const specifier = readFrom(level);
  for (const [imported, name] of pairs) {
    level.export(name, specifier === undefined ? imported : { source: { specifier, imported } });
  }
}

function readExportStar(level: Level): void {
  const name = level.take('as') ? level.takeKind('word')?.text : undefined;
  const specifier = readFrom(level) ?? '';
  if (name === undefined) level.stars.push(specifier);
  else level.export(name, { source: { specifier, imported: '*' } });
}

/** Declares what the statement at hand declares, and gives the names. */
function readDeclaration(level: Level, first: Token | undefined): string[] {
  while (level.take('declare') || level.take('abstract') || level.take('async'));
  if (level.is('enum', 1)) level.take('const');
  if (level.take('const') || level.take('let') || level.take('var')) return readVariables(level, first);
  if (level.is('{', 1) && level.take('global')) level.globals.push(...readBody(level).symbols());
  if (level.is('module') && level.peek(1)?.kind === 'string') return readAmbientModule(level);
  const keyword = level.peek()?.text;
  const gap = keyword === 'function' && level.is('*', 1) ? 2 : 1;
  const name = level.peek(gap);
  if (name?.kind !== 'word' || name.text === 'extends') return [];
  const start = level.index;
  level.index += gap + 1;
  const symbol = readNamed(level, keyword, first);
  if (symbol) level.declare(name.text, { symbol });
  else level.index = start;
  return symbol ? [name.text] : [];
}

/** Reads a declaration from behind its name. */
function readNamed(level: Level, keyword: string | undefined, first: Token | undefined): SymbolInfo | undefined {
  switch (keyword) {
    case 'class':
      return classSymbol(readClassRest(level, first));
    case 'function':
      return CALLABLE;
    case 'enum':
      return ENUM;
    case 'interface':
      return typeSymbol(readTypeParameters(level));
    case 'type':
      return level.is('=') || level.is('<') ? typeSymbol(readTypeParameters(level)) : undefined;
    case 'module':
    case 'namespace':
      return level.is('{') || level.is('.') ? readNamespace(level) : undefined;
    default:
      return undefined;
  }
}

function readNamespace(level: Level): SymbolInfo {
  const path: string[] = [];
  while (level.take('.')) path.push(level.takeKind('word')?.text ?? '');
  const members = readBody(level).symbols();
  const isValue = [...members.values()].some((member) => member.isValue);
  return nestedSymbol(path, { isType: false, isValue, isNamespace: true, members });
}

function readAmbientModule(level: Level): [] {
  level.take('module');
  level.ambientModules.push(level.takeKind('string')?.text ?? '');
  const body = level.is('{') ? level.peek() : undefined;
  if (body && /\bglobal\s*\{/.test(level.text.slice(body.start, body.end))) {
    level.globals.push(...readBody(level).globals);
  }
  return [];
}

function readBody(level: Level): Level {
  const body = level.takeKind('group');
  const tokens = body && level.depth < MAX_NAMESPACE_DEPTH ? tokensInside(level.text, body) : [];
  return readStatements(new Level(level.text, tokens, level.depth + 1));
}

function readVariables(level: Level, first: Token | undefined): string[] {
  const names: string[] = [];
  do {
    const pattern = level.takeKind('group');
    for (const name of pattern ? readPattern(level, pattern) : readVariable(level, first)) names.push(name);
  } while (skipToNextDeclarator(level));
  return names;
}

function readPattern(level: Level, pattern: Token): string[] {
  const specifier = level.take('=') ? readRequire(level) : undefined;
  const pairs = pairsIn(level.text, pattern, ':');
  for (const [imported, name] of pairs) {
    level.declare(name, specifier === undefined ? { symbol: VALUE } : { source: { specifier, imported } });
  }
  // Any word of a nested pattern may be a variable.
  const inner = level.text.slice(pattern.start + 1, pattern.end);
  const nested = /[[{]/.test(inner) ? (inner.match(/[\w$]+/g) ?? []).filter((word) => !level.locals.has(word)) : [];
  for (const name of nested) level.declare(name, { symbol: VALUE });
  return [...pairs.map(([, name]) => name), ...nested];
}

function readVariable(level: Level, first: Token | undefined): string[] {
  const name = level.takeKind('word')?.text;
  if (name === undefined) return [];
  const isAssigned = level.take('=');
  if (isAssigned && level.take('module', '.', 'exports', '=')) level.export('=', name);
  const value = isAssigned ? readExpression(level, first) : undefined;
  const { source, symbol } = typeof value === 'object' ? value : {};
  level.declare(name, source ? { source } : { symbol: symbol?.isClass ? CLASS_VALUE : (symbol ?? VALUE) });
  return [name];
}

/** Says whether a comma, rather than the next statement, ends the variable at hand. */
function skipToNextDeclarator(level: Level): boolean {
  for (let angles = 0; !level.isDone; level.index++) {
    const token = level.peek() as Token;
    if (token.kind !== 'string' && STATEMENT_STARTS.has(token.text) && !level.is('.', -1)) return false;
    if (token.kind === 'word' && level.is('.', 1) && level.is('=', 3)) return false;
    if (level.is('<')) angles++;
    else if (level.is('>')) angles--;
    else if (angles <= 0 && level.take(',')) return true;
  }
  return false;
}
