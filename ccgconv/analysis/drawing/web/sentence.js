// One section of the page. It is drawn when it comes near the window, and again when the settings have changed.

// In pixels. A picture of this width is scaled to about four fifths on A4 or letter paper.
const PRINTED_ROOM = 880;
// How much is shown beside a marked word, in a drawing that scrolls.
const CONTEXT = 400;

class Sentence {
  // `settings` is shared by all: the filter's terms, the room for a drawing, and what the header's controls say.
  constructor(section, settings, anchor) {
    Object.assign(this, { section, settings, anchor, isStale: true, needsFitting: true, isUnfolded: false });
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

  get ids() {
    return [this.link, ...this.section.querySelectorAll(".sent-id")];
  }

  get notes() {
    return [...this.section.querySelectorAll(".source .text"), ...this.warnings];
  }

  matches(terms) {
    if (!terms.length) return true;
    const texts = elements => elements.map(element => element.textContent);
    this.index ??= searchIndex(this.data, texts(this.ids), texts(this.notes));
    return hasEveryTerm(this.index, terms);
  }

  build() {
    const { words, analyses, doubts = [], constructions = [] } = this.data;
    Object.assign(this, { doubts, constructions, analyses: analyses.map(analysis => analysisOf(words, analysis)) });
    if (this.analyses.length === 2) {
      markDifferences(...this.analyses);
      markDifferences(...this.analyses.toReversed());
    }
    this.phrases = new Set(this.analyses.flatMap(analysis => analysis.steps.filter(isPhrase).map(spanOf)));
    const tools = add(new DocumentFragment(), "span", "tools"), figures = document.createElement("div");
    this.section.querySelector("h2").after(tools);
    this.section.querySelector("script").before(figures);
    this.review?.build(tools, figures);
    this.addTools(tools);
    const edit = this.review && ((leaf, anchor) => this.review.edit(leaf, anchor));
    this.figures = this.analyses.map(analysis => new Figure(figures, analysis, (node, figure) => this.toggle(node, figure), edit));
    this.scrollTogether();
    this.section.classList.add("drawn");
  }

  addTools(tools) {
    this.button = addButton(tools, "unfold", "", "", () => {
      Object.assign(this, { isUnfolded: this.hasFolds, needsFitting: true, isFoldedByHand: false });
      this.draw();
    });
    addButton(tools, "save", "SVG", "Save this drawing, as it is folded", () => this.save()).hidden = !this.analyses.length;
  }

  scrollTogether() {
    for (const { scroller } of this.figures) {
      scroller.onscroll = () => {
        // A scroller that was moved to match the other must not pull that one back.
        if (scroller.scrollLeft === this.scrollLeft) return;
        this.scrollLeft = scroller.scrollLeft;
        for (const other of this.figures) other.scroller.scrollLeft = this.scrollLeft;
      };
    }
  }

  // Flags what the filter finds and what is in doubt, and gives the nodes that must not be folded away.
  markNodes() {
    const { terms } = this.settings, doubts = [...this.review?.marks ?? [], ...this.doubts];
    for (const id of this.ids) flag(id, { found: isFound(terms, "id", id.textContent) });
    for (const note of this.notes) flag(note, { found: isFound(terms, "note", note.textContent) });
    return this.analyses.flatMap(analysis => {
      markFound(analysis, terms, this.constructions);
      const nodes = [...analysis.leaves, ...analysis.steps], doubted = doubts.map(span => nodeAround(analysis, ...span));
      for (const leaf of analysis.leaves) leaf.isInDoubt = doubts.some(([start, end]) => start <= leaf.start && leaf.end <= end);
      for (const node of nodes) node.isDoubted = doubted.includes(node);
      for (const step of analysis.steps) step.hidesMark = step.children.some(child => hasFind(child) || child.isDoubted || child.hidesMark);
      return [...nodes.filter(hasFind), ...doubted];
    });
  }

  // What the reader has folded and unfolded stays so.
  fit(marked) {
    if (!this.isFoldedByHand) this.open = new Set(this.isUnfolded ? this.phrases : []);
    for (const node of marked) reveal(node.children[0] ?? node, this.open);
    if (!this.isFoldedByHand) unfoldToFit(this.analyses, this.open, this.settings.room);
  }

  // The words above the drawing, with the same marks.
  drawText({ leaves, isRightToLeft }) {
    const text = Object.assign(this.section.querySelector("p[dir]"), { dir: isRightToLeft ? "rtl" : "ltr", textContent: "" });
    for (const leaf of leaves) {
      text.append(leaf.isInDoubt ? add(text, "span", "doubted", leaf.word) : leaf.word, leaf === leaves.at(-1) ? "" : " ");
    }
  }

  draw() {
    const { room, hasArcs } = this.settings;
    if (!this.figures) this.build();
    this.review?.draw();
    const marked = this.markNodes();
    if (this.needsFitting) this.fit(marked);
    const layouts = layOut(this.analyses, this.open, room), isWide = layouts.some(layout => layout.width > room);
    this.figures.forEach((figure, at) => figure.draw(layouts[at], room, hasArcs));
    if (this.analyses.length) this.drawText(this.analyses[0]);
    if (this.needsFitting && isWide && marked.length) this.figures[0].scrollTo(marked[0], CONTEXT);
    this.hasFolds = this.figures.some(figure => !figure.tops.every(isWord));
    this.button.textContent = this.hasFolds ? "Unfold" : "Fit to window";
    this.button.hidden = !this.hasFolds && !(this.phrases.size && isWide);
    this.isStale = this.needsFitting = false;
  }

  // A phrase unfolds as far as it would fit in the window by itself.
  toggle(node, figure) {
    const span = spanOf(node);
    if (!this.open.delete(span)) {
      this.open.add(span);
      unfoldToFit(this.analyses, this.open, this.settings.room, node);
    }
    this.isFoldedByHand = true;
    this.draw();
    figure.show(node);
  }

  show(node) {
    reveal(node, this.open);
    this.draw();
    this.figures[0].show(node, CONTEXT);
  }

  save() {
    const picture = new Picture();
    for (const { analysis, layout } of this.figures) picture.add(analysis, layout, this.settings.hasArcs, analysis.title);
    download(`${this.anchor}.svg`, "image/svg+xml", picture.file);
  }

  // Paper can neither scroll nor unfold, so it gets pictures of its own.
  drawForPaper() {
    this.figures.forEach(({ analysis, scroller }) => {
      const pictures = picturesInParts(analysis, PRINTED_ROOM, this.settings.hasArcs);
      const holder = add(new DocumentFragment(), "div", "printed");
      holder.append(...pictures.map(picture => picture.element));
      scroller.after(holder);
    });
  }
}
