// Keeps the draft and its file the same. Answers are saved as they are typed, and the page follows a file that has
// changed elsewhere. Where both have changed, the user chooses.
import {errorsOf, get, latest, post} from '../lib/api.js';
import {forgetTyping} from '../lib/dom.js';
import {forget, guardLeaving, keep, recall} from '../lib/kept.js';
import {followFolder} from '../lib/live.js';
import {check, refresh, state} from './state.js';
import {isSame} from './tree.js';

/** Tells this page's saves from all others, so that the history may thin them. */
const WRITER = crypto.randomUUID();

export const saving = {
  /** The SHA-256 of the file as this page last saw it, and the `tree` that it then held. */
  sha: null,
  tree: null,
  /** The file as it is now, if that has changed while there are answers to save. */
  conflict: null,
  /** Why the file cannot be shown. */
  unopened: [],
  /** Why the last save failed. */
  refused: [],
  busy: true,
};

/** The tree of a save that got no answer. It may have been written all the same. */
let unanswered = null;
let turn = Promise.resolve();

export const isUnsaved = () => state.draft !== null && state.draft.tree !== saving.tree;

/** Answers that are not in the file yet are kept in the browser, in case the page is closed first. */
const unsavedKey = () => `ventcheck.unsaved.1 ${state.folder} ${state.file}`;

function forgetUnsaved() {
  if (recall(unsavedKey())?.writer === WRITER) {
    forget(unsavedKey());
  }
}

function keepUnsaved() {
  if (isUnsaved()) {
    keep(unsavedKey(), {writer: WRITER, sha: saving.sha, draft: state.draft, unanswered});
  } else {
    forgetUnsaved();
  }
}

/** Reading and writing take turns, so that a page never takes its own save for another's. */
function inTurn(work) {
  turn = turn.then(work).then(() => {
    saving.refused = [];
  }, (thrown) => {
    saving.refused = thrown.lost ? [] : errorsOf(thrown);
  }).then(refresh);
  return turn;
}

function adopt(disk) {
  Object.assign(saving, {sha: disk.sha, tree: disk.tree ?? null, conflict: null, unopened: disk.problems ?? []});
  Object.assign(state, {draft: disk.tree ? {tree: disk.tree, text: disk.text} : null, history: []});
  forgetTyping();
  forgetUnsaved();
}

async function write() {
  if (!isUnsaved() || saving.conflict) {
    return;
  }
  const {tree, text} = state.draft;
  try {
    const {sha} = await post('/ui/survey/save', {file: state.file, base: saving.sha, writer: WRITER, tree, text});
    Object.assign(saving, {sha, tree});
    unanswered = null;
  } catch (thrown) {
    unanswered = thrown.lost ? unanswered ?? tree : unanswered;
    if (thrown.status !== 409) {
      throw thrown;
    }
    await read();
  } finally {
    keepUnsaved();
  }
}

async function read() {
  const disk = await get(`/ui/survey?file=${encodeURIComponent(state.file)}`);
  if (state.folder && state.folder !== disk.folder) {
    location.reload();
    return;
  }
  const isFirst = !state.folder;
  Object.assign(state, {folder: disk.folder, editable: disk.editable});
  const left = isFirst && disk.editable && recall(unsavedKey());
  if (left) {
    state.draft = left.draft;
    saving.sha = left.sha;
    unanswered = left.unanswered;
    keepUnsaved();
  }
  if (disk.sha === saving.sha) {
    saving.conflict = null;
  } else if (!isUnsaved() || isSame(disk.tree, state.draft.tree)) {
    state.status = isFirst || isUnsaved() ? state.status : 'The file has changed elsewhere, and this page shows it as it is now.';
    adopt(disk);
  } else if (unanswered && isSame(disk.tree, unanswered)) {
    Object.assign(saving, {sha: disk.sha, tree: unanswered});
  } else {
    saving.conflict = disk;
  }
  if (state.draft) {
    check(0);
  }
  if (isUnsaved() && !saving.conflict) {
    saveSoon();
  }
}

const saveSoon = latest(120, async (current) => {
  await inTurn(write);
  saving.busy = !current();
  refresh();
});

const compare = latest(0, async () => {
  state.standing = await get(`/ui/folder/file?name=${encodeURIComponent(state.file)}`).catch(() => null);
  refresh();
});

const follow = latest(0, async () => {
  await inTurn(read);
  saving.busy = saving.busy && isUnsaved() && !saving.conflict && saving.refused.length === 0;
  refresh();
  compare();
});

export function changed() {
  saving.busy = true;
  keepUnsaved();
  saveSoon();
}

/** Waits until the answers are in the file, and tells whether they are. */
export async function saved() {
  await inTurn(write);
  return !isUnsaved();
}

/** Ends a conflict by writing this page's answers. What the file held becomes a version. */
export function keepMine() {
  Object.assign(saving, {sha: saving.conflict.sha, conflict: null});
  changed();
  refresh();
}

/** Ends a conflict by showing the file. Undo brings this page's answers back. */
export function takeTheirs() {
  const mine = state.draft;
  adopt(saving.conflict);
  Object.assign(state, {history: [mine], status: 'This page shows the file as it is now. Undo brings back your answers.'});
  if (state.draft) {
    check(0);
  }
  refresh();
}

export function startSaving() {
  guardLeaving(() => isUnsaved() && !saving.busy);
  followFolder((isBack) => {
    state.errors = isBack ? [] : state.errors;
    follow();
  });
}
