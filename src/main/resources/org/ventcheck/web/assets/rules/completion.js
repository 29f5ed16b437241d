// Chooses what to offer at the caret. The words come from the server, which reads them from the pack and the facts.

const TEXTS_AND_COMMENTS = /"(?:[^"\\\n]|\\.)*(?:"|$)|\/\/.*|\/\*[^]*?(?:\*\/|(?![^]))/gm;

/** The rule that the caret is in, with texts emptied and comments left out. An open text ends it in ", a comment in #. */
function codeOf(before) {
  const code = before.replace(TEXTS_AND_COMMENTS, (found, at) => {
    const last = at + found.length === before.length;
    if (found.startsWith('"')) {
      return last && !/^"(?:[^"\\]|\\.)*"$/.test(found) ? '"' : '\'\'';
    }
    return last && !found.endsWith('*/') ? '#' : ' ';
  });
  return code.slice(Math.max(0, code.lastIndexOf('\nrule '), code.lastIndexOf('\nfunction ')));
}

/** Whether the caret is where an id goes, which may hold points and hyphens. */
export function isName(file, before) {
  return !file.endsWith('.drl') || codeOf(before).endsWith('"');
}

/** Takes out every closed pair of brackets, with what it holds. */
function withoutArguments(code) {
  const shorter = code.replace(/\([^()]*\)/g, '');
  return shorter === code ? code : withoutArguments(shorter);
}

/** The fact in whose brackets the code ends, if any. */
function patternOf(words, code) {
  return [...withoutArguments(code).matchAll(/(?<!new\s+)\b([A-Z]\w*)\s*\(/g)].map((found) => found[1])
      .filter((name) => name in words.members).pop();
}

function gives(members, name) {
  return members?.find((member) => member.name === name)?.gives;
}

/** The type of a chain such as $source.data.input, which stands at the end of the code. */
function typeOf(words, code, chain) {
  const [first, ...rest] = chain.split('.').map((step) => step.trim());
  const start = typeOfVariable(words, code, first) ??
      gives(words.members[patternOf(words, code)], first) ?? gives(words.functions, first);
  return rest.reduce((type, step) => gives(words.members[type], step), start);
}

function typeOfVariable(words, code, name) {
  const literal = name.replaceAll('$', '\\$');
  const bound = new RegExp(`(?<![\\w$])${literal}\\s*:\\s*(?=[\\w$])`).exec(code);
  if (!bound) {
    return new RegExp(`\\b([A-Z]\\w*)\\s+${literal}\\b`).exec(code)?.[1];
  }
  const chain = /^[\w$.]+/.exec(withoutArguments(code.slice(bound.index + bound[0].length)))[0];
  return chain in words.members ? chain : typeOf(words, code.slice(0, bound.index), chain);
}

/** In a condition a field is written bare. After `then` it is called, unless the pack declares it. */
function memberOffers(members, meta, called, score) {
  const ways = new Map();
  members?.forEach((member) => ways.set(member.name, [...ways.get(member.name) ?? [], member]));
  return [...ways].map(([name, all]) => {
    const {takes} = all[0];
    const snippet = !takes && !called ? name : takes.length > 2 ? `${name}($0)` : `${name}()`;
    return {caption: name, snippet, score, meta: takes ? 'function' : meta,
      docText: all.map((each) => `${name}${each.takes} gives ${each.gives}`).join('\n')};
  });
}

/** A function that is named after a kind of id, as parameter and finding are, is offered that kind alone. */
function nameOffers(words, caller) {
  return Object.entries(words.names).filter(([kind]) => kind === caller || !(caller in words.names))
      .flatMap(([kind, names]) => Object.entries(names).map(([value, about]) => ({value, meta: kind, docText: about})));
}

/** Ace's completions for a caret that follows the text `before` in a file. */
export function offers(words, file, before) {
  if (!file.endsWith('.drl')) {
    return /(^|\s)#.*$/.test(before.slice(before.lastIndexOf('\n') + 1)) ? [] : nameOffers(words, '');
  }
  const code = codeOf(before).replace(/[\w$]*$/, '');
  if (code.endsWith('#') || /(^|\n)\s*(rule\s+|@\w+\()"$/.test(code)) {
    return [];
  }
  if (code.endsWith('"')) {
    return nameOffers(words, /(\w+)\(\s*"$/.exec(code)?.[1] ?? '');
  }
  const called = /\b(then|function)\b/.test(code);
  if (code.endsWith('.')) {
    const chain = /[\w$]+(\s*\.[\w$]+)*(?=\s*\.$)/.exec(withoutArguments(code))?.[0];
    const type = chain && typeOf(words, code, chain);
    return words.declared.includes(type) && called ?
        words.members[type].map(({name, gives: kind}) =>
          ({value: `${kind === 'boolean' ? 'is' : 'get'}${name[0].toUpperCase()}${name.slice(1)}()`, meta: 'field'})) :
        memberOffers(words.members[type], 'field', called, 0);
  }
  const pattern = called ? undefined : patternOf(words, code);
  return [
    ...memberOffers(words.members[pattern], 'field', false, 3),
    ...[...new Set(code.match(/\$\w+/g))].map((value) => ({value, meta: 'variable', score: 2})),
    ...(pattern || called ? memberOffers(words.functions, 'function', true, 1) : []),
    ...(pattern ? [] : words.types.map((value) => ({value, meta: 'fact', score: 0}))),
  ];
}
