import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { InputError, placed } from '../../shared/model/input-error.ts';
import { LIMITS } from '../../shared/model/limits.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  ENOTDIR: 'There is no such folder.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'Permission is denied.',
  EPERM: 'Permission is denied.',
  EROFS: 'The disk is read-only.',
  ENOSPC: 'The disk is full.',
  ENAMETOOLONG: 'The name is too long.',
};

/** Runs `work`, so that whatever is refused names the path and the cause. */
export function onPath<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const cause =
      error instanceof Error && 'code' in error ? CAUSES[String(error.code)] : undefined;
    throw placed(path, cause ? new InputError(cause) : error);
  }
}

export function readInput(path: string): Buffer {
  return onPath(path, () => {
    if (statSync(path).size > LIMITS.fileBytes)
      throw new InputError(`A file may be ${LIMITS.fileBytes / 1e6} MB at most.`);
    const bytes = readFileSync(path);
    if (bytes.length === 0) throw new InputError('The file is empty.');
    return bytes;
  });
}

/** A failure leaves any earlier file of that name as it was. */
export function writeOutput(path: string, data: string | Uint8Array): void {
  onPath(path, () => {
    const draft = `${path}.${process.pid}.tmp`;
    try {
      writeFileSync(draft, data);
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}
