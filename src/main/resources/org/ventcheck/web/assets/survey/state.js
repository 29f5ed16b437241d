// The survey that is being filled in, and what the server last made of it.
import {errorsOf, get, latest, post} from '../lib/api.js';
import {asText, isBlank, isMapping, keys, valueAt, withValue} from './tree.js';

const UNDO_STEPS = 100;

export const state = {
  /** The survey's name in the `folder`. It is empty on the page that starts a new one. */
  file: new URLSearchParams(location.search).get('file') ?? '',
  folder: '',
  editable: false,
  /** The file's `tree`, with the YAML `text` that it was opened from, if any. */
  draft: null,
  history: [],
  catalogue: null,
  /** Answers that cannot be read, each with its path. While there are any, `result` is of an earlier draft. */
  problems: [],
  result: null,
  /** How the saved file stands among the folder's others. */
  standing: null,
  checking: true,
  faults: [],
  errors: [],
  status: '',
};

let redraw = () => {};
let onChange = () => {};
let catalogueKey = null;
let lastTyped = null;

const checkSoon = latest(120, async (current) => {
  try {
    const answer = await post('/ui/survey/check', {file: state.file, tree: state.draft?.tree});
    const key = `${text(['year'])} ${answer.rules}`;
    if (key !== catalogueKey) {
      state.catalogue = await get(`/ui/survey/catalogue?year=${encodeURIComponent(text(['year']))}`);
      catalogueKey = key;
    }
    if (current()) {
      Object.assign(state, {problems: answer.problems, result: answer.result ?? state.result, faults: []});
    }
  } catch (thrown) {
    Object.assign(state, {faults: thrown.lost ? [] : errorsOf(thrown), problems: [], result: null});
  }
  state.checking = !current();
  redraw();
});

/** Checks the draft, after a pause for more typing unless another pause is given. */
export function check(pause = undefined) {
  state.checking = true;
  checkSoon(pause);
}

/** `changed` is called after every change that the user makes. */
export function start(drawPage, changed) {
  redraw = drawPage;
  onChange = changed;
}

export function refresh() {
  redraw();
}

export function value(path) {
  return valueAt(state.draft?.tree, path);
}

export function has(path) {
  return !isBlank(value(path));
}

export function text(path) {
  return asText(value(path)).trim();
}

/** Sets a value, or takes it out if it is undefined. Call it within change(). */
export function put(path, newValue) {
  if (newValue !== undefined || value(path) !== undefined) {
    state.draft = {...state.draft, tree: withValue(state.draft.tree, path, newValue)};
  }
}

/** Takes a value out, and with it the mappings that it leaves empty, short of a list's item. */
export function clear(path) {
  put(path, undefined);
  const above = path.slice(0, -1);
  if (typeof above.at(-1) === 'string' && isMapping(value(above)) && keys(value(above)).length === 0) {
    clear(above);
  }
}

/** Makes one change that can be undone. Typing on in one field, named by `typed`, adds to the same change. */
export function change(edit, typed = null) {
  if (typed === null || typed !== lastTyped || state.history.length === 0) {
    state.history = [...state.history.slice(-UNDO_STEPS), state.draft];
  }
  lastTyped = typed;
  state.status = '';
  edit();
  changed();
}

export function undo() {
  Object.assign(state, {draft: state.history.pop(), status: 'The last change is undone.'});
  lastTyped = null;
  changed();
}

function changed() {
  state.errors = [];
  onChange();
  check();
  redraw();
}
