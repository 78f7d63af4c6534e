import { Progress } from '@mantine/core';
import type { ReactElement } from 'react';
import { cancelJob, useProgress } from '../state/jobs.ts';
import { useProjectState } from '../state/project.ts';

export function StatusBar(): ReactElement {
  const { open, unsaved } = useProjectState();
  const jobs = useProgress();
  const shares = Object.values(jobs);
  return (
    <footer className="statusbar">
      <span role="status">{open && (unsaved > 0 ? 'Saving…' : `Saved in ${open.path}`)}</span>
      {shares.length > 0 && (
        <>
          Computing
          <Progress aria-label="Computing" w={120} value={100 * Math.min(...shares)} />
          <button onClick={() => Object.keys(jobs).forEach(cancelJob)}>Cancel</button>
        </>
      )}
      {open && <span>x forward · y to port · z up · {open.project.boat.density} kg/m³</span>}
    </footer>
  );
}
