// The folder's facility files, in a table for each year.
import {h} from '../lib/dom.js';
import {button, count, quiet, sentence, unbroken} from '../lib/parts.js';
import {fileAddress, surveyAddress} from '../lib/reports.js';
import {verdictBadges, tally} from '../lib/standing.js';

/** More rows than this are shown only when asked for. */
const FOLD = 200;
const unfolded = new Set();
const collator = new Intl.Collator('nb', {numeric: true});
let sought = new URLSearchParams(location.search).get('find') ?? '';

export function years(data, remove, redraw) {
  const all = data.files.filter(({kind}) => kind === 'submission');
  const words = (file) => [file.title, file.id, file.operator, file.file, file.year, file.state.replaceAll('-', ' ')].join(' ');
  const shown = all.filter((file) => words(file).toLowerCase().includes(sought.trim().toLowerCase()))
      .sort((a, b) => collator.compare(a.title, b.title) || b.revision - a.revision);
  const seek = (event) => {
    sought = event.target.value;
    history.replaceState(null, '', sought ? `?find=${encodeURIComponent(sought)}` : location.pathname);
    redraw();
  };
  const order = [...new Set(shown.map(({year}) => year))].sort((a, b) => (b || Infinity) - (a || Infinity));
  return [
    h('div.toolbar', {},
        h('label', {}, 'Find ', h('input', {id: 'find', type: 'text', value: sought, autocomplete: 'off', oninput: seek})),
        h('span.muted', {id: 'count', role: 'status'},
            shown.length < all.length && `${shown.length} of `, count(all.length, 'facility file'))),
    order.map((year) => table(year, shown.filter((file) => file.year === year), data, remove, redraw)),
  ];
}

function figures(holder, columns) {
  return columns.map((column, index) => {
    const figure = holder.totals?.[index];
    return h('td.number', {}, figure ? `${holder.complete ? '' : '≥\u00a0'}${unbroken(figure)}` :
        holder.state !== 'replaced' && h('span.unknown', {}, 'unknown'));
  });
}

function table(year, files, data, remove, redraw) {
  const title = year ? String(year) : 'Year not known';
  const sum = data.years[year];
  const folded = files.length > FOLD && !unfolded.has(year);
  const unfold = () => {
    unfolded.add(year);
    redraw();
  };
  return h('section', {id: `year.${year}`},
      h('h2', {}, title),
      h('div.scroll', {role: 'region', tabindex: '0', 'aria-label': `Facilities: ${title}`}, h('table', {},
          h('thead', {}, h('tr', {}, h('th', {scope: 'col'}, 'Facility'), h('th', {scope: 'col'}, 'Verdict'),
              data.columns.map((column) => h('th.number', {scope: 'col'}, `${column} (t)`)),
              h('th', {scope: 'col'}, h('span.unseen', {}, 'Actions')))),
          h('tbody', {}, (folded ? files.slice(0, FOLD) : files).map((file) => row(file, data.columns, remove))),
          sum && h('tfoot', {}, h('tr', {},
              h('th', {scope: 'row', colspan: '2'}, sum.facilities === 1 ? 'The one that counts' : `All ${sum.facilities} that count`),
              figures(sum, data.columns), h('td', {}))))),
      sum?.incompleteReason && h('p.muted', {}, sum.incompleteReason),
      folded && button(`Show all ${files.length}`, unfold));
}

function row(file, columns, remove) {
  const [problem] = file.problems;
  const about = [
    tally(file.errors, file.warnings),
    file.provisional && 'provisional',
    file.counted === false && 'not counted, as another file is',
    file.by && `by ${file.by}`,
    problem && sentence(problem.message),
  ].filter(Boolean).join('; ');
  return h('tr', {id: `row.${file.file}`},
      h('th', {scope: 'row'}, h('a', {href: fileAddress(file.file)}, file.title || file.file),
          file.title && h('small', {}, file.file, file.revision !== 1 && `, revision ${file.revision}`)),
      h('td', {}, verdictBadges(file), h('small', {}, about)),
      figures(file, columns),
      h('td.doings', {}, h('a', {href: surveyAddress(file.file)}, 'Survey', h('span.unseen', {}, ` of ${file.file}`)), ' ',
          quiet('Remove', file.file, () => remove(file.file))));
}
