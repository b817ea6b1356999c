// What the reader has decided. The browser keeps it, and it is downloaded as the table that `ccgconv correct` reads.
//
// A row has the table's cells, by the names of its columns. A sentence has a row for each place: a word's position, a
// span such as 3-5, or "" for the verdict on the whole.

const VERDICTS = ["ok", "wrong", "drop"], WHOLE_SENTENCE = "";

class Work {
  // `given` has the rows that were filled in before the page was made, by sentence and place.
  constructor(given) {
    // The pages on one computer may all share one store.
    Object.assign(this, { given, name: `ccgconv ${location.pathname}`, changes: {}, isKept: true });
    this.load();
  }

  // `changes` is laid over `given`, and has null for a row that was taken back.
  load() {
    try {
      if (this.isKept) this.changes = { ...JSON.parse(localStorage.getItem(this.name)) };
    } catch {
      this.isKept = false;
    }
  }

  store() {
    try {
      localStorage.setItem(this.name, JSON.stringify(this.changes));
      this.isKept = true;
    } catch {
      this.isKept = false;
    }
  }

  get keys() {
    return [...new Set([...Object.keys(this.given), ...Object.keys(this.changes)])];
  }

  rowsOf(key) {
    return new Map(Object.entries({ ...this.given[key], ...this.changes[key] }).filter(([, row]) => row));
  }

  change(key, rows) {
    this.load(); // another tab may have the same page open
    this.changes[key] = { ...this.changes[key], ...rows };
    this.store();
  }

  forget() {
    this.changes = {};
    this.store();
  }
}

// For a category. A spreadsheet would read a leading `=` as a formula. The other cells come ready made.
const asCell = text => text.replace(/^(?=[=+@"-])/, "'");

function asTable(rows) {
  return [COLUMNS, ...rows.map(row => COLUMNS.map(column => row[column] ?? ""))].map(cells => `${cells.join("\t")}\n`).join("");
}
