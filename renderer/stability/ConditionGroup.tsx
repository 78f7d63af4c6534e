import { NativeSelect } from '@mantine/core';
import { IconPlus, IconTrash } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { conditionSchema, newCondition, type Condition } from '../../shared/model/project.ts';
import { ProjectForm } from '../kit/Form.tsx';
import { Tool } from '../kit/TablePane.tsx';
import { InspectorGroup } from '../kit/WorkspaceLayout.tsx';
import { edit } from '../state/project.ts';

interface ConditionGroupProps {
  conditions: Condition[];
  index: number;
  onChoose: (id: string) => void;
}

export function ConditionGroup({ conditions, index, onChoose }: ConditionGroupProps): ReactElement {
  const condition = conditions.at(index);

  async function add(): Promise<void> {
    const fresh = newCondition(crypto.randomUUID(), `Condition ${conditions.length + 1}`);
    const value = { ...(condition ?? fresh), id: fresh.id, name: fresh.name };
    if (await edit('Add condition', { op: 'add', path: ['conditions', conditions.length], value }))
      onChoose(value.id);
  }

  const tools = (
    <>
      <NativeSelect
        aria-label="Condition"
        value={condition?.id}
        data={conditions.map(({ id, name }) => ({ value: id, label: name }))}
        onChange={(event) => onChoose(event.target.value)}
      />
      <Tool label="Add condition" icon={IconPlus} onClick={() => void add()} />
      <Tool
        label="Delete condition"
        icon={IconTrash}
        disabled={conditions.length < 2}
        onClick={() => void edit('Delete condition', { op: 'remove', path: ['conditions', index] })}
      />
    </>
  );
  return (
    <InspectorGroup title="Load" tools={tools}>
      {condition && (
        <ProjectForm
          key={condition.id}
          path={['conditions', index]}
          schema={conditionSchema}
          value={condition}
          keys={['name', 'mass', 'lcg', 'tcg', 'vcg']}
        />
      )}
    </InspectorGroup>
  );
}
