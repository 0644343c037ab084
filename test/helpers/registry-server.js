// A package registry on this machine. It serves the given folders and the versions in our own lock file, so every
// package manager installs the same pinned packages.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { gzipSync } from 'node:zlib';

/** Some package managers hold back new releases. */
const PUBLISHED = '2020-01-01T00:00:00.000Z';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

const locked = Object.entries(readJson('package-lock.json').packages)
  .filter(([folder]) => folder !== '')
  .map(([folder, entry]) => ({ folder, manifest: { name: folder.split('node_modules/').at(-1), ...entry } }));
const releases = [...workerData.folders.map((folder) => ({ folder })), ...locked].map(({ folder, manifest }) => {
  const file = path.join(folder, 'package.json');
  return existsSync(file) ? { folder, manifest: readJson(file) } : emptyRelease(manifest);
});

/** What only other platforms need is not installed here, but yarn still downloads it. */
function emptyRelease(manifest) {
  const folder = mkdtempSync(path.join(workerData.scratch, 'package-'));
  writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest));
  return { folder, manifest };
}

const tarballPath = ({ name, version }) => `/${name}/-/${name.split('/').at(-1)}-${version}.tgz`;

function tarballOf(release) {
  const { dir, base } = path.parse(release.folder);
  const flags = ['-cf', '-', '-C', dir, '--exclude', `${base}/node_modules`, base];
  return (release.tarball ??= gzipSync(execFileSync('tar', flags, { maxBuffer: Infinity }), { level: 1 }));
}

function metadataOf(name, origin) {
  const versions = {};
  for (const release of releases.filter(({ manifest }) => manifest.name === name)) {
    const { manifest } = release;
    const integrity = `sha512-${createHash('sha512').update(tarballOf(release)).digest('base64')}`;
    versions[manifest.version] ??= { ...manifest, dist: { tarball: origin + tarballPath(manifest), integrity } };
  }
  const [latest] = Object.keys(versions);
  const time = Object.fromEntries(Object.keys(versions).map((version) => [version, PUBLISHED]));
  return latest && JSON.stringify({ name, 'dist-tags': { latest }, versions, time });
}

const server = createServer((request, response) => {
  const url = decodeURIComponent(request.url);
  const release = releases.find(({ manifest }) => tarballPath(manifest) === url);
  const body = release ? tarballOf(release) : metadataOf(url.slice(1), `http://${request.headers.host}`);
  response.writeHead(body ? 200 : 404, { 'content-type': release ? 'application/octet-stream' : 'application/json' });
  response.end(body || '{}');
});
server.listen(0, '127.0.0.1', () => parentPort.postMessage(`http://127.0.0.1:${server.address().port}`));
