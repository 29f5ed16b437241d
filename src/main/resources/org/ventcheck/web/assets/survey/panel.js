// The verdict, totals and findings that follow the answers.
import {h} from '../lib/dom.js';
import {badge, count, unbroken} from '../lib/parts.js';
import {UNCHECKED_APPROVALS, shown} from '../lib/standing.js';
import {allFindings} from './controls.js';
import {saving} from './saving.js';
import {sources} from './sources.js';
import {has, state} from './state.js';
import {idOf} from './tree.js';
import {findingWords, problemWords} from './words.js';

const SEVERITIES = ['error', 'warning', 'note', 'waived'];
const SHOWN_OF_A_KIND = 3;
const NEEDED_FIRST = [
  {path: ['facility', 'id'], message: 'Give the facility an id'},
  {path: ['facility', 'type'], message: 'Choose the kind of facility'},
];

/** `go` takes the user to a problem or a finding. */
export function panel(go) {
  const {problems, result} = state;
  const link = (item, text) => h('button.item', {type: 'button', onclick: () => go(item)}, text);
  return h('aside.panel', {id: 'panel', 'aria-label': 'Totals and findings', 'aria-busy': String(state.checking || saving.busy), tabindex: '-1'},
      h('div', {role: 'status'}, verdict()),
      result && totals(result, problems.length > 0),
      problems.length > 0 ?
          h('ul.items', {}, toCorrect().map((problem) => h('li', {}, h('code', {}, subjectOf(problem)),
              link(problem, problemWords(problem).message), h('small', {}, problemWords(problem).remedy)))) :
          result && h('ul.items', {}, findingItems(bySeverity(), link)));
}

/** The problems. What a blank survey lacks is put in the form's words, not a file's. */
function toCorrect() {
  const lacking = NEEDED_FIRST.filter((need) => !has(need.path));
  return [...lacking, ...state.problems.filter((problem) => lacking.length === 0 || idOf(problem.path) !== idOf(['facility']))];
}

function subjectOf({path}) {
  const [top, name] = path;
  if (top === 'sources') {
    return sources()[name ?? 0]?.id;
  }
  return ['gases', 'outlets', 'series'].includes(top) && name;
}

function verdict() {
  const {problems, result} = state;
  if (problems.length > 0) {
    return h('p.verdict.neutral', {id: 'verdict'}, h('strong', {}, `${count(toCorrect().length, 'answer')} needed`),
        result ? 'The totals wait until these are put right.' : 'Totals and findings then appear here.');
  }
  return result && h('div', {id: 'verdict'}, verdicts().map(({pack, state: look, words, tally}, index, all) =>
    h('p.verdict', {class: look}, all.length > 1 && h('code', {}, pack),
        h('strong', {}, words.charAt(0).toUpperCase() + words.slice(1)), tally, result.provisional && ' (provisional)',
        index === 0 && look !== 'does-not-conform' && !result.approvalsChecked && `, ${UNCHECKED_APPROVALS}`)));
}

function bySeverity() {
  return allFindings().sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}

/** Each pack's verdict. An error that the folder's other files bring to light counts as it does in the fleet view. */
function verdicts() {
  return state.result.packs.map(({id, applies}, index) => {
    const own = allFindings().filter((finding) => (finding.pack ?? 0) === index);
    const counts = SEVERITIES.slice(0, 3).map((severity) => own.filter((finding) => finding.severity === severity).length);
    const judged = counts[0] === 0 ? 'conforms' : 'does-not-conform';
    return {pack: id, ...shown(applies ? judged : 'not-applicable', counts[1]),
      tally: applies ? counts.map((number, place) => count(number, SEVERITIES[place])).join(', ') : 'It does not cover this year.'};
  });
}

function gravest() {
  const all = verdicts();
  const worst = all.find((each) => each.state === 'does-not-conform') ?? all.find((each) => each.state === 'questioned') ?? all[0];
  return badge(worst.state, worst.words);
}

function totals(result, stale) {
  return h('div', {class: stale && 'stale'},
      h('dl.totals', {}, result.totals.map((total) => h('div', {},
          h('dt', {}, total.title), h('dd', {id: `total.${total.id}`}, total.tonnes === null ?
              h('small.unknown', {}, 'no figure yet') : [!result.complete && h('small', {}, 'at least '), `${total.tonnes} t`])))),
      !result.complete && h('p.unknown', {}, 'Incomplete: some sources are unanswered or have no figure.'));
}

/** Many findings of one kind, as a blank survey has, are cut short so that the others show. */
function findingItems(findings, link) {
  const kinds = new Map(findings.map((finding) => [finding.id, []]));
  findings.forEach((finding) => kinds.get(finding.id).push(finding));
  return findings.map((finding) => {
    const alike = kinds.get(finding.id);
    const place = alike.indexOf(finding);
    if (place < SHOWN_OF_A_KIND || alike.length === SHOWN_OF_A_KIND + 1) {
      return h('li', {}, h('span', {}, badge(finding.severity, finding.severity), ' ', h('code', {}, finding.source)),
          link(finding, unbroken(findingWords(finding).message)));
    }
    return place === SHOWN_OF_A_KIND &&
        h('li', {}, link(finding, `And ${alike.length - SHOWN_OF_A_KIND} more of that kind.`));
  });
}

/** The same in one line, for a screen with no room for the panel beside the questions. */
export function strip(showPanel) {
  const {problems, result} = state;
  const summary = problems.length > 0 || !result ?
      badge('neutral', `${count(toCorrect().length, 'answer')} needed`) :
      [gravest(), ' ',
        result.totals[0].tonnes !== null && `${result.totals[0].tonnes} t ${result.totals[0].title}${result.complete ? '' : ' so far'}`];
  return h('div.strip', {}, h('span', {}, summary), h('button.quiet', {type: 'button', onclick: showPanel}, 'Findings'));
}
