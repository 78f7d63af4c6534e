import { expect, it, onTestFinished } from 'vitest';
import { createHandler } from '../../../electron/api/handler.ts';
import { Workbench } from '../../../electron/api/workbench.ts';
import { userFolders } from '../../../electron/installation.ts';
import { scratch } from '../../support/program.ts';

/** The handler as the desktop shell calls it: on its own scheme, with no port. */
function desktop() {
  const bench = new Workbench(userFolders(scratch()), {
    pickFile: async ({ name }) => `/picked/${name}`,
    opened: () => undefined,
  });
  onTestFinished(() => bench.shutDown());
  const handler = createHandler(bench);
  const post = async (route, body) => {
    const init = {
      method: 'POST',
      body: JSON.stringify(body),
      headers: { 'Content-Type': 'application/json' },
    };
    return (await handler(new Request(`garboard://app/api/${route}`, init))).json();
  };
  return { handler, post };
}

it("serves the page and the shell's file dialog on the desktop scheme", async () => {
  const { handler, post } = desktop();
  const page = await handler(new Request('garboard://app/'));
  expect(page.headers.get('Content-Security-Policy')).toContain("default-src 'self'");
  expect(await page.text()).toContain('<title>Garboard</title>');
  expect(await post('files/pick', { mode: 'save', title: '', extensions: [], name: 'a' })).toEqual({
    path: '/picked/a',
  });
});

it('leaves the project as it was after a refused import, opening or stray edit', async () => {
  const { handler, post } = desktop();
  const first = await post('project/new', {});
  const before = await post('project/new', { sample: 'planing-boat' });
  const edit = {
    label: 'Rename',
    patches: [{ op: 'replace', path: ['boat', 'name'], value: 'Stray' }],
  };
  expect(
    (await post('jobs/import', { job: '1', source: { text: 'no offsets' }, options: {} })).error,
  ).toContain('No table of offsets');
  expect((await post('project/open', { path: `${first.open.path}.none` })).error).toContain(
    'no such file',
  );
  expect((await post('project/edit', { path: first.open.path, edit })).error).toContain(
    'another window',
  );
  expect(await (await handler(new Request('garboard://app/api/project'))).json()).toEqual(before);
});
