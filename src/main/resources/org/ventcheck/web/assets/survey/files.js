// Going from a survey to another file, and taking copies away.
import {Failure, attempting, download, post, postForFile, saveFrom} from '../lib/api.js';
import {leaveFor} from '../lib/kept.js';
import {surveyAddress} from '../lib/reports.js';
import {store, told} from '../lib/uploads.js';
import {saved} from './saving.js';
import {refresh, state} from './state.js';

const attempt = attempting(state, refresh);

async function requireSaved() {
  if (!await saved()) {
    throw new Failure([{message: 'your last answers are not in the file yet', remedy: 'try again when they are saved'}]);
  }
}

/** Puts files into the folder, and goes to the survey of the first that was taken. */
export function open(files) {
  return attempt(async () => {
    await saved();
    const outcomes = await store(await files);
    const taken = outcomes.find(({file}) => file !== '');
    const refused = outcomes.find(({problems}) => problems.length > 0);
    if (!taken && refused) {
      throw new Failure(refused.problems);
    }
    if (!taken) {
      state.status = told(outcomes);
      return;
    }
    leaveFor(outcomes.length > 1 ? '/' : surveyAddress(taken.targets[0]?.survey ?? taken.file), told(outcomes));
  });
}

/** Goes to the survey that a route makes, or to the one that the folder had already. */
function goTo(route, request, isNew) {
  return attempt(async () => {
    await requireSaved();
    const {file, existed} = await post(`/ui/survey/${route}`, request);
    leaveFor(surveyAddress(file), existed ? 'The folder had this survey already, so no new one is made.' : isNew);
  });
}

export function begin(tree) {
  return goTo('new', {tree}, '');
}

export function nextYear() {
  return goTo('next', {file: state.file},
      'This is the next year\'s survey. Fill in the marked amounts, and review the gases and shares that were kept.');
}

export function revise() {
  return goTo('revise', {file: state.file}, `This is the next revision. ${state.file} is left as it was.`);
}

export function save(extension) {
  return attempt(async () => {
    const file = await postForFile(`/ui/survey/file?format=${extension}`, {file: state.file, ...state.draft});
    download(file.name, file);
    state.status = `${file.name} is in your downloads.`;
  });
}

export function saveReport() {
  return attempt(async () => {
    await requireSaved();
    state.status = `${await saveFrom(`/ui/report?view=file&format=html&name=${encodeURIComponent(state.file)}`)} is in your downloads.`;
  });
}

export function saveZip() {
  return attempt(async () => {
    await requireSaved();
    state.status = `${await saveFrom(`/ui/survey/zip?file=${encodeURIComponent(state.file)}`)} is in your downloads.`;
  });
}
