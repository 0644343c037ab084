import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { documentedCode, packed, succeed } from '../helpers/installed.js';
import { createProject, writeFiles } from '../helpers/project.js';
import { FAULTY, FIXED } from './sample.js';

const GUIDE = '.README/migrating.md';
const TOOLS = { npm: '11.19.1', pnpm: '12.30.1', yarn: '1.22.22', '@yarnpkg/cli-dist': '4.18.1' };

const documentedJson = (index) => JSON.parse(documentedCode(GUIDE, 'json', index));

function createPackage(name, version, fields, code) {
  const manifest = { name, version, type: 'module', main: 'index.js', ...fields };
  return createProject({ 'package.json': JSON.stringify(manifest), 'index.js': code });
}

function typesPackage(name, text) {
  return createProject({
    'package.json': JSON.stringify({ name: `@types/${name}`, version: '1.0.0' }),
    'index.d.ts': text,
  });
}

function sharedConfig(name, field) {
  const code = "import jsdoc from 'eslint-plugin-jsdoc';\nexport default jsdoc.configs['flat/recommended'];";
  const fields = { peerDependencies: { eslint: '^10' } };
  fields[field] = { ...fields[field], 'eslint-plugin-jsdoc': '^65.0.0' };
  return createPackage(name, '1.0.0', fields, code);
}

describe('the install lines of the migration guide', () => {
  let server, registry, tools;

  before(async () => {
    tools = createProject({ 'package.json': JSON.stringify({ private: true, dependencies: TOOLS }) });
    succeed(tools, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', '--no-bin-links');
    const plugin = createProject();
    succeed(plugin, 'tar', '-xzf', packed());
    const folders = [
      path.join(plugin, 'package'),
      createPackage('eslint-plugin-jsdoc', '65.0.0', {}, "throw new Error('The original plugin was loaded.');"),
      typesPackage('geo', 'interface Geo {}'),
      typesPackage('config-with-peer', 'export {};'),
      sharedConfig('config-with-dependency', 'dependencies'),
      sharedConfig('config-with-peer', 'peerDependencies'),
    ];
    // The tests wait for each command, so the server needs a thread of its own.
    server = new Worker(new URL('../helpers/registry-server.js', import.meta.url), {
      workerData: { folders, scratch: createProject() },
      execArgv: [],
    });
    [registry] = await once(server, 'message');
  });

  after(() => server?.terminate());

  const tool = (file) => path.join(tools, 'node_modules', file);
  const MANAGERS = {
    npm: () => ({
      command: ['node', tool('npm/bin/npm-cli.js')],
      fields: documentedJson(1),
      files: { '.npmrc': `registry=${registry}\ncache=.cache\naudit=false\nupdate-notifier=false\n` },
      exec: ['exec', '--'],
    }),
    pnpm: () => ({
      command: [tool(`@pnpm/exe.${process.platform}-${process.arch}/pnpm`)],
      files: {
        '.npmrc': `registry=${registry}\n`,
        'pnpm-workspace.yaml': `${documentedCode(GUIDE, 'yaml')}storeDir: .store\ncacheDir: .cache\nupdateNotifier: false\n`,
      },
      exec: ['exec'],
    }),
    'yarn 1': () => ({
      command: ['node', tool('yarn/bin/yarn.js')],
      fields: documentedJson(2),
      // Yarn 1 refuses a whole install if an indirect dependency of ESLint asks for a newer Node.
      files: {
        '.yarnrc': `registry "${registry}"\ncache-folder ".cache"\nignore-engines true\ndisable-self-update-check true\n`,
      },
      exec: ['run'],
    }),
    "yarn 4 with Plug'n'Play": () => ({
      command: ['node', tool('@yarnpkg/cli-dist/bin/yarn.js')],
      fields: documentedJson(2),
      files: {
        '.yarnrc.yml': JSON.stringify({
          nodeLinker: 'pnp',
          npmRegistryServer: registry,
          unsafeHttpWhitelist: ['127.0.0.1'],
          globalFolder: '.cache',
          enableImmutableInstalls: false,
          enableHardenedMode: false,
          enableTelemetry: false,
        }),
      },
      exec: ['run'],
    }),
  };

  for (const [name, manager] of Object.entries(MANAGERS)) {
    it(`put this plugin in the place of the original with ${name}, in shared configs too`, () => {
      const { command, fields, files, exec } = manager();
      const { devDependencies } = documentedJson(0);
      const others = {
        eslint: '^10',
        '@types/config-with-peer': '1',
        '@types/geo': '1',
        'config-with-dependency': '1',
        'config-with-peer': '1',
      };
      const cwd = createProject({
        ...files,
        'package.json': JSON.stringify({
          private: true,
          type: 'module',
          devDependencies: { ...devDependencies, ...others },
          ...fields,
        }),
      });
      succeed(cwd, ...command, 'install');
      // ESLint refuses two different plugins under one name, so this also shows that there is one copy.
      writeFiles(cwd, {
        'eslint.config.js': `import jsdoc from 'eslint-plugin-jsdoc';
          import first from 'config-with-dependency';
          import second from 'config-with-peer';
          export default [{ plugins: { jsdoc } }, first, second];`,
        'a.js': FAULTY,
        'b.js': "/** @type {import('eslint').Linter | Item | Geo} */\nexport let b;\n",
        'c.js': "/** @type {import('eslint').Absent | import('config-with-peer').Absent} */\nexport let c;\n",
        'item.js': '/** An item. */\nexport class Item {}\n',
      });
      succeed(cwd, ...command, ...exec, 'eslint', '--fix', '--max-warnings', '0', 'a.js', 'b.js');
      assert.equal(succeed(cwd, ...command, ...exec, 'eslint', 'c.js').match(/does not export `Absent`/g).length, 2);
      const read = (file) => readFileSync(path.join(cwd, file), 'utf8');
      assert.match(read('a.js'), FIXED);
      assert.match(read('b.js'), /@import \{ Item \} from '\.\/item\.js'/);
    });
  }
});
