#!/usr/bin/env node
// Takes the arguments that electron-builder gives fpm, and makes the deb with dpkg-deb, for networks that cannot
// download fpm. The files and the install scripts are electron-builder's own.
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const FLAGS_WITHOUT_VALUE = ['--force', '--debug'];
const SCRIPTS = { 'after-install': 'postinst', 'after-remove': 'postrm' };

/** @param {string[]} args */
function readArguments(args) {
  /** @type {Record<string, string[]>} */
  const options = {};
  /** @type {string[][]} each a source and its place in the package */
  const files = [];
  for (let index = 0; index < args.length; index++) {
    const arg = args[index];
    if (FLAGS_WITHOUT_VALUE.includes(arg)) continue;
    if (arg.startsWith('-')) {
      const name = arg.replace(/^-+/, '');
      index++;
      options[name] = [...(options[name] ?? []), args[index]];
    } else {
      files.push(arg.split(/=(?=\/)/));
    }
  }
  return { options, files };
}

const { options, files } = readArguments(process.argv.slice(2));
const valueOf = (/** @type {string} */ name) => options[name]?.join(', ') ?? '';
const run = (/** @type {string} */ program, /** @type {string[]} */ ...args) =>
  execFileSync(program, args, { encoding: 'utf8' });

/** @param {string} root */
function controlFileOf(root) {
  const fields = {
    Package: valueOf('name'),
    Version: [valueOf('version'), valueOf('iteration')].filter(Boolean).join('-'),
    Architecture: valueOf('architecture'),
    Maintainer: valueOf('maintainer'),
    'Installed-Size': parseInt(run('du', '-sk', root)),
    Depends: valueOf('d'),
    Recommends: valueOf('deb-recommends'),
    Section: valueOf('category'),
    Priority: valueOf('deb-priority'),
    Homepage: valueOf('url'),
    Description: valueOf('description').trim(),
  };
  const given = Object.entries(fields).filter(([, value]) => value);
  return given.map(([name, value]) => `${name}: ${value}\n`).join('');
}

const root = mkdtempSync(path.join(tmpdir(), 'haptic-lab-deb-'));
try {
  for (const [source, destination] of files) {
    mkdirSync(path.dirname(root + destination), { recursive: true });
    run('cp', '-aT', source, root + destination);
  }
  mkdirSync(`${root}/DEBIAN`);
  writeFileSync(`${root}/DEBIAN/control`, controlFileOf(root));
  for (const [option, script] of Object.entries(SCRIPTS)) {
    copyFileSync(valueOf(option), `${root}/DEBIAN/${script}`);
    chmodSync(`${root}/DEBIAN/${script}`, 0o755);
  }
  run('chmod', '-R', 'go-w,a+rX', root);
  // Such a package is only for trials, so speed counts for more than size.
  run('dpkg-deb', '--root-owner-group', '-Zgzip', '-z1', '--build', root, valueOf('package'));
} finally {
  rmSync(root, { recursive: true, force: true });
}
