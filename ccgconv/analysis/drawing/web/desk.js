// The review of the whole page: its bar in the header, and the download.

class Desk {
  // `redraw` is called with the sentences whose decisions have changed.
  constructor(sentences, redraw) {
    const given = { ...UNPLACED }, copies = new Map();
    this.reviews = new Map();
    for (const sentence of sentences.filter(({ section }) => section.dataset.key)) {
      // The key comes from the words, so that it outlives the sentence's ID.
      const { key: words, decided } = sentence.section.dataset, key = `${words}~${countIn(copies, words).get(words)}`;
      this.reviews.set(key, sentence.review = new Review(sentence, key, this));
      if (decided) given[key] = sentence.data.decided;
    }
    Object.assign(this, { redraw, work: new Work(given), editor: new Editor([...this.reviews.values()]) });
    control("download").onclick = () => this.download();
    control("forget").onclick = () => {
      if (!confirm("Forget all that you have decided on this page? A file that you have downloaded stays.")) return;
      this.work.forget();
      this.changed(...sentences);
    };
    addEventListener("storage", ({ key }) => {
      if (key !== this.work.name) return;
      this.work.load();
      this.changed(...sentences);
    });
    addEventListener("beforeunload", event => this.hasUnsavedWork && !this.work.isKept && event.preventDefault());
    this.hasSuspects = Boolean(document.querySelector("section[data-suspects]"));
    this.showProgress();
  }

  changed(...sentences) {
    this.hasUnsavedWork = true;
    this.redraw(() => this.showProgress(), sentences);
  }

  showProgress() {
    const decided = this.work.keys.filter(key => this.work.rowsOf(key).size), here = decided.filter(key => this.reviews.has(key));
    const corrections = sum(decided.map(key => [...this.work.rowsOf(key).values()].filter(row => !VERDICTS.includes(row.correction)).length));
    const parts = [`${here.length} of ${this.reviews.size} reviewed`, counted(corrections, "correction")];
    if (here.length < decided.length) parts.push(`the file also has ${counted(decided.length - here.length, "sentence")} not on this page`);
    control("review").hidden = !this.hasSuspects && !decided.length;
    control("progress").textContent = parts.join(" · ");
    Object.assign(control("progress-bar"), { max: this.reviews.size, value: here.length });
    control("download").disabled = !decided.length;
    control("forget").hidden = !Object.keys(this.work.changes).length;
    control("unkept").hidden = this.work.isKept;
  }

  download() {
    const rows = this.work.keys.flatMap(key => {
      const id = this.reviews.get(key)?.sentence.data.cells.id;
      return [...this.work.rowsOf(key).values()].map(row => ({ ...row, id: id ?? row.id }));
    });
    download("corrections.tsv", "text/tab-separated-values", asTable(rows));
    this.hasUnsavedWork = false;
  }
}
