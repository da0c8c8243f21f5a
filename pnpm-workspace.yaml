packages:
  - packages/*
  - apps/*

# Lets `pnpm start` and `pnpm test` work in a fresh clone.
verifyDepsBeforeRun: install
# turbo needs the packageManager field; any pnpm 10 may run it.
managePackageManagerVersions: false
onlyBuiltDependencies:
  - esbuild
