// The compositions that the sources' inputs name.
import {h} from '../lib/dom.js';
import {badge, button, count, labelled, options, quiet} from '../lib/parts.js';
import {focusOn, hasProblemWithin, input, leftovers, nameInput, notes} from './controls.js';
import {form} from './fields.js';
import {PARTICULARS, labSheet, labSheetButton, ownAnalysis, putAnalyses} from './lab-sheet.js';
import {log, openRowsOn} from './logs.js';
import {isGiven} from './marks.js';
import {renameReferences} from './sources.js';
import {change, clear, has, put, state, value} from './state.js';
import {freeName, idOf, keys, mapping, match, valueAt, withKey} from './tree.js';

const MOLES = 'mole-percent';
const MASS = 'mass-percent';
const FRACTIONS = 'mole-fraction';
const BASES = [{id: MOLES, title: 'Per cent by mole'}, {id: FRACTIONS, title: 'Fractions by mole'}, {id: MASS, title: 'Per cent by mass'}];
const PARTICULAR_HINTS = {'sampled': {hint: 'Like 2025-02-10'}, 'molar-mass': {unit: 'kg/kmol'}};

const blank = () => mapping({[MOLES]: mapping()});
const names = () => keys(value(['gases']));
const taken = () => [...names(), ...state.catalogue.gases.map((gas) => gas.id)];

export function gases() {
  const add = () => {
    const index = names().length;
    change(() => put(['gases', freeName('gas', taken())], blank()));
    focusOn(['gas-names', index]);
  };
  return [
    h('h3', {}, 'Gases'),
    h('p.muted', {}, 'A method that starts from a volume of gas needs its composition.'),
    names().map(gas),
    h('p', {}, button('Add a gas', add)),
  ];
}

function basisOf(path) {
  return [MOLES, FRACTIONS, MASS].find((basis) => has([...path, basis])) ?? MOLES;
}

function brief(path) {
  const basis = basisOf(path);
  return `${count(keys(value([...path, basis])).length, 'component')}, by ${basis === MASS ? 'mass' : 'mole'}`;
}

function gas(name, index) {
  const path = ['gases', name];
  const list = [...path, 'analyses'];
  const isDated = has(list);
  const rename = (to) => {
    put(['gases'], withKey(value(['gases']), name, to));
    renameReferences('gas', name, to);
  };
  const date = () => {
    const analyses = isGiven(ownAnalysis(path)) ? [ownAnalysis(path), blank()] : [blank()];
    openRowsOn([...list, analyses.length - 1]);
    change(() => putAnalyses(path, analyses));
    focusOn([...list, analyses.length - 1]);
  };
  return h('details.card', {key: index, id: idOf(path), startOpen: hasProblemWithin(path)},
      h('summary', {}, h('strong', {}, name), ' ',
          hasProblemWithin(path) ? badge('bad', 'to correct') : h('small', {}, isDated ? 'by dated analyses' : brief(path))),
      h('div.fields', {}, nameInput(['gas-names', index], 'Name of the gas', name, taken(), rename)),
      h('p.actions', {}, labSheetButton(path), !isDated && quiet('Give dated analyses', `of ${name}`, date)),
      labSheet(path),
      isDated ? log(list, {title: 'Analyses. At each moment the one nearest in time is used', noun: 'analysis', plain: true, tabled: true, blank,
        fields: [...Object.keys(PARTICULARS).map((id) => ({id})), {id: 'composition', shown: sizeOf}],
        row: (at) => composition(at, ['gas-bases', index, at.at(-1)], true, [])}) :
        composition(path, ['gas-bases', index], false, ['attributes']),
      notes(path),
      h('div.fields', {},
          form([...path, 'attributes'], state.catalogue.attributes.gas), isDated && leftovers(path, ['analyses', 'attributes'])),
      quiet('Remove this gas', name, () => change(() => clear(path))));
}

function sizeOf(analysis) {
  return count(BASES.flatMap(({id}) => keys(valueAt(analysis, [id]))).length, 'component');
}

/** One composition: a gas's own, or that of an analysis, which is always asked for its date and its papers. */
function composition(path, basisPath, isAnalysis, others) {
  const basis = basisOf(path);
  const rebase = (event) => change(() => {
    put([...path, basis], value([...path, basis]) || mapping());
    put([...path, event.target.value], undefined);
    put(path, withKey(value(path), basis, event.target.value));
  });
  const id = idOf(basisPath);
  const particulars = Object.entries({...PARTICULARS, note: 'Note'}).filter(([key]) => isAnalysis || has([...path, key]));
  return [
    h('div.fields', {},
        particulars.map(([key, title]) => input([...path, key], title,
            {keepParent: true, optional: key !== 'sampled', ...PARTICULAR_HINTS[key]})),
        labelled(id, 'Composition in', h('select', {id, value: basis, onchange: rebase}, options(BASES))),
        (basis === MASS || has([...path, 'density'])) && input([...path, 'density'], 'Density', {unit: 'kg/Sm3'})),
    h('div', {id: idOf([...path, basis]), key: 'composition'}, h('div.fields.small', {}, components([...path, basis], basis)),
        notes([...path, basis])),
    h('div.fields', {}, leftovers(path, [basis, 'density', 'note', ...Object.keys(PARTICULARS), ...others])),
  ];
}

/** A component keeps the name that the file gives it, and a file may give one by two names. */
function components(path, basis) {
  const given = keys(value(path));
  const {components: all} = state.catalogue;
  const fields = all.flatMap((component) => {
    const own = given.filter((key) => match(key, component.names) !== undefined);
    const shown = own.length > 0 || (component.lump && basis !== MASS) ? own : [component.id];
    return shown.map((key, index) => input([...path, key], key === component.id ? key : `${component.id} (${key})`,
        {keepParent: true, key: `${component.id} ${index}`}));
  });
  return [fields, leftovers(path, all.flatMap((component) => component.names))];
}
