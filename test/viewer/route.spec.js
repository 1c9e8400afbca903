import { expect, tag, test } from '../support/test.js';
import { stageOf, wake } from './support.js';

const FAN = `flowchart TB
  hub --> a & b & c & d & e
  b --> deep
  hub --> deep
  alone`;

test('every branch of a wide fan can be reached, and so can a node with no edge', async ({ drawn, page }) => {
  const diagram = await drawn(tag(FAN));
  await diagram.locator('div.outline').waitFor({ state: 'attached' });
  await wake(diagram);
  const press = async (key) => {
    await page.keyboard.press(key);
    return diagram.evaluate(({ shadowRoot }) => shadowRoot.activeElement.dataset.node);
  };
  await stageOf(diagram).focus();
  expect(await press('Enter')).toBe('hub');
  const reached = new Set();
  for (const side of ['ArrowLeft', 'ArrowRight']) {
    await press('Home');
    reached.add(await press('ArrowDown'));
    for (let step = 0; step < 5; step++) reached.add(await press(side));
  }
  reached.delete('hub');
  expect([...reached].sort()).toEqual(['a', 'b', 'c', 'd', 'deep', 'e']);
  expect([await press('End'), await press('PageUp')]).toEqual(['alone', 'deep']);
});
