import assert from 'node:assert/strict';
import { test } from 'node:test';
import { drawing } from './drawings.js';
import { TEMPLATES, at, compile, focused, gallery, open, probe, template } from './harness.js';

const THEMES = ['', 'density="compact" font="serif"', 'density="roomy" font="mono"'];

/** Each control on show, with its box and its input's box from the corner where the form's reading starts. */
const measure = (page) =>
  page.evaluate(() => {
    const form = document.forms[0].getBoundingClientRect();
    const boxOf = (element) => {
      const box = element?.getBoundingClientRect();
      return box && [document.dir === 'rtl' ? form.right - box.right : box.x - form.x, box.y - form.y, box.width, box.height];
    };
    const shown = [...document.querySelectorAll('[data-jb-id]:not(.jb-datum,.jb-item)')].filter((e) => e.checkVisibility());
    const controls = shown.map((element) => ({
      id: element.dataset.jbId,
      box: boxOf(element),
      field: boxOf(element.querySelector(':scope>:is(.jb-input,.jb-combo,.jb-slider,.jb-options,.jb-rows)')),
      isLeaf: !element.querySelector('.jb-flow'),
    }));
    return { width: form.width, height: form.height, controls };
  });

async function assertAsPlanned(page, project, width, name) {
  await page.setViewportSize({ width, height: 900 });
  const [found, plan] = [await measure(page), probe(project, 'boxes', width)];
  assert.ok(found.controls.length > 3);
  const differs = (a, b) => a.some((value, index) => Math.abs(value - b[index]) > 1);
  const wrong = found.controls.flatMap((control) => {
    const planned = plan.controls.find(({ id }) => id === control.id);
    const parts = ['box', 'field'].filter((part) => control[part] && differs(control[part], planned[part]));
    return parts.map((part) => `${control.id} ${part} is ${control[part]}, not ${planned[part]}`);
  });
  assert.deepEqual(wrong.slice(0, 6), [], `${name} at ${width} px`);
  assert.ok(!differs([found.width, found.height], [plan.width, plan.height]), `${name}: ${found.height} high, not ${plan.height}`);
}

async function assertNoOverlap(page, name) {
  const leaves = (await measure(page)).controls.filter((control) => control.isLeaf);
  const meets = (a, b, axis) => a[axis] + 1 < b[axis] + b[axis + 2] && b[axis] + 1 < a[axis] + a[axis + 2];
  const pairs = leaves.flatMap((a, index) => leaves.slice(index + 1).map((b) => [a, b]));
  const overlaps = pairs.filter(([a, b]) => meets(a.box, b.box, 0) && meets(a.box, b.box, 1));
  assert.deepEqual(overlaps.map(([a, b]) => `${a.id} ${b.id}`), [], name);
  const spills = await page.$$eval(':is(.jb-field,.jb-text,.jb-flow,.jb-button,.jb-tab)', (boxes) =>
    boxes.filter((box) => box.scrollHeight > box.clientHeight + 2).map((box) => box.outerHTML.slice(0, 120)),
  );
  assert.deepEqual(spills, [], name);
}

const assertNoSidewaysScroll = async (page, name) =>
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), page.viewportSize().width, name);

test('every control is within a pixel of its box on the canvas, in every density', async () => {
  for (const theme of THEMES) {
    const project = gallery(theme);
    await assertAsPlanned(await open(project.url()), project, 1280, theme);
  }
});

test('templates are as drawn, and stack as the in-app preview shows them', async () => {
  for (const [name, file] of Object.entries(TEMPLATES)) {
    // In this typeface, text wraps just where the Plan allows for it to.
    const project = template(name, 'font="mono"');
    const page = await open(project.url(file));
    for (const width of [1280, 768, 360]) await assertAsPlanned(page, project, width, name);
  }
});

test('random drawings are within a pixel of the canvas, and fit a narrow phone', async () => {
  const page = await open('about:blank');
  for (let seed = 1; seed <= 30; seed++) {
    const project = compile(drawing(seed), { theme: THEMES[seed % 3] });
    await page.goto(project.url());
    await assertAsPlanned(page, project, 1280, `seed ${seed}`);
    await page.setViewportSize({ width: 320, height: 900 });
    await assertNoSidewaysScroll(page, `seed ${seed}`);
    await assertNoOverlap(page, `seed ${seed}`);
  }
});

test('random drawings stack on a tablet and a phone as the in-app preview shows them', async () => {
  const page = await open('about:blank');
  for (let seed = 101; seed <= 115; seed++) {
    const project = compile(drawing(seed, { brief: true }), { theme: THEMES[seed % 3], form: 'width="1100"' });
    await page.goto(project.url());
    for (const width of [768, 360]) await assertAsPlanned(page, project, width, `seed ${seed}`);
  }
});

test('a form in Arabic is the mirror of its Plan, wide and narrow', async () => {
  const whole = gallery('', 'ar');
  const page = await open(whole.url());
  assert.equal(await page.getAttribute('html', 'dir'), 'rtl');
  await assertAsPlanned(page, whole, 1280, 'gallery');
  for (let seed = 101; seed <= 104; seed++) {
    const project = compile(drawing(seed, { brief: true }), { locale: 'ar', form: 'width="1100"' });
    await page.goto(project.url());
    for (const width of [1280, 360]) await assertAsPlanned(page, project, width, `seed ${seed}`);
    await assertNoSidewaysScroll(page, `seed ${seed}`);
  }
});

test('errors push down what is below them, even where controls interlock', async () => {
  const page = await open('about:blank');
  for (let seed = 1; seed <= 12; seed++) {
    await page.goto(compile(drawing(seed, { apart: true })).url());
    const before = await measure(page);
    await page.evaluate(() => document.forms[0].requestSubmit());
    await page.$$eval('.jb-error', (errors) => errors.forEach((error) => error.append(' Again.'.repeat(40))));
    assert.ok((await measure(page)).height > before.height);
    await assertNoOverlap(page, `seed ${seed}`);
  }
});

test('errors, added rows and text at 200% overlap nothing, wide or narrow', async () => {
  const page = await open(gallery().url());
  await page.click('.jb-add');
  await page.click(at('send'));
  for (const size of ['100%', '130%', '200%']) {
    await page.evaluate((size) => (document.documentElement.style.fontSize = size), size);
    for (const width of [1280, 320]) {
      await page.setViewportSize({ width, height: 900 });
      await assertNoOverlap(page, `${size} at ${width} px`);
      await assertNoSidewaysScroll(page, `${size} at ${width} px`);
    }
  }
  assert.equal(await page.$eval('.jb-input', (input) => getComputedStyle(input).fontSize), '28px');
});

test('on a phone, controls stack in reading order and drawn labels stay with their inputs', async () => {
  const project = compile(`
    <inputtext id="d" left="300" top="24"/><inputtext id="b" left="0" top="24"/><inputtext id="f" left="80" top="90"/>
    <label id="c" label="Town" left="300" top="0"/><label id="a" label="Name" left="0" top="0"/>
    <label id="e" label="Code" left="0" top="98"/>`);
  const page = await open(project.url(), { width: 320 });
  const { controls } = await measure(page);
  assert.equal(controls.map(({ id }) => id).join(''), 'abcdef');
  assert.deepEqual(controls.map(({ box }) => box[1]), [20, 44, 96, 120, 172, 196]);
  for (const [label, name] of [['Name', 'b'], ['Town', 'd'], ['Code', 'f']]) {
    assert.equal(await page.getByLabel(label).getAttribute('name'), name);
  }
});

test("the author's tab order wins, and the rest follow in reading order", async () => {
  const project = compile(`<inputtext id="c" top="100"/><inputtext id="b" top="0"/><inputtext id="a" top="200" tabIndex="1"/>`);
  const page = await open(project.url());
  for (const name of 'abc') {
    await page.keyboard.press('Tab');
    assert.equal(await focused(page), name);
  }
});

test('of two controls that overlap, the later in the file is in front', async () => {
  const page = await open(compile('<button id="back" left="20" top="20" width="99"/><button id="front" left="0" top="0" width="99"/>').url());
  const { x, y } = await page.locator(at('back')).boundingBox();
  assert.equal(await page.evaluate(([x, y]) => document.elementFromPoint(x + 5, y + 5).dataset.jbId, [x, y]), 'front');
});
