// One measured process. It is plain JavaScript, so that no loader adds to its time.
// Standard input: { entry, cwd, files, passes }. Standard output: what the run cost.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { ESLint } from 'eslint';

const { entry, cwd, files, passes } = JSON.parse(readFileSync(0, 'utf8'));
const overrideConfig = entry ? (await import(pathToFileURL(entry))).default.configs['flat/recommended'] : {};
const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig, allowInlineConfig: false });

const heapMegabytes = [];
for (let pass = 0; pass < passes; pass++) {
  for (const filePath of files) {
    // Each later pass changes every type's text, as an editor's long-lived process would see it.
    const text = readFileSync(filePath, 'utf8');
    await eslint.lintText(pass === 0 ? text : text.replaceAll('@param {', `@param {'${pass}' | `), { filePath });
  }
  if (passes === 1) break;
  globalThis.gc();
  heapMegabytes.push(process.memoryUsage().heapUsed / 2 ** 20);
}
const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
console.log(JSON.stringify({ seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024, heapMegabytes }));
