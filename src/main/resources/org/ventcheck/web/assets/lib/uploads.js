// Files that the user drops or chooses, on their way into the folder. Each is a `name` and a `blob`.
import {Failure, post} from './api.js';
import {askChoice} from './dialog.js';
import {count, picker} from './parts.js';

const MEGABYTE = 1024 * 1024;
const FILE_LIMIT = 20;
/** A drop is sent in parts of at most so many megabytes. */
const PART = 25;
const HIDDEN = /(^|\/)(\.|~\$|__MACOSX\/|(Thumbs\.db|desktop\.ini)$)/;

export const ACCEPTED = '.yaml,.yml,.json,.xlsx,.xlsm,.csv,.tsv,.zip';

/** A file as the server takes it: its name, and its bytes in Base64. */
export async function asUpload(name, blob) {
  if (blob.size > FILE_LIMIT * MEGABYTE) {
    throw new Failure([{place: name, message: `the file is larger than the limit of ${FILE_LIMIT} MB`,
      remedy: 'remove what is not facility data'}]);
  }
  const reader = new FileReader();
  const url = await new Promise((resolve, reject) => {
    reader.onload = () => resolve(reader.result);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(new Blob([blob]));
  });
  return {name, size: blob.size, content: blob.size === 0 ? '' : url.slice(url.indexOf(',') + 1)};
}

/** Puts files into the folder, and gives what became of each. It asks about those whose destination the server left open. */
export async function store(named) {
  const outcomes = await upload(named, [], {});
  const decided = outcomes.filter(({result}) => result !== 'undecided');
  const undecided = outcomes.filter(({result}) => result === 'undecided');
  const targets = Object.create(null);
  for (const outcome of undecided.filter((each) => each.targets.length > 0)) {
    targets[outcome.offered] = (await askForTarget(outcome))?.id ?? '';
  }
  const pending = named.filter(({name}) => undecided.some(({offered}) => offered === name));
  return Object.values(targets).some(Boolean) ? upload(pending, decided, targets) : outcomes;
}

const describeSurvey = ({label}) => `${label.title}, ${label.version.year}`;

function askForTarget({offered, targets}) {
  const [first] = targets;
  if (first.path === first.survey) {
    return askChoice(`Replace the survey with ${offered}?`,
        `It has the facility, year and revision of ${first.survey}, and cannot be changed in the form.`,
        [{id: first.id, title: `Replace ${first.survey}`}], 'Keep the survey', true);
  }
  // Several surveys may read one file.
  const getDestination = (target) => target.action === 'supply' ? target.id : target.path;
  const choices = [...new Set(targets.map(getDestination))].map((destination) => {
    const group = targets.filter((target) => getDestination(target) === destination);
    const [{id, action, path}] = group;
    const surveys = [...new Set(group.map(describeSurvey))].join(' and ');
    return {id, title: action === 'replace' ? `Replace ${path} of ${surveys}` : `Give it to ${surveys}, which waits for ${path}`};
  });
  return askChoice(`Which survey is ${offered} for?`,
      'If it is for none of these, cancel, open its survey and drop it there. A file that is replaced can be brought back.',
      choices, 'Cancel', first.action === 'replace');
}

/** Gives the `earlier` outcomes and those of the files. One that cannot be sent goes by its name and size alone. */
async function upload(named, earlier, targets) {
  const outcomes = [...earlier];
  let files = [];
  let bytes = 0;
  const send = async () => {
    outcomes.push(...(await post('/ui/folder/drop', {files, targets, with: outcomes.map(({file}) => file)})).outcomes);
    files = [];
    bytes = 0;
  };
  for (const {name, blob} of named) {
    const file = await asUpload(name, blob).catch(() => ({name, size: blob?.size ?? 0}));
    const size = file.content ? file.size : 0;
    if (bytes + size > PART * MEGABYTE) {
      await send();
    }
    files.push(file);
    bytes += size;
  }
  await send();
  return outcomes;
}

/** What became of a drop, in a few sentences. */
export function told(outcomes) {
  const that = (result) => outcomes.filter((each) => each.result === result);
  const some = (list) => list.length === 1 ? `${list[0].offered} is` : `${count(list.length, 'file')} are`;
  const [added, replaced, there, left, undecided] = ['added', 'replaced', 'already-there', 'not-taken', 'undecided'].map(that);
  return [
    outcomes.length === 0 && 'No file was among what you dropped.',
    added.length > 0 && `${some(added)} added${added.length === 1 && added[0].targets.length > 0 ? ` to ${describeSurvey(added[0].targets[0])}` : ''}.`,
    replaced.length === 1 && `${replaced[0].offered} replaces ${replaced[0].displaced}, which can be brought back.`,
    replaced.length > 1 && `${replaced.length} files replace earlier ones, which can be brought back.`,
    there.length > 0 && `${some(there)} in the folder already.`,
    left.length > 0 && `${some(left)} not taken.`,
    undecided.length > 0 && `${some(undecided)} left out, and nothing is replaced by ${undecided.length === 1 ? 'it' : 'them'}.`,
  ].filter(Boolean).join(' ');
}

export function chosen(files) {
  return files.map((blob) => ({name: blob.webkitRelativePath || blob.name, blob}))
      .filter(({name, blob}) => !blob.webkitRelativePath || !HIDDEN.test(name.slice(name.indexOf('/'))));
}

/** What was dropped. Folders are searched in depth, past hidden files and lock files. */
export async function dropped(transfer) {
  const items = [...transfer.items].filter((item) => item.kind === 'file')
      .map((item) => ({entry: item.webkitGetAsEntry(), blob: item.getAsFile()}));
  const found = await Promise.all(items.map(({entry, blob}) => entry?.isDirectory ? within(entry) : chosen([blob])));
  return found.flat();
}

async function within(folder) {
  const reader = folder.createReader();
  const more = () => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  const found = [];
  for (let entries = await more(); entries.length > 0; entries = await more()) {
    for (const entry of entries.filter((each) => !HIDDEN.test(each.name + (each.isDirectory ? '/' : '')))) {
      if (entry.isDirectory) {
        found.push(...await within(entry));
      } else {
        const blob = await new Promise((resolve) => entry.file(resolve, () => resolve(null)));
        found.push({name: entry.fullPath.slice(1), blob});
      }
    }
  }
  return found;
}

/** Lets files be dropped anywhere on the page. `take` gets a promise of them. */
export function acceptDrops(take) {
  const drag = (dragging) => (event) => {
    const carriesFiles = event.dataTransfer.types.includes('Files');
    if (carriesFiles) {
      event.preventDefault();
      document.body.classList.toggle('dragging', dragging);
    }
    return carriesFiles;
  };
  window.addEventListener('dragenter', drag(true));
  window.addEventListener('dragover', drag(true));
  window.addEventListener('dragleave', (event) => event.relatedTarget || drag(false)(event));
  window.addEventListener('drop', (event) => drag(false)(event) && take(dropped(event.dataTransfer)));
}

/** The buttons that choose files and a folder. `take` gets what was chosen. */
export function pickers(take) {
  return [
    picker('files', 'Add files', {multiple: true, accept: ACCEPTED}, (files) => take(chosen(files))),
    picker('folder', 'Add a folder', {webkitdirectory: true}, (files) => take(chosen(files))),
  ];
}
