// What the pack does with its unsaved edits: its cases' results, and its impact on the folder's facilities.
import {download, errorsOf, get} from '../lib/api.js';
import {h} from '../lib/dom.js';
import {badge, button, count, labelled, options, picker, quiet} from '../lib/parts.js';
import {ACCEPTED, chosen, store, told} from '../lib/uploads.js';
import {explained, placed, refusals} from './editor.js';
import {ask, askForFile, attempt, refresh, state} from './state.js';

const AGAINST = [{id: 'parent', title: 'The pack in force'}, {id: 'saved', title: 'This pack as it is saved'}];

const trials = new Map();
const impact = {files: 0, folder: '', against: 'parent', asYear: '', changes: 0};

/** Shows a trial's result, and runs it first unless that was done for the same `stamp`. */
function trial(name, stamp, run, view) {
  if (trials.get(name)?.stamp !== stamp) {
    const mine = {stamp, result: null, errors: null};
    trials.set(name, mine);
    run().then((result) => Object.assign(mine, {result}), (thrown) => Object.assign(mine, {errors: errorsOf(thrown)}))
        .then(refresh);
  }
  const {result, errors} = trials.get(name);
  return h('div', {id: name, 'aria-busy': String(!result && !errors)},
      errors ? h('div', {role: 'alert'}, refusals(errors)) : result ? view(result) : h('p.muted', {role: 'status'}, 'Running the rules…'));
}

function caseItem(each, kind, word) {
  return h('li', {}, badge(kind, word), h('div', {},
      h('p', {}, h('strong', {}, each.name), each.rulesYear && ` (by the rules of ${each.rulesYear})`),
      each.mismatches.map((mismatch) =>
        placed(mismatch, `${mismatch.what}: expected ${mismatch.expected}, got ${mismatch.actual}`)),
      each.problems.map((problem) => placed(problem, explained(problem)))));
}

export function casesView() {
  return trial('cases', state.version, () => ask('test'), ({cases, unfired, inherited, changed}) => {
    const failed = cases.filter((each) => !each.passes);
    const passed = cases.filter((each) => each.passes);
    return [
      cases.length === 0 ?
          h('p.verdict.neutral', {}, h('strong', {}, 'This pack has no cases of its own'),
              'Add a file whose name ends in .cases.yaml.') :
          h('p.verdict', {class: failed.length > 0 ? 'bad' : 'good'},
              h('strong', {}, failed.length > 0 ? 'Not every case passes' : 'Every case passes'),
              `${count(cases.length, 'case')}: ${passed.length} passed, ${failed.length} failed`),
      h('ul.findings', {}, failed.map((each) => caseItem(each, 'bad', 'fails')),
          unfired.map((rule) => h('li', {}, badge('doubt', 'no case'), placed(rule, `No case fires the rule "${rule.name}".`)))),
      passed.length > 0 && h('details.more', {startOpen: passed.length < 10}, h('summary', {}, 'Cases that pass'),
          h('ul.findings', {}, passed.map((each) => caseItem(each, 'good', 'passes')))),
      inherited > 0 && [
        h('h3', {}, `Inherited cases that come out otherwise: ${changed.length} of ${inherited}`),
        h('p.muted', {}, 'These are not failures. They show what this pack changes.'),
        h('ul.findings', {}, changed.map((each) => caseItem(each, 'neutral', 'differs'))),
      ],
    ];
  });
}

function setImpact(more) {
  Object.assign(impact, more, {changes: impact.changes + 1});
  refresh();
}

/** The fleet's address changes whenever a file of the folder does. */
export async function recallFacilities() {
  const folder = await get('/ui/folder').catch(() => null);
  if (folder && folder.fleet.url !== impact.folder) {
    setImpact({files: folder.files.filter(({kind}) => kind === 'submission').length, folder: folder.fleet.url});
  }
}

export function impactView() {
  const request = {against: impact.against, asYear: impact.asYear};
  const add = (files) => attempt(async () => {
    state.status = told(await store(chosen(files)));
    await recallFacilities();
  });
  const save = (format) => attempt(async () =>
    download(`impact.${format.extension}`, await askForFile(`impact?format=${format.id}`, request)));
  const result = ({url, formats}) => [
    h('div.toolbar', {}, 'Download:', formats.map((format) => button(format.title, () => save(format))),
        h('a', {href: url, target: '_blank', rel: 'noopener'}, 'Open in a tab, to print')),
    h('iframe', {key: url, id: 'report', title: 'Impact of the change', src: url}),
  ];
  return [
    h('div.fields', {},
        labelled('against', 'Compare with', h('select', {id: 'against', value: impact.against,
          onchange: (event) => setImpact({against: event.target.value})}, options(AGAINST))),
        labelled('as-year', 'Apply the rules of the year', h('input', {id: 'as-year', type: 'text', value: request.asYear,
          placeholder: 'Each file\'s own', onchange: (event) => setImpact({asYear: event.target.value.trim()})}),
            h('small', {}, 'Empty for each file\'s own year')),
        h('div.field', {}, h('span', {}, h('a', {href: '/'}, count(impact.files, 'facility file')), ' in the folder'),
            picker('files', 'Add files', {multiple: true, accept: ACCEPTED}, add))),
    impact.asYear === '' && state.lint?.turning?.length > 0 && h('p.muted', {id: 'turning'},
        'Each file is judged by the rules of its own year, so a change from a later year does not show. ',
        state.lint.turning.map((year) => [quiet(`Apply the rules of ${year}`, '', () => setImpact({asYear: String(year)})), ' '])),
    impact.files === 0 ?
        h('p.muted', {}, 'Add facility files to see what the change does to them.') :
        trial('impact', `${state.version} ${impact.changes} ${request.asYear}`, () => ask('impact', request), result),
  ];
}
