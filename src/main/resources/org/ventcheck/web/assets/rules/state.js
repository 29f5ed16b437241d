// The pack as it is on disk, the edits that are not saved yet, and what lint makes of the two together.
import {EDIT_TOKEN, attempting, errorsOf, latest, post, postForFile} from '../lib/api.js';
import {NOT_KEPT, follow, keep, recall} from '../lib/kept.js';
import {count} from '../lib/parts.js';

export const state = {
  /** The `folder`, its `files` with the `sha` of each, and the `inherited` files of the packs that it extends. */
  disk: null,
  /** By file name: the new `text`, and as `base` the sha that the file had, which is empty for a new file. */
  edits: {},
  /** The edits that were discarded, in the same form, until the file is edited again. */
  discarded: {},
  /** Counts the changes, so that a result can tell whether it is of the newest. */
  version: 0,
  lint: null,
  linting: true,
  /** Why the pack could not be checked as it is now; empty if it was. */
  unchecked: [],
  /** What the last save was refused for, and the `version` that it tried. */
  refused: {version: -1, faults: []},
  saving: false,
  errors: [],
  status: '',
};

let redraw = () => {};

const draftKey = () => `ventcheck.rules.1 ${state.disk.folder}`;
const discardedKey = () => `ventcheck.rules.discarded.1 ${state.disk.folder}`;
const headers = () => ({'Authorization': `Bearer ${window.sessionStorage.getItem(EDIT_TOKEN)}`});

/** Asks the server about the pack with its unsaved edits. */
export function ask(what, more = {}) {
  return post(`/ui/rules/${what}`, {edits: state.edits, ...more}, headers());
}

export function askForFile(what, more) {
  return postForFile(`/ui/rules/${what}`, {edits: state.edits, ...more}, headers());
}

export function refresh() {
  redraw();
}

export const attempt = attempting(state, refresh);

const lintSoon = latest(500, async (current) => {
  try {
    const answer = await ask('lint', {needsWords: !state.lint?.words});
    if (current()) {
      // While the pack does not load, the last parameters and words that it had stay in use.
      state.lint = {...state.lint, ...answer};
      state.unchecked = [];
    }
  } catch (thrown) {
    state.unchecked = errorsOf(thrown);
  }
  state.linting = !current();
  redraw();
});

/** Lint's faults, or else those that Save found in the pack as it is now. */
export function faults() {
  const linted = state.unchecked.length > 0 ? [] : state.lint?.faults ?? [];
  return linted.length === 0 && state.refused.version === state.version ? state.refused.faults : linted;
}

function lint() {
  state.linting = true;
  lintSoon();
  redraw();
}

function changed() {
  state.version++;
  state.status = '';
  keep(discardedKey(), state.discarded);
  state.errors = keep(draftKey(), state.edits) ? [] : [NOT_KEPT];
  lint();
}

export function fileNames() {
  return Object.keys({...state.disk.files, ...state.edits}).sort();
}

export function textOf(name) {
  return (state.edits[name] ?? state.disk.files[name])?.text;
}

export function edit(name, text) {
  state.edits[name] = {base: state.edits[name]?.base ?? state.disk.files[name]?.sha ?? '', text};
  delete state.discarded[name];
  dropWhatIsSaved();
  changed();
}

function dropWhatIsSaved() {
  Object.keys(state.edits).filter((name) => state.edits[name].text === state.disk.files[name]?.text)
      .forEach((name) => delete state.edits[name]);
}

/** Drops a file's edits, with no way back. */
export function forgetEdits(name) {
  delete state.edits[name];
  changed();
}

export function discard(name) {
  state.discarded[name] = state.edits[name];
  forgetEdits(name);
}

export function undoDiscard(name) {
  state.edits[name] = state.discarded[name];
  delete state.discarded[name];
  dropWhatIsSaved();
  changed();
}

/** Whether the file has changed on disk since its editing began. */
export function conflicts(name) {
  return name in state.edits && state.edits[name].base !== (state.disk.files[name]?.sha ?? '');
}

export function overrule(name) {
  state.edits[name].base = state.disk.files[name]?.sha ?? '';
  changed();
}

async function reread() {
  const disk = await ask('open');
  const differs = JSON.stringify(disk) !== JSON.stringify(state.disk);
  state.disk = disk;
  if (differs || state.unchecked.length > 0) {
    dropWhatIsSaved();
    state.version++;
    lint();
  }
}

/** Looks whether the pack has changed on disk. A save that is under way does so by itself. */
export async function catchUp() {
  try {
    await (state.saving || reread());
  } catch (thrown) {
    state.unchecked = errorsOf(thrown);
    redraw();
  }
}

function savedWords(names, {cases, inherited, failed}) {
  const tried = cases + inherited === 0 ? 'The pack has no cases to try its rules on.' :
      `No rule went wrong on ${count(cases + inherited, 'case')}.`;
  const failing = failed === 0 ? '' : ` But ${count(failed, 'case')} of this pack did not give what was expected; see Cases.`;
  return `Saved: ${names.join(', ')}. ${tried}${failing}`;
}

async function saveEdits() {
  const names = Object.keys(state.edits);
  const {version} = state;
  let answer;
  try {
    answer = await ask('save');
  } catch (thrown) {
    // Without an answer there is no knowing how far the server came.
    state.status = thrown.status === 0 ? 'The save was not confirmed. Your edits are kept.' : 'Nothing is saved.';
    state.refused = {version, faults: errorsOf(thrown).filter((error) => error.file)};
    await reread().catch((lost) => {
      state.unchecked = errorsOf(lost);
    });
    throw thrown;
  }
  state.disk = answer.disk;
  // What was typed while the save ran is still to be saved.
  for (const name of names.filter((each) => each in state.edits)) {
    state.edits[name].base = state.disk.files[name].sha;
  }
  state.discarded = {};
  dropWhatIsSaved();
  changed();
  state.status = savedWords(names, answer);
}

export async function save() {
  if (state.saving || Object.keys(state.edits).length === 0) {
    return;
  }
  Object.assign(state, {saving: true, errors: [], status: 'Running the cases, and then saving…'});
  redraw();
  await attempt(() => saveEdits().finally(() => {
    state.saving = false;
  }));
}

export function start(drawPage) {
  redraw = drawPage;
  return attempt(async () => {
    await reread();
    state.edits = recall(draftKey()) ?? {};
    state.discarded = recall(discardedKey()) ?? {};
    dropWhatIsSaved();
    follow(draftKey(), (edits) => {
      Object.assign(state, {edits, discarded: recall(discardedKey()) ?? {}, version: state.version + 1});
      lint();
      catchUp();
    });
    window.addEventListener('focus', catchUp);
  });
}
