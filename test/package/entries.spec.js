import { readFileSync } from 'node:fs';
import { MODULE, ROOT } from '../support/site.js';
import { expect, test } from '../support/test.js';

const API = ['MermaidDiagram', 'configure', 'drawAll', 'enhance'];

test('the module exports only its API, and needs one further file', async ({ page, open }) => {
  const scripts = [];
  page.on('request', (request) => request.resourceType() === 'script' && scripts.push(request.url()));
  await open('');
  expect(await page.evaluate(async (url) => Object.keys(await import(url)), MODULE)).toEqual(API);
  expect(scripts.length).toBeLessThanOrEqual(2);
});

test('the manifest names the attributes and members that the element has', async ({ page, open }) => {
  const [element] = JSON.parse(readFileSync(`${ROOT}/custom-elements.json`, 'utf8')).modules[0].declarations;
  await open('');
  const real = await page.evaluate((tagName) => {
    const { observedAttributes, prototype } = customElements.get(tagName);
    const own = Object.getOwnPropertyNames(prototype);
    return { observedAttributes, members: own.filter((name) => !(name in Object.getPrototypeOf(prototype))) };
  }, element.tagName);
  const names = (list) => list.map(({ name }) => name).sort();
  expect(names(element.attributes)).toEqual(real.observedAttributes.sort());
  expect(names(element.members)).toEqual(real.members.sort());
});
