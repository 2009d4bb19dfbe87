import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';

export interface WalkRules {
  /** Whether to list a file, or to enter a folder. `path` is within the root. */
  isWanted(name: string, path: string): boolean;
  /** Otherwise a link to a folder is listed as a file. */
  followsLinks: boolean;
}

/** One folder of a walk. Its paths are within the root, whose own is empty. */
export interface Visit {
  folder: string;
  files: string[];
  /** Why the folder could not be listed. */
  error?: unknown;
}

function leadsToFolder(link: string): boolean {
  try {
    return statSync(link).isDirectory();
  } catch {
    // It leads nowhere.
    return false;
  }
}

function kindOf(entry: Dirent, parent: string, { followsLinks }: WalkRules): 'file' | 'folder' | 'other' {
  if (entry.isDirectory()) return 'folder';
  if (entry.isFile()) return 'file';
  // Reading a pipe or a device could take for ever.
  if (!entry.isSymbolicLink()) return 'other';
  return followsLinks && leadsToFolder(join(parent, entry.name)) ? 'folder' : 'file';
}

/** Visits a user's folder and those in it, the shallowest first. Each is visited once, so links cannot form a loop. */
export function* walkFolder(root: string, rules: WalkRules): Generator<Visit> {
  const folders = [''];
  const visitedRealPaths = new Set<string>();

  function visit(folder: string): Visit | undefined {
    const parent = join(root, folder);
    const realPath = realpathSync(parent);
    if (visitedRealPaths.has(realPath)) return undefined;
    visitedRealPaths.add(realPath);
    const files: string[] = [];
    for (const entry of readdirSync(parent, { withFileTypes: true })) {
      const path = folder ? folder + sep + entry.name : entry.name;
      if (!rules.isWanted(entry.name, path)) continue;
      const kind = kindOf(entry, parent, rules);
      if (kind === 'folder') folders.push(path);
      if (kind === 'file') files.push(path);
    }
    return { folder, files };
  }

  for (const folder of folders) {
    try {
      const visited = visit(folder);
      if (visited) yield visited;
    } catch (error) {
      yield { folder, files: [], error };
    }
  }
}
