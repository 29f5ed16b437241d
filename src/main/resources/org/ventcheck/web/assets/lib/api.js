// Calls to the workbench's server.

const TOKEN = 'ventcheck.folder-token';

/** Where the token of the link that opened the rule editor is kept, for this tab alone. */
export const EDIT_TOKEN = 'ventcheck.token';

/**
 * A call that failed. Each of its `errors` has a message and a remedy, and may have a place. It is `lost` if the server
 * is away or does not know this page, which the frame then says.
 */
export class Failure extends Error {
  constructor(errors, status = -1) {
    super(errors[0].message);
    this.errors = errors;
    this.status = status;
    this.lost = status === 0 || status === 403;
  }
}

/** Takes the token out of the address, and exchanges it for the folder's, which all tabs share. */
async function admit() {
  const token = /^#token=(.+)/.exec(location.hash)?.[1];
  if (token) {
    history.replaceState(null, '', location.pathname + location.search);
    if (location.pathname === '/rules') {
      window.sessionStorage.setItem(EDIT_TOKEN, token);
    }
    const response = await fetch('/ui/token', {headers: {'Authorization': `Bearer ${token}`}});
    if (response.ok) {
      window.localStorage.setItem(TOKEN, (await response.json()).token);
    }
  }
}

const admitted = admit().catch(() => {});

// A link with a token may differ from the open page's address in the fragment alone.
window.addEventListener('hashchange', () => location.hash.startsWith('#token=') && location.reload());

/** The errors to show for whatever was thrown. */
export function errorsOf(thrown) {
  return thrown instanceof Failure ? thrown.errors : [{message: String(thrown), remedy: 'try again'}];
}

/** Makes a function that does some work, leaves what went wrong in `state.errors`, and then draws the page. */
export function attempting(state, redraw) {
  return async (work) => {
    state.errors = [];
    try {
      await work();
    } catch (thrown) {
      state.errors = errorsOf(thrown);
    }
    redraw();
  };
}

async function call(path, options) {
  await admitted;
  const headers = {'Authorization': `Bearer ${window.localStorage.getItem(TOKEN)}`, ...options.headers};
  let response;
  let body;
  try {
    response = await fetch(path, {...options, headers});
    body = await response.blob();
  } catch (error) {
    throw new Failure([{message: 'Ventcheck does not answer', remedy: 'start it again, and this page goes on by itself'}], 0);
  }
  if (!response.ok) {
    const {errors} = await body.text().then(JSON.parse).catch(() => ({}));
    throw new Failure(errors ?? [{message: `the server answered ${response.status}`, remedy: 'try again'}], response.status);
  }
  const name = /filename\*=UTF-8''(.+)/.exec(response.headers.get('Content-Disposition'))?.[1];
  return new File([body], decodeURIComponent(name ?? ''), {type: body.type});
}

function send(path, body, headers) {
  return call(path, {method: 'POST', headers, body: body instanceof Blob ? body : JSON.stringify(body)});
}

/** Reads JSON into objects with no prototype, so that any key of a user's is safe. */
export function parse(text) {
  return JSON.parse(text, (key, value) =>
    value && typeof value === 'object' && !Array.isArray(value) ? Object.assign(Object.create(null), value) : value);
}

export async function get(path, signal = undefined) {
  return parse(await (await call(path, {signal})).text());
}

/** Posts a file as it is, or anything else as JSON, and gives the JSON that comes back. */
export async function post(path, body, headers = {}) {
  return parse(await (await send(path, body, headers)).text());
}

/** Gives the file that comes back, under the name that the server has for it. */
export function postForFile(path, body, headers = {}) {
  return send(path, body, headers);
}

/** Downloads the file at a path, and gives its name. */
export async function saveFrom(path) {
  const file = await call(path, {});
  download(file.name, file);
  return file.name;
}

/** Hands a file to the browser's downloads. */
export function download(name, blob) {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

/**
 * Wraps work that only the newest input needs. It runs after a pause, which a call may change, and never twice at
 * once. It is given a function that tells whether its input is still the newest.
 */
export function latest(pause, work) {
  let asked = 0;
  let timer = 0;
  let running = Promise.resolve();
  return (wait = pause) => {
    const mine = ++asked;
    const current = () => mine === asked;
    clearTimeout(timer);
    timer = setTimeout(() => {
      running = running.then(() => current() ? work(current) : null).catch(console.error);
    }, wait);
  };
}
