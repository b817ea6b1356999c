// The filter's terms, and what they find.

const KINDS = ["id", "word", "tag", "category", "rule", "construction", "lemma", "upos", "feature"];
// A plain term does not look at these, so that it finds only what can be seen.
const MORPHOLOGY = ["lemma", "upos", "feature"];
const MATCHED_WHOLE = ["tag", "rule", "construction"];

const featuresIn = features => features.split("|").filter(Boolean);
// In NFC, so that the spellings of one letter are one.
const searchable = text => text.normalize().toLowerCase();
// Words are shown without the treebank's escapes, which a term may still have.
const unescaped = term => Object.entries(ESCAPES).reduce((text, [name, sign]) => text.replaceAll(name.toLowerCase(), sign), term);

// As in `ccgconv search`, * stands for any text and nothing else is special.
function withWildcards(text) {
  const parts = text.split(/\*+/).map(part => part.replace(/\W/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}$`);
}

// A term tests a searchable text of some kind.
function termsOf(query) {
  return searchable(query).split(/\s+/).filter(Boolean).map(term => {
    const only = KINDS.find(kind => term.startsWith(`${kind}:`) && term.length > kind.length + 1), word = unescaped(term);
    if (only) {
      const pattern = withWildcards((only === "word" ? word : term).slice(only.length + 1));
      return (kind, text) => kind === only && pattern.test(text);
    }
    return (kind, text) => {
      if (MORPHOLOGY.includes(kind)) return false;
      return MATCHED_WHOLE.includes(kind) ? text === term : text.includes(kind === "word" ? word : term);
    };
  });
}

// By kind, the distinct texts of a sentence.
function searchIndex({ words, analyses, constructions = [], suspects = [] }, ids, notes) {
  const steps = analyses.flatMap(analysis => analysis.steps);
  const morphology = analyses.flatMap(analysis => analysis.morphology ?? []);
  const texts = {
    id: ids,
    note: [...notes, ...suspects.map(suspect => suspect.reason)],
    word: words,
    tag: analyses.flatMap(analysis => analysis.tags),
    category: [...analyses.flatMap(analysis => analysis.categories), ...steps.map(([, , , category]) => category)],
    rule: steps.flatMap(([, , rule]) => [rule, RULE_LABELS[rule] ?? "?"]),
    construction: constructions.map(([name]) => name),
    lemma: morphology.map(([lemma]) => lemma).filter(Boolean),
    upos: morphology.map(([, upos]) => upos).filter(Boolean),
    feature: morphology.flatMap(([, , features]) => featuresIn(features)),
  };
  return Object.entries(texts).map(([kind, found]) => [kind, [...new Set(found)].map(searchable)]);
}

function hasEveryTerm(index, terms) {
  return terms.every(term => index.some(([kind, texts]) => texts.some(text => term(kind, text))));
}

function isFound(terms, kind, text) {
  return terms.some(term => term(kind, searchable(text)));
}

const hasFind = node => node.wordIsFound || node.tagIsFound || node.categoryIsFound || node.ruleIsFound;

// A construction is marked by its words, and by the category of the smallest phrase that has them all.
function markFound(analysis, terms, constructions) {
  const matches = constructions.filter(([name]) => isFound(terms, "construction", name));
  for (const leaf of analysis.leaves) {
    const features = featuresIn(leaf.features ?? "").map(feature => ["feature", feature]);
    const texts = [["word", leaf.word], ["lemma", leaf.lemma], ["upos", leaf.upos], ...features];
    leaf.wordIsFound = texts.some(([kind, text]) => text && isFound(terms, kind, text));
    leaf.isInMatch = matches.some(([, start, end]) => start <= leaf.start && leaf.end <= end);
    leaf.tagIsFound = isFound(terms, "tag", leaf.tag);
    leaf.categoryIsFound = isFound(terms, "category", leaf.category);
  }
  for (const step of analysis.steps) {
    step.categoryIsFound = isFound(terms, "category", step.category);
    step.ruleIsFound = isFound(terms, "rule", step.rule) || isFound(terms, "rule", step.label);
  }
  for (const [, start, end] of matches) nodeAround(analysis, start, end).categoryIsFound = true;
}
