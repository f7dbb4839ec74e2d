packages:
  - packages/*
  - apps/*

# Lets `pnpm test` and `pnpm start` work on a fresh clone.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild
