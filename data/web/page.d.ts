// What src/render/export/web-page.c packs for page.js. A drawing is an index into `texts`.

/** A kind, an indent, and then words and drawings. */
type Line = [string, number, ...(string | number)[]];

interface Subject {
  title?: string;
  why?: Line[];
}

interface Wait extends Subject {
  at: number;
}

interface Edge extends Wait {
  to: number;
  number: number;
  caption?: string;
  colour?: string;
}

interface Point {
  x: number;
  y: number;
}

interface Box extends Point {
  width: number;
  height: number;
}

/** A node's box on the screen. `zoom` is 0 for a dot. */
interface Placed extends Box {
  zoom: number;
}

interface Term extends Box {
  panes: number[];
  label: number;
  edges: Edge[];
  waits: Wait[];
  unfired: number;
  final?: string;
}

interface Packed {
  nodes: Term[];
  start: number;
  texts: string[];
  letters: string;
  words: Record<string, string>;
}

/** `edge` is the one that led there. */
interface Stop {
  node: number;
  edge?: Edge;
}

type Attributes = Record<string, string | number | ((event: KeyboardEvent) => unknown)>;

// Newer than the TypeScript of Debian 12.
interface Window {
  DecompressionStream: new (format: string) => TransformStream;
}
