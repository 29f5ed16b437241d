// Moves what Ventcheck 1.0 kept in the browser into the folder: a survey, loaded files, a register and one choice.
// Each is taken out of the browser only once the folder has it, and none replaces a file that is there.
import {post, postForFile} from './api.js';
import {forget, recall} from './kept.js';
import {count} from './parts.js';
import {asUpload} from './uploads.js';

const SURVEY = 'ventcheck.survey.1';
const CHOICES = 'ventcheck.check.1';
const STORE = 'uploads';

function settled(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function bring(files) {
  const {outcomes} = await post('/ui/folder/drop', {files, beside: true});
  return outcomes.filter((each) => each.file !== '');
}

async function moveUploads() {
  const opening = indexedDB.open('ventcheck', 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  const database = await settled(opening).catch(() => null);
  const store = (mode) => database.transaction(STORE, mode).objectStore(STORE);
  const kept = database && await settled(store('readonly').get('all'));
  if (!kept) {
    return [];
  }
  const moved = [...await bring(kept.files), ...kept.register ? await bring([kept.register]) : []];
  if (moved.length >= kept.files.length) {
    await settled(store('readwrite').delete('all'));
  }
  return moved;
}

async function moveSurvey() {
  const draft = recall(SURVEY);
  if (!draft?.tree) {
    return [];
  }
  const file = await postForFile('/ui/survey/file?format=yaml', draft);
  const moved = await bring([await asUpload(file.name, file)]);
  if (moved.length > 0) {
    forget(SURVEY);
  }
  return moved;
}

/** Gives a sentence on what was moved, or an empty one. */
export function moveIn() {
  return navigator.locks.request('ventcheck.moving', async () => {
    const moved = [...await moveUploads(), ...await moveSurvey()].filter((each) => each.result === 'added');
    const gwp = recall(CHOICES)?.gwp;
    if (gwp) {
      await post('/ui/folder/choose', {gwp});
    }
    forget(CHOICES);
    return moved.length === 0 ? '' : `The folder now has what this browser held: ${count(moved.length, 'file')}.`;
  });
}
