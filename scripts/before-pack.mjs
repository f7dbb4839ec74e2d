// Runs in a package's folder before it is packed or published. It builds the package, and then stops the release if a
// file that the manifest promises is not there.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { manifestOf, root } from './layers.mjs';

const { name, main, types, exports, bin } = manifestOf(process.cwd());
const { npm_command: command, npm_config_user_agent: agent = '' } = process.env;

function refuse(message) {
  console.error(`${name} is not packed: ${message}`);
  process.exit(1);
}

if (command === 'publish' && !agent.startsWith('pnpm/')) {
  refuse('only pnpm turns its "workspace:" ranges into versions. Publish with `npx -y pnpm@10 release`.');
}

try {
  execSync(`npx -y pnpm@10 build --filter=${name} --output-logs=errors-only`, {
    cwd: root,
    stdio: 'pipe',
  });
} catch (error) {
  refuse(`its build failed.\n${error.stdout}${error.stderr}`);
}

const promised = JSON.stringify([main, types, exports, bin]).match(/\.\/dist\/[^"]+/g) ?? [];
const missing = promised.filter((path) => !existsSync(path));
if (missing.length > 0) refuse(`its build did not write ${[...new Set(missing)].join(', ')}.`);
