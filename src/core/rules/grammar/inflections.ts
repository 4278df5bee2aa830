/** The forms of a word by the rules of spelling. Several are offered, and the caller keeps those that are words. */

/** Each is a verb, its past tense and, if that differs, its participle. `bound` is a verb of its own, so `bind` is left out. */
const IRREGULAR = `begin began begun,break broke broken,bring brought,build built,buy bought,catch caught,
choose chose chosen,come came come,cut cut,deal dealt,do did done,draw drew drawn,drive drove driven,fall fell fallen,
feed fed,feel felt,find found,forbid forbade forbidden,forget forgot forgotten,freeze froze frozen,get got gotten,
give gave given,go went gone,grow grew grown,hang hung,hear heard,hide hid hidden,hit hit,hold held,keep kept,
know knew known,lead led,leave left,let let,lose lost,make made,mean meant,meet met,override overrode overridden,
overwrite overwrote overwritten,pay paid,put put,read read,rebuild rebuilt,reset reset,rewrite rewrote rewritten,
run ran run,say said,see saw seen,sell sold,send sent,set set,show showed shown,shrink shrank shrunk,shut shut,
sleep slept,speak spoke spoken,spend spent,split split,stand stood,steal stole stolen,take took taken,teach taught,
tell told,think thought,throw threw thrown,understand understood,undo undid undone,write wrote written,
become became become,cast cast,broadcast broadcast,cost cost,fit fit,quit quit,spread spread,input input,output output`;

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

const irregular = new Map(
  IRREGULAR.split(/,\s*/).map((forms) => {
    const [verb, past, participle = past] = forms.split(' ');
    return [verb, [participle, past]];
  }),
);

function withEnding(word: string, ending: string): string[] {
  if (/[^aeiou]y$/.test(word) && ending !== 'ing') return [`${word.slice(0, -1)}i${ending}`];
  if (word.endsWith('e')) return [word.slice(0, -1) + ending];
  if (!/(?:^|[^aeiou]|qu)[aeiou][^aeiouwxy]$/.test(word)) return [word + ending];
  const doubled = word + word.slice(-1) + ending;
  return /^[^aeiou]*.[^aeiou]$/.test(word) ? [doubled] : [word + ending, doubled];
}

export function withS(word: string): string[] {
  if (word === 'have') return ['has'];
  return /(?:[^aeiou]y|[sxz]|[cs]h|^do|^go)$/.test(word) ? [`${word.replace(/y$/, 'i')}es`] : [`${word}s`];
}

export const pastForms = (verb: string): string[] => irregular.get(verb) ?? withEnding(verb, 'ed');
export const participles = (verb: string): string[] => irregular.get(verb)?.slice(0, 1) ?? withEnding(verb, 'ed');
export const withIng = (verb: string): string[] => (verb.endsWith('ee') ? [`${verb}ing`] : withEnding(verb, 'ing'));
export const comparatives = (word: string): string[] => withEnding(word, 'er');
export const superlatives = (word: string): string[] => withEnding(word, 'est');

/** The words that this may be a form of. */
export function stemsOf(word: string): string[] {
  const cut = [1, 2, 3, 4].flatMap((length) => ['', 'e', 'y'].map((last) => word.slice(0, -length) + last));
  const verbs = IRREGULAR.includes(word) ? [...irregular.keys()].filter((verb) => pastForms(verb).includes(word)) : [];
  const formsOf = word.endsWith('s') ? withS : word.endsWith('ing') ? withIng : pastForms;
  return [...new Set([...verbs, ...cut])].filter((stem) => stem !== word && formsOf(stem).includes(word));
}

/** What one slip of the fingers makes of a word: a letter after the first dropped, added, doubled or swapped. */
export function slipsOf(word: string): string[] {
  const slips = new Set<string>();
  for (let i = 1; i < word.length; i++) {
    const [head, tail] = [word.slice(0, i), word.slice(i)];
    if (tail.length > 1) slips.add(head + tail.slice(1)).add(head + tail[1] + tail[0] + tail.slice(2));
    for (const letter of LETTERS) slips.add(head + letter + tail);
  }
  slips.delete(word);
  return [...slips];
}
