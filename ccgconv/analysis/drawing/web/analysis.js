// One analysis of a sentence, as nodes. Nothing here recurses, since a derivation can be thousands of steps deep.

const REACHES = ["", "bounded", "unbounded"];
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

const wordsWithLetters = words => words.filter(word => /\p{L}/u.test(word));
const isMostlyRightToLeft = words => 2 * words.filter(word => RIGHT_TO_LEFT.test(word)).length > wordsWithLetters(words).length;
const spanOf = node => `${node.start}-${node.end}`;
const isWord = node => !node.children.length;
const isPhrase = node => node.end - node.start > 1;
const morphologyText = leaf => [leaf.lemma, leaf.upos, leaf.features].filter(Boolean).join(" ");

// The steps come with children before their parents. Without any, each word is a root.
function analysisOf(words, { name, title, tags, categories, steps, links, morphology = [], terms = [] }) {
  const leaves = words.map((word, at) => (
    { start: at, end: at + 1, children: [], word, tag: tags[at] ?? "", category: categories[at] ?? "" }
  ));
  morphology.forEach(([lemma, upos, features], at) => Object.assign(leaves[at], { lemma, upos, features }));
  const roots = [], inner = [];
  for (const [start, end, rule, category] of steps) {
    roots.push(...leaves.slice(roots.at(-1)?.end ?? 0, end));
    const children = roots.splice(roots.findLastIndex(node => node.start < start) + 1);
    const step = { start, end, children, rule, label: RULE_LABELS[rule] ?? "?", category };
    children.forEach(child => { child.parent = step; });
    roots.push(step);
    inner.push(step);
  }
  roots.push(...leaves.slice(roots.at(-1)?.end ?? 0));
  // A term comes in the pieces between which a line may end.
  [...leaves, ...inner].forEach((node, at) => { node.term = terms[at] ?? []; });
  return {
    name, title, leaves, roots, isRightToLeft: isMostlyRightToLeft(words), steps: inner,
    links: links.map(([functor, argument, label, reach, category]) => ({ functor, argument, label, reach, category })),
  };
}

// The smallest that has all the words from `start` up to `end`.
function nodeAround({ leaves }, start, end) {
  let node = leaves[start];
  while (node.end < end && node.parent) node = node.parent;
  return node;
}

// A phrase that starts with a bracket, a number or a Latin name still runs as its sentence does.
function directionOf({ leaves, isRightToLeft }, { start, end }) {
  const words = leaves.slice(start, end).map(leaf => leaf.word);
  const isForeign = wordsWithLetters(words).length > 0 && !words.some(word => RIGHT_TO_LEFT.test(word));
  return (isRightToLeft ? !isForeign : isMostlyRightToLeft(words)) ? "rtl" : "ltr";
}

// Flags what only one of two analyses has, among the kinds of annotation that both have.
function markDifferences(one, other) {
  const stepKey = step => `${spanOf(step)} ${step.category}`;
  const linkKey = link => [link.functor, link.argument, link.label, link.reach, link.category].join(" ");
  const steps = new Set(other.steps.map(stepKey)), links = new Set(other.links.map(linkKey));
  const differ = (text, otherText) => Boolean(text && otherText) && text !== otherText;
  one.leaves.forEach((leaf, at) => {
    leaf.differs = differ(leaf.category, other.leaves[at].category);
    leaf.tagDiffers = differ(leaf.tag, other.leaves[at].tag);
  });
  for (const step of one.steps) step.differs = steps.size > 0 && !steps.has(stepKey(step));
  for (const link of one.links) link.differs = !links.has(linkKey(link));
  for (const step of one.steps) {
    step.hidesDifference = step.children.some(child => child.differs || child.tagDiffers || child.hidesDifference);
  }
}
