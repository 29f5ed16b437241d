// The policy page: the frame around the parameters, the files and the trials.
import {draw, h} from '../lib/dom.js';
import {followFolder} from '../lib/live.js';
import {button, count, quiet} from '../lib/parts.js';
import {fillCodeBox} from './code.js';
import {explained, filesView, placed, refusals, show} from './editor.js';
import {parametersView} from './parameters.js';
import {catchUp, conflicts, faults, save, start, state, undoDiscard} from './state.js';
import {casesView, impactView, recallFacilities} from './trials.js';

const TABS = [
  {id: 'parameters', title: 'Parameters', about: 'factors and limits', view: parametersView},
  {id: 'files', title: 'Files', about: 'rules, catalogue, cases', view: filesView},
  {id: 'cases', title: 'Cases', about: 'do they still pass?', view: casesView},
  {id: 'impact', title: 'Impact', about: 'on the folder\'s facilities', view: impactView},
];

/** What is known of the pack as it is now: the notice's colour, its headline, and any more words. */
function standing() {
  if (state.linting) {
    return [faults().length > 0 ? 'bad' : 'neutral', 'Checking the pack…'];
  } else if (state.unchecked.length > 0) {
    return ['doubt', 'The pack is not checked.', `${explained(state.unchecked[0])} `];
  } else if (state.lint.faults.length > 0) {
    return ['bad', `The pack has ${count(state.lint.faults.length, 'fault')}, and cannot be saved.`];
  }
  return faults().length > 0 ? ['bad', 'The pack went wrong when it was tried, and cannot be saved.'] : ['neutral', 'The pack loads.'];
}

function lintNotice() {
  const [first] = faults();
  const said = state.unchecked.length > 0 ? [] : [...state.lint?.faults ?? [], ...state.lint?.advice ?? []];
  const edited = Object.keys(state.edits);
  const unsaved = edited.length === 0 ? 'Nothing is unsaved.' : `Not saved yet: ${edited.join(', ')}.`;
  const [kind, headline, more] = standing();
  return [
    h('p.notice', {id: 'lint', class: kind, role: 'status', 'aria-busy': String(state.linting)},
        h('strong', {}, headline), ' ', more, unsaved,
        first && [' ', quiet('Go to the first fault', '', () => show(first.file, first.line))],
        edited.filter(conflicts).map((name) => [' ', quiet(`${name} has changed on disk.`, '', () => show(name, 0))])),
    location.hash !== '#files' && said.length > 0 && h('details.more', {startOpen: Boolean(first)},
        h('summary', {}, count(said.length, 'message'), ' from lint'), said.map((item) => placed(item, explained(item)))),
  ];
}

function discardNotice() {
  const undo = (name) => {
    undoDiscard(name);
    show(name, 0);
  };
  return h('div', {id: 'discarded', role: 'status'}, Object.keys(state.discarded).map((name) =>
    h('p.notice.neutral', {key: name}, `The edits to ${name} are discarded. `, quiet('Undo', `for ${name}`, () => undo(name)))));
}

function drawPage() {
  const tab = TABS.find((each) => location.hash === `#${each.id}`) ?? TABS[0];
  const title = state.lint?.rules ? `Rules of ${state.lint.rules}` : 'Edit rules';
  draw(document.getElementById('page'), [
    h('div.heading', {}, h('h1', {}, title), state.disk && h('div.toolbar', {},
        button('Save the pack', save, {id: 'save', class: 'primary', 'aria-busy': String(state.saving),
          disabled: state.saving || Object.keys(state.edits).length === 0}))),
    h('p.status', {id: 'status', role: 'status'},
        state.status || (state.disk && 'Edits are kept in this browser. Nothing is written until you save.')),
    h('div', {id: 'failures', role: 'alert'}, refusals(state.errors)),
    state.disk && [
      h('nav.steps', {'aria-label': 'Parts'}, TABS.map((each) =>
        h('a', {id: `tab.${each.id}`, href: `#${each.id}`, 'aria-current': each === tab && 'page'},
            each.title, h('small', {}, each.about)))),
      lintNotice(),
      discardNotice(),
      h('section', {key: tab.id}, h('h2.unseen', {}, tab.title), tab.view()),
    ],
  ]);
  fillCodeBox();
}

window.addEventListener('hashchange', drawPage);
start(drawPage).then(() => state.disk && followFolder(() => Promise.all([catchUp(), recallFacilities()])));
