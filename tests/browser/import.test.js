// An imported form sends what its page did, as Chromium sees both.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { build, open, submit, write } from './harness.js';
import { jbml } from './programs.js';

const PAGE = `<!doctype html><meta charset="utf-8"><title>Order</title>
<form id="f" method="POST" enctype="multipart/form-data">
<input type="hidden" name="token" value="a&quot;\${b}"><input type="hidden" name="off" value="1" disabled>
<table><tr><td>Größe<td><input name="größe[x][]" value=" 1 "><td>Again<td><input name="größe[x][]" value="2">
<tr><td>No name<td><input value="kept back" required><td>Count<td><input type="number" name="n" value="3">
<tr><td><input type="checkbox" name="empty" value="" checked>Empty<td><input type="checkbox" name="on" checked>On
<tr><td><select name="box" size="3"><option>a<option>b</select><td><select name="bare"></select>
<td><select name="first"><option disabled>a<optgroup label="G"><option> b  c </optgroup></select></table>
<fieldset disabled><legend>Later</legend><input name="later" value="x"></fieldset>
<label><input type="radio" name="r" value="1">One</label><label><input type="radio" name="r" checked>Two</label>
<button type="submit" name="do" value="save">Save</button></form>
<textarea name="note" form="f">

two lines</textarea>`;

test('an imported form submits the same entries in the same encoding, with scripts on or off', async () => {
  const project = build((folder) => {
    write(folder, { 'out/original.html': PAGE });
    execFileSync(jbml, ['import', join(folder, 'out/original.html'), '--name', 'main', '--out', folder], { stdio: 'pipe' });
  });
  const sent = async (file, javaScriptEnabled) => {
    const page = await open(project.url(file), { javaScriptEnabled });
    return [await page.getAttribute('form', 'enctype'), (await submit(page)).sort()];
  };
  const original = await sent('original.html', false);
  assert.equal(original[1].length, 10);
  assert.deepEqual(await sent('main.html', false), original);
  assert.deepEqual(await sent('main.html', true), original);
});
