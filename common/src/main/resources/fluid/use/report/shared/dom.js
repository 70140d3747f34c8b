// The data, and the small parts that all views are made of. Text enters the page only as text nodes.
"use strict";

const data = JSON.parse(document.getElementById("data").textContent);
const byId = (id) => document.getElementById(id);
const shortName = (term) => data.terms[term][0];
const fullName = (term) => data.terms[term][1];

const number = d3.format(",");
const compact = new Intl.NumberFormat("en", { notation: "compact" }).format;
const counted = (n, one, many) => `${number(n)} ${n === 1 ? one : many}`;
const clip = (text, most) => ([...text].length > most ? `${[...text].slice(0, most - 1).join("")}…` : text);

/** A share that reads as 0% or 100% only if it is. */
function percent(part, whole) {
  const share = whole ? (100 * part) / whole : 0;
  if (share > 0 && share < 0.1) return "<0.1%";
  if (share < 100 && share > 99.9) return ">99.9%";
  return `${Number(share.toFixed(1))}%`;
}

const NEUTRAL = "#9aa7bd";
const PALETTE = [
  "#6f8bff", "#22c3b1", "#ffab3d", "#f7739f", "#a98bfa", "#7cc95a",
  "#45b8f2", "#ff8562", "#dcc22e", "#d983e0", "#4fc590", "#c99a78",
  "#b3c0ff", "#93e2d7", "#ffd596", "#fbb5cd", "#d2c3fd", "#bce3a4",
];

/** Colours go to the captions of the largest classes first, so that classes of one kind look alike. */
function coloursOf(model) {
  const labels = [...new Set(model.classes.map((c) => c.label))].slice(0, PALETTE.length);
  return d3.scaleOrdinal(labels, PALETTE).unknown(NEUTRAL);
}

/** An element: make("li.pair", "text", child, …). Children that are false or absent are left out. */
function make(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.className = classes.join(" ");
  element.append(...children.flat().filter(Boolean));
  return element;
}

const titled = (element, title) => Object.assign(element, { title });

function tinted(element, colour) {
  element.style.setProperty("--hue", colour);
  return element;
}

function button(onclick, ...children) {
  return Object.assign(make("button", ...children), { type: "button", onclick });
}

function bar(width) {
  const element = make("i");
  element.style.width = `${100 * width}%`;
  return element;
}

const meter = (share) => make("span.meter", bar(share));
const termText = (term, selector = "span") => titled(make(selector, shortName(term)), fullName(term));

/** A term, as a link if it is a whole web address. */
function termLink(term) {
  const address = fullName(term);
  if (!/^https?:\/\/[^\s<>"…]+$/.test(address)) return termText(term);
  return Object.assign(termText(term, "a"), { href: address, target: "_blank", rel: "noopener noreferrer" });
}

/** Says how many items of a list are not shown. */
const rest = (list, shown) => list.total > shown && make("small", `+${number(list.total - shown)} more`);

function chips(list, kind, most = Infinity) {
  const shown = list.items.slice(0, most);
  return [...shown.map((term) => termText(term, `span.chip.clipped.${kind}`)), rest(list, shown.length)];
}

/** An edge of a shape, such as "foaf:knows → foaf:Person". */
function edgeText(edge) {
  const predicate = edge.predicate === undefined ? "" : `${shortName(edge.predicate)} `;
  return `${predicate}${edge.incoming ? "←" : "→"} ${edge.target ?? shortName(edge.term)}`;
}
