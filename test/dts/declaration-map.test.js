import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { decode } from '@jridgewell/sourcemap-codec';
import { writeFiles } from '../helpers/project.js';
import { dtsProject } from './run-command.js';

const SOURCES = {
  'car.js': `(function () {
/** @typedef {number} Speed */

/** @constructor
 @param {number} wheels */
function Car(wheels) {
  /** @type {Speed} The wheels' speed. */
  this.wheels = 0;
}
Car.prototype.drive = function () {};
module.exports = Car;
})();`,
  'horn.js': "var Car = require('./car');\n/** Honks. */\nCar.prototype.honk = function () {};",
};

describe('jsdoc-dts --declaration-map', () => {
  let project;
  before(() => {
    project = dtsProject(SOURCES);
    assert.equal(project.run('--declaration-map').status, 0);
  });

  /** The file and the rest of the line that a name in the declarations leads to. */
  function definitionOf(name) {
    const { sources, mappings } = JSON.parse(project.read('types/car.d.ts.map'));
    const lines = project.read('types/car.d.ts').split('\n');
    const line = lines.findIndex((text) => name.test(text));
    const [, source, toLine, toColumn] = decode(mappings)[line].find(([column]) => column === lines[line].search(name));
    return `${sources[source]} ${project.read(`types/${sources[source]}`).split('\n')[toLine].slice(toColumn)}`;
  }

  it('leads from each name to that in the source, also in a file that adds a member', () => {
    assert.match(project.read('types/car.d.ts'), /\n\/\/# sourceMappingURL=car\.d\.ts\.map\n$/);
    assert.deepEqual([/Car \{$/, /wheels: Speed/, /drive\(/, /Speed =/, /honk\(/].map(definitionOf), [
      '../lib/car.js Car(wheels) {',
      '../lib/car.js wheels = 0;',
      '../lib/car.js drive = function () {};',
      '../lib/car.js Speed */',
      '../lib/horn.js honk = function () {};',
    ]);
  });

  it('checks the maps, removes them when they are not wanted, and overwrites no other', () => {
    assert.equal(project.run('--declaration-map', '--check').status, 0);
    assert.match(project.run('--check').stdout, /car\.d\.ts\.map: This file is stale/);
    project.run();
    assert.equal(existsSync(path.join(project.cwd, 'types/car.d.ts.map')), false);
    writeFiles(project.cwd, { 'types/car.d.ts.map': '{}' });
    assert.match(project.run('--declaration-map').stderr, /was not written by jsdoc-dts/);
  });
});
