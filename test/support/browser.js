import { findChromium, which } from '../../scripts/system.js';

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

/** Work that no test looks at: a process for each service, frugal use of memory, a new compositor for each page. */
const THRIFTY = [
  '--in-process-gpu',
  '--js-flags=--no-flush-bytecode --min-semi-space-size=32 --initial-old-space-size=256 --single-threaded-gc',
  '--enable-features=NetworkServiceInProcess2',
  `--disable-features=${COSTLY},${DISTURBING},RenderDocument`,
];

/** For the specs. The headless shell is Chromium without its window, and costs less. */
export const specLaunchOptions = {
  executablePath: process.env.CHROMIUM_PATH || which('chromium-headless-shell') || findChromium(),
  args: [...launchOptions.args.slice(0, -1), ...THRIFTY],
};
