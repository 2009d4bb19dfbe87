import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import path from 'node:path';
import { projectDir } from './paths.js';
import { SetupError } from './script.js';

/**
 * @typedef {[program: string, ...args: string[]]} Command
 * @typedef {{ cwd?: string, env?: Record<string, string> }} RunOptions `env` adds to our own variables.
 * @typedef {{ status: number, output: string, stopSignal?: NodeJS.Signals }} Outcome
 */

/** @type {NodeJS.Signals[]} */
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

export const isRoot = process.getuid?.() === 0;

/** @param {Record<string, string>} [additions] */
function childEnv(additions) {
  const env = { ...process.env, ...additions };
  // Editors built on Electron leak this, and it would turn the app into plain Node.
  delete env.ELECTRON_RUN_AS_NODE;
  return env;
}

/**
 * Runs npm's own script, as `npm.cmd` on Windows would need a shell and its quoting.
 * @param {string[]} args
 * @returns {Command}
 */
export function npmCommand(...args) {
  const nodeDir = path.dirname(process.execPath);
  const script = [
    process.env.npm_execpath,
    path.join(nodeDir, 'node_modules/npm/bin/npm-cli.js'),
    path.join(nodeDir, '../lib/node_modules/npm/bin/npm-cli.js'),
  ].find((file) => file?.endsWith('npm-cli.js') && existsSync(file));
  return script ? [process.execPath, script, ...args] : ['npm', ...args];
}

/**
 * Runs the program the user asked for, on their terminal.
 * @param {Command} command
 * @param {RunOptions} [options]
 * @returns {Promise<number>} its exit status, or 128 plus the signal that ended it
 */
export async function runInForeground(command, options) {
  return (await run(command, 'inherit', options)).status;
}

/**
 * Runs a set-up step with its output held back.
 * @param {Command} command
 * @param {RunOptions} [options]
 */
export async function tryStep(command, options) {
  const outcome = await run(command, ['ignore', 'pipe', 'pipe'], options);
  // An interrupted step did not fail: nothing may fall back or carry on after it.
  if (outcome.stopSignal) process.exit(statusOfSignal(outcome.stopSignal));
  return outcome;
}

/**
 * Runs a set-up step, and shows its output only if it fails.
 * @param {Command} command
 * @param {string} failureMessage
 * @param {RunOptions} [options]
 */
export async function runStep(command, failureMessage, options) {
  const { status, output } = await tryStep(command, options);
  if (status === 0) return;
  process.stderr.write(output);
  throw new SetupError(failureMessage);
}

/** @param {NodeJS.Signals} signal */
function statusOfSignal(signal) {
  return 128 + constants.signals[signal];
}

/**
 * @param {Command} command
 * @param {import('node:child_process').StdioOptions} stdio
 * @param {RunOptions} [options]
 * @returns {Promise<Outcome>}
 */
async function run([program, ...args], stdio, { cwd = projectDir, env } = {}) {
  const child = spawn(program, args, { cwd, env: childEnv(env), stdio });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding('utf8').on('data', (text) => (output += text));
  }

  /** @type {NodeJS.Signals | undefined} */
  let stopSignal;
  /** @param {NodeJS.Signals} signal */
  const forward = (signal) => {
    stopSignal = signal;
    // A Windows console tells the child itself, and kill() there would cut its clean-up short.
    if (process.platform !== 'win32') child.kill(signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, forward);

  try {
    return await new Promise((resolve, reject) => {
      child.once('error', (error) => {
        reject(new SetupError(`Cannot run ${program} (${error.message}). Check that it is installed.`));
      });
      child.once('close', (code, signal) => {
        resolve({ status: signal ? statusOfSignal(signal) : (code ?? 1), output, stopSignal });
      });
    });
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, forward);
  }
}
