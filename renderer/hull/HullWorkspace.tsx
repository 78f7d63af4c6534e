import { Button } from '@mantine/core';
import { useMemo, useState, type ReactElement } from 'react';
import type { Bounds } from '../../shared/geometry/mesh.ts';
import { pointOffsetsSchema, type GridOffsets } from '../../shared/model/offsets.ts';
import { boatSchema } from '../../shared/model/project.ts';
import { formatValue } from '../../shared/reports/table.ts';
import { ProjectForm } from '../kit/Form.tsx';
import { Notes, Notice, Result, Split } from '../kit/Pane.tsx';
import type { CellPlace } from '../kit/SheetGrid.tsx';
import { InspectorGroup, NoHull, WorkspaceLayout } from '../kit/WorkspaceLayout.tsx';
import { api } from '../state/api.ts';
import { runCommand } from '../state/commands.ts';
import { useDialogs } from '../state/dialogs.ts';
import { useJob } from '../state/jobs.ts';
import { edit, type WorkspaceProps } from '../state/project.ts';
import { BodyPlan } from './BodyPlan.tsx';
import { offsetAt } from './offsets-sheet.ts';
import { OffsetsPane } from './OffsetsPane.tsx';

const EMPTY_TABLE: GridOffsets = {
  kind: 'grid',
  stations: [0, 1, 2, 3, 4],
  waterlines: [0, 0.5, 1],
  halfBreadths: Array.from({ length: 5 }, () => [null, null, null]),
  fairing: 'fair',
};

export function Extents({
  bounds: { min, max },
  volume,
}: {
  bounds: Bounds;
  volume: number;
}): ReactElement {
  return (
    <dl className="facts">
      {['Length', 'Beam', 'Depth'].map((label, axis) => (
        <div key={label}>
          <dt>
            {label}{' '}
            <small>
              {'xyz'[axis]} {formatValue(min[axis])} to {formatValue(max[axis])}
            </small>
          </dt>
          <dd>{formatValue(max[axis] - min[axis])} m</dd>
        </div>
      ))}
      <div>
        <dt>Enclosed volume</dt>
        <dd>{formatValue(volume)} m³</dd>
      </div>
    </dl>
  );
}

export function HullWorkspace({ project: { boat, hull } }: WorkspaceProps): ReactElement {
  const [place, setPlace] = useState<CellPlace>();
  const surface = useJob(hull && [hull.shape], (job) => api.jobs.hull.$post({ json: { job } }));
  const offsets = hull && hull.shape.kind !== 'mesh' ? hull.shape : undefined;
  const selected = useMemo(() => offsets && place && offsetAt(offsets, place), [offsets, place]);
  const staging = useMemo(() => ({ markers: { offset: selected } }), [selected]);
  const paste = (
    <Button variant="default" onClick={() => useDialogs.setState({ importing: { text: '' } })}>
      Paste offsets…
    </Button>
  );

  const inspector = (
    <>
      <InspectorGroup title="Boat">
        <ProjectForm
          path={['boat']}
          schema={boatSchema}
          value={boat}
          keys={['name', 'description', 'density', 'aftPerpendicular', 'forwardPerpendicular']}
          placeholders={{ aftPerpendicular: 'aft end', forwardPerpendicular: 'forward end' }}
        />
      </InspectorGroup>
      {hull && (
        <InspectorGroup title="Surface">
          {offsets && (
            <ProjectForm
              path={['hull', 'shape']}
              schema={pointOffsetsSchema}
              value={offsets}
              keys={['fairing']}
            />
          )}
          {offsets?.kind === 'points' && (
            <ProjectForm
              path={['hull', 'shape']}
              schema={pointOffsetsSchema}
              value={offsets}
              keys={['symmetry']}
            />
          )}
          <Result job={surface}>
            {(data) => (
              <>
                <Extents {...data} />
                <p className="aside">
                  Closed, with {data.triangles.toLocaleString('en')} triangles.
                </p>
                <Notes notes={data.notes} />
              </>
            )}
          </Result>
        </InspectorGroup>
      )}
      {hull && (
        <InspectorGroup title="Source">
          {hull.source && <p className="aside">{hull.source.file}</p>}
          <Notes notes={hull.source?.notes ?? []} />
          <div className="buttons">
            <Button variant="default" onClick={() => runCommand('importHull')}>
              Replace hull…
            </Button>
            {paste}
          </div>
        </InspectorGroup>
      )}
    </>
  );

  return (
    <WorkspaceLayout hull={hull} staging={staging} inspector={inspector}>
      {offsets ? (
        <Split id="offsets" size="45%">
          <OffsetsPane offsets={offsets} place={place} onFocus={setPlace} />
          <BodyPlan offsets={offsets} selected={selected} />
        </Split>
      ) : hull ? (
        <Notice>
          This hull is a mesh, so it has no offsets to edit. Its results are under Hydrostatics and
          Stability.
        </Notice>
      ) : (
        <NoHull>
          {paste}
          <Button
            variant="default"
            onClick={() =>
              void edit('New table of offsets', {
                op: 'replace',
                path: ['hull'],
                value: { shape: EMPTY_TABLE },
              })
            }
          >
            Type a table
          </Button>
        </NoHull>
      )}
    </WorkspaceLayout>
  );
}
