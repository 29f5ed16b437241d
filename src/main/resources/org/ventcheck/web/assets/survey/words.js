// Puts what the check says of a file into the words of the form: a key becomes the title of its field.
import {sentence} from '../lib/parts.js';
import {isMark} from './marks.js';
import {asTyped, isAboutTwoReadings} from './numbers.js';
import {possibleInputs, sources} from './sources.js';
import {state, text, value} from './state.js';
import {keys as keysOf} from './tree.js';

/** The titles of the fields that no catalogue declares. */
export const TITLES = {
  'operating-hours': 'Time in operation',
  'as-of': 'Logs complete up to',
  'zone': 'Time zone',
  'revision': 'Revision',
  'year': 'Reporting year',
  'to': 'The gas goes to',
  'measures': 'Outlet that it measures',
  'deduct': 'Deduct from the meter, and quantify on their own',
  'method': 'Method',
  'approval': 'Reference of the approval',
  'evidence': 'Evidence for the method',
  'kind': 'Kind',
  'column': 'Column of the readings',
  'unit': 'Unit of the readings',
  'sampled': 'Sampled',
  'density': 'Density',
  'mole-percent': 'Per cent by mole',
  'mass-percent': 'Per cent by mass',
};

/** The same for the fields of a series, and of a period or an outage. Their keys are plain words elsewhere. */
export const SERIES_TITLES = {
  file: 'File', sheet: 'Sheet', time: 'Column of the time', quality: 'Column of the quality', good: 'Words for a good reading',
  step: 'Step', stamp: 'A row\'s time is', zone: 'Time zone of the export', where: 'Column that names the tag',
  header: 'Row of the headings', kind: 'Kind of readings', rollover: 'The counter starts again at', decimal: 'Decimal mark',
  missing: 'Numbers that stand for no reading',
};
export const SERIES_KINDS = [
  {id: 'regular', title: 'Rates or step totals'},
  {id: 'uneven-totals', title: 'Totals at uneven dates'},
  {id: 'counter', title: 'A running counter'},
  {id: 'held', title: 'Recorded values, held'},
  {id: 'interpolated', title: 'Recorded values, interpolated'},
];
const SPAN_TITLES = {'from': 'From', 'until': 'Until', 'in-service': 'In service'};

const flat = (fields) => fields.flatMap((field) => [field, ...flat(field.fields)]);
const quoted = (title) => `“${title}”`;

/** What a file lists under a key, the form asks in a step or with a button. */
const PLACES = {sources: 'Present', absent: 'Absent', outlets: 'Outlets', gases: 'Gases', claimed: 'Totals', facility: 'Facility'};
const ANSWERS = {true: 'Yes', false: 'No'};

const pairs = (terms) => terms.map(({id, title}) => [id, title]);

/** The titles of the fields that a problem or a finding may speak of, the nearest last. */
function titlesFor(item) {
  const {attributes, sections, methods} = state.catalogue;
  const [top, index] = item.path;
  const source = top === 'sources' ? sources()[index] : sources().find(({id}) => id === item.source);
  const own = source ? possibleInputs(source) : sections.filter(({id}) => id === top);
  const claims = top === 'claimed' || item.path.includes('claimed') ? state.catalogue.emissions.map(({id, title}) => [id, `Reported ${title}`]) : [];
  const facility = top === 'facility' || !source ? {id: 'Facility id', type: 'Kind of facility'} : {};
  const inTime = top === 'series' ? SERIES_TITLES : item.path.some((key) => key === 'periods' || key === 'outages') ? SPAN_TITLES : {};
  return new Map([
    ...pairs(flat([...methods.flatMap(({inputs}) => inputs), ...Object.values(attributes).flat()]).reverse()), ...pairs(sections),
    ...Object.entries({...PLACES, ...TITLES, ...facility}), ...pairs(flat(own).reverse()), ...claims,
    ...Object.entries(inTime),
  ]);
}

/** A key is known by its quotes, by a colon and a value after it, by 'under' before it, or by standing in a list of needs. */
function reworded(words, item) {
  const {methods, types, outletKinds} = state.catalogue;
  const titles = titlesFor(item);
  const choices = new Map([...pairs([...types, ...outletKinds, ...methods]), ...item.path[0] === 'series' ? pairs(SERIES_KINDS) : [], ...Object.entries(ANSWERS)]);
  const key = (id, otherwise = id) => titles.has(id) ? quoted(titles.get(id)) : otherwise;
  const keys = (list) => list.replace(/[\w-]+(\[\d+\])?(\.[\w-]+(\[\d+\])?)*/g, (path) => key(path.split('.').at(-1), path));
  const choice = (id) => choices.has(id) ? quoted(choices.get(id)) : id;
  const needs = (list) => list.replace(/([\w-]+)(?: \(([^)]*)\))?/g, (whole, id, inputs) =>
    methods.some((method) => method.id === id) ? choice(id) + (inputs ? ` (${keys(inputs)})` : '') : keys(whole));
  const isSource = (id) => sources().some((source) => source.id === id);
  const isSeries = (id) => keysOf(value(['series'])).includes(id);
  const isSection = (id) => state.catalogue.sections.some((section) => section.id === id);
  const example = (whole, start, id, answer) => titles.has(id) || id in SERIES_TITLES ?
    `${start} ${answer} for ${key(id, quoted(SERIES_TITLES[id]))}` : whole;
  return words.replace(/\bwhere: \{.*\}/, quoted(SERIES_TITLES.where))
      .replace(/\b(as in|or) (unit|zone|time|step|sheet|quality|header|rollover|decimal): ("[^"]*"|\d+ \w+|[\w/]+)/g, example)
      .replace(/\bremove in-service: false/, `choose Yes for ${quoted(SPAN_TITLES['in-service'])}`)
      .replace(/ under its attributes\b/, '').replace(/ under (the \w+)'s attributes\b/, ' for $1')
      .replace(/ under attributes\b/, ' under 3. Method')
      .replace(/\b[Ww]rite ([\w-]+): none\b/, (whole, id) => isSection(id) ? `tick “There were none” under ${key(id)}` : whole)
      .replace(/\bWrite none under\b/, 'Tick “There were none” under')
      .replace(/\b(no log|the section|under) ([a-z-]+(?:(?:, | or )[a-z-]+)*)/g, (whole, start, list) =>
        isSection(list.split(/[, ]/)[0]) ? `${start} ${list.replace(/[a-z-]+/g, (id) => isSection(id) ? key(id) : id)}` : whole)
      .replace(/^Add under data: /, 'Fill in: ').replace(/ under data\b/, '').replace(/ --([a-z]+)/g, ' a $1')
      .replace(/(one of: |Fill in: |\blacks |^give either )(.*?)(?=\.(?: |$)|, so |$)/, (whole, start, list) => start + needs(list))
      .replace(/\b(?:([Ww]rite|[Aa]dd) )?([a-z][\w-]*): ([\w-]+)/g, (whole, verb, id, answer) => titles.has(id) ?
        `${verb ? `${/^[A-Z]/.test(verb) ? 'C' : 'c'}hoose ` : ''}${choice(answer)} for ${key(id)}` : whole)
      .replace(/\b(method|chose|by) ([a-z]+)\b(?!-)/g, (whole, start, id) => methods.some((each) => each.id === id) ? `${start} ${choice(id)}` : whole)
      .replace(/'([\w.[\]-]+)'/g, (whole, path) => isSeries(path) ? whole : key(path.split('.').at(-1), whole))
      .replace(/\b(under|out of) (sources|absent|outlets|gases)\b/g, (whole, start, id) => `${start} ${key(id)}`)
      .replace(/(?<![\w.'“-])[a-z]+(-[a-z]+)+(?![\w'”-])/g, (id) => isSource(id) || isSeries(id) ? id : key(id, choice(id)));
}

export function findingWords(finding) {
  if (isMark(value(finding.path))) {
    return {message: reworded(finding.message, finding), remedy: 'Fill it in, or choose Leave blank.'};
  }
  return {message: reworded(finding.message, finding), remedy: reworded(finding.remedy, finding)};
}

export function problemWords(problem) {
  if (isAboutTwoReadings(problem)) {
    return {message: `${asTyped(text(problem.path))} can be read in two ways.`, remedy: 'Say under the field which you mean.'};
  }
  const missing = /^'([\w-]+)' is missing/.exec(problem.message);
  const remedy = missing ? `fill in '${missing[1]}'` : problem.remedy;
  return {message: sentence(reworded(problem.message, problem)), remedy: remedy && sentence(reworded(remedy, problem))};
}
