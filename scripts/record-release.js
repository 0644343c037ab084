// Records the public names of a release, which `test/released-names.test.js` then holds every later one to.
import { writeFileSync } from 'node:fs';
import * as plugin from '../dist/index.js';
import { publicNames } from '../test/helpers/public-names.js';

writeFileSync('test/released-names.json', `${JSON.stringify(publicNames(plugin), null, 2)}\n`);
