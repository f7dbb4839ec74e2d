// Packs the built layers and the command. tarballs/NAME gets that package and those that it needs, since npm would
// look for them in its registry if they were not installed along with it.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { foldersNeededBy, manifestOf, readLayers, root } from './layers.mjs';

const folders = [...readLayers().map(({ folder }) => folder), 'apps/cli'];
const place = (folder, owner = folder) =>
  join(root, 'tarballs', basename(owner), `cutpack-${basename(folder)}-${manifestOf(folder).version}.tgz`);

rmSync(join(root, 'tarballs'), { recursive: true, force: true });
for (const folder of folders) {
  mkdirSync(join(root, 'tarballs', basename(folder)), { recursive: true });
  // Unlike npm, pnpm turns the ranges of the workspace into versions. This is the pnpm that runs the script.
  // All is built by now, so the packages need not each see to that.
  execFileSync(
    process.execPath,
    [process.env.npm_execpath, 'pack', '--config.ignore-scripts=true', '--out', place(folder)],
    {
      cwd: join(root, folder),
    },
  );
}

for (const owner of folders) {
  for (const folder of foldersNeededBy(owner).slice(1)) copyFileSync(place(folder), place(folder, owner));
  console.log(`npm install ${join(root, 'tarballs', basename(owner), '*.tgz')}`);
}
