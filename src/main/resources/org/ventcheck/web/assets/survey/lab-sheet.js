// A laboratory's sheet that is pasted into a gas.
import {post} from '../lib/api.js';
import {h} from '../lib/dom.js';
import {button, labelled, options, sentence} from '../lib/parts.js';
import {isLink} from './keeping.js';
import {isGiven} from './marks.js';
import {pasteBox, pasteButton, rereadPaste, takePaste} from './pasting.js';
import {put, refresh, text, value} from './state.js';
import {asText, fold, isMapping, items, keys, mapping, valueAt} from './tree.js';

export const PARTICULARS = {'sampled': 'Sampled', 'laboratory': 'Laboratory', 'report': 'Report', 'molar-mass': 'Stated molar mass'};

const BASES = [
  {id: '', title: 'As the sheet says'},
  {id: 'mole-percent', title: 'Per cent by mole'},
  {id: 'mole-fraction', title: 'Fractions by mole'},
  {id: 'mass-percent', title: 'Per cent by mass'},
];

const sampled = (analysis) => asText(valueAt(analysis, ['sampled']));

/** A sheet may give one sample by mole and by mass, and have columns that are no analyses. The sound ones by mole are ticked. */
async function read(pasted, basis) {
  const answer = await post('/ui/survey/pasted-analyses', {text: pasted, year: text(['year']), basis});
  const {analyses} = answer;
  const sound = analyses.filter((each) => each.problems.length === 0);
  const best = [sound.filter((each) => each.byMoles), sound].find((some) => some.length > 0) ?? [];
  analyses.forEach((each) => { each.ticked = best.includes(each); });
  return answer;
}

/** What a gas says of its own composition, apart from what stays with the gas. */
export function ownAnalysis(path) {
  const own = isMapping(value(path)) ? value(path) : {};
  return mapping(Object.fromEntries(Object.entries(own).filter(([key]) => !['attributes', 'analyses'].includes(fold(key)))));
}

/** Gives a gas dated analyses in place of its own composition. */
export function putAnalyses(path, analyses) {
  keys(ownAnalysis(path)).forEach((key) => put([...path, key], undefined));
  put([...path, 'analyses'], analyses);
}

/** The analyses that stay. One of the same date gives way, as does an undated one, which could not stand beside others. */
function staying(path, pasted) {
  const listed = value([...path, 'analyses']);
  const there = isLink(listed) ? [] : [...items(listed), ...isGiven(ownAnalysis(path)) ? [ownAnalysis(path)] : []];
  const kept = there.filter((each) => sampled(each) !== '' && !pasted.some((other) => sampled(other) === sampled(each)));
  return {kept, replaces: isLink(listed) || kept.length < there.length};
}

function take(path, pasted) {
  const all = [...staying(path, pasted).kept, ...pasted];
  takePaste(path, () => {
    const isPlain = all.length === 1 && sampled(all[0]) === '';
    putAnalyses(path, isPlain ? undefined : all);
    Object.entries(isPlain ? all[0] : {}).forEach(([key, content]) => put([...path, key], content));
  }, `The gas ${path[1]} has ${all.length === 1 ? 'one analysis' : `${all.length} analyses`} now.`);
}

function preview(path, {analyses, passedOver}, basis) {
  const line = (title, cell) => analyses.some(cell) &&
      h('tr', {}, h('th', {scope: 'row'}, title), analyses.map((each) => h('td.number', {}, cell(each))));
  const tick = (each, index) => h('th.number', {scope: 'col'}, h('label.tick', {},
      h('input', {type: 'checkbox', checked: each.ticked, onchange: () => {
        each.ticked = !each.ticked;
        refresh();
      }}), `Analysis ${index + 1}`), h('small', {}, each.byMoles ? '% by mole' : '% by mass'));
  const ticked = analyses.filter((each) => each.ticked).map((each) => each.item);
  return [
    h('div.fields', {}, labelled('paste-basis', 'The figures are',
        h('select', {id: 'paste-basis', value: basis, onchange: (event) => rereadPaste(event.target.value)}, options(BASES)))),
    h('div.scroll', {role: 'region', tabindex: '0', 'aria-label': 'How the sheet was read'}, h('table.preview', {},
        h('thead', {}, h('tr', {}, h('th', {scope: 'col'}, 'Read as'), analyses.map(tick))),
        h('tbody', {},
            Object.entries(PARTICULARS).map(([key, title]) => line(title, (each) => each.item[key])),
            [...new Set(analyses.flatMap((each) => keys(each.percent)))].map((id) => line(id, (each) => each.percent[id]))),
        h('tfoot', {}, line('Sum', (each) => each.sum)))),
    h('p.muted', {}, 'A figure in ppm is shown in per cent, and one below a limit as half that limit.'),
    passedOver.length > 0 && h('p.notice.doubt', {}, `Not known as components, and so left out: ${passedOver.join(', ')}.`),
    analyses.map((each, index) => each.problems.length > 0 && h('p.notice.bad', {},
        `Analysis ${index + 1}: `, sentence(each.problems[0].message), ' ', sentence(each.problems[0].remedy))),
    h('div.toolbar', {},
        button('Use the ticked analyses', () => take(path, ticked), {id: 'paste-add', class: 'primary', disabled: ticked.length === 0}),
        staying(path, ticked).replaces && h('span.muted', {}, 'They replace analyses with the same date, a composition with no date, and analyses that are read from a file.')),
  ];
}

export function labSheetButton(path) {
  return pasteButton(path, 'Paste a lab sheet', `into ${path[1]}`, read);
}

export function labSheet(path) {
  return pasteBox(path, 'The components may run down or across. Copy the dates and units too.',
      (answer, pasted, basis) => preview(path, answer, basis));
}
