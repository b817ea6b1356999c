// The filter's terms, and what they find.

const KINDS = ["word", "tag", "category", "rule"];

// As in `ccgconv search`, * stands for any text and nothing else is special.
function withWildcards(text) {
  const parts = text.split(/\*+/).map(part => part.replace(/\W/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}$`);
}

// A term tests a text of some kind, which is in lower case.
function termsOf(query) {
  return query.toLowerCase().split(/\s+/).filter(Boolean).map(term => {
    const only = KINDS.find(kind => term.startsWith(`${kind}:`) && term.length > kind.length + 1);
    if (only) {
      const pattern = withWildcards(term.slice(only.length + 1));
      return (kind, text) => kind === only && pattern.test(text);
    }
    return (kind, text) => (kind === "tag" || kind === "rule" ? text === term : text.includes(term));
  });
}

// By kind, the distinct texts of a sentence.
function searchIndex({ words, analyses }, notes) {
  const steps = analyses.flatMap(analysis => analysis.steps);
  const texts = {
    note: notes,
    word: words,
    tag: analyses.flatMap(analysis => analysis.tags),
    category: [...analyses.flatMap(analysis => analysis.categories), ...steps.map(([, , , category]) => category)],
    rule: steps.flatMap(([, , rule]) => [rule, RULE_LABELS[rule] ?? "?"]),
  };
  return Object.entries(texts).map(([kind, found]) => [kind, [...new Set(found)].map(text => text.toLowerCase())]);
}

function hasEveryTerm(index, terms) {
  return terms.every(term => index.some(([kind, texts]) => texts.some(text => term(kind, text))));
}

function isFound(terms, kind, text) {
  return terms.some(term => term(kind, text.toLowerCase()));
}

function markFound(analysis, terms) {
  for (const leaf of analysis.leaves) {
    leaf.wordIsFound = isFound(terms, "word", leaf.word);
    leaf.tagIsFound = isFound(terms, "tag", leaf.tag);
    leaf.categoryIsFound = isFound(terms, "category", leaf.category);
  }
  const hasFind = node => node.wordIsFound || node.tagIsFound || node.categoryIsFound || node.ruleIsFound;
  for (const step of analysis.steps) {
    step.categoryIsFound = isFound(terms, "category", step.category);
    step.ruleIsFound = isFound(terms, "rule", step.rule) || isFound(terms, "rule", step.label);
    step.hidesFound = step.children.some(child => hasFind(child) || child.hidesFound);
  }
}
