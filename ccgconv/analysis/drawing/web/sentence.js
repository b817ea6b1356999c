// One section of the page. It is drawn when it comes near the window, and again when the settings have changed.

class Sentence {
  // `settings` is shared by all: the filter's terms, the room for a drawing, and what the header's controls say.
  constructor(section, settings, anchor) {
    Object.assign(this, { section, settings, isStale: true, needsFitting: true, isUnfolded: false });
    const heading = section.querySelector("h2"), id = heading.textContent;
    heading.textContent = "";
    section.id = anchor;
    this.link = Object.assign(add(heading, "a", "", id), { href: `#${encodeURIComponent(anchor)}` });
    this.link.onkeydown = event => {
      if (event.key === "ArrowRight" && !event.altKey) this.figures?.[0]?.enter();
    };
    this.warnings = [...section.querySelectorAll(".warning")];
  }

  get data() {
    return JSON.parse(this.section.querySelector("script").textContent);
  }

  get notes() {
    return [this.link, ...this.section.querySelectorAll(".source bdi"), ...this.warnings];
  }

  matches(terms) {
    if (!terms.length) return true;
    this.index ??= searchIndex(this.data, this.notes.map(note => note.textContent));
    return hasEveryTerm(this.index, terms);
  }

  build() {
    const { words, analyses } = this.data;
    this.analyses = analyses.map(analysis => analysisOf(words, analysis));
    if (this.analyses.length === 2) {
      markDifferences(...this.analyses);
      markDifferences(...this.analyses.toReversed());
    }
    this.phrases = new Set(this.analyses.flatMap(analysis => analysis.steps.filter(isPhrase).map(spanOf)));
    this.button = add(new DocumentFragment(), "button", "unfold");
    this.button.onclick = () => {
      Object.assign(this, { isUnfolded: this.hasFolds, needsFitting: true });
      this.draw();
    };
    this.section.querySelector("h2").after(this.button);
    const figures = document.createElement("div");
    this.section.querySelector("script").before(figures);
    this.figures = this.analyses.map(analysis => new Figure(figures, analysis, (node, figure) => this.toggle(node, figure)));
    this.section.classList.add("drawn");
  }

  draw() {
    const { terms, room, hasArcs } = this.settings;
    if (!this.figures) this.build();
    for (const analysis of this.analyses) markFound(analysis, terms);
    for (const note of this.notes) flag(note, { found: isFound(terms, "note", note.textContent) });
    if (this.needsFitting) {
      this.open = new Set(this.isUnfolded ? this.phrases : []);
      unfoldToFit(this.analyses, this.open, room);
    }
    for (const figure of this.figures) figure.draw(this.open, room, hasArcs);
    this.hasFolds = this.figures.some(figure => !figure.tops.every(isWord));
    this.button.textContent = this.hasFolds ? "Unfold" : "Fit to window";
    this.button.hidden = !this.hasFolds && (!this.phrases.size || this.figures.every(figure => figure.width <= room));
    this.isStale = this.needsFitting = false;
  }

  // A phrase unfolds as far as it would fit in the window by itself.
  toggle(node, figure) {
    const span = spanOf(node);
    if (!this.open.delete(span)) {
      this.open.add(span);
      unfoldToFit(this.analyses, this.open, this.settings.room, node);
    }
    this.draw();
    figure.showPhrase(node);
  }
}
