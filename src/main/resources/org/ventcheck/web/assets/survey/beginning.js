// The page that starts a survey. It asks for what the file is named by, and lists the surveys that there are.
import {get} from '../lib/api.js';
import {h} from '../lib/dom.js';
import {followFolder} from '../lib/live.js';
import {moveIn} from '../lib/moving.js';
import {labelled, options} from '../lib/parts.js';
import {surveyAddress} from '../lib/reports.js';
import {verdictBadges} from '../lib/standing.js';
import {begin} from './files.js';
import {setFacilityType} from './presence.js';
import {refresh, state} from './state.js';
import {mapping} from './tree.js';

const LISTED = 12;
const answers = {id: '', type: '', field: '', year: String(new Date().getFullYear() - 1)};
let files = [];

export function startBeginning() {
  followFolder(async () => {
    try {
      state.status = await moveIn() || state.status;
      state.catalogue = await get(`/ui/survey/catalogue?year=${answers.year}`);
      refresh();
      files = (await get('/ui/folder')).files.filter(({kind}) => kind === 'submission').sort((a, b) => b.year - a.year);
      state.faults = [];
    } catch (thrown) {
      state.faults = thrown.lost ? [] : thrown.errors ?? [];
    }
    refresh();
  });
}

function submit(event) {
  event.preventDefault();
  const fields = answers.field.trim();
  const facility = mapping({id: answers.id.trim(), ...(fields ? {fields} : {})});
  state.draft = {tree: mapping({format: '1', facility, year: answers.year.trim()})};
  setFacilityType(answers.type);
  const {tree} = state.draft;
  state.draft = null;
  begin(tree);
}

export function beginning() {
  const bound = (key) => ({id: `new.${key}`, required: true, value: answers[key], oninput: (event) => {
    answers[key] = event.target.value;
  }});
  return [
    h('form.card', {onsubmit: submit, 'aria-labelledby': 'new-title'},
        h('h2', {id: 'new-title'}, 'Start a new survey'),
        h('p.lead', {}, 'A survey covers one facility in one reporting year. It is a file in your folder, saved as you type.'),
        h('div.fields', {},
            labelled('new.id', 'Facility id', h('input', {...bound('id'), type: 'text', autocomplete: 'off'}),
                h('small', {}, 'The same in every year')),
            labelled('new.type', 'Kind of facility', h('select', bound('type'),
                options([{id: '', title: 'Choose…'}, ...state.catalogue.facilityTypes]))),
            labelled('new.year', 'Reporting year', h('input', {...bound('year'), type: 'text', autocomplete: 'off'})),
            labelled('new.field', 'Field (optional)', h('input', {...bound('field'), required: false, type: 'text', autocomplete: 'off'}),
                h('small', {}, 'For a rig that has one survey for each field'))),
        h('button.primary', {id: 'begin', type: 'submit'}, 'Start the survey')),
    files.length > 0 && h('section.card', {'aria-labelledby': 'old-title'},
        h('h2', {id: 'old-title'}, 'Go on with a survey'),
        h('ul.files', {id: 'surveys'}, files.slice(0, LISTED).map((file) => h('li', {key: file.file},
            h('span', {}, h('a', {href: surveyAddress(file.file)}, file.title ? `${file.title}, ${file.year}` : file.file)),
            h('span', {}, verdictBadges(file))))),
        files.length > LISTED && h('a', {href: '/'}, `All ${files.length} are on the first page`)),
  ];
}
