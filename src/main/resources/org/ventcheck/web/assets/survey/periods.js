// What changes during the year: a source's periods, and an outlet's outages.
import {h} from '../lib/dom.js';
import {count} from '../lib/parts.js';
import {hasProblemWithin, input, leftovers, notes} from './controls.js';
import {destination, shares} from './destinations.js';
import {questions} from './fields.js';
import {log} from './logs.js';
import {has, value} from './state.js';
import {items} from './tree.js';

const OUTAGE = ['from', 'until', 'to', 'note'];
const PERIOD = [...OUTAGE, 'in-service', 'method', 'data'];
const IN_SERVICE = {id: 'in-service', kind: 'yes-no', title: 'In service', optional: true, or: []};

const columns = (ids) => ids.map((id) => ({id}));

function span(path, known, none, more) {
  const at = (key) => [...path, key];
  return [
    h('div.fields', {},
        input(at('from'), 'From', {hint: 'Like 2025-06-04. If blank, the year\'s start'}),
        input(at('until'), 'Until', {hint: 'This day is included. If blank, the year\'s end'}),
        destination(at('to'), none),
        more,
        input(at('note'), 'Note', {optional: true}),
        leftovers(path, known)),
    shares(at('to')),
  ];
}

function folded(path, empty, noun, content) {
  const rows = value(path);
  return h('details.more.wide', {startOpen: has(path) || hasProblemWithin(path)},
      h('summary', {}, Array.isArray(rows) ? count(items(rows).length, noun) : empty), content);
}

export function outages(outlet) {
  const path = [...outlet, 'outages'];
  return folded(path, 'Outages', 'outage', log(path, {title: `Outages of ${outlet[1]}`, noun: 'outage', optional: true,
    fields: columns(OUTAGE), row: (at) => span(at, OUTAGE, 'Choose…', null)}));
}

/** `data` draws a period's method and inputs, on the step that asks for them. */
export function periods(source, data = null) {
  const path = [...source.path, 'periods'];
  const row = (at) => [span(at, PERIOD, 'As in the rest of the year', questions(at, [IN_SERVICE])), data?.(at), data && notes([...at, 'data'])];
  return folded(path, 'Changes during the year', 'period', [
    h('p.muted', {}, 'Give only what differs in a period. The source\'s own answers hold for the rest.'),
    log(path, {title: `Periods of ${source.id}`, noun: 'period', optional: true, fields: columns(PERIOD), row}),
  ]);
}
