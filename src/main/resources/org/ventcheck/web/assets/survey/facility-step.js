import {h} from '../lib/dom.js';
import {partsAndFields} from './belonging.js';
import {input, leftovers, select} from './controls.js';
import {form, questions} from './fields.js';
import {setFacilityType} from './presence.js';
import {state, text} from './state.js';
import {TITLES} from './words.js';

export function facilityStep() {
  const {facilityTypes, attributes, particulars, sections} = state.catalogue;
  const shutdowns = sections.filter((field) => field.id === 'shutdowns');
  return [
    h('p.lead', {}, 'A survey covers one facility in one reporting year. The year decides which rules apply.'),
    h('div.fields', {id: 'file.facility'},
        input(['facility', 'id'], 'Facility id', {hint: 'The same in every year', keepParent: true}),
        select(['facility', 'type'], 'Kind of facility', facilityTypes, {choose: setFacilityType}),
        input(['year'], TITLES.year),
        input(['facility', 'name'], 'Name', {optional: true, keepParent: true}),
        input(['facility', 'operator'], 'Operator', {optional: true, keepParent: true}),
        input(['operating-hours'], TITLES['operating-hours'], {unit: 'h', optional: true}),
        input(['revision'], TITLES.revision, {optional: true, hint: 'Raise it when you submit a year again'}),
        input(['facility', 'zone'], TITLES.zone, {optional: true, keepParent: true, hint: 'Like Europe/Oslo. If blank, UTC'}),
        input(['as-of'], TITLES['as-of'], {optional: true, hint: 'Only for a check before the year ends'}),
        text(['format']) !== '1' && input(['format'], 'Format of the file'),
        form(['facility', 'attributes'], attributes.facility),
        leftovers(['facility'], ['id', 'type', 'name', 'operator', 'zone', 'parts', 'fields', 'attributes', ...particulars.map(({id}) => id)])),
    partsAndFields(),
    shutdowns.length > 0 && [
      h('h3', {}, 'Shutdowns'),
      h('p.muted', {}, 'The rest of the year is time in service. A meter needs no readings during a shutdown.'),
      h('div.fields.section', {}, questions([], shutdowns)),
    ],
  ];
}
