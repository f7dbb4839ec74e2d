import { defineConfig } from 'vite';
import { manual } from './manual/plugin.js';

/**
 * The general solver is a chunk that is fetched late. What it shares with a worker stands apart from the worker's own
 * script, since a browser may run that a second time if a chunk imports it.
 */
function chunkOf(id: string): string | undefined {
  return /\/packages\/(?!general-solver\/)[^/]+\/dist\//.test(id) ? 'layers' : undefined;
}

export default defineConfig({
  // Relative paths let the built page stand in any folder of any site.
  base: './',
  plugins: [manual()],
  build: { target: 'es2022' },
  worker: { format: 'es', rollupOptions: { output: { manualChunks: chunkOf } } },
});
