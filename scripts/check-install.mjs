// Checks the tarballs and the repository as their users will get them, in empty folders outside the checkout. The checks of the
// release and of the install from git work on the last commit.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { commentedExamples, examplesOf, installsOf, readPages } from './examples.mjs';
import { asSubpaths, manifestOf, readEntries, readLayers, root } from './layers.mjs';
import { compile, declaredValues } from './typescript-user.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'cutpack-install-'));
const layers = readLayers().map(({ folder }) => basename(folder));
const published = ['cutpack', ...[...layers, 'cli'].map((name) => `@cutpack/${name}`)];
const entries = readEntries().map(({ name }) => name);

const [installFromGit, installOneLayer] = installsOf('docs/install.md');
const installAlone = (name) => installOneLayer.replace(/(?<=tarballs\/)[\w-]+/, name);

const ESM = { extension: 'mts', type: 'module', load: 'await import' };
const COMMONJS = { extension: 'cts', type: 'commonjs', load: 'require' };

// A user's npm does not inherit the settings that pnpm hands to its scripts.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle)|npm_config_(verify|user_agent|_jsr|globalconfig|npm_globalconfig))/.test(name),
  ),
);
env.TURBO_CACHE_DIR = join(root, '.turbo/cache');
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
const pnpm = (cwd, ...args) => run(cwd, 'npx', '-y', 'pnpm@10', ...args);
const tool = (name) => join(root, 'node_modules/.bin', name);

function emptyProject(name) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
  return folder;
}

function checkCommand(project) {
  const cutpack = (...args) => run(project, join(project, 'node_modules/.bin/cutpack'), ...args);
  const example = join(root, 'examples/three-holes.json');
  cutpack('pack', example, '--out', 'packing.json');
  assert.equal(JSON.parse(cutpack('verify', example, 'packing.json')).valid, true);
  assert.equal(cutpack('--version').trim(), manifestOf(root).version);
}

/** Runs one of the docs' commands that install, in an empty project. */
function install(command, name) {
  const project = emptyProject(name);
  run(project, 'sh', '-c', `${command.replace('/path/to/clone', '"$0"')} --no-audit`, root);
  return project;
}

/** Compiles examples as strict TypeScript and runs them. Those that await nothing are also run as CommonJS. */
function checkExamples(project, examples) {
  const files = examples.flatMap(({ place, code, output }) =>
    (code.includes('await ') ? [ESM] : [ESM, COMMONJS]).map(({ extension }) => ({
      name: `${place.replace(/\W+/g, '-')}.${extension}`,
      code,
      output,
    })),
  );
  compile(project, files).emit();
  for (const { name, output } of files) {
    assert.equal(run(project, 'node', name.replace(/ts$/, 'js')), output, `${name} prints something else.`);
  }
}

/** Each value that a module's types declare must exist, and the other way round. */
function checkValues(project, modules) {
  for (const { extension, type, load } of [ESM, COMMONJS]) {
    declaredValues(project, modules, extension).forEach((declared, i) => {
      const script = `console.log(Object.keys(${load}('${modules[i]}')).sort().join())`;
      const existing = run(project, 'node', `--input-type=${type}`, '-e', script).trim().split(',');
      assert.deepEqual({ [modules[i]]: existing }, { [modules[i]]: declared });
    });
  }
}

const checks = {
  'each tarball passes publint, and each layer attw'() {
    for (const name of [...layers, 'cli']) {
      const folder = join(root, 'tarballs', name);
      const own = readdirSync(folder).find((file) => new RegExp(`^cutpack-${name}-\\d`).test(file));
      run(root, tool('publint'), 'run', join(folder, own), '--strict');
      if (name !== 'cli') run(root, tool('attw'), join(folder, own));
    }
  },

  "each layer installs alone, runs its README's first example, and has the values that it declares"() {
    for (const name of layers) {
      const project = install(installAlone(name), name);
      const [{ code, output }] = examplesOf(`packages/${name}/README.md`);
      writeFileSync(join(project, 'example.mjs'), code.replace("from 'cutpack/", "from '@cutpack/"));
      assert.equal(run(project, 'node', 'example.mjs'), output, `The example of ${name} prints something else.`);
      const own = entries.filter((entry) => `${entry}/`.startsWith(`@cutpack/${name}/`));
      checkValues(project, own);
    }
  },

  'the command installs alone, and runs'() {
    assert.deepEqual(installsOf('apps/cli/README.md'), [installAlone('cli')]);
    checkCommand(install(installAlone('cli'), 'cli'));
  },

  'the install that the pages name gives the command, every layer, and every example in strict TypeScript'() {
    const pages = readPages().filter((page) => examplesOf(page).length > 0);
    for (const page of pages) assert.deepEqual({ [page]: installsOf(page) }, { [page]: [installFromGit] });
    const project = install(installFromGit, 'git');
    checkCommand(project);
    checkValues(project, ['cutpack', ...entries.map(asSubpaths)]);
    const commented = commentedExamples().map((example) => ({ ...example, code: asSubpaths(example.code) }));
    checkExamples(project, [...pages.flatMap(examplesOf), ...commented]);

    const installed = join(project, 'node_modules/cutpack');
    const tarball = join(project, run(project, 'npm', 'pack', installed, '--ignore-scripts', '--silent').trim());
    run(root, tool('publint'), 'run', tarball, '--strict');
    run(root, tool('attw'), tarball, '--entrypoints', '.', ...entries.map((entry) => entry.replace('@cutpack', '.')));
  },

  'a release builds what it publishes, stops where a build writes no code, and keeps one version'() {
    const clone = join(scratch, 'clone');
    run(scratch, 'git', 'clone', '--quiet', root, clone);
    pnpm(clone, 'install', '--frozen-lockfile', '--ignore-scripts');
    const release = (...args) => pnpm(clone, 'release', '--dry-run', '--force', '--no-git-checks', ...args);
    const report = release();
    for (const name of published) assert.ok(report.includes(`+ ${name}@${manifestOf(root).version}\n`), report);
    const folders = ['.', 'apps/cli', ...layers.map((name) => `packages/${name}`)];
    for (const folder of folders) assert.ok(existsSync(join(clone, folder, 'dist')), `${folder} was not built.`);

    const broken = join(clone, 'packages/planar-embedding');
    rmSync(join(broken, 'dist'), { recursive: true });
    run(broken, 'npm', 'pkg', 'set', 'scripts.build=node --version');
    assert.throws(() => release('--filter=@cutpack/planar-embedding'), /its build did not write \.\/dist/);

    writeFileSync(join(clone, '.changeset/trial.md'), "---\n'@cutpack/cli': patch\n---\n\nA trial.\n");
    pnpm(clone, 'release:version');
    const versions = new Set(folders.map((folder) => manifestOf(join(clone, folder)).version));
    assert.ok(versions.size === 1 && !versions.has(manifestOf(root).version), `The versions are ${[...versions]}.`);
  },
};

try {
  for (const [name, check] of Object.entries(checks)) {
    check();
    console.log(`ok: ${name}`);
  }
} catch (error) {
  console.error(error.message, error.stdout ?? '');
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
