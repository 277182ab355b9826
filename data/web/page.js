// Walks a graph that Matchpoint has worked out and typeset. It knows nothing of the calculus.
"use strict";

const LABEL_SIZE = 16;
const LEGIBLE = 0.62; // a smaller graph has numbered dots for labels
const DOT = 24;
const TYPING_PAUSE = 700;

/** @type {Packed} */
let data;
/** @type {Map<number, Set<Edge>>} a node's index → the edges taken from it */
const seen = new Map();
/** @type {Stop[]} */
const trail = [];

/** @type {(id: string) => HTMLElement} */
const $ = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
/** @type {(selector: string) => NodeListOf<SVGElement>} */
const all = (selector) => document.querySelectorAll(selector);
/** @type {(node: number) => Set<Edge>} */
const takenFrom = (node) => seen.get(node) ?? new Set();
const lastStop = () => trail[trail.length - 1];
const here = () => data.nodes[lastStop().node];

// Words only ever become text nodes. Markup comes from data.texts, where Matchpoint escaped them.
/** @type {(tag: string, attributes: Attributes, ...children: (Node | string)[]) => Element} */
function element(tag, attributes, ...children) {
  const made = tag.startsWith("svg:")
    ? document.createElementNS("http://www.w3.org/2000/svg", tag.slice(4))
    : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") Object.assign(made, { [name]: value });
    else made.setAttribute(name, String(value));
  }
  made.append(...children);
  return made;
}

/** @type {(number: number) => SVGSVGElement} */
function drawing(number) {
  const template = document.createElement("template");
  template.innerHTML = data.texts[number];
  return /** @type {SVGSVGElement} */ (template.content.firstChild);
}

/** @type {(subject?: Subject) => void} */
function explain(subject) {
  const lines = (subject?.why ?? []).map(([kind, indent, ...pieces]) =>
    element(
      "p",
      { class: kind, style: `margin-left: ${0.7 * indent}em` },
      ...pieces.map((piece) => (typeof piece === "number" ? drawing(piece) : piece)),
    ),
  );
  $("why-title").textContent = [data.words.explanation, subject?.title].filter(Boolean).join(" · ");
  $("why").replaceChildren(...(subject ? lines : [element("p", { class: "note" }, data.words.hint)]));
}

/** @type {(node: number, edge?: Edge) => void} */
function visit(node, edge = undefined) {
  if (edge) takenFrom(lastStop().node).add(edge);
  if (!seen.has(node)) seen.set(node, new Set());
  trail.push({ node, edge });
  show();
}

function back() {
  if (trail.length > 1) trail.pop();
  show();
}

// Along the trail if the node is on it, and else by the shortest way that has been seen.
/** @type {(goal: number) => void} */
function goTo(goal) {
  /** @type {Map<number, Stop[]>} */
  const ways = new Map();
  trail.forEach((stop, i) => ways.has(stop.node) || ways.set(stop.node, trail.slice(0, i + 1)));
  for (const [node, way] of ways)
    for (const edge of takenFrom(node))
      if (!ways.has(edge.to)) ways.set(edge.to, [...way, { node: edge.to, edge }]);
  trail.splice(0, trail.length, ...(ways.get(goal) ?? trail));
  show();
}

/** @type {(at?: number) => void} */
function point(at = -1) {
  for (const frame of all(".frame"))
    frame.classList.toggle("pointed", Number(frame.dataset.at) === at);
}

/** @type {(node: Term) => void} */
function showPanes(node) {
  node.panes.forEach((number, pane) => $(`pane-${pane}`).replaceChildren(drawing(number)));
  for (const match of all(".pane [data-at]")) {
    const at = Number(match.dataset.at);
    const edge = node.edges.find((edge) => edge.at === at);
    const wait = node.waits.find((wait) => wait.at === at);
    /** @type {Subject} */
    const beyond = { why: [["note", 0, data.words.ends]] };
    match.classList.toggle("beyond", !edge && !wait);
    match.onclick = () => (edge ? visit(edge.to, edge) : explain(wait ?? beyond));
    match.onpointerenter = () => point(at);
    match.onpointerleave = () => point();
  }
}

/** @type {(node: Term) => void} */
function showChoices(node) {
  const hadFocus = $("choices").contains(document.activeElement);
  /** @type {(subject: Wait, label: string, kind: string, onclick: () => void) => Element} */
  const button = (subject, label, kind, onclick) =>
    element("button", { class: kind, onclick, onfocus: () => point(subject.at) }, label);
  $("choices").replaceChildren(
    ...node.edges.map((edge) =>
      button(edge, [edge.number, edge.title ?? edge.caption].filter(Boolean).join(": "), "", () =>
        visit(edge.to, edge),
      ),
    ),
    ...node.waits.map((wait) => button(wait, wait.title ?? "", "waits", () => explain(wait))),
  );
  if (hadFocus) ($("choices").querySelector("button") ?? $("back")).focus();
}

// Where each node that has been seen stands in the picture, which they fill together.
/** @type {() => (node: Term) => Placed} */
function placeNodes() {
  const room = $("graph").getBoundingClientRect();
  const nodes = [...seen.keys()].map((index) => data.nodes[index]);
  /** @type {(axis: "x" | "y", side: "width" | "height", withLabels: boolean) => {middle: number, scale: number}} */
  const span = (axis, side, withLabels) => {
    /** @type {(node: Term) => number} */
    const half = (node) => (withLabels ? node[side] / 2 : 0);
    const least = Math.min(...nodes.map((node) => node[axis] - half(node)));
    const most = Math.max(...nodes.map((node) => node[axis] + half(node)));
    return { middle: (least + most) / 2, scale: Math.min(1, (room[side] - 2 * DOT) / (most - least)) };
  };
  const zoom = Math.min(span("x", "width", true).scale, span("y", "height", true).scale);
  const labelled = zoom >= LEGIBLE;
  const [across, down] = [span("x", "width", labelled), span("y", "height", labelled)];
  return (node) => ({
    x: room.width / 2 + (node.x - across.middle) * (labelled ? zoom : across.scale),
    y: room.height / 2 + (node.y - down.middle) * (labelled ? zoom : down.scale),
    width: labelled ? node.width * zoom : DOT,
    height: labelled ? node.height * zoom : DOT,
    zoom: labelled ? zoom : 0,
  });
}

/** @type {(edge: Edge, from: Box, to: Box) => Element} */
function drawEdge(edge, from, to) {
  /** @type {(box: Box, other: Point) => Point} */
  const rim = (box, other) => {
    const [dx, dy] = [other.x - box.x, other.y - box.y];
    const share = 2 * Math.max(Math.abs(dx) / box.width, Math.abs(dy) / box.height);
    return { x: box.x + dx / share, y: box.y + dy / share };
  };
  const loops = from.x === to.x && from.y === to.y;
  const side = { x: from.x + from.width / 2, y: from.y };
  const [start, end] = loops ? [side, side] : [rim(from, to), rim(to, from)];
  const way = loops ? "c 30 -24 30 24 0 2" : `L ${end.x} ${end.y}`;
  const colour = edge.colour ?? "#666";
  const taken = trail.some((stop) => stop.edge === edge);
  const middle = { x: (start.x + end.x) / 2 + (loops ? 22 : 0), y: (start.y + end.y) / 2 };
  const line = { d: `M ${start.x} ${start.y} ${way}`, fill: "none", stroke: colour };
  return element(
    "svg:g",
    { class: "edge" },
    element("svg:path", { ...line, "stroke-width": taken ? 2.6 : 1.3, "marker-end": "url(#tip)" }),
    element("svg:text", { class: "caption", ...middle, fill: colour }, edge.caption ?? ""),
  );
}

/** @type {(index: number, order: number, box: Placed) => Element} */
function drawNode(index, order, box) {
  const node = data.nodes[index];
  const open = takenFrom(index).size < node.edges.length + node.unfired;
  const kinds = ["node", node.final && "final", open && "open", node === here() && "current"];
  const term = drawing(node.label);
  const [width, height] = [term.viewBox.baseVal.width, term.viewBox.baseVal.height].map(
    (length) => (length / 100) * LABEL_SIZE * box.zoom,
  );
  term.removeAttribute("style");
  for (const [name, value] of Object.entries({ x: -width / 2, y: -height / 2, width, height }))
    term.setAttribute(name, String(value));
  const rect = { x: -box.width / 2, y: -box.height / 2, width: box.width, height: box.height };
  return element(
    "svg:g",
    {
      class: kinds.filter(Boolean).join(" "),
      transform: `translate(${box.x} ${box.y})`,
      role: "button",
      tabindex: 0,
      onclick: () => goTo(index),
      onkeydown: (event) => event.key === "Enter" && (goTo(index), $("graph").focus()),
    },
    element("svg:title", {}, term.getAttribute("aria-label") ?? ""),
    element("svg:rect", { ...rect, rx: box.zoom ? 6 : DOT }),
    box.zoom ? term : element("svg:text", {}, String(order)),
  );
}

function showGraph() {
  const place = placeNodes();
  const edges = [...seen].flatMap(([from, taken]) =>
    [...taken].map((edge) => drawEdge(edge, place(data.nodes[from]), place(data.nodes[edge.to]))),
  );
  const nodes = [...seen.keys()].map((index, i) => drawNode(index, i + 1, place(data.nodes[index])));
  $("graph").replaceChildren(...edges, ...nodes);
}

function show() {
  const node = here();
  const standing = data.words.standing
    .replace("{1}", String(trail.length - 1))
    .replace("{2}", String(seen.size));
  $("standing").textContent = [standing, node.final].filter(Boolean).join(" · ");
  $("ends").textContent = node.unfired ? data.words.ends : "";
  for (const id of ["back", "restart"]) $(id).toggleAttribute("disabled", trail.length === 1);
  showPanes(node);
  showChoices(node);
  showGraph();
  explain(lastStop().edge);
}

// A number fires as soon as no longer one can be meant.
let typed = 0;
let typing = 0;
/** @type {(event: KeyboardEvent) => void} */
function pressKey(event) {
  if (event.ctrlKey || event.altKey || event.metaKey) return;
  if (event.key === "Backspace") back();
  if (!/^[0-9]$/.test(event.key)) return;
  clearTimeout(typing);
  typed = 10 * typed + Number(event.key);
  const fire = () => {
    const edge = here().edges.find((edge) => edge.number === typed);
    typed = 0;
    if (edge) visit(edge.to, edge);
  };
  if (here().edges.some((edge) => edge.number >= 10 * typed)) typing = setTimeout(fire, TYPING_PAUSE);
  else fire();
}

/** @type {(words: Packed["words"]) => void} */
function build(words) {
  /** @type {(title: string, ...children: (Node | string)[]) => Element} */
  const section = (title, ...children) => element("section", {}, element("h2", {}, title), ...children);
  const shared = element("svg:svg", { width: 0, height: 0, style: "position: absolute" });
  shared.innerHTML = `<defs>${data.letters}<marker id="tip" viewBox="0 0 10 10" refX="10" refY="5"
    markerUnits="userSpaceOnUse" markerWidth="9" markerHeight="9" orient="auto">
    <path d="M0 0 10 5 0 10z" fill="#555"/></marker></defs>`;
  document.querySelector("main")?.replaceChildren(
    shared,
    element("p", { id: "warning" }, words.warning ?? ""),
    element(
      "nav",
      {},
      element("button", { id: "back", onclick: back }, words.back),
      element("button", { id: "restart", onclick: () => goTo(data.start) }, words.restart),
      element("span", { id: "standing", role: "status" }),
    ),
    element(
      "div",
      { class: "halves" },
      section(words.named, element("div", { class: "pane", id: "pane-0" }), words.edges ?? ""),
      section(words.indexed, element("div", { class: "pane", id: "pane-1" }), words.legend ?? ""),
    ),
    element("div", { id: "choices" }),
    element("p", { id: "ends", role: "status" }),
    element(
      "div",
      { class: "halves" },
      element("section", {}, element("h2", { id: "why-title" }), element("div", { id: "why" })),
      section(words.graph, element("svg:svg", { id: "graph", role: "group", tabindex: -1 })),
    ),
  );
}

async function start() {
  const packed = Uint8Array.from(atob($("data").textContent ?? ""), (byte) => byte.charCodeAt(0));
  const unpacked = new Blob([packed]).stream().pipeThrough(new window.DecompressionStream("gzip"));
  data = await new Response(unpacked).json();
  build(data.words);
  visit(data.start);
  addEventListener("keydown", pressKey);
  addEventListener("resize", showGraph);
}

start();
