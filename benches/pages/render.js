// Size, render time and accessibility of a form with N labelled, required text fields: ours, by hand, and three
// other form engines. docs/performance.md has the command and the results.
//
//   node render.js [--only jbml,form-js] [--sizes 20,200,1000] [--runs 5]
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { loadavg, tmpdir } from 'node:os';
import { dirname, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { TYPES, jbml, launch, repository } from '../../tests/browser/programs.js';

const { values: opt } = parseArgs({ options: {
  only: { type: 'string' },
  sizes: { type: 'string', default: '20,200,1000' },
  runs: { type: 'string', default: '5' },
} });
const sizes = opt.sizes.split(',').map(Number);
const AXE_AT = 20;
const here = dirname(fileURLToPath(import.meta.url));
const dep = (path) => readFileSync(join(here, 'node_modules', path));

// ---- Sites: each is a function from a file name to its content (or undefined).

const fields = (n, make) => Array.from({ length: n }, (_, i) => make(`f${i + 1}`, `Field ${i + 1}`));
const html = (head, body) => '<!doctype html><html lang="en"><head><meta charset="utf-8">' +
  `<meta name="viewport" content="width=device-width,initial-scale=1"><title>Form</title>${head}</head>` +
  `<body><main><h1>Form</h1>${body}</main></body></html>`;
const site = (assets, page) => (file) => /^\d+\.html$/.test(file) ? page(parseInt(file)) : assets[file];
const engine = (assets, boot) => site(assets, (n) => html(
  Object.keys(assets).map((f) =>
    f.endsWith('.css') ? `<link rel="stylesheet" href="${f}">` : `<script src="${f}"></script>`).join(''),
  `<div id="app"></div><script>const el=document.getElementById('app');${boot(n)}</script>`));
const json = JSON.stringify;

/** Compiles a form of each size, as a user would draw it: a column of fields and a button. */
function compiled() {
  const folder = mkdtempSync(join(tmpdir(), 'jbml-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  for (const n of sizes) {
    const inputs = fields(n, (id, label) => `<inputtext id="${id}" label="${label}" labelPosition="top" required="true"/>`);
    const file = join(folder, `${n}.jbml`);
    writeFileSync(file, `<jbml><jbform title="Form"><label label="Form" heading="1"/>${inputs.join('')}<button label="Submit"/></jbform></jbml>`);
    execFileSync(jbml, ['compile', '--out', join(folder, 'site'), file], { stdio: 'pipe' });
  }
  return (file) => (existsSync(join(folder, 'site', file)) ? readFileSync(join(folder, 'site', file)) : undefined);
}

const sites = {
  jbml: compiled(),

  static: site({}, (n) => html(
    '<style>body{font:16px sans-serif}label{display:block;margin-top:1em}input{padding:.4em}</style>',
    `<form>${fields(n, (id, label) =>
      `<div><label for="${id}">${label}</label><input id="${id}" name="${id}" required></div>`).join('')
    }<button>Submit</button></form>`)),

  surveyjs: engine({
    'survey.css': dep('survey-core/survey-core.fontless.min.css'),
    'core.js': dep('survey-core/survey.core.min.js'),
    'ui.js': dep('survey-js-ui/survey-js-ui.min.js'),
  }, (n) => `Survey.settings.lazyRender.enabled=false;new Survey.Model(${json({
    elements: fields(n, (name, title) => ({ type: 'text', name, title, isRequired: true })),
  })}).render(el)`),

  formio: engine({
    'bootstrap.css': dep('bootstrap/dist/css/bootstrap.min.css'),
    'formio.css': dep('@formio/js/dist/formio.form.min.css'),
    'formio.js': dep('@formio/js/dist/formio.form.min.js'),
  }, (n) => `Formio.createForm(el,${json({ components: [
    ...fields(n, (key, label) => ({ type: 'textfield', key, label, input: true, validate: { required: true } })),
    { type: 'button', action: 'submit', key: 'submit', label: 'Submit' },
  ] })})`),

  'form-js': engine({
    'form.css': dep('@bpmn-io/form-js-viewer/dist/assets/form-js.css'),
    // The package ships no browser bundle, so make the one a user would.
    'form.js': buildSync({
      stdin: { contents: "import {Form} from '@bpmn-io/form-js-viewer';window.Form=Form", resolveDir: here },
      bundle: true, minify: true, write: false,
    }).outputFiles[0].text,
  }, (n) => `new Form({container:el}).importSchema(${json({ type: 'default', components: [
    ...fields(n, (key, label) => ({ type: 'textfield', key, label, validate: { required: true } })),
    { type: 'button', action: 'submit', label: 'Submit' },
  ] })})`),
};

const names = [...new Set(['static', ...(opt.only?.split(',') ?? Object.keys(sites))])];
for (const name of names) if (!sites[name]) throw Error(`--only: unknown page ${name}`);

// ---- Loopback server. Bodies go uncompressed; gzip size is computed afterwards.

let served = new Map();
const server = createServer((req, res) => {
  const [, name, ...path] = new URL(req.url, origin).pathname.split('/');
  const file = path.join('/');
  const body = names.includes(name) ? sites[name](file) : undefined;
  if (body === undefined) return res.writeHead(404).end();
  served.set(file, body);
  res.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' }).end(body);
});
await new Promise((done) => server.listen(0, '127.0.0.1', done));
const origin = `http://127.0.0.1:${server.address().port}`;

// ---- Measurement.

// Runs in the page before its own scripts. Resolves with ms since navigation start.
function probe(n) {
  const inputs = document.getElementsByTagName('input');
  window.__count = () => [...inputs].filter((i) => i.type === 'text').length;
  window.__rendered = new Promise((resolve) => {
    const check = () => {
      if (inputs.length < n || window.__count() < n) return;
      if ([...document.querySelectorAll('link[rel=stylesheet]')].some((l) => !l.sheet) &&
        document.readyState !== 'complete') return; // an unstyled layout does not count
      observer.disconnect();
      document.documentElement.getBoundingClientRect(); // force style and layout
      resolve(performance.now());
    };
    const observer = new MutationObserver(check);
    observer.observe(document, { childList: true, subtree: true });
    document.addEventListener('load', check, true);
    addEventListener('load', check);
    setTimeout(resolve, 120_000, null);
  });
}

async function measure(browser, name, n, inspect) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, serviceWorkers: 'block' });
  const notes = new Set();
  await context.route((url) => url.origin !== origin, (route) => {
    notes.add(`blocked ${route.request().url()}`);
    return route.abort();
  });
  await context.routeWebSocket(/.*/, (socket) => socket.close());
  const page = await context.newPage();
  page.on('pageerror', (e) => notes.add(`error ${e.message}`));
  page.on('response', (r) => r.ok() || notes.add(`${r.status()} ${new URL(r.url()).pathname}`));
  await page.addInitScript(probe, n);
  const cdp = await context.newCDPSession(page);
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
  await page.waitForTimeout(700); // keep the new window's start-up out of the measurement
  served = new Map();
  await page.goto(`${origin}/${name}/${n}.html`, { timeout: 120_000 });
  const ms = await page.evaluate(() => window.__rendered);
  await page.waitForTimeout(500); // let deferred set-up run, so that it counts as CPU
  const count = await page.evaluate(() => window.__count());
  if (ms === null || count !== n) throw Error(`${name}: ${count} text inputs, expected ${n}. ${[...notes]}`);
  const { metrics } = await cdp.send('Performance.getMetrics');
  const result = { ms, cpu: 1000 * metrics.find((m) => m.name === 'TaskDuration').value };
  if (inspect) {
    result.files = Object.fromEntries([...served].map(([f, body]) => [f, gzipSync(body, { level: 9 }).length]));
    result.elements = await page.evaluate(() => document.querySelectorAll('*').length);
    result.notes = [...notes];
    if (n === AXE_AT) {
      await page.evaluate(readFileSync(join(repository, 'node_modules/axe-core/axe.min.js'), 'utf8'));
      result.axe = await page.evaluate(async () => (await axe.run()).violations
        .map((v) => ({ id: v.id, impact: v.impact, nodes: v.nodes.length })));
    }
  }
  await context.close();
  return result;
}

const browser = await launch();
const rows = sizes.flatMap((n) => names.map((name) => ({ name, n, ms: [], cpu: [] })));
try {
  await measure(browser, 'static', 20); // warm the browser process
  for (let run = 0; run < Number(opt.runs); run++) { // interleaved, so noise hits all pages alike
    for (const row of rows) {
      const { ms, cpu, ...once } = await measure(browser, row.name, row.n, run === 0);
      Object.assign(row, once);
      row.ms.push(ms);
      row.cpu.push(cpu);
    }
    console.error(`run ${run + 1}/${opt.runs}, load ${loadavg()[0]}`);
  }
} finally {
  await browser.close();
  server.close();
}

// ---- Report.

const median = (xs) => { const s = xs.toSorted((a, b) => a - b); return (s[s.length >> 1] + s[(s.length - 1) >> 1]) / 2; };
const int = Math.round;
console.log('| page | N | gzip bytes | render ms (min-max) | x static | CPU ms | x static | elements | axe violations |');
console.log('|---|--:|--:|--:|--:|--:|--:|--:|---|');
for (const r of rows) {
  const floor = rows.find((f) => f.name === 'static' && f.n === r.n);
  const ratio = (key) => (median(r[key]) / median(floor[key])).toFixed(1);
  console.log(`| ${[
    r.name, r.n, Object.values(r.files).reduce((a, b) => a + b),
    `${int(median(r.ms))} (${int(Math.min(...r.ms))}-${int(Math.max(...r.ms))})`, ratio('ms'),
    int(median(r.cpu)), ratio('cpu'), r.elements,
    r.axe ? r.axe.map((v) => `${v.id} (${v.impact}, ${v.nodes} nodes)`).join('; ') || 0 : '',
  ].join(' | ')} |`);
}
for (const r of rows) for (const note of r.notes) console.error(`${r.name} ${r.n}: ${note}`);
