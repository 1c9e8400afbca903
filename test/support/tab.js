/**
 * A browser tab that serves one test after another. A new renderer costs several times as much as a
 * navigation, and starts with no compiled script.
 */
import { BLANK } from './site.js';

/** The events that Playwright itself listens for. */
const OWN_EVENTS = ['close', 'crash'];
const NO_MEDIA = { media: null, colorScheme: null, reducedMotion: null, forcedColors: null, contrast: null };

/** Calls whose effect cannot be taken back: the tab is closed after a test that made one. */
const LASTING = {
  page: ['addLocatorHandler', 'routeWebSocket', 'setDefaultTimeout', 'setExtraHTTPHeaders'],
  context: ['addCookies', 'newPage', 'setDefaultTimeout', 'setExtraHTTPHeaders', 'setOffline'],
  clock: ['install', 'pauseAt', 'setFixedTime', 'setSystemTime'],
};

/** Shows `listener` the result and the arguments of each call of these methods. */
function watch(object, methods, listener) {
  for (const name of methods) {
    const method = object[name];
    object[name] = function (...args) {
      const result = method.apply(this, args);
      listener(result, ...args);
      return result;
    };
  }
}

const ignore = () => {};

/** A body that is still being read when its page goes away fails only a test that waits for it. */
let excuseUnreadBodies = (response) => {
  watch(Object.getPrototypeOf(response), ['body', 'json', 'text'], (body) => body.catch(ignore));
  excuseUnreadBodies = ignore;
};

function forgetStorage() {
  window.name = '';
  localStorage.clear();
  sessionStorage.clear();
}

export class Tab {
  #undo = [];
  #isSpent = false;

  /** Playwright gives a new context the options of the running test. */
  static async open(browser) {
    const context = await browser.newContext();
    const page = await context.newPage();
    return new Tab(context, page, await context.newCDPSession(page));
  }

  constructor(context, page, session) {
    Object.assign(this, { context, page, session });
    const undo = (methods, object, step) =>
      watch(object, methods, (...call) => this.#undo.push(() => step(...call)));
    for (const object of [page, context])
      undo(['addInitScript', 'exposeBinding', 'exposeFunction'], object, async (it) => (await it).dispose());
    undo(['newCDPSession'], context, async (it) => (await it).detach().catch(ignore));
    undo(['grantPermissions'], context, () => context.clearPermissions());
    undo(['down'], page.keyboard, (_, key) => page.keyboard.up(key));
    undo(['down'], page.mouse, (_, options) => page.mouse.up(options));
    for (const [name, object] of Object.entries({ page, context, clock: context.clock }))
      watch(object, LASTING[name], () => (this.#isSpent = true));
    page.once('response', (response) => excuseUnreadBodies(response));
  }

  /** Gives the tab a test's window size and media features. */
  async prepare({ viewport, ...media }) {
    await Promise.all([
      this.page.setViewportSize(viewport),
      this.page.emulateMedia({ ...NO_MEDIA, ...media }),
    ]);
  }

  /** Stops a test's listeners and routes, so that one which is still at work cannot fail the next test. */
  async silence() {
    for (const object of [this.page, this.context]) {
      const events = object.eventNames().filter((name) => !OWN_EVENTS.includes(name));
      for (const name of events) await object.removeAllListeners(name, { behavior: 'ignoreErrors' });
      if (!this.page.isClosed()) await object.unrouteAll({ behavior: 'ignoreErrors' });
    }
  }

  /** Takes back all that a test did but for the cached scripts. Returns false if that cannot be done. */
  async reset(origin) {
    const { page, context, session } = this;
    if (this.#isSpent || page.isClosed() || context.pages().length > 1) return false;
    for (const step of this.#undo.splice(0)) await step();
    await page.goto(origin + BLANK, { waitUntil: 'commit' });
    await Promise.all([
      page.mouse.move(-1, -1),
      session.send('Runtime.evaluate', { expression: `(${forgetStorage})()` }),
      session.send('Storage.clearDataForOrigin', {
        origin,
        storageTypes: 'cookies,indexeddb,cache_storage,service_workers',
      }),
    ]);
    await session.send('Page.resetNavigationHistory');
    return true;
  }
}
