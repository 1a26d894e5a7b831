// The data that app/studio/handout/ writes into the page. Numbering starts from 0, and places in
// a picture are in tenths of a pixel.

interface Handout {
  font: string;
  styles: ShapeStyle[];
  shapes: Shape[];
  /** Pictures, tours, slides, sites and pseudocode, which the rest names by their numbers. */
  entries: unknown[];
  exhibits: Exhibit[];
  /** How many more exhibits did not fit. */
  leftOut: number;
  links: (Destination | null)[];
  items: string[][];
}

interface ShapeStyle {
  /** In the light theme and in the dark. */
  fill: [string, string];
  stroke: [string, string];
  clip?: [number, number, number, number];
  holes?: boolean;
  width?: number;
  cap?: string;
  dashes?: number[];
  size?: number;
  bold?: boolean;
  italic?: boolean;
  angle?: number;
}

type Shape =
  | [style: number, path: string]
  | [style: number, x: number, y: number, radius: number]
  | [style: number, x: number, y: number, width: number, text: string];

interface Picture {
  size: [number, number];
  shapes: number[];
  /** Of a map or a plot: where the origin lies, and how far one unit goes along each axis. */
  axes?: [number, number, number, number];
}

/** A picture for a wide screen, and the same for a phone. */
type Layouts = [number, number];
type Value = [name: string, value: string, formula: string];
type CodeLine = [indent: number, text: string, symbols: string];

/** A solution, or a front of them, with the slides that explain the opening one. */
interface Exhibit {
  label: string;
  slowdown: string;
  sites: number;
  tours: number[];
  opening: number;
  front?: Layouts;
  /** Of the whole front, of which `tours` may be a sample. */
  points?: number;
  topics: Topic[];
  /** By the number of the step that calls them. */
  subroutines?: Record<number, Topic>;
  /** The titles of the topics that were too large or too slow. */
  missing: string[];
}

interface Sites {
  /** x and y of each location in turn. */
  places: number[];
  /** Empty for a large map. */
  texts: string[];
}

interface Tour {
  number: number;
  time: number;
  profit: number;
  values: Value[];
  claim: string;
  proven: boolean;
  caption?: string;
  map: Layouts;
  /** Both are missing if the thief stays at home. */
  plots?: Record<string, Layouts>;
  journey?: Journey;
}

interface Journey {
  legs: [distance: number, slowdown: number, load: number, profit: number][];
  stretches: [leg: number, from: number, to: number, legShareAtEnd: number][];
  /** For each leg, or none for a long tour. */
  captions: string[];
  /** The title and the caption once the thief has arrived. */
  destination: string;
  arrival: string;
  load: number;
  capacity: number;
}

interface Topic {
  name: string;
  title: string;
  /** Of all its slides, of which `slides` may be a sample. */
  count: number;
  opening: number;
  slides: number[];
}

interface Slide {
  number: number;
  title: string;
  caption: string;
  values: Value[];
  map: Layouts;
  figure?: Layouts;
  figureLeads: boolean;
  code?: number;
  line?: number;
}

/** What a link of the notes does. */
interface Destination {
  exhibit?: number;
  point?: number;
  topic: string;
  slide?: number;
  command: string;
}
