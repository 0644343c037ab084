// Decides when to look at the disk again. ESLint does not say when a run starts, and looking at every fact for every
// file would take quadratic time. So the order of the linted files decides, and the clock never does.
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import { countFacts, endEpoch, recheck } from './disk.js';

/** Up to this many facts are checked for every linted file. */
const FEW_FACTS = 100;
/** A run checks all facts for each of its first files until it has spent this many, and then ever more rarely. */
const ALLOWANCE = 3000;
/** A program that lints each text twice in a row gets a check for only this many of them. */
const MAX_REPEATS = 16;

let run = newRun();
let last = { cwd: '', filename: '', text: '', isSameTick: false };

/** A run is a stretch of files in which none comes twice. In an editor, each keystroke starts one. */
function newRun() {
  return { linted: new Set<string>(), notified: new Map<string, string>(), count: 0, spent: 0, repeats: 0 };
}

/** Call it before the first look at the disk for a linted file. */
export const refreshFor = oncePerFile(({ cwd, filename, text }): void => {
  // The facts about another working directory would only pile up.
  if (cwd !== last.cwd) {
    endEpoch();
    run = newRun();
  }
  const isSameCall = last.isSameTick && last.filename === filename;
  const isFixPass = isSameCall && last.text !== text;
  if (!last.isSameTick) queueMicrotask(() => (last.isSameTick = false));
  last = { cwd, filename, text, isSameTick: true };
  if (run.linted.has(filename) && !isSameCall) run = newRun();
  const facts = countFacts();
  const isRepeat = isSameCall && !isFixPass && run.repeats++ < MAX_REPEATS;
  const isScheduled = !isFixPass && (run.spent + facts <= ALLOWANCE || isMilestone(run.count + 1));
  const isDue = facts <= FEW_FACTS || isRepeat || isScheduled;
  if (isDue) run.spent += facts;
  // A change shows that someone is editing, so the next files deserve a look too.
  if (isDue && recheck()) run = newRun();
  if (!isFixPass) run.count++;
  run.linted.add(filename);
});

const noticesOf = oncePerFile(() => new Set<string>());

/** Whether it falls to this file to report something that concerns the whole run. It does once, in the first that asks. */
export function claimNotice(file: DocumentedFile, notice: string): boolean {
  refreshFor(file);
  if (!run.notified.has(notice)) run.notified.set(notice, file.filename);
  if (run.notified.get(notice) !== file.filename || noticesOf(file).has(notice)) return false;
  noticesOf(file).add(notice);
  return true;
}

/** The 1st, the 16th, the 256th file, and so on. */
function isMilestone(count: number): boolean {
  return /^10*$/.test(count.toString(16));
}

const confirmedPathsOf = oncePerFile(() => new Set<string>());

/**
 * Looks again at the few paths that one answer depends on, once for each linted file. Returns `true` if one has changed,
 * and the question has to be asked again.
 */
export function hasChangedFor(file: DocumentedFile, paths: readonly string[]): boolean {
  const confirmed = confirmedPathsOf(file);
  const others = paths.filter((path) => !confirmed.has(path));
  for (const path of others) confirmed.add(path);
  return others.length > 0 && recheck(others);
}
