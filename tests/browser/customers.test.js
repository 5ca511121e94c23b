// The Rust API, through server/examples/customers.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { at, open } from './harness.js';
import { jbml } from './programs.js';

async function start(t, config) {
  const server = spawn(join(dirname(jbml), 'examples', 'customers'), [config, '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  t.after(() => server.kill());
  const ended = once(server, 'exit').then(() => []);
  const [url] = await Promise.race([once(createInterface(server.stdout), 'line'), ended]);
  assert.ok(url, 'the example did not start');
  return url;
}

const loading = (page, act) => Promise.all([page.waitForEvent('load'), act()]);
const values = (page, selector) => page.$$eval(selector, (inputs) => inputs.map((input) => input.value));

for (const config of ['ohtml-config.xml', 'ohtml-config-signals.xml']) {
  test(`a customer is picked from the list, edited and saved, with ${config}`, async (t) => {
    const page = await open(await start(t, config));
    assert.deepEqual(await values(page, at('family', 'input')), ['Thackeray', "O'Rourke", 'Halloran']);
    assert.ok(await page.isDisabled(at('open')));
    await page.check('[name="customers[0][picked]"]');
    await page.check('[name="customers[1][picked]"]');
    await loading(page, () => page.click(at('open')));
    assert.deepEqual(await values(page, '[name=given],[name=born],[name=state]'), ['Tomás', '1971-11-23', 'VIC']);

    await page.fill('[name=family]', '<b>Rourke</b>');
    await loading(page, () => page.fill('[name=postcode]', '7250'));
    assert.deepEqual(await values(page, '[name=family],[name=suburb],[name=state]'), ['<b>Rourke</b>', 'Launceston', 'TAS']);
    assert.ok(await page.isHidden(at('saved')));

    await page.fill('[name=email]', 'mei@example.com');
    await loading(page, () => page.click(at('save')));
    assert.equal(await page.innerText(at('problem')), 'Another customer has this email address.');

    await page.fill('[name=email]', 'rourke@example.com');
    await page.fill('[name=suburb]', 'Newstead');
    await loading(page, () => page.click(at('save')));
    assert.equal(await page.innerText(at('saved')), 'Tomás <b>Rourke</b> was saved.');
    assert.equal(await page.inputValue('[name=suburb]'), 'Newstead');
    assert.ok(await page.isHidden(at('problem')));

    await loading(page, () => page.click(at('back')));
    assert.deepEqual(await values(page, at('family', 'input')), ['Thackeray', '<b>Rourke</b>', 'Halloran']);
  });
}
