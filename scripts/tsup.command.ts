import { defineConfig } from 'tsup';
import command from '../apps/cli/tsup.config.js';

// npm cannot link a pnpm workspace, so an install from git gets the command with the layers' sources bundled in. What
// they need from the registry is listed again in the root's dependencies.
export default defineConfig({ ...command, entry: { cutpack: 'apps/cli/src/main.ts' }, silent: true });
