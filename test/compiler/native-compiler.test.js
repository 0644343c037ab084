import assert from 'node:assert/strict';
import path from 'node:path';
import { compilerIn } from '../../src/compiler/run/find-compilers.js';
import { createProject } from '../helpers/project.js';

// A client whose process dies on `bad.js`, and answers nothing more after that.
const CLIENT = `
exports.API = class {
  createSnapshot({ fileSystem }) {
    const { files } = JSON.parse(Object.values(fileSystem.files)[0]);
    let isDead = false;
    const check = (file) => {
      isDead ||= file === undefined || file.endsWith('bad.js');
      if (isDead) throw new Error('Unexpected EOF');
      return [{ fileName: file, pos: 1, code: 1, category: 1, text: 'Wrong.' }];
    };
    const none = () => [];
    const program = {
      getSourceFileNames: () => files,
      getSourceFileMetadata: () => undefined,
      getSemanticDiagnostics: check,
      getDeclarationEmit: ([file]) => ({ outputFiles: new Map([['a.d.ts', { sourceFileName: file, text: '' }]]) }),
    };
    return { getProjects: () => [{ program: new Proxy(program, { get: (own, name) => own[name] ?? none }) }] };
  }
  close() {}
};`;

describe('a TypeScript 7 that crashes', () => {
  it('gives an error at the file that it crashes on, and its answers for the others', () => {
    const manifest = { name: 'typescript', version: '7.1.0', exports: { './sync': './sync.cjs' } };
    const home = createProject({ 'package.json': JSON.stringify(manifest), 'sync.cjs': CLIENT });
    const roots = ['a.js', 'bad.js', 'c.js'].map((name) => path.join(home, name));
    const job = { config: path.join(home, 'tsconfig.json'), options: {}, roots };
    const { errors, declarations } = compilerIn(home).compile(job);
    assert.deepEqual(
      errors.map(({ file, text }) => `${path.basename(file)} ${text}`),
      ['a.js Wrong.', 'bad.js The compiler crashes when it checks this file.', 'c.js Wrong.'],
    );
    assert.deepEqual([...declarations.keys()], [roots[0], roots[2]]);
  });
});
