// The operator's page: its steps, and the frame around them.
import {draw, h, reveal} from '../lib/dom.js';
import {takeMessage} from '../lib/kept.js';
import {button, failures, picker} from '../lib/parts.js';
import {fileAddress} from '../lib/reports.js';
import {leftOutNotice, registerNotice} from '../lib/standing.js';
import {ACCEPTED, acceptDrops, chosen} from '../lib/uploads.js';
import {beginning, startBeginning} from './beginning.js';
import {disposalStep} from './disposal-step.js';
import {takeFiles} from './drops.js';
import {facilityStep} from './facility-step.js';
import {nextYear, open, revise, save, saveZip} from './files.js';
import {namesFiles} from './keeping.js';
import {openRowsOn} from './logs.js';
import {marksWithin} from './marks.js';
import {methodStep} from './method-step.js';
import {panel, strip} from './panel.js';
import {elementOf, stepOf} from './places.js';
import {isAnswered} from './presence.js';
import {reviewStep} from './review-step.js';
import {changed, isUnsaved, keepMine, saving, startSaving, takeTheirs} from './saving.js';
import {sources} from './sources.js';
import {has, start, state, text, undo} from './state.js';
import {surveyStep} from './survey-step.js';

const STEPS = [
  {id: 'facility', title: 'Facility', view: facilityStep, progress: () => toFill('facility') || text(['year'])},
  {id: 'survey', title: '1. Survey', view: surveyStep, progress: () => {
    const asked = state.catalogue.types.filter((type) => type.surveyed);
    return `${asked.filter(isAnswered).length} of ${asked.length} answered`;
  }},
  {id: 'disposal', title: '2. Disposal', view: disposalStep, progress: () => {
    const asked = sources().filter((source) => !source.type?.always);
    return asked.length === 0 ? 'where the gas goes' : `${asked.filter((source) => has([...source.path, 'to'])).length} of ${asked.length} routed`;
  }},
  {id: 'method', title: '3. Method', view: methodStep, progress: () => {
    const emitting = Object.values(state.result?.sources ?? {}).filter((source) => source.emits);
    return toFill('method') || (emitting.length === 0 ? 'how much there is' :
        `${emitting.filter((source) => source.status !== 'unquantified').length} of ${emitting.length} settled`);
  }},
  {id: 'review', title: 'Totals', view: reviewStep, progress: () => toFill('review') || 'and further data'},
];

function toFill(step) {
  const marks = marksWithin([]).filter((path) => stepOf({path}) === step).length;
  return marks > 0 && `${marks} to fill in`;
}

function go(item) {
  history.pushState(null, '', `#${stepOf(item)}`);
  openRowsOn(item.path);
  drawPage();
  reveal(elementOf(item));
}

function toolbar() {
  const isWhole = state.result && state.problems.length === 0 && marksWithin([]).length === 0;
  return h('div.toolbar', {},
      picker('open', 'Open a file', {accept: ACCEPTED}, (files) => open(chosen(files))),
      state.file && h('a.button', {id: 'new', href: '/survey'}, 'New'),
      state.draft && [
        button('Next year', nextYear, {id: 'next-year', disabled: !isWhole,
          title: isWhole ? 'Make next year\'s survey from this one' : 'First complete this year\'s survey'}),
        button('Undo', undo, {id: 'undo', disabled: state.history.length === 0, 'data-repeats': true}),
        button('Download workbook', () => save('xlsx'), {id: 'save-xlsx'}),
        button('Download YAML', () => save('yaml'), {id: 'save-yaml'}),
        namesFiles(state.draft.tree) && button('Download zip', saveZip, {id: 'save-zip'}),
      ],
      state.file && h('a.button.primary', {id: 'to-report', href: fileAddress(state.file)}, 'Report and versions'));
}

function conflict() {
  return h('div.afloat', {role: 'alert'}, saving.conflict && h('div.notice.doubt', {id: 'conflict'},
      h('p', {}, h('strong', {}, `The file has been ${saving.conflict.sha ? 'changed' : 'removed'} elsewhere, so your last answers are not saved.`),
          saving.conflict.sha && ' If you keep them, the other version can still be brought back.'),
      h('div.toolbar', {}, button('Keep my answers', keepMine, {id: 'keep-mine'}),
          button('Take the file as it is', takeTheirs, {id: 'take-theirs'}))));
}

function notices() {
  const isZip = /\.zip$/i.test(state.file);
  return [
    saving.sha === '' && !state.draft && h('p.notice.doubt', {id: 'gone'}, 'This file is not in the folder. ',
        h('a', {href: fileAddress(state.file)}, 'See its earlier versions.')),
    state.draft && isZip && h('p.notice.neutral', {id: 'read-only'}, 'This file is in a zip. To change it, unpack the zip and add its files.'),
    state.draft && !state.editable && !isZip && h('div.notice.neutral', {id: 'read-only'},
        h('p', {}, 'Ventcheck never rewrites a workbook or a CSV file. Change it in Excel, and this page follows each time you save.'),
        h('p', {}, button('Go on in the form, as a new revision', revise, {id: 'revise'}))),
    state.standing && [registerNotice(state.standing.registerProblems), leftOutNotice(state.standing)],
  ];
}

function whereItIs() {
  if (!state.draft || !state.editable) {
    return state.file;
  }
  return isUnsaved() && !saving.busy ? `Your last answers are not in ${state.file} yet. This browser keeps them meanwhile.` :
      `Your answers are saved in ${state.file} as you type.`;
}

function steps() {
  const index = Math.max(0, STEPS.findIndex((step) => location.hash === `#${step.id}`));
  const [before, step, after] = [STEPS[index - 1], STEPS[index], STEPS[index + 1]];
  return [
    h('nav.steps', {'aria-label': 'Steps'}, STEPS.map((each) =>
      h('a', {id: `step.${each.id}`, href: `#${each.id}`, 'aria-current': each === step && 'step'},
          each.title, h('small', {}, each.progress())))),
    h('div.beside', {},
        h('div', {key: step.id},
            h('h2', {id: 'step-title', tabindex: '-1'}, step.title),
            h('fieldset.whole', {disabled: !state.editable, 'aria-labelledby': 'step-title'}, step.view()),
            h('div.toolbar.onward', {},
                before && h('a.button', {href: `#${before.id}`}, `Back to ${before.title.replace(/^\d\. /, '')}`),
                after && h('a.button.primary', {id: 'next', href: `#${after.id}`}, `On to ${after.title.replace(/^\d\. /, '')}`))),
        panel(go)),
    strip(() => reveal(document.getElementById('panel'))),
  ];
}

function drawPage() {
  const name = text(['facility', 'name']) || text(['facility', 'id']);
  const title = name ? `Survey of ${name}, ${text(['year'])}` : 'Guided survey';
  const failed = [...saving.unopened, ...saving.refused, ...state.faults, ...state.errors];
  const isAwaited = !state.catalogue && failed.length === 0 && saving.sha !== '';
  document.title = `${title} · Ventcheck`;
  draw(document.getElementById('page'), [
    h('div.heading', {id: 'desk', 'aria-busy': String(isAwaited)}, h('h1', {}, title), toolbar()),
    h('p.status', {id: 'saved'}, whereItIs()),
    h('p.status.afloat', {id: 'status', role: 'status'}, state.status),
    conflict(),
    h('div', {class: saving.refused.length > 0 && 'afloat'}, failures(failed)),
    notices(),
    state.catalogue && (state.file ? state.draft && steps() : beginning()),
  ]);
}

window.addEventListener('hashchange', () => {
  drawPage();
  window.scrollTo(0, 0);
  document.getElementById('step-title')?.focus({preventScroll: true});
});
state.status = takeMessage();
start(drawPage, changed);
acceptDrops(takeFiles);
if (state.file) {
  startSaving();
} else {
  startBeginning();
}
