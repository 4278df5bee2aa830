/**
 * What the `wrong-word` rule looks for. The build compiles this table into the cheap test.
 * A set is words with spaces between them, where `$verb` stands for every word with that trait.
 */
// These are lists of words, and not sentences. sic:disable
import { participles, stemsOf, withIng, withS } from './inflections.ts';
import { SET_PHRASES } from './set-phrases.ts';
import { TRAITS } from './word-classes.ts';

export interface Pattern {
  /** The word beside the wrong one. A pattern has one of the two. */
  readonly before?: string;
  readonly after?: string;
  readonly word: string;
  readonly meant: (word: string) => string[];
  /** By how much the trigram model must prefer what was meant, as a logarithm. */
  readonly lead: number;
  /** The lead that the neighbour alone must give for the cheap test to pass. By default it is a share of `lead`. */
  readonly pairLead?: number;
  /** From this lead, the match is certain. Without it, it never is. */
  readonly certainLead?: number;
  /** These are tested on the phrase, in which `_` is the word. */
  readonly only?: RegExp;
  readonly unless?: RegExp;
}

const BE = "is are was were isn't aren't wasn't";
const MODALS = "can cannot could should would must might may will can't couldn't shouldn't wouldn't won't";
const DO_NOT = "don't doesn't didn't";
const ADVERBS = `also only just always never often still already then now usually simply automatically manually actually
  currently explicitly directly easily safely properly correctly`;
const FINITE = "is was will would can cannot should must may does doesn't has isn't won't can't";
const SUBJECTS = `function method class module option rule command file type macro program library package example test
  code script field flag parameter argument object value user driver server client compiler parser section trait crate`;
const VERB_OF_NOUN: Readonly<Record<string, string>> = {
  response: 'respond',
  success: 'succeed',
  failure: 'fail',
  choice: 'choose',
  loss: 'lose',
  proof: 'prove',
  belief: 'believe',
};
/** These are seldom nouns, so after a noun they are its verb. */
const PLAIN_VERBS = `accept allow appear apply assume become belong consist contain correspond create define depend describe
  determine enable ensure exceed exist expect fail generate happen implement include indicate occur perform prevent produce
  provide refer remain represent require seem specify take make need mean
  add send let give tell keep follow`;
const PLAIN_VERBS_WITH_S = PLAIN_VERBS.split(/\s+/).flatMap(withS).join(' ');
/** Where the subject of a clause starts. */
const CLAUSE = '(?:^| (?:if|when|because|since|unless|whether|but|where|while|until|once))';
const POSSESSED = 'own value name contents parent children size length type arguments argument behavior default';

const just = (meant: string) => (): string[] => [meant];
const plainVerb = (word: string): string[] => (word === 'has' ? ['have'] : stemsOf(word));
const pluralVerb = (word: string): string[] => (word === 'is' ? ['are'] : word === 'was' ? ['were'] : plainVerb(word));
const adverb = (word: string): string[] => [`${word.replace(/le$/, '').replace(/y$/, 'i').replace(/ic$/, 'ical')}ly`];
const participleOrIng = (word: string): string[] => [...participles(word), ...withIng(word)];

// biome-ignore format: a pattern is easier to read on few lines.
export const PATTERNS: readonly Pattern[] = [
  // Words that are confused.
  { before: 'rather', word: 'then', meant: just('than'), lead: 0, certainLead: 3, unless: / (?:but|or) rather _ / },
  { before: '$comparative more less fewer better worse other', word: 'then', meant: just('than'), lead: 2.5,
    unless: / (?:if|when|once|unless) | (?:or|the|each|later|earlier) \S+ _ | (?:later|earlier) _ | _ (?:we|you|it|there) / },
  { before: 'more less greater rather larger smaller', word: 'that', meant: just('than'), lead: 4, unless: / (?:some|any|few|many|one|two) more _ / },
  { word: 'its', after: 'a an the not been also just safe ok okay because still already only', meant: just("it's"), lead: 0, certainLead: 7, unless: / _ (?:only|already|still|just|safe) (?!$|to |a |an |the |\w+ed )/ },
  { word: "it's", after: 'own', meant: just('its'), lead: -2, certainLead: 2 },
  { word: "it's", after: POSSESSED, meant: just('its'), lead: 5, pairLead: 0 },
  { before: 'of to with from by in on for into', word: "it's", meant: just('its'), lead: 0, pairLead: -5, unless: / _ (?:a|an|the|not|\w+ed|\w+ing) / },
  { word: 'lets', after: 'see say try look take start make use assume do go add create check get', meant: just("let's"), lead: 2, only: /^ (?:(?:so|now|but|then) )?_ /, unless: / _ go of / },
  { word: 'to', after: 'many much few large small big long short late early', meant: just('too'), lead: 1.5, only: / (?:is|are|be|was|were|not|far|way|gets?|has|have) _ / },
  { before: 'could should would must', word: 'of', meant: just('have'), lead: 3, unless: / _ course / },
  { before: 'to will not', word: 'loose', meant: just('lose'), lead: 3 },
  { before: 'do does did will should', word: 'no', meant: just('not'), lead: 4, unless: / _ (?:longer|more|doubt|harm|good|work|\w+(?:ion|ing|sis)) / },
  { before: MODALS, word: 'by', meant: just('be'), lead: 4, only: / _ \w+(?:ed|en|t) /, unless: / _ default / },
  { before: 'has have', word: 'be being', meant: just('been'), lead: 3, only: / _ \w+(?:ed|en|t) / },
  { word: 'form', after: 'the a an this which', meant: just('from'), lead: 3, only: / (?:\w+ed|taken|read|it|them|not|data|comes?|away|apart|different) _ /, unless: / (?:they|which|that|to) \S+ _ / },
  { word: 'if', after: FINITE, meant: just('it'), lead: 3, only: / _ (?:will|would|must) | (?:but|so|because|since|otherwise|then|that|when|if) _ /, unless: / (?:the|an|this|each|first|second|outer|inner|of|\*) _ / },
  { word: 'is', after: "will would can cannot should must may does doesn't has won't can't", meant: just('it'), lead: 3,
    only: /(?:^| (?:if|because|since|when|unless|but|so|as|that|and|then|otherwise|which)) _ /, unless: / (?:as|that|which) _ (?!has|does)/ },
  { word: 'is', after: 'it you we they there', meant: just('if'), lead: 3, only: / _ (?:it (?:is|was|has|does)|(?:you|we|they|there) (?:are|have|do|want|need|is)) /,
    unless: / (?:problem|reason|thing|issue|point|idea|difference|that|this|case|here|catch|fact|is|\*) _ |^ _ | (?:what|all) / },
  { word: 'it', after: 'not a an the', meant: just('is'), lead: 5, only: / (?:this|there|it|which) _ / },
  { word: 'they', after: '$singular', meant: just('the'), lead: 3, only: / _ \S+ (?:is|was|has|of|will) /, unless: / _ (?:\w+ly|\w+ed|think|know|say|consist|want|need|use|have|mean|expect) / },
  { before: 'of in on to for from with by into', word: 'they', meant: () => ['the', 'them', 'their'], lead: 6.5, unless: / _ (?:are|were|can|will|have|do|may|must|should|would|need|\S+'\S+) / },
  { word: 'you', after: 'own new current local existing code application project system program', meant: just('your'), lead: 3,
    unless: /(?:give|tell|show|let|help|offer|send|get|save|bring)\w* _ |(?:^| if| when| as| how) _ (?:own|code|program|project) / },
  { word: 'your', after: "are can will have should may must want need don't do a an the", meant: () => ['you', "you're"], lead: 5 },
  { word: 'the', after: '$verb', meant: () => ['then', 'to', 'they'], lead: 3.5, only: / (?:and|can|will|should|\w+ed|order|able|how|need|want) _ \S+ (?:the|a|an|it|them) /, unless: / _ \S+ (?:the|a|an) \S+ (?:\S+ )?(?:is|was|has|will|\w+s|\w+ed) | _ \S+ it (?:is|was|has|\w+s|\w+ed) / },
  { word: 'the', after: 'we you they it', meant: () => ['then', 'that'], lead: 5 },
  { word: 'though', after: 'of about', meant: just('thought'), lead: 3, unless: / _ of course / },
  { before: 'go goes going went pass passes passed passing iterate iterates iterating loop loops looping walk walks', word: 'though', meant: just('through'), lead: 3, only: / _ \w/ },
  { word: 'simple actual usual normal typical basic essential', after: 'a an the', meant: adverb, lead: 5, only: / (?:is|are|was|it's) _ /, unless: / (?:as|how) / },
  { before: `${MODALS} we you`, word: 'simple actual usual normal typical easy automatic explicit safe', meant: adverb, lead: 5 },
  { before: 'this it which that', word: "let's", meant: just('lets'), lead: 0, only: / _ (?:you|us|the|them|it|users?) / },
  { before: 'and', word: 'than', meant: just('then'), lead: 3, unless: / (?:more|less|rather|\w+er) .*_ / },
  { word: 'than', after: 'we you it', meant: just('then'), lead: 3, only: /^ _ / },
  { word: 'an', after: 'the then it we you they this that is are not also if so all its', meant: () => ['and', 'on', 'as', 'in', 'at'], lead: 4, unless: / _ (?:if|it|not|is|all|this|then) (?!(?:is|will|can|the|a|we|you|it) )/ },
  { before: 'is as has have be throws raises returns', word: 'and', meant: just('an'), lead: 6, pairLead: 1, only: / _ [aeio]\w{3}/, unless: / _ \w+(?:s|ed|ly) / },
  { before: 'do does did', word: 'now', meant: just('not'), lead: 6, only: / _ [a-z]/ },
  { word: 'of', after: 'more not you we they', meant: () => ['or', 'if'], lead: 4, only: / (?:one|two|zero) _ more | whether .*_ not | _ (?:we|they) | _ you (?:want|need|don't) / },
  { word: 'not', after: 'longer that', meant: () => ['no', 'note'], lead: 3, only: / _ longer (?!than)| (?:please|also) _ that /, unless: / longer \S+ than / },
  { word: 'no', after: 'be been have yet', meant: just('not'), lead: 4 },
  { word: 'too', after: 'be the a an do use make get have', meant: just('to'), lead: 5, unless: / (?:this|that|it|them|these|we|you|they|note|\w+s) _ / },
  { before: 'as', word: 'follow', meant: just('follows'), lead: 2, only: / _ $/ },
  { before: `${MODALS} to`, word: Object.keys(VERB_OF_NOUN).join(' '), meant: (word) => [VERB_OF_NOUN[word]], lead: 5, only: / (?:can|cannot|will|should|must|may|(?:need|want|order|able|how) to) _ / },
  // Small words that are one letter apart, where the grammar rules one of them out.
  { before: 'of from with into', word: 'to', meant: just('the'), lead: 6, only: / _ [a-z]/, unless: / _ (?:the|an?|be|\w+ (?:the|an?|it)) / },
  { before: 'need needs want wants able order how possible trying try attempt attempts have has used likely necessary', word: 'the', meant: just('to'), lead: 7, pairLead: 2, only: / (?:order|able|how|possible|trying|attempts?|likely|necessary) _ | _ \w+ (?:the|an?|it|to|them) / },
  { word: 'the', after: 'a an be this its their which', meant: () => ['to', 'then', 'that'], lead: 5, only: /\w _ \S+ \w/ },
  { word: 'the', after: "are have can will do were should may must don't", meant: () => ['they', 'there', 'these'], lead: 4, unless: / _ (?:do|will|may|can|must|should) (?:\S+ )?(?:of|is|block|loop|keyword|statement) / },
  { before: 'one each all some any none most both', word: 'or if', meant: just('of'), lead: 5, only: / _ (?:the|these|those|them|its|their) /, unless: / _ the other | (?:at|this|that|the|an?|new) (?:\S+ )?\S+ _ | if .*|_ .* (?:is|are|was|has|have|were|can|\w+ed) / },
  { before: 'number amount list kind sequence length size couple', word: 'or if', meant: just('of'), lead: 7, only: / (?:the|a) (?:\S+ )?\S+ _ (?:the \w+|\w+s) /, unless: / _ .*\b(?:is|are|was|has|have|were|can|\w+ed|of) / },
  { before: 'it this there', word: 'if in id', meant: just('is'), lead: 4, pairLead: 2.5, only: new RegExp(`${CLAUSE} \\S+ _ (?:not|an?|no|the|\\w+ed|\\w+ble) `), unless: /(?:^ it|^ this) _ (?:an?|the) / },
  { word: 'is', after: 'order case', meant: just('in'), lead: 3, only: / _ (?:order to|case of) / },
  { before: 'check checks see even determine determines true false test tests', word: 'is it of in', meant: just('if'), lead: 5, only: / _ (?:(?:it|there|we|you|they|this) |(?:the|an?) (?:\S+ ){1,2}(?:is|are|has|was) )/, unless: / (?:the|an?|this|that|each) (?:\S+ )?(?:check|test)s? _ | (?:in|of) this / },
  { word: 'it', after: 'there you we they', meant: just('if'), lead: 4, only: /(?:^| (?:but|and|or|only)) _ (?:there (?:is|are)|(?:you|we|they) \w+) / },
  { word: 'it', after: 'not', meant: just('is'), lead: 6, only: / (?:the|this|an?) (?:\S+ ){1,2}_ not (?:\w+ed|an?|set|\w+ble) /, unless: / (?:is|was|does|did|of|to|about) _ / },
  { before: 'with from for of as into by to return create creates throw raise contains generate', word: 'and', meant: just('an'), lead: 7, pairLead: 2, only: / _ [aeiou]\w{3}/, unless: / _ \w+(?:s|ly) | _ \w+ (?:the|an?|it) / },
  { word: 'not', after: '$singular $plural', meant: just('no'), lead: 4, only: / there (?:is|are|was|were) _ / },
  { before: 'need needs want wants used how possible', word: 'do', meant: just('to'), lead: 6, unless: /^ how _ | _ (?:not|i|we|you|they) / },
  { before: 'depend depends depending based rely relies', word: 'one', meant: just('on'), lead: 3, only: / _ (?!on |using )\w/ },
  { word: 'wont cant', after: '$verb be have', meant: (word) => [word.replace(/t$/, "'t")], lead: 0, unless: / (?:is|was|are|the|a) _ / },
  { before: "to can may will should could", word: 'chose', meant: just('choose'), lead: 0 },
  ...SET_PHRASES,
  { word: 'setup login logout lookup cleanup fallback shutdown checkout workaround rollback backup', after: 'the a an all any your it them this to', meant: (word) => [word.replace(/(up|in|out|back|down|around)$/, ' $1')], lead: 1, only: / (?:to|will|can|must|should|we|you|please) _ /, unless: / (?:calls?|passed|prior|argument|due) to _ |(?<!fall)(?<!can |will |should |we )_ to (?=be|\*)/ },
  { word: 'form', after: 'the a an', meant: just('from'), lead: 7, unless: / (?:the|an?|this|that|which|they|to|will|can|may|would|should|must|and|or|not|in|of|\w+ly|together|\w+s|\*) _ |^ _ | (?:the|an?|in|its|this) \S+ _ / },
  { before: 'rather', word: 'that', meant: just('than'), lead: 1, unless: / (?:but|or|is|would) rather _ |^ rather _ / },
  { word: 'equals', after: 'to', meant: just('equal'), lead: 2, only: / (?:is|are|be|than or|not) _ / },
  { before: 'for', word: 'examples instances', meant: stemsOf, lead: 1, only: /^ for _ $/ },
  // The forms of verbs.
  { before: 'be been is are', word: '$verbs', meant: (word) => stemsOf(word).flatMap(participles), lead: 7, only: / _ (?:by|to|as|in|with|from|when|if) /, unless: / (?:there|these|they|those|here) .*_ / },
  { before: 'get gets got', word: '$verb', meant: participles, lead: 5, only: / _ (?:by|to|when|from|with|in) / },
  { before: SUBJECTS, word: '$verb have', meant: withS, lead: 1.5, pairLead: 0.5, only: /(?:^ (?:this|the|each)|(?:^| )(?:if|when|because|since) (?:this|the|each)) \S+ _ (?:a|an|the|all|that|you|us|it|true|false|no|not|to|on) /, unless: / the \S+ (?:\S+ )?_ (?:to|on|that|it|you|not) | _ .*\b(?:is|was|will|has) / },
  { before: 'that which', word: '$verb have', meant: withS, lead: 2.5, only: / (?:a|an|each) (?:\w+[^s ] ){1,2}(?:that|which) _ (?:a|an|the|all|you|us|it|no) /, unless: / (?:of|in|on|to|for|with|from|and|or) (?:a|an|each) .*_ | (?:of|and|or) \S+ (?:that|which) _ / },
  { before: 'these those', word: 'is has does', meant: pluralVerb, lead: 3, only: /(?:^| (?:if|because|since|when|but|so|as)) \S+ _ / },
  { before: 'there', word: 'is', meant: just('are'), lead: 2, only: / _ (?:many|several|multiple|two|three|various) (?:\S+ )?\w+[^s]s / },
  { before: 'it this', word: 'are', meant: just('is'), lead: 4, only: /(?:^| (?:if|because|since|when|but|so)) \S+ _ / },
  { before: 'the a', word: '$verb', meant: participleOrIng, lead: 11, pairLead: 6.5, only: / _ [a-z]/, unless: / _ (?:side|end|flags?|of|is|in|to|for|and|or|function|method|command|call|operation|flag|option|callback|attribute|field|argument|parameter) / },
  { before: ADVERBS, word: '$verb', meant: participleOrIng, lead: 5.5, only: / (?:is|are|was|were|be|been) \S+ _ /, unless: / (?:do|does|did|what|all|there) .*_ | _ (?:#|only|\w+ed|\w+[^siua]s) / },
  { before: ADVERBS, word: '$verbs $past $ing has', meant: plainVerb, lead: 1.5, only: / (?:can|cannot|could|should|would|must|might|may|will|don't|doesn't|(?:need|want|have|having|order|able|how) to) \S+ _ /, unless: / (?:as|if|you) \S+ \S+ _ / },
  { before: ADVERBS, word: '$verbs has', meant: plainVerb, lead: 2.5, only: / (?:we|they) \S+ _ / },
  { before: ADVERBS, word: '$verb have', meant: withS, lead: 2, pairLead: 0, only: /(?:^| (?:if|because|since|when|unless|but|so|as)) it \S+ _ / },
  { before: 'be been being', word: '$verb', meant: participles, lead: 4, unless: / (?:time|human) being _ | there .*_ | _ # | _ (?!\w+ly|using)\w+(?:ed|ing|[^siua]s) / },
  { before: BE, word: '$verb', meant: participleOrIng, lead: 5, unless: / (?:do|does|did|what|all|there) .*_ | _ (?:#|only|\w+ed|\w+[^siua]s) / },
  { before: "has have hasn't haven't", word: '$verb', meant: participles, lead: 6, only: / _ (?:a|an|the|it|them|this|that|all) / },
  { before: 'not', word: '$verb', meant: participles, lead: 5, pairLead: 1, only: / (?:is|are|was|were|has|have) not _ / },
  { before: MODALS, word: '$verbs $past has', meant: (word) => [...plainVerb(word), `be ${word}`], lead: 2, unless: / (?:a|the|as|if|you|at|free|of|his|her|their|its|own) \S+ _ / },
  { before: MODALS, word: '$verbs', meant: plainVerb, lead: -3, only: / (?:it|we|they|he|she) \S+ _ /, unless: / (?:as|than) / },
  { before: MODALS, word: '$ing', meant: plainVerb, lead: 6, unless: /(?:^| what| how| why| as| so| like)(?: \S+)? \S+ _ |^ \S+ _ / },
  { before: DO_NOT, word: '$verbs $past has', meant: plainVerb, lead: 1.5 },
  { before: 'not', word: '$verbs $past has', meant: plainVerb, lead: 1.5, only: / (?:do|does|did|will|should|must|can|may|would) not _ / },
  { before: 'to', word: '$verbs $past', meant: plainVerb, lead: 5, unless: /^ to _ |(?:ed|set|moves|pointer|access|refers?|points?|belongs?|according|due|applies|ing) to _ /, only: / _ (?:a|an|the|it|them|this|that|all|be) / },
  { before: 'to', word: '$verbs $past $ing', meant: plainVerb, lead: 4, only: / (?:need|needs|want|wants|able|order|try|tries|trying|have|how|unable|failed) to _ / },
  { before: 'it', word: '$verb have', meant: withS, lead: 2, only: /(?:^| (?:if|because|since|when|unless|but|so|as|until|whether|then|otherwise|where|how|and|what)) it _ / },
  { before: 'this which', word: '$verb', meant: withS, lead: 2, only: /^ (?:this|which) _ (?:a|an|the|us|you|that|it) /, unless: /^ which _ (?!that)/ },
  { before: 'we you they', word: '$verbs has', meant: plainVerb, lead: 3, only: /(?:^| (?:if|because|since|when|unless|but|so|that|as|until|and|then)) (?:we|you|they) _ / },
  { before: 'for by without when before after of', word: '$verb', meant: withIng, lead: 3, unless: / (?:for|by|without|when|before|after|of) _ (?:a|an|the|it) (?:\S+ ){0,2}(?:is|was|has|will|can|may|should|must) |(?:^| (?:\w+ed|in)) (?:of|by) _ (?:the|a|an|it) (?:\S+ )?\w+s /, only: / _ (?:a|an|the|it|them) / },
  { word: 'base', after: 'on', meant: just('based'), lead: 4.5 },
  { before: 'it he she this', word: "don't", meant: just("doesn't"), lead: 2, only: /(?:^| (?:if|because|since|when|but|so|as)) \S+ _ / },
  { before: 'we they', word: "doesn't does is", meant: (word) => [word === 'is' ? 'are' : word.replace('es', '')], lead: 3 },
  { before: '$singular', word: PLAIN_VERBS.replace(/ (?:add|send)\b/g, ''), meant: withS, lead: 1, only: new RegExp(`${CLAUSE} (?:the|this|an?|each|every) (?:\\w+[^s ] )?\\w+[^s ] _ `), unless: / (?:of|and|or|to|we|you|they|that|which|can|will|may|must|should|data|people|media|following|\w+ly) (?:\S+ )?_ | _ (?:is|was|has|will|can|of|#) / },
  { before: '$plural', word: `is has does was ${PLAIN_VERBS_WITH_S}`, meant: pluralVerb, lead: 2, only: new RegExp(`${CLAUSE} (?:the|these|all|those|some|both) (?:\\w+[^s ] )?\\w+[^su ]s _ `), unless: / (?:of|and|or|to|that|which|\w+ing) \S+ _ | contents _ | _ (?:are|of) / },
  { before: 'newly previously dynamically fully', word: '$verb', meant: participles, lead: 5, only: / (?:the|an?|any|all|be|is|are) \S+ _ / },
  { word: '$verb', after: 'by', meant: participles, lead: 6, only: / (?:is|are|was|were|be|been|as) (?:\w+ly |not |also )?_ / },
  { before: 'that which', word: PLAIN_VERBS, meant: withS, lead: 1, only: / (?:the|an?|this|each) (?:\w+[^s ] ){1,2}(?:that|which) _ /, unless: / (?:of|in|on|to|for|with|from|and|or|by|at|as|\w+s) (?:the|an?|this|each) .*_ | (?:of|and|or|data|in|to|for|on|with) (?:\S+ )?(?:that|which) _ / },
  { before: 'that which', word: PLAIN_VERBS_WITH_S, meant: plainVerb, lead: 1, only: /(?:^| (?:all|any|some|are|the|those|these|two)) (?:\w+ )?\w{3,}[^sui ]s that _ /, unless: / (?:of|in|on|to|for|with|from|and|or|by|at|as|between) .*_ / },
  { before: 'it', word: PLAIN_VERBS, meant: withS, lead: 4, unless: /(?:let|ma[kd]|help|ha[vsd]|do|did|see|watch|can|will|should|would|may|must|that|of|to|in|on|with|from|for|by|ing|\*)\S* it _ / },
  { before: 'to', word: PLAIN_VERBS_WITH_S, meant: plainVerb, lead: 4, unless: /(?:ed|ing|belongs?|refers?|points?) to _ | _ (?:$|of )|^ to _ / },
  { before: 'the a', word: 'give provide specify require define generate follow exist correspond remain underlie desire select allocate associate', meant: participleOrIng, lead: 6, only: / _ [a-z]/, unless: / _ (?:is|in|of|to|and|for|function|method|command|call|operation|flag|option|callback|statement|keyword|system) / },
  // Number.
  { before: 'this', word: SUBJECTS.split(/\s+/).flatMap(withS).filter((word) => !/^(?:flags|tests|programs)$/.test(word)).join(' '), meant: stemsOf, lead: 4, unless: / _ (?:the|an?|that|it|all|for|whether|if|are|both|\w+ed) / },
  { before: 'each every another', word: '$plural', meant: stemsOf, lead: 5, only: / (?:for|of|in|on|to|with|from|at) \S+ _ /, unless: / another _ (?:the|an?|it) / },
  { before: 'a an', word: '$plural', meant: stemsOf, lead: 9, only: / (?:is|as|with|into|of|for|in|returns?|creates?) an? _ / },
  { before: 'these those several multiple various', word: '$singular', meant: withS, lead: 6, only: / _ (?:$|(?:is|as|on|by|at|and|which|when|may|must|do|into) )/, unless: / (?:these|those) _ (?:as|on|by|at|and|when|into|$)| _ and \S+ \w+s / },
  { before: 'a an another each every', word: '$plural', meant: stemsOf, lead: 3.5, only: / _ (?:$|(?:of|to|in|for|with|that|is|from|and|or|which) )/, unless: /^ an? _ | another _ that | (?:and|or|of|if|\*) a _ | (?:where|when|that) a _ (?:$|to )| each _ (?:$|to|in|for|with|from|that)/ },
  { before: 'these those several many multiple various', word: '$singular', meant: withS, lead: 3, only: / _ (?:are|were|have|of|to|in|for|with|from|can|will|should|that) /, unless: / these _ (?:to|in|for|with|from) / },
  { before: 'these those several many multiple various certain both two three few', word: '$singular', meant: withS, lead: 5, only: / (?:in|of|for|on|to|with|from|are) \S+ _ $/ },
  { before: 'the', word: '$singular', meant: withS, lead: 3.5, only: / one of the _ (?:$|(?:of|in|that|is|for|from|to|has) )/ },
  { before: 'this', word: '$plural', meant: stemsOf, lead: 3.5, only: / _ (?:is|was|has|will|can|should|does|returns) /, unless: / (?!as |was |has |is |does )\w{4,}(?<!when|that|because|since|then|while|with|from|once|unless|until|after|before|ing|ly) this _ | (?:for|of|with|in|like|do|does|to|after|before|without) this _ (?:will|can|should) / },
];

/** Returns a test for whether a word in lower case, with its traits, is in a set. Traits never cover a function word. */
export function membershipOf(set: string): (word: string, traits: number) => boolean {
  const members = set.split(/\s+/);
  const words = new Set(members);
  let wanted = 0;
  for (const member of members) if (member[0] === '$') wanted |= TRAITS[member.slice(1) as keyof typeof TRAITS];
  return (word, traits) => words.has(word) || ((traits & wanted) !== 0 && (traits & TRAITS.function) === 0);
}
