// Tables that are dropped on an open survey. Each fills in a missing file, replaces one, or becomes a new series.
import {attempting, get} from '../lib/api.js';
import {askChoice} from '../lib/dialog.js';
import {count} from '../lib/parts.js';
import {focusOn, problemsAt} from './controls.js';
import {stripUnit} from './export-preview.js';
import {open} from './files.js';
import {findReferences, getFileName, isTable, keepFile, namedFiles} from './keeping.js';
import {earlier, isMark} from './marks.js';
import {saved} from './saving.js';
import {addSeries, seriesNames, setExportFile, suggestSeries, uploadExport} from './series.js';
import {change, put, refresh, state, text, value} from './state.js';
import {fold, isMapping, keys, mapping} from './tree.js';

const attempt = attempting(state, refresh);

const isSeries = (path) => path[0] === 'series';

/** The file that a `file` key names, or that it named before Next year blanked it. */
const getNamedFile = (path) => isMark(value(path)) ? earlier(path).was.replace(/ in \d{4}$/, '') : text(path);

const isMissing = (path) => text(path) === '' || isMark(value(path)) ||
    problemsAt(path).some(({message}) => message.includes('there is no file'));

async function linkFile(paths, name, blob) {
  const {file} = paths.some(isSeries) ? await uploadExport(name, blob) : await keepFile('log', name, blob);
  setExportFile(paths, file);
  state.status = `The survey now reads ${file}.`;
}

/** Whether the table with `headings` has the columns that are read from the file at `path`. */
async function hasSameColumns(path, headings) {
  if (isSeries(path)) {
    return headings.includes(stripUnit(text([...path.slice(0, -1), 'column'])));
  }
  const query = new URLSearchParams({file: state.file, name: text(path), sheet: text([...path.slice(0, -1), 'sheet'])});
  const {columns} = await get(`/ui/survey/export?${query}`).catch(() => ({columns: []}));
  return columns.length > 0 && columns.every(({name}) => headings.includes(stripUnit(name)));
}

/** The paths of the lists in `content` whose rows have no key that is not among `headings`. */
function findLists(content, path, headings) {
  if (typeof content !== 'object') {
    return [];
  }
  const isList = Array.isArray(content);
  const fits = (row) => isMapping(row) && keys(row).length > 0 && keys(row).every((key) => headings.includes(fold(key)));
  return isList && content.length > 0 && content.every(fits) ? [path] :
    Object.entries(content).flatMap(([key, inner]) => findLists(inner, [...path, isList ? Number(key) : key], headings));
}

/** A choice for each file or list that the table could be a new version of, judged by its name and its headings. */
async function findReplacements(name, blob, columns) {
  const headings = columns.map((column) => stripUnit(column.name));
  const stripNumber = (file) => getFileName(file).replace(/[-_ ]\(?\d+\)?(?=\.\w+$)/, '');
  const choices = new Map();
  for (const path of namedFiles(value([]))) {
    const file = getNamedFile(path);
    if (!choices.has(file) && (stripNumber(file) === stripNumber(name) || await hasSameColumns(path, headings))) {
      const paths = file === '' ? [path] : findReferences(text(path));
      const readers = paths.map((each) => isSeries(each) ? `the series ${each[1]}` : `the log ${each.at(-2)}`).join(' and ');
      const title = isMissing(path) ? `Use it for ${readers}` : `Replace ${file} in ${readers}`;
      choices.set(file, {title, isSameName: getFileName(file) === getFileName(name), apply: () => linkFile(paths, name, blob)});
    }
  }
  const replaceList = async (path) => {
    const {file} = await keepFile('log', name, blob);
    change(() => put(path, mapping({file})));
    state.status = `The rows are read from ${file}. Undo brings back those from before.`;
  };
  const describe = (path) => path[0] === 'sources' && path.length > 2 ?
    `${path.at(-1)} of ${text([...path.slice(0, 2), 'id']) || text([...path.slice(0, 2), 'type'])}` : path.slice(-2).join(' ');
  return [
    ...[...choices.values()].sort((one, other) => other.isSameName - one.isSameName),
    ...findLists(value([]), [], headings).map((path) =>
      ({title: `Replace the ${count(value(path).length, 'row')} under ${describe(path)}`, apply: () => replaceList(path)})),
  ];
}

function showSeries(name, status) {
  if (location.hash !== '#method') {
    history.pushState(null, '', '#method');
  }
  state.status = status;
  refresh();
  focusOn(['series', name]);
}

async function addAsSeries(name, blob) {
  const preview = await uploadExport(name, blob);
  showSeries(addSeries(suggestSeries(preview)), `${name} is kept as ${preview.file}. Check its columns.`);
}

/** `inspection` is the server's answer about the table, which is not stored yet. */
async function takeTable(name, blob, inspection) {
  const missing = namedFiles(value([])).filter((path) => isMissing(path) && getFileName(getNamedFile(path)) === getFileName(name));
  if (new Set(missing.map(getNamedFile)).size === 1) {
    await linkFile(missing, name, blob);
    return;
  }
  const reader = inspection.identical.flatMap(findReferences)[0];
  if (reader && isSeries(reader) && seriesNames().includes(reader[1])) {
    showSeries(reader[1], `The series ${reader[1]} reads this file already.`);
  } else if (reader) {
    state.status = `The survey reads this file already, as ${text(reader)}.`;
  } else {
    const replacements = await findReplacements(name, blob, inspection.columns);
    refresh();
    const addition = {title: 'Add it as a new series', apply: () => addAsSeries(name, blob)};
    const choice = replacements.length === 0 ? addition : await askChoice(`What is ${name} for?`,
        'It is like something that the survey has. A file that is replaced stays in the folder, and Undo goes back to it.',
        [...replacements, addition]);
    await choice?.apply();
  }
}

/** Takes dropped files. Anything but a table is opened as a facility file. */
export async function takeFiles(promised) {
  const files = await promised;
  if (!state.draft || !state.editable || files.length === 0 || !files.every(({name, blob}) => blob && isTable(name))) {
    return open(files);
  }
  return attempt(async () => {
    for (const [index, {name, blob}] of files.entries()) {
      await saved();
      const inspection = await uploadExport(name, blob, 'inspect');
      if (inspection.isSurvey) {
        return open(files.slice(index));
      }
      await takeTable(name, blob, inspection);
    }
    return undefined;
  });
}
