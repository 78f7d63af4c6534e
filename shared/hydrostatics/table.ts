import type { Bounds } from '../geometry/mesh.ts';
import { InputError } from '../model/input-error.ts';
import { parseList } from '../model/list.ts';
import type { Project } from '../model/project.ts';
import { multiplesBetween, roundStep } from '../numerics/sequences.ts';
import type { Body } from './body.ts';
import { hydrostaticRow, type HydrostaticBasis, type HydrostaticRow } from './particulars.ts';
import type { Progress } from './progress.ts';

export function basisOf(boat: Project['boat'], { min, max }: Bounds): HydrostaticBasis {
  const perpendiculars = {
    aft: boat.aftPerpendicular ?? min[0],
    forward: boat.forwardPerpendicular ?? max[0],
  };
  if (perpendiculars.forward <= perpendiculars.aft)
    throw new InputError('The forward perpendicular must lie forward of the aft one.');
  return { density: boat.density, perpendiculars };
}

export interface HydrostaticTable {
  rows: HydrostaticRow[];
  warnings: string[];
}

/** Without a list of drafts, round ones from the keel to the deck. */
export function hydrostaticTable(
  body: Body,
  basis: HydrostaticBasis,
  { drafts, trim, heel }: Project['hydrostatics'],
  progress: Progress,
): HydrostaticTable {
  const [keel, top] = [body.bounds.min[2], body.bounds.max[2]];
  const list =
    drafts === null
      ? multiplesBetween(keel, top, roundStep((top - keel) / 32)).slice(1, -1)
      : parseList(drafts);
  const rows = list.map((draft, i) => {
    progress(i / list.length);
    return hydrostaticRow(body, { draft, trim, heel }, basis);
  });
  const warn = (which: HydrostaticRow[], state: string): string[] =>
    which.length === 0
      ? []
      : [
          `The hull is ${state} at draft ${which
            .slice(0, 5)
            .map(({ draft }) => draft)
            .join(', ')}${which.length > 5 ? ', …' : ''} m.`,
        ];
  return {
    rows,
    warnings: [
      ...warn(
        rows.filter(({ volume }) => volume === 0),
        'clear of the water',
      ),
      ...warn(
        rows.filter(({ volume, waterplaneArea }) => volume > 0 && waterplaneArea === 0),
        'wholly under water',
      ),
    ],
  };
}
