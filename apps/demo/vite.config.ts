import { defineConfig } from 'vite';

export default defineConfig({
  // Relative paths let the built page stand in any folder of any site.
  base: './',
  build: { target: 'es2022' },
  worker: { format: 'es' },
});
