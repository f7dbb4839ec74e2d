// Gives the package `cutpack` the version that changesets has given all others. The root of a workspace is not its to raise.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifestOf, root } from './layers.mjs';

const manifest = { ...manifestOf(root), version: manifestOf('apps/cli').version };
writeFileSync(join(root, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
