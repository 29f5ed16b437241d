// Step 1: which sources the facility has.
import {h} from '../lib/dom.js';
import {quiet} from '../lib/parts.js';
import {findings, focusOn, nameInput, notes, select} from './controls.js';
import {addSource, fits, isAbsent, isAnswered, markAbsent, markPresent, notAbsent, setAside, sourcesOf, strayAbsences} from './presence.js';
import {renameReferences, sources} from './sources.js';
import {change, has, put, state, text} from './state.js';
import {idOf} from './tree.js';

/** The types that had an answer at the last check. What it found of the others is out of date once they get one. */
let checkedTypes = [];

export function surveyStep() {
  const {types, groups} = state.catalogue;
  if (!state.checking) {
    checkedTypes = types.filter(isAnswered).map((type) => type.id);
  }
  const shown = types.filter((type) => fits(type) || !isAbsent(type) || sourcesOf(type).length > 0);
  const sections = [...groups, {id: '', title: 'Other sources'}]
      .map((group) => ({group, members: shown.filter((type) => type.group === group.id)}))
      .filter((section) => section.members.length > 0);
  const unfit = types.filter((type) => !shown.includes(type));
  return [
    h('p.lead', {}, 'Say of each kind of source whether the facility has it, wherever its gas goes.'),
    strays(),
    sections.map(({group, members}) => section(group, members)),
    unfit.length > 0 && h('p.muted', {},
        `Absent, as this kind of facility has none: ${unfit.map((type) => type.title).join('; ')}.`),
  ];
}

function section(group, members) {
  const open = members.filter((type) => !isAnswered(type));
  const rest = () => change(() => open.forEach(markAbsent));
  return h('section', {id: `group.${group.id}`},
      h('div.heading', {}, h('h3', {}, group.title), open.length > 1 &&
          quiet(open.length === members.length ? 'None of these' : 'None of the rest', `in ${group.title}`, rest)),
      members.map(row));
}

function row(type) {
  const own = sourcesOf(type);
  const id = `type.${type.id}`;
  const choice = (word, checked, edit) => h('label.choice', {},
      h('input', {type: 'radio', name: id, id: `${id}.${word.toLowerCase()}`, checked, onchange: () => change(edit)}), word);
  const another = () => {
    change(() => addSource(type));
    focusOn([...sources().at(-1).path, 'id']);
  };
  return h('div.question', {id, role: 'group', 'aria-labelledby': `${id}.title`},
      h('div', {}, h('strong', {id: `${id}.title`}, type.title), h('p.muted', {}, type.about, ' ', h('small', {}, type.cite))),
      h('div.choices', {},
          choice('Present', own.length > 0, () => markPresent(type)),
          choice('Absent', own.length === 0 && isAnswered(type), () => markAbsent(type))),
      h('div.wide', {},
          own.length === 0 && setAside(type).some(({entry}) => Object.keys(entry).length > 1) &&
              h('p.notice.neutral.finding', {role: 'status'}, 'Its answers are set aside. They come back if you choose Present.'),
          (own.length > 1 || own.some((source) => has([...source.path, 'id']))) &&
              h('div.fields', {}, own.map((source) => naming(source, own.length > 1))),
          own.length > 0 && h('p.actions', {},
              quiet('Add another', type.title, another),
              isAbsent(type) && quiet('Withdraw its absence', type.title, () => change(() => notAbsent(type)))),
          isAnswered(type) && checkedTypes.includes(type.id) &&
              findings((finding) => finding.type === type.id && finding.source === null)));
}

function naming(source, removable) {
  const path = [...source.path, 'id'];
  const rename = (id) => {
    renameReferences('source', source.id, id);
    put(path, id);
  };
  return h('div', {key: idOf(path)},
      nameInput(path, 'Id of this source', source.id, sources().map((each) => each.id), rename),
      removable && quiet('Remove', source.id, () => change(() => put(source.path, undefined))));
}

/** What an opened file names that the catalogue does not know. */
function strays() {
  const remove = (path, name) => quiet('Remove', name, () => change(() => put(path, undefined)));
  return [
    sources().filter((source) => !source.type).map((source) => h('div.leftover', {id: idOf(source.path)},
        select([...source.path, 'type'], `Type of the source '${source.id}'`, state.catalogue.types),
        remove(source.path, source.id))),
    strayAbsences().map((index) => h('div.leftover', {id: idOf(['absent', index])},
        h('p', {}, 'Declared absent: ', h('code', {}, text(['absent', index])), ' ',
            remove(['absent', index], text(['absent', index]))),
        notes(['absent', index]))),
  ];
}
