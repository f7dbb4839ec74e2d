packages:
  # Listed so that changesets versions the package cutpack along with its layers.
  - .
  - packages/*
  - apps/*

# Lets `pnpm test` and `pnpm start` work on a fresh clone.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild
