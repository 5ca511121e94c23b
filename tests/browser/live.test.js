import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { at, compile, errors, formFile, open, probeProgram, write } from './harness.js';

const controls = (word) => `<inputtext id="a" label="${word}"/><inputtext id="b" value="${word}"/>
  <radiogroup id="r"><option>x</option><option>y</option></radiogroup><datatable id="t"><inputtext id="q" label="Q"/></datatable>
  <tabs><tab id="one" label="One"/><tab id="two" label="Two"/></tabs><button id="send" label="Send"/>`;

test('a live preview reloads on an edit, keeps what was typed, and shows what a submit would send', async (t) => {
  const { folder } = compile(controls('Old'), { form: 'action="/elsewhere"' });
  const server = spawn(probeProgram, [folder, 'live'], { stdio: ['pipe', 'pipe', 'inherit'] });
  t.after(() => server.stdin.end());
  const lines = createInterface(server.stdout)[Symbol.asyncIterator]();
  const publish = async () => server.stdin.write('\n') && (await lines.next()).value;

  const page = await open(await publish());
  await page.getByLabel('Old').fill('typed');
  await page.check('[value=y]');
  await page.click('.jb-add');
  await page.keyboard.type('7');
  await page.getByRole('tab', { name: 'Two' }).click();
  for (const word of ['Newer', 'Newest']) {
    write(folder, { 'jf/jbml/main.jbml': formFile(controls(word), 'action="/elsewhere"') });
    await publish();
    await page.getByLabel(word).waitFor();
    await page.locator(at('two')).waitFor();
  }
  assert.deepEqual(await errors(page), []);
  await page.click(at('send'));
  const shown = await page.getByRole('dialog').locator('th,td').allTextContents();
  assert.deepEqual(shown, ['a', 'typed', 'b', 'Newest', 'r', 'y', 't[0][q]', '', 't[1][q]', '7']);
  await page.close();
});
