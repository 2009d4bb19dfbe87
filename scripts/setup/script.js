/** A failure whose message already names the cause and the remedy. */
export class SetupError extends Error {}

/**
 * Progress goes to stderr, because stdout belongs to the program being started.
 * @param {string} message
 */
export function announce(message) {
  process.stderr.write(`haptic-lab: ${message}\n`);
}

/**
 * Runs a script's body, and turns its result or failure into the exit status.
 * @param {() => Promise<number | void>} body
 */
export async function runScript(body) {
  try {
    requireSupportedNode(process.versions.node);
    const status = await body();
    if (status !== undefined) process.exitCode = status;
  } catch (error) {
    announce(describeFailure(error));
    process.exitCode = 1;
  }
}

/**
 * Vite and Electron's installer load ES modules with require().
 * @param {string} version
 */
export function requireSupportedNode(version) {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  throw new SetupError(`Node ${version} cannot run the build tools. Install Node 20.19, 22.12 or later.`);
}

/** @param {unknown} error */
function describeFailure(error) {
  if (error instanceof SetupError) return error.message;
  if (error instanceof Error && 'syscall' in error) {
    return `${error.message}. Check that the folder exists, is writable and has free space, then try again.`;
  }
  // Anything else is a bug, and its trace is what a report needs.
  return (error instanceof Error && error.stack) || String(error);
}
