// The small parts that the views of a profile share.

/** The name of a term, with its label if the name alone says nothing. */
const nameParts = (term) => [prefixedName(term), gloss(term) && [" ", make("span.gloss", `(${gloss(term)})`)]];

/** A type or a property, which opens on a click if the page lists it. */
function opener(kind, term, ...words) {
  const item = byTerm[kind].get(term);
  const content = words.length ? words : nameParts(term);
  const element = item ? button(() => go(item), content) : make("span", content);
  element.className = item ? "opens" : "plain";
  return titled(element, fullName(term));
}

/**
 * A table that sorts by a click on a heading, and draws its rows a page at a time.
 * A column is { name, hint, style, cell(item), key(item), ascending }. One without a key does not sort.
 */
class SortedTable {
  constructor(table, more, page, decorate = () => {}) {
    Object.assign(this, { table, more, page, decorate });
    more.onclick = () => this.extend(5 * page);
  }

  /** The items are in the order of the column `sorted`, or else in one of their own. */
  show(columns, items, sorted) {
    if (columns !== this.columns) Object.assign(this, { columns, by: sorted, ascending: Boolean(sorted?.ascending), asGiven: true });
    this.items = items;
    this.draw();
  }

  sort(column) {
    Object.assign(this, { ascending: column === this.by ? !this.ascending : Boolean(column.ascending), by: column, asGiven: false });
    this.draw();
    this.table.querySelector("[aria-sort] button").focus();
  }

  draw() {
    const compare = this.ascending ? d3.ascending : d3.descending;
    this.rows = this.asGiven
      ? this.items
      : this.items.map((item) => [this.by.key(item), item]).sort((a, b) => compare(a[0], b[0])).map(([, item]) => item);
    this.table.tHead.replaceChildren(make("tr", this.columns.map((column) => this.heading(column))));
    this.table.tBodies[0].replaceChildren();
    this.extend(this.page);
  }

  heading(column) {
    const cell = make(`th.${column.style}`, column.key ? button(() => this.sort(column), column.name) : column.name);
    if (column === this.by) cell.setAttribute("aria-sort", this.ascending ? "ascending" : "descending");
    return titled(cell, column.hint ?? "");
  }

  extend(count) {
    const [body] = this.table.tBodies;
    for (const item of this.rows.slice(body.rows.length, body.rows.length + count)) {
      const row = make("tr", this.columns.map((column) => make(`td.${column.style}`, column.cell(item))));
      this.decorate(row, item);
      body.append(row);
    }
    this.more.hidden = body.rows.length === this.rows.length;
    this.more.textContent = `Show more (${number(this.rows.length - body.rows.length)} left)`;
  }
}

/** The elements of a new SortedTable. */
function sortedTable(selector, columns, items, page, sorted) {
  const table = make(selector, make("thead"), make("tbody"));
  const more = Object.assign(button(null), { className: "wide" });
  new SortedTable(table, more, page).show(columns, items, sorted);
  return [table, more];
}

const nameColumn = (name, cell, text) => ({ name, style: "name", cell, key: (item) => text(item).toLowerCase(), ascending: true });
const countColumn = (name, key, hint) => ({ name, hint, style: "number", key, cell: (item) => (key(item) ? number(key(item)) : make("small", "–")) });

const fill = (id, ...parts) => byId(id).replaceChildren(...parts.flat(Infinity).filter(Boolean));
const heading = (title, aside) => make("h2", title, aside && [" ", make("small", aside)]);
const note = (...words) => make("p.note", words);
const withCommas = (parts) => parts.flatMap((part, index) => (index ? [", ", part] : [part]));

/** A finding: its sentence, and on a click its examples and the terms that it is about. */
function remarkItem(remark, expanded, except) {
  const subject = ({ subject: term, value }) => [
    fullName(term).startsWith("_:") ? titled(make("span", clip(fullName(term), 16)), fullName(term)) : termLink(term),
    value !== undefined && [" has ", termText(value, "code")],
  ];
  const examples = d3.groups(remark.examples, (example) => example.source).map(([source, same]) =>
    make("li", withCommas(same.map(subject)), make("span.source", " in ", termLink(source, same[0].shortSource))),
  );
  const about = [...remark.types.map((term) => ["type", term]), ...remark.predicates.map((term) => ["property", term])]
    .filter(([kind, term]) => byTerm[kind].has(term) && byTerm[kind].get(term) !== except)
    .map(([kind, term]) => opener(kind, term));
  const details = make(
    "details",
    make("summary", remark.sentence),
    make("ul.examples", examples, remark.places.map((place) => make("li", place))),
    about.length > 0 && note("Open ", withCommas(about)),
  );
  return make("li.remark", Object.assign(details, { open: expanded }));
}
