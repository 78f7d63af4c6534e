import { existsSync } from 'node:fs';
import Sqlite, { type Database } from 'better-sqlite3';
import { InputError, placed } from '../../shared/model/input-error.ts';
import { APPLICATION_ID, migrate, MIGRATIONS, versionOf, type Migration } from './migrations.ts';

const CAUSES: Record<string, string> = {
  NOTADB: 'This is not a Garboard project.',
  CORRUPT: 'The project file is damaged. Open a copy or a backup.',
  ERROR: 'The project file is damaged. Open a copy or a backup.',
  CANTOPEN: 'The file cannot be opened. Check that its folder exists and may be written to.',
  READONLY: 'The file is read-only, so nothing was changed. Use Save as to work on a copy.',
  FULL: 'The disk is full, so nothing was changed.',
  IOERR: 'The disk could not be read or written, so nothing was changed.',
  BUSY: 'Another program is using the project, so nothing was changed. Try again.',
};

/** Runs `work`, turning SQLite's failures into messages that name the file and the cause. */
export function onFile<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof SyntaxError) throw placed(path, new InputError(CAUSES.CORRUPT));
    const cause =
      error instanceof Sqlite.SqliteError ? CAUSES[error.code.split('_')[1]] : undefined;
    throw placed(path, cause ? new InputError(cause) : error);
  }
}

/** A rollback journal rather than a write-ahead log: between edits the project is one file. */
export function connect(path: string): Database {
  const db = new Sqlite(path, { timeout: 2000 });
  db.pragma('trusted_schema = OFF');
  return db;
}

/**
 * Opens a project in the current format. An older one is upgraded after a backup is made beside
 * it or, if it is only to be read, upgraded in memory.
 */
export function openDatabase(
  path: string,
  access: 'read' | 'write',
  migrations: readonly Migration[] = MIGRATIONS,
): Database {
  if (!existsSync(path)) throw new InputError('There is no such file.');
  let db = connect(path);
  try {
    if (db.pragma('application_id', { simple: true }) !== APPLICATION_ID)
      throw new InputError(CAUSES.NOTADB);
    const version = versionOf(db);
    if (version > migrations.length) {
      throw new InputError(
        `The project is in format ${version}, from a newer Garboard. This one reads up to format ${migrations.length}.`,
      );
    }
    if (version === migrations.length) return db;
    if (access === 'read') {
      const image = db.serialize();
      db.close();
      db = new Sqlite(image);
    } else {
      const backup = `${path}.format-${version}.bak`;
      if (!existsSync(backup)) db.prepare('VACUUM INTO ?').run(backup);
    }
    migrate(db, migrations);
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}
