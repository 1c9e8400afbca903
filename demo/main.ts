import type {} from '../src/index.js';
import { startEditor } from './editor.js';
import { fillGallery } from './gallery.js';
import { fillPhones } from './phones.js';
import { shopDiagram } from './shop.js';

const root = document.documentElement;
const themeSwitch = document.querySelector<HTMLButtonElement>('#theme')!;

function setDark(dark: boolean): void {
  // The diagrams are told nothing: they read the page.
  root.dataset.theme = dark ? 'dark' : 'light';
  themeSwitch.ariaPressed = String(dark);
}

const system = matchMedia('(prefers-color-scheme: dark)');
setDark(system.matches);
system.addEventListener('change', () => setDark(system.matches));
themeSwitch.addEventListener('click', () => setDark(root.dataset.theme !== 'dark'));

document.querySelector('#large')!.setAttribute('source', shopDiagram());
fillPhones();
startEditor();
fillGallery();
