// Step 3: how the gas that reaches the air is quantified.
import {h} from '../lib/dom.js';
import {badge, count} from '../lib/parts.js';
import {fieldsAndEarlierId, partOf} from './belonging.js';
import {findings, hasProblemWithin, input, leftovers, notes, select} from './controls.js';
import {claims, form, questions} from './fields.js';
import {gases} from './gases.js';
import {dismissAll, markCount, marksWithin} from './marks.js';
import {periods} from './periods.js';
import {stepOf} from './places.js';
import {series} from './series.js';
import {declaredMethod, lookUp, outcome, ownMethods, possibleInputs, sources} from './sources.js';
import {has, state, text, value} from './state.js';
import {fold, idOf, keys} from './tree.js';
import {TITLES} from './words.js';

const STATES = {'quantified': 'good', 'unquantified': 'bad'};

/** The sources that have had marks on this page. They stay in view when their last one is filled in. */
const marked = new Set();

/** The sources that reach the air, those that these draw on, and those with something to put right. */
function inView() {
  const emits = (source) => outcome(source)?.emits ?? true;
  const drawnOn = new Set(sources().filter(emits).flatMap((source) => possibleInputs(source)
      .filter((field) => field.kind === 'source').map((field) => fold(text([...source.path, 'data', field.id])))));
  sources().filter((source) => marksWithin(source.path).length > 0).forEach((source) => marked.add(source.id));
  return sources().filter((source) => emits(source) || drawnOn.has(fold(source.id)) || marked.has(source.id));
}

export function methodStep() {
  const emitting = inView();
  const rest = sources().filter((source) => !emitting.includes(source));
  const needsGas = emitting.some((source) => methodAsked(source)?.inputs.some((field) => field.kind === 'gas'));
  return [
    h('p.lead', {}, 'Give the data for each source whose gas reaches the air. ',
        'An amount may end in its uncertainty: 120\u00a0Sm3/h\u00a0±\u00a05\u00a0%.'),
    (needsGas || keys(value(['gases'])).length > 0) && gases(),
    series(),
    h('h3', {}, 'Sources to quantify'),
    emitting.length === 0 && h('p.muted', {}, 'No source sends gas to the air so far.'),
    emitting.map(card),
    rest.length > 0 && h('details.more', {id: 'unneeded'},
        h('summary', {}, `${count(rest.length, 'source')} with nothing to quantify`),
        h('p.muted', {}, 'Give their data only if another source\'s figure draws on them.'),
        rest.map(card)),
  ];
}

/** The declared method, or else the one of the type's that the data given so far fit best. */
function methodAsked(source) {
  const given = (method) => method.inputs.filter((field) => has([...source.path, 'data', field.id])).length;
  return declaredMethod(source) ??
      ownMethods(source).reduce((best, method) => !best || given(method) > given(best) ? method : best, null);
}

function card(source) {
  const at = (key) => [...source.path, key];
  const method = methodAsked(source);
  const own = ownMethods(source);
  const offered = [...own, ...state.catalogue.methods.filter((each) => each.anyType && !own.includes(each))];
  const inputs = (method?.inputs ?? [])
      .map((field) => source.type?.defaulted.includes(field.id) ? {...field, optional: true} : field);
  const further = possibleInputs(source).filter((field) =>
    has([...at('data'), field.id]) && !inputs.some((asked) => asked.id === field.id));
  const papers = [
    input(at('approval'), TITLES.approval, {optional: !method?.anyType}),
    input(at('evidence'), TITLES.evidence, {optional: true}),
  ];
  const extras = ['claimed', 'note', 'fields', 'was', ...method?.anyType ? [] : ['approval', 'evidence']];
  return h('section.card', {id: idOf(source.path), 'aria-label': source.id},
      h('div.heading', {}, h('h4', {}, source.title, ' ', h('code.muted', {}, source.id)), figure(source)),
      notes(source.path),
      h('div.fields', {id: idOf(at('data'))},
          select(at('method'), TITLES.method, offered, {wide: true, none: 'Let the rules choose',
            hint: method && (declaredMethod(source) ? method.cite : `Asking for: ${method.title} (${method.cite})`)}),
          questions(at('data'), [...inputs, ...further]),
          method?.anyType && papers,
          partOf(source),
          leftovers(at('data'), possibleInputs(source).map((field) => field.id)),
          form(at('attributes'), state.catalogue.attributes.source),
          leftovers(source.path, state.catalogue.sourceKeys)),
      notes(at('data')),
      dismissAll(source.path, source.id),
      periods(source, (period) => during(period, source, method, offered)),
      h('details.more', {startOpen: extras.some((key) => has(at(key)))},
          h('summary', {}, 'Reported figures, fields and notes'),
          h('div.fields', {id: idOf(at('claimed'))},
              claims(source.path), !method?.anyType && papers,
              fieldsAndEarlierId(source),
              input(at('note'), 'Note', {optional: true}))),
      findings((finding) => finding.source === source.id && stepOf(finding) === 'method'));
}

/** A period's own method and inputs. */
function during(period, source, usual, offered) {
  const data = [...period, 'data'];
  const method = lookUp(state.catalogue.methods, text([...period, 'method'])) ?? usual;
  const asked = method?.inputs ?? [];
  const further = possibleInputs(source).filter((field) => has([...data, field.id]) && !asked.some(({id}) => id === field.id));
  const inputs = [...asked, ...further].map((field) => ({...field, optional: true, when: null, unless: null}));
  return h('div.fields', {id: idOf(data)},
      select([...period, 'method'], TITLES.method, offered, {wide: true, none: 'As in the rest of the year'}),
      form(data, inputs));
}

function figure(source) {
  const result = outcome(source);
  if (hasProblemWithin(source.path)) {
    return badge('bad', 'to correct');
  }
  return markCount(source.path) || result && h('span.outcome', {class: state.problems.length > 0 && 'stale'},
      result.figure, ' ', badge(STATES[result.status] ?? 'neutral', result.status.replace('no-', 'no ')));
}
