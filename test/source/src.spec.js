import { gzipSync } from 'node:zlib';
import { configure, expect, FLOW, settled, test } from '../support/test.js';
import { outcomeOf, scriptsOf } from './support.js';

const TEXT = 'flowchart LR\r\n  a[Café] --> b["🙂 Ωμέγα"]\r\n';
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0)).buffer);
const from = (src) => ({ html: `<mermaid-diagram src="${src}"></mermaid-diagram>` });
const answer = (status) => (_, response) => response.writeHead(status).end('No');
const refusal = (code, message) => ({
  status: 'error',
  error: { code, message: expect.stringMatching(message) },
});

test('every Unicode encoding is read, with or without its mark', async ({ open, page, site }) => {
  await open('');
  const clean = await outcomeOf(page, { source: TEXT });
  expect(clean.text).toContain('Ωμέγα');
  for (const text of [TEXT, `\ufeff${TEXT}`, `${TEXT}\x1a`]) {
    const wide = () => Buffer.from(text, 'utf16le');
    for (const bytes of [Buffer.from(text), wide(), wide().swap16(), utf32(text), utf32(text).swap32()]) {
      const src = site.put('/a.mmd', bytes, { 'content-type': 'text/plain; charset=iso-8859-1' });
      expect(await outcomeOf(page, from(src))).toEqual(clean);
    }
  }
});

test('a legacy encoding is read if it is declared, and else refused at its line', async ({
  open,
  page,
  site,
}) => {
  await open('');
  const file = (hex) =>
    Buffer.concat([Buffer.from('\nflowchart LR\na['), Buffer.from(hex, 'hex'), Buffer.from(']')]);
  for (const [charset, hex, word] of [
    ['ISO-8859-1', '436166e9', 'Café'],
    ['"windows-1251"', 'ece8f0', 'мир'],
    ['Shift_JIS', '93fa967b', '日本'],
  ]) {
    const declared = site.put('/a.mmd', file(hex), { 'content-type': `text/plain; charset=${charset}` });
    expect((await outcomeOf(page, from(declared))).text).toContain(word);
    const outcome = await outcomeOf(page, from(site.put('/a.mmd', file(hex))));
    expect(outcome).toMatchObject(refusal('src', /not valid UTF-8. Save it as UTF-8/));
    expect(outcome.error.line).toBe(3);
    await expect(page.locator('[part=source]')).toContainText('flowchart LR');
  }
});

test('a file that cannot be used gets a message that names the cause', async ({ open, page, site }) => {
  await open('');
  for (const [src, message] of [
    ['/missing.mmd', /missing\.mmd was not found \(HTTP 404\)/],
    [site.put('/private.mmd', answer(403)), /HTTP 403/],
    [site.put('/dropped.mmd', (request) => request.destroy()), /could not be fetched/],
    [site.put('/app.mmd', '\n<!DOCTYPE html><title>App</title>'), /HTML page/],
    [site.put('/sign-in.html', 'Please <b>sign in</b>'), /HTML page/],
    [site.put('/a.png', Buffer.from('89504e470d0a1a0a0000000d49', 'hex')), /not a text file/],
    [site.put('/empty.mmd', '\n'), /is empty/],
    ['javascript:void 0', /cannot use javascript:/],
    ['http://[', /not a valid URL/],
  ]) {
    expect.soft(await outcomeOf(page, from(src))).toMatchObject(refusal('src', message));
  }
});

test('a data URL, a base address and a wrong content type all work', async ({ open, page, site }) => {
  await open('', { head: '<base href="/docs/">' });
  site.put('/docs/a.mmd', FLOW, { 'content-type': 'text/html' });
  for (const src of ['a.mmd', `data:,${encodeURIComponent(FLOW)}`])
    expect((await outcomeOf(page, from(src))).text).toContain('Ship');
});

test('the size limit holds for a declared, an endless and a compressed body', async ({
  open,
  page,
  site,
}) => {
  await open('');
  await configure(page, { limits: { srcBytes: 2000 } });
  const long = FLOW.padEnd(5000);
  for (const src of [
    site.put('/declared.mmd', long, { 'content-length': long.length }),
    site.put('/endless.mmd', (_, response) => response.writeHead(200).write(long)),
    site.put('/packed.mmd', gzipSync(long), { 'content-encoding': 'gzip' }),
  ]) {
    expect(await outcomeOf(page, from(src))).toMatchObject(
      refusal('limit', /2000 bytes that limits\.srcBytes/),
    );
  }
});

test('a file that stalls times out, and can be tried again', async ({ open, page, site }) => {
  await open('');
  await configure(page, { limits: { srcTimeout: 100 } });
  for (const stall of [() => {}, (_, response) => response.writeHead(200).write(FLOW)]) {
    const outcome = await outcomeOf(page, from(site.put('/a.mmd', stall)));
    expect(outcome).toMatchObject(refusal('src', /100 ms that limits\.srcTimeout/));
  }
  await configure(page, { limits: { srcTimeout: Infinity } });
  site.put('/a.mmd', FLOW);
  await page.getByRole('button', { name: 'Try again' }).click();
  await settled(page.locator('mermaid-diagram'));
});

test('the engine downloads while the file is on its way', async ({ open, page, site }) => {
  await open(from(site.put('/a.mmd', () => {})).html);
  await expect.poll(async () => (await scriptsOf(page)).join()).toMatch(/engines/);
  await settled(page.locator('mermaid-diagram'), 'loading');
});

for (const [change, act] of [
  ['a new source', (host) => (host.source = 'pie')],
  ['removal', (host) => host.remove()],
]) {
  test(`${change} cancels a download`, async ({ open, site }) => {
    let state = 'not asked';
    site.put('/a.mmd', (_, response) => {
      state = 'open';
      response.on('close', () => (state = 'closed'));
    });
    const diagram = await open(from('/a.mmd').html);
    await expect.poll(() => state).toBe('open');
    await diagram.evaluate(act);
    await expect.poll(() => state, { timeout: 10_000 }).toBe('closed');
  });
}
