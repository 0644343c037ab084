#!/usr/bin/env node
import { launch } from '../compiler/launch.js';

await launch('jsdoc-audit', import.meta.url, async () => (await import('./command.js')).runCommand);
