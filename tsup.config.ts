import { defineConfig } from 'tsup';

/** The build of every library. A package's build script names its entries. */
export default defineConfig({
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  dts: true,
  clean: true,
});
