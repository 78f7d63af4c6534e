import { Button } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import type { Job } from '../state/jobs.ts';

interface PaneProps {
  title: string;
  tools?: ReactNode;
  children: ReactNode;
}

/** A titled region that fills its space. */
export function Pane({ title, tools, children }: PaneProps): ReactElement {
  return (
    <section className="pane" aria-label={title}>
      <header>
        <h2>{title}</h2>
        {tools}
      </header>
      <div className="pane-body">{children}</div>
    </section>
  );
}

interface SplitProps {
  /** The sizes are remembered under this name. */
  id: string;
  vertical?: boolean;
  /** Of the second part, as `40%` or `300px`. */
  size: string;
  children: [ReactNode, ReactNode];
}

export function Split({ id, vertical, size, children: [first, second] }: SplitProps): ReactElement {
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({
    id,
    storage: localStorage,
    onlySaveAfterUserInteractions: true,
  });
  return (
    <Group
      orientation={vertical ? 'vertical' : 'horizontal'}
      defaultLayout={defaultLayout}
      onLayoutChanged={onLayoutChanged}
    >
      <Panel id={`${id}-first`} minSize="100px">
        {first}
      </Panel>
      <Separator className="separator" />
      <Panel id={`${id}-second`} minSize="100px" defaultSize={size}>
        {second}
      </Panel>
    </Group>
  );
}

export function Notice({ children }: { children: ReactNode }): ReactElement {
  return <div className="notice">{children}</div>;
}

export function Notes({ notes }: { notes: string[] }): ReactElement | null {
  if (notes.length === 0) return null;
  return (
    <ul className="notes">
      {notes.map((note) => (
        <li key={note}>{note}</li>
      ))}
    </ul>
  );
}

/** A job's result, dimmed while a newer one is being computed, or else why there is none. */
export function Result<Data>({
  job,
  children,
}: {
  job: Job<Data>;
  children: (data: Data) => ReactNode;
}): ReactElement {
  if (job.error) {
    return (
      <Notice>
        <p role="alert" className="refusal">
          {job.error}
        </p>
        <Button variant="default" onClick={job.retry}>
          Compute again
        </Button>
      </Notice>
    );
  }
  if (job.data === undefined) return <Notice>Computing…</Notice>;
  return (
    <div className="result" aria-busy={job.pending}>
      {children(job.data)}
    </div>
  );
}
