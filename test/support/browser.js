import { findChromium } from '../../scripts/system.js';

/** Chromium starts processes for its address bar in every window, which nearly doubles the cost of a test. */
const COSTLY = 'WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,SpareRendererForSitePerProcess';
/** The flag replaces Playwright's own list, so what matters of that is repeated. */
const DISTURBING = [
  'AimEnabled,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,LensOverlay',
  'MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView,ThirdPartyStoragePartitioning,Translate',
];

export const launchOptions = {
  executablePath: findChromium(),
  args: ['--disable-gpu', '--disable-quic', '--no-first-run', `--disable-features=${COSTLY},${DISTURBING}`],
};
