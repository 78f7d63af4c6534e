import { Button } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import type { Hull } from '../../shared/model/hull.ts';
import { runCommand } from '../state/commands.ts';
import { Notice, Split } from './Pane.tsx';
import type { Staging } from './viewport/scene.ts';
import { Viewport } from './viewport/Viewport.tsx';

interface WorkspaceLayoutProps {
  hull: Hull | null;
  staging: Staging;
  inspector: ReactNode;
  /** The results, under the 3D view. */
  children: ReactNode;
}

export function WorkspaceLayout({
  hull,
  staging,
  inspector,
  children,
}: WorkspaceLayoutProps): ReactElement {
  return (
    <Split id="inspector" size="300px">
      <Split id="results" vertical size="50%">
        <Viewport hull={hull} staging={staging} />
        {children}
      </Split>
      <aside className="inspector" aria-label="Inspector">
        {inspector}
      </aside>
    </Split>
  );
}

export function InspectorGroup({
  title,
  tools,
  children,
}: {
  title: string;
  tools?: ReactNode;
  children: ReactNode;
}): ReactElement {
  return (
    <section className="group" aria-label={title}>
      <header>
        <h2>{title}</h2>
        {tools}
      </header>
      {children}
    </section>
  );
}

export function NoHull({ children }: { children?: ReactNode }): ReactElement {
  return (
    <Notice>
      <p>This project has no hull yet. Start from a table of offsets or an STL file.</p>
      <Button onClick={() => runCommand('importHull')}>Import hull…</Button>
      {children}
    </Notice>
  );
}
