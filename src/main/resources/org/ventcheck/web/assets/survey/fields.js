// Questions made from the catalogue's typed fields: a method's inputs, attributes and sections.
import {h} from '../lib/dom.js';
import {input, leftovers, select} from './controls.js';
import {log, nested} from './logs.js';
import {amountOrSeries} from './series.js';
import {sources} from './sources.js';
import {has, state, text, value} from './state.js';
import {fold, idOf, keys} from './tree.js';

const YES = ['true', 'yes', 'ja', 'sann'];
const NO = ['false', 'no', 'nei', 'usann'];

const named = (ids) => ids.map((id) => ({id, title: id}));
const saysYes = (path) => YES.includes(fold(text(path)));

/** The questions that the answers so far make relevant, and any that is answered already. */
export function questions(path, fields) {
  const at = (key) => [...path, key];
  const relevant = (field) => (!field.when || saysYes(at(field.when))) && !(field.unless && saysYes(at(field.unless)));
  const replaced = (field) => (field.or.length > 0 && has(at(field.or[0]))) ||
      fields.some((other) => other.or.includes(field.id) && has(at(other.id)));
  return fields.filter((field) => relevant(field) || has(at(field.id))).map((field) => {
    const disabled = replaced(field) && !has(at(field.id));
    const optional = field.optional && !fields.some((other) => other.or.includes(field.id));
    return question(at(field.id), field, disabled ? {disabled, hint: 'Not needed now'} : {optional});
  });
}

/** A mapping's questions, and whatever else it holds. */
export function form(path, fields) {
  return [questions(path, fields), leftovers(path, fields.map((field) => field.id))];
}

/** The operator's own figures under `claimed`. */
export function claims(owner) {
  const path = [...owner, 'claimed'];
  const {emissions} = state.catalogue;
  return [
    emissions.map((gas) => input([...path, gas.id], `Reported ${gas.title}`, {unit: 't', optional: true})),
    leftovers(path, emissions.map((gas) => gas.id)),
  ];
}

function question(path, field, how) {
  return field.addsUp ? amountOrSeries(path, field.title, how, (below) => typed(path, field, {...how, below})) : typed(path, field, how);
}

function typed(path, field, how) {
  switch (field.kind) {
    case 'quantity':
      return input(path, field.title, {unit: field.unit, ...how});
    case 'number':
      return input(path, field.title, {hint: '0.05 is the same as 5 %', ...how});
    case 'date':
      return input(path, field.title, {hint: 'Like 2024-03-15', ...how});
    case 'moment':
      return input(path, field.title, {hint: 'Like 2025-03-02 14:30, or the date alone', ...how});
    case 'yes-no':
      return yesOrNo(path, field, how);
    case 'choice':
      return select(path, field.title, named(field.choices), how);
    case 'gas':
      return select(path, field.title, [...named(keys(value(['gases']))), ...state.catalogue.gases], how);
    case 'source':
      return select(path, field.title, named(
          sources().filter((source) => idOf(source.path) !== idOf(path.slice(0, 2))).map((source) => source.id)), how);
    case 'group':
      return nested(path, field.title, h('div.fields', {}, form(path, field.fields)));
    case 'list':
      return log(path, {title: field.title, fields: field.fields, key: field.key, row: (at) => h('div.fields', {}, form(at, field.fields))});
    case 'table':
      return nested(path, field.title, [
        field.choices.map((row) => nested([...path, row], row, h('div.fields', {}, form([...path, row], field.fields)))),
        leftovers(path, field.choices),
      ]);
    default:
      return input(path, field.title, how);
  }
}

function yesOrNo(path, field, how) {
  const word = fold(text(path));
  const shown = (YES.includes(word) && 'true') || (NO.includes(word) && 'false') || text(path);
  return select(path, field.title, [{id: 'true', title: 'Yes'}, {id: 'false', title: 'No'}], {shown, ...how});
}
