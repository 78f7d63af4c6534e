/** A refusal of something the user gave. Its message names the place and the cause. */
export class InputError extends Error {
  override name = 'InputError';
}

/** Checked by name, because an error that crosses a thread loses its class. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The same refusal with its place in front, as in `hull.csv: row 4 …`. Faults pass unchanged. */
export function placed(place: string, error: unknown): unknown {
  return isInputError(error) ? new InputError(`${place}: ${error.message}`) : error;
}
