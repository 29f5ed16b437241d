// Keeps a page up with the folder, also across a restart of the server.
import {errorsOf, get, latest} from './api.js';
import {draw, h} from './dom.js';
import {sentence} from './parts.js';

const RETRY_PAUSE = 700;
// The server answers a poll within 20 s. A connection that it accepted while it was stopping may never be answered.
const POLL_TIMEOUT = 30000;

function showLost(errors) {
  draw(document.getElementById('connection'), errors.map((error) =>
    h('p.notice.bad', {}, sentence(error.message), ' ', sentence(error.remedy))));
}

function whenShown() {
  return new Promise((resolve) => document.hidden ?
      document.addEventListener('visibilitychange', resolve, {once: true}) : resolve());
}

/**
 * Calls back at the start, and whenever the folder or the rules have changed. Its argument says whether the server has
 * just come back. A hidden tab waits, since a browser gives all tabs together only six connections.
 */
export async function followFolder(changed) {
  let stamp = '';
  let lost = false;
  let waiting = null;
  document.addEventListener('visibilitychange', () => document.hidden && waiting?.abort());
  window.addEventListener('pagehide', () => waiting?.abort());
  for (;;) {
    waiting = new AbortController();
    const timer = setTimeout(() => waiting?.abort(), POLL_TIMEOUT);
    try {
      const answer = await get(`/ui/folder/changes?since=${stamp}`, waiting.signal);
      showLost([]);
      if (answer.stamp !== stamp) {
        stamp = answer.stamp;
        changed(lost);
      }
      lost = false;
    } catch (thrown) {
      if (!waiting.signal.aborted) {
        showLost(errorsOf(thrown));
        document.querySelector('h1')?.removeAttribute('aria-busy');
        stamp = '';
        lost = true;
      }
      await new Promise((resolve) => setTimeout(resolve, waiting.signal.aborted ? 0 : RETRY_PAUSE));
    }
    clearTimeout(timer);
    await whenShown();
  }
}

/**
 * Keeps `state.data` the same as what the server has at a path, with `state.faults` if that cannot be had. Gives a
 * function that does a piece of work after any that is under way, leaves what went wrong in `state.errors`, and reloads.
 */
export function mirror(path, state, redraw) {
  let working = 0;
  let queue = Promise.resolve();
  const reload = latest(0, async (current) => {
    try {
      Object.assign(state, {data: await get(path), faults: []});
    } catch (thrown) {
      if (!thrown.lost) {
        Object.assign(state, {data: null, faults: errorsOf(thrown)});
      }
    }
    state.busy = working > 0 || !current();
    redraw();
  });
  followFolder((isBack) => {
    state.errors = isBack ? [] : state.errors;
    reload();
  });
  return (work) => {
    working++;
    Object.assign(state, {busy: true, errors: [], status: ''});
    queue = queue.then(work).catch((thrown) => {
      state.errors = errorsOf(thrown);
    }).then(() => {
      working--;
      reload();
    });
    redraw();
  };
}
