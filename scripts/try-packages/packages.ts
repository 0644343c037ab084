import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const HOME = path.join(tmpdir(), 'jsdoc-sound-packages');

export interface Package {
  /** The package as it was published. Nothing is written there. */
  readonly root: string;
  /** The part of it to fix. */
  readonly folder: string;
  /** Where to put the copy that is fixed. */
  readonly scratch: string;
  /** Where to keep results. A local folder may change, so it has no such place. */
  readonly cache?: string;
}

/** Downloads `name@version:folder`, unless that has been done. Its dependencies are not installed, and no script runs. */
export function fetchPackage(spec: string): Package {
  const scratch = path.join(HOME, spec.replaceAll(/[^\w.@-]/g, '+'));
  if (spec.startsWith('.') || path.isAbsolute(spec)) return { root: path.resolve(spec), folder: '.', scratch };
  const [name = spec, folder = '.'] = spec.split(':');
  if (!/.@\d+\.\d+\.\d+/.test(name))
    throw new Error(`\`${name}\` has no exact version. Write one, as in \`ws@8.18.0\`.`);
  const root = path.join(scratch, 'published');
  if (!existsSync(root)) {
    const unpacked = path.join(scratch, 'unpacked');
    mkdirSync(unpacked, { recursive: true });
    const tarball = execFileSync('npm', ['pack', name, '--silent'], { cwd: scratch, encoding: 'utf8' }).trim();
    execFileSync('tar', ['xzf', path.join(scratch, tarball), '--strip-components=1'], { cwd: unpacked });
    renameSync(unpacked, root);
  }
  return { root, folder, scratch, cache: scratch };
}

/** Makes a fresh copy, and lists the JavaScript files to fix in it, with the declaration files that they may rely on. */
export function copyForFixing({ root: original, folder, scratch }: Package): { root: string; files: string[] } {
  if (!statSync(path.join(original, folder), { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`${original} has no folder \`${folder}\`.`);
  const root = path.join(scratch, 'fixed');
  rmSync(root, { recursive: true, force: true });
  // A declaration file would hide the comments of the JavaScript file beside it.
  const hidesSource = (file: string): boolean =>
    /\.d\.[cm]?ts$/.test(file) && existsSync(file.replace(/\.d\.([cm]?)ts$/, '.$1js'));
  cpSync(original, root, {
    recursive: true,
    filter: (file) => path.basename(file) !== 'node_modules' && !hidesSource(file),
  });
  // The compilers check the files, and some fixes depend on a config that says so.
  if (!['tsconfig.json', 'jsconfig.json'].some((name) => existsSync(path.join(root, name))))
    writeFileSync(path.join(root, 'jsconfig.json'), '{ "compilerOptions": { "checkJs": true, "strict": true } }');
  const files = readdirSync(path.join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.min)\.[cm]?js$|\.d\.[cm]?ts$/.test(name))
    .sort()
    .map((name) => path.join(root, folder, name))
    .filter((file) => statSync(file).isFile());
  return { root, files };
}
