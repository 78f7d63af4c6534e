import { Button, Modal, Textarea } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactElement } from 'react';
import type { HullSource } from '../../electron/files/import-hull.ts';
import { importOptionsSchema, type ImportOptions } from '../../shared/model/import-options.ts';
import { Form } from '../kit/Form.tsx';
import { Notes, Result } from '../kit/Pane.tsx';
import { api } from '../state/api.ts';
import { useDialogs } from '../state/dialogs.ts';
import { runJob, useJob } from '../state/jobs.ts';
import { change } from '../state/project.ts';
import { Extents } from './HullWorkspace.tsx';

const close = (): void => useDialogs.setState({ importing: undefined });

/** Shows the size that a file comes to, and what was guessed, before it enters the project. */
export function ImportDialog({ source: given }: { source: HullSource }): ReactElement {
  const [typed, setTyped] = useState('');
  const [text] = useDebouncedValue(typed, 250);
  const [options, setOptions] = useState<ImportOptions>({});
  const [importing, setImporting] = useState(false);
  const path = 'path' in given ? given.path : undefined;
  const source = path ? { path } : { text };
  const preview = useJob(path || text ? [source, options] : null, (job) =>
    api.jobs.preview.$post({ json: { job, source, options } }),
  );

  async function accept(): Promise<void> {
    setImporting(true);
    await change(() => runJob((job) => api.jobs.import.$post({ json: { job, source, options } })));
    close();
  }

  return (
    <Modal
      opened
      onClose={close}
      title={path ? `Import ${path.split(/[\\/]/).pop()}` : 'Paste offsets'}
      size={480}
    >
      <div className="dialog">
        {!path && (
          <Textarea
            aria-label="Offsets"
            data-autofocus
            rows={8}
            size="xs"
            placeholder="Paste x, y, z points or a table of half-breadths, with its headings."
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
        )}
        <Form
          schema={importOptionsSchema}
          value={options}
          keys={
            /\.stl$/i.test(path ?? '') ? ['units', 'axes'] : ['units', 'axes', 'layout', 'decimal']
          }
          placeholders={{
            units: `Automatic${preview.data && !options.units ? `: ${preview.data.units}` : ''}`,
            axes: 'x,y,z',
            layout: 'Automatic',
            decimal: 'Automatic',
          }}
          onChange={(key, value) => void setOptions({ ...options, [key]: value })}
        />
        <p className="aside">
          Axes names the file’s axes that point forward, to port and up. If the bow is at −x, type
          -x,-y,z.
        </p>
        {(path || text) && (
          <Result job={preview}>
            {(data) => (
              <>
                <Extents {...data} />
                <Notes notes={data.notes} />
              </>
            )}
          </Result>
        )}
        <div className="buttons end">
          <Button variant="default" onClick={close}>
            Cancel
          </Button>
          <Button
            disabled={!preview.data || preview.pending || typed !== text}
            loading={importing}
            onClick={() => void accept()}
          >
            Import
          </Button>
        </div>
      </div>
    </Modal>
  );
}
