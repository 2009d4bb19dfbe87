import { packagePath } from './paths.js';
import { runInForeground } from './processes.js';

export const UNIT_PROJECTS = ['unit', 'stores'];

/**
 * Runs these projects of vitest.config.ts, or those that the user names, with the user's other arguments.
 * @param {string[]} projects
 * @param {Record<string, string>} [env]
 */
export function runVitest(projects, env = {}) {
  const args = process.argv.slice(2);
  const mode = args.some((arg) => ['--watch', '-w'].includes(arg)) ? 'watch' : 'run';
  const namesProjects = args.some((arg) => arg.startsWith('--project'));
  const filters = namesProjects ? [] : projects.map((name) => `--project=${name}`);
  return runInForeground([process.execPath, packagePath('vitest', 'vitest.mjs'), mode, ...filters, ...args], {
    // Vitest would keep a NODE_ENV of "production" from the shell.
    env: { ...env, NODE_ENV: 'test' },
  });
}
