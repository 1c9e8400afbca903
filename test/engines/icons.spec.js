import { createRequire } from 'node:module';
import { MODULE } from '../support/site.js';
import { ENGINES, expect, settled, tag, test, wordsOf } from '../support/test.js';

/** A real pack, cut down to the icons that are used: a whole one takes long to send and to parse. */
function packWith(name, ...used) {
  const pack = createRequire(import.meta.url)(`@iconify-json/${name}/icons.json`);
  return { ...pack, aliases: {}, icons: Object.fromEntries(used.map((icon) => [icon, pack.icons[icon]])) };
}

const headWith = (packs) => `<script type="module">
  import { configure } from '${MODULE}';
  const pack = (name) => async () => (${JSON.stringify(packs)})[name];
  configure({ icons: { 'fa6-solid': pack('fa6-solid'), logos: pack('logos'), unused: () => Promise.reject(window.wasted = true) } });
</script>`;

const WITH_ICONS = {
  'a label': ['flowchart LR\n  a[fa:fa-bell Ring]', 'fa6-solid', 'bell'],
  'an icon shape': ['flowchart LR\n  a@{ icon: "logos:redis", label: "Ring" }', 'logos', 'redis'],
  'a mindmap': ['mindmap\n  root((Top))\n    Ring\n    ::icon(fa fa-book)', 'fa6-solid', 'book'],
  'a shaped mindmap node': ['mindmap\n  Top\n    id["Ring"]\n    ::icon(logos:redis)', 'logos', 'redis'],
  'a kanban card': ['kanban\n  Todo\n    Ring\n    ::icon(fa fa-book)', 'fa6-solid', 'book'],
  'an architecture': ['architecture-beta\n  service a(logos:redis)[Ring]', 'logos', 'redis'],
};

for (const engine of ENGINES) {
  test(`${engine} draws icons from the site's packs, on screen and in exports`, async ({ page, drawn }) => {
    const packs = { 'fa6-solid': packWith('fa6-solid', 'bell', 'book'), logos: packWith('logos', 'redis') };
    const diagram = await drawn(tag('', `engine="${engine}"`), { head: headWith(packs) });
    for (const [name, [source, pack, icon]] of Object.entries(WITH_ICONS)) {
      const [outline] = / d="[^"]+"/.exec(packs[pack].icons[icon].body);
      await diagram.evaluate((element, source) => Object.assign(element, { source }).draw(), source);
      await expect(diagram.locator(`path[${outline}]`).first(), name).toBeVisible();
      expect((await wordsOf(diagram)).join(' '), name).toMatch(/^[^:]*Ring[^:]*$/);
      expect(
        await diagram.evaluate(async (element) => (await element.toBlob({ format: 'svg' })).text()),
        name,
      ).toContain(outline);
    }
    expect(await page.evaluate(() => window.wasted)).toBeUndefined();
  });

  test(`${engine} warns once about a pack that is not registered`, async ({ drawn, warnings }) => {
    const source = 'architecture-beta\n  service a(mdi:cat)[Cat]\n  service b(mdi:dog)[Dog]';
    await settled(await drawn(tag(source, `engine="${engine}"`).repeat(2)));
    expect(warnings).toEqual([expect.stringContaining("configure({ icons: { 'mdi':")]);
  });

  test(`${engine} draws maths`, async ({ drawn }) => {
    const diagram = await drawn(tag('flowchart LR\n  a["$$\\frac{1}{x^2}$$"] --> b', `engine="${engine}"`));
    await expect(diagram.locator('math mfrac')).toBeVisible();
  });
}
