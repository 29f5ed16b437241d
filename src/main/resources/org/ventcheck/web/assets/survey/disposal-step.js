// Step 2: where each source's waste gas goes.
import {h} from '../lib/dom.js';
import {button, count, quiet} from '../lib/parts.js';
import {findings, focusOn, leftovers, nameInput, notes, select} from './controls.js';
import {destination, shares} from './destinations.js';
import {form} from './fields.js';
import {outages, periods} from './periods.js';
import {stepOf} from './places.js';
import {lookUp, outcome, renameReferences, sendsTo, sources} from './sources.js';
import {change, clear, has, put, state, text, value} from './state.js';
import {asText, freeName, idOf, items, keys, mapping, match, withKey} from './tree.js';
import {TITLES} from './words.js';

const outlets = () => keys(value(['outlets']));
const kindOf = (outlet) => lookUp(state.catalogue.outletKinds, text(['outlets', outlet, 'kind']));

export function disposalStep() {
  const asked = sources().filter((source) => !source.type?.always || source.type.measures ||
      ['to', 'measures', 'deduct'].some((key) => has([...source.path, key])));
  const natural = sources().filter((source) => !asked.includes(source));
  const add = () => {
    const index = outlets().length;
    change(() => put(['outlets', freeName('outlet', outlets())], mapping()));
    focusOn(['outlet-names', index]);
  };
  return [
    h('p.lead', {}, 'Say where each source\'s waste gas goes. Only what reaches the air has to be quantified.'),
    h('h3', {}, 'Outlets'),
    h('p.muted', {}, 'Name the flares and the vents that several sources share, if there are any.'),
    outlets().map(outlet),
    h('p', {}, button('Add an outlet', add)),
    h('h3', {}, 'Sources'),
    sources().length === 0 && h('p.muted', {}, 'No source is present yet. ', h('a', {href: '#survey'}, 'Go to the survey.')),
    asked.map(route),
    natural.length > 0 && h('details.more', {id: 'natural'},
        h('summary', {}, `${count(natural.length, 'source')} with no need of a destination`), natural.map(route)),
  ];
}

function outlet(name, index) {
  const path = ['outlets', name];
  const {outletKinds, attributes} = state.catalogue;
  const rename = (to) => {
    put(['outlets'], withKey(value(['outlets']), name, to));
    renameReferences('outlet', name, to);
  };
  const taken = [...outlets(), ...state.catalogue.destinations.map((term) => term.id)];
  return h('div.question', {key: index, id: idOf(path), role: 'group', 'aria-label': `Outlet ${name}`},
      h('div.fields', {},
          nameInput(['outlet-names', index], 'Name of the outlet', name, taken, rename),
          select([...path, 'kind'], TITLES.kind, outletKinds, {keepParent: true})),
      quiet('Remove', `the outlet ${name}`, () => change(() => clear(path))),
      h('div.wide', {}, has([...path, 'kind']) && notes(path)),
      h('div.fields.wide', {},
          form([...path, 'attributes'], attributes.outlet), leftovers(path, ['kind', 'outages', 'attributes'])),
      outages(path));
}

function route(source) {
  const at = (key) => [...source.path, key];
  const measuring = source.type?.measures || has(at('measures')) || has(at('deduct'));
  const fate = state.problems.length === 0 && outcome(source)?.fate;
  return h('div.question.route', {id: idOf(source.path), role: 'group', 'aria-label': source.id},
      h('div', {}, h('strong', {}, source.title), h('p.muted', {}, h('code', {}, source.id), fate && ` · ${fate}`)),
      h('div', {}, (!measuring || !source.type?.always || has(at('to'))) &&
          destination(at('to'), source.type?.always ? 'The air, by its nature' : 'Choose…'), measuring && meter(source)),
      h('div.wide', {},
          shares(at('to')),
          measuring && deductions(source),
          periods(source),
          findings((finding) => finding.source === source.id && stepOf(finding) === 'disposal')));
}

function meter(source) {
  const fitting = outlets().filter((id) => kindOf(id)?.id === source.type?.measures);
  return select([...source.path, 'measures'], TITLES.measures, fitting.map((id) => ({id, title: id})),
      {none: 'None'});
}

function deductions(source) {
  const path = [...source.path, 'deduct'];
  const deducted = items(value(path)).map(asText);
  const measured = text([...source.path, 'measures']);
  const senders = sources().filter((other) => measured && other !== source && sendsTo(other, measured))
      .map((other) => other.id);
  const offered = [...senders, ...deducted.filter((id) => match(id, senders) === undefined)];
  const tick = (id) => {
    const listed = match(id, deducted);
    const others = deducted.filter((each) => each !== listed);
    const now = listed === undefined ? [...deducted, id] : others;
    return h('label.tick', {key: id}, h('input', {
      type: 'checkbox', id: idOf([...path, id]), checked: listed !== undefined,
      onchange: () => change(() => put(path, now.length > 0 ? now : undefined)),
    }), id);
  };
  return offered.length > 0 && h('fieldset.nested', {id: idOf(path)},
      h('legend', {}, TITLES.deduct), offered.map(tick), notes(path));
}
