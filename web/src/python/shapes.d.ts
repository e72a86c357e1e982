// Derived from arp_core.bridge by `python -m web.packaging.shapes`. Do not edit.

export type Arguments = {
  best: { fleet: string; optimum: Array<number>; limit: number };
  certificate: { fleet: string; shown: Shown };
  claims: object;
  crossings: { fleet: string; best?: Array<number> | null };
  experiment: { family: string; sizes: string; seeds: number; sigma: number; time_limit: number };
  flight: { fleet: string; order: Array<number> | null; is_whole?: boolean };
  growth: { fleet: string; m: number };
  link_options: { digest: string; options: LinkOptions };
  load: { rows?: Array<[string, string, string]> | null; link?: string | null; recipe?: Recipe | null; content?: string | ArrayBuffer; name?: string; choices?: Choices | null };
  paper: object;
  paste: { content: string; column: number; may_join: boolean; choices?: Choices | null; units?: Units | null };
  preview: { content?: string | ArrayBuffer; choices?: Choices | null };
  race: { fleet: string; guess: Array<number> | null; shown: Shown };
  save: { fleet: string; kind: "csv" | "json"; shown?: Shown | null };
  solve: { fleet: string; starts: Array<unknown> };
  tree: { fleet: string; order: Array<number> };
  verify: { content?: string | ArrayBuffer };
};

export type Values = {
  best: RankedOrder;
  certificate: string;
  claims: Claims;
  crossings: Crossings;
  experiment: SweptFleet;
  flight: Flight;
  growth: GrowthPoint;
  link_options: string;
  load: LoadedFleet;
  paper: PaperRow;
  paste: Pasted;
  preview: TablePreview;
  race: Race;
  save: string;
  solve: Report;
  tree: Tree;
  verify: Checking;
};

export type Answer = {
  is_proven: boolean;
  distance: number;
  upper_bound: number;
  gap: number;
  count: string | null;
  at_least_hex: string;
  log10_count: number | null;
  count_error: number | null;
  shown_count: Count;
  seconds: number;
  is_out_of_memory: boolean;
};

export type Attempt = [track: Track, lead: number];

export type Bout = [carried: Array<number>, load: number, factors: Array<number>, winner: number];

export type Checking = {
  share: number;
  finding: Finding | null;
};

export type Choices = {
  decimal?: "point" | "comma";
  encoding?: string;
  fuel?: number;
  rate?: number;
  name?: number;
  quantity?: number;
  skip?: number;
  sheet?: string;
};

export type Claims = {
  outcome: string;
  claims: Array<ShownClaim>;
  notes: Array<string>;
};

export type Count = {
  log10: number;
  text: string;
  kind: "exact" | "estimate" | "at least";
  error?: string;
};

export type Counterexample = {
  n: number;
  rows?: Array<[string, string, string]>;
  recipe?: Recipe;
};

export type Crossing = [point: Point, passed_row: number];

export type Crossings = {
  end: number;
  total_rate: number;
  lines: Array<FactorLine>;
  crossings: Array<Crossing>;
  reigns: Array<Point>;
  reign_count: number;
  stands: Array<Point>;
  greedy_slip: Slip | null;
};

export type Doubt = {
  text: string;
  remedies: Array<Remedy>;
};

export type Duel = [load: number, farther_factor: number, nearer_factor: number, is_tie: boolean];

export type Entry = [figure: "count" | "heuristic_m" | "worst_case" | "bound" | "heuristic_bound" | "bound_m_16" | "bound_m_10", paper: string | null, ours: string, reproduced: string | null];

export type FactorLine = [row: number, at_zero: number, at_end: number];

export type FamilyChoice = {
  family: string;
  label: string;
  purpose: string;
  usual_size: number;
  has_seed: boolean;
  has_spread: boolean;
};

export type Fault = {
  kind: "input" | "table" | "decimal mark" | "failure" | "unknown fleet" | "needs extras";
  message: string;
  cell?: [number, string];
};

export type Figure = {
  log10: number;
  text: string;
};

export type Figures = {
  category: "1" | "2" | "3-1" | "3-2" | "3-3";
  meaning: string;
  leader: number;
  m: number;
  inflection_point: number;
  m_bar: number | null;
  heuristic_m: number | null;
  all_orders: Figure;
  worst_case: Figure;
  index_bound: Figure;
  heuristic_bound: Figure | null;
  is_claimed: boolean;
  m_all_pairs: number;
  proven_bound: Figure;
};

export type Finding = [confirmed: boolean, message: string];

export type FleetSize = {
  k: number;
  count: Count;
  growth: number;
  all_orders: Figure;
};

export type Flight = {
  track: Track;
  fuel: Array<number>;
  burning: Array<number>;
  legs: Array<number>;
  handed_over: Array<number>;
  greedy: Track;
  reversed: Track;
};

export type Forecast = {
  proof_seconds: number | null;
  total_seconds: number | null;
};

export type GreedyStep = {
  planes: Array<LessonPlane>;
  first_factors: Array<number>;
  attempts: Array<Attempt>;
  greedy: Array<number>;
  best: Array<number>;
  own_loss: number;
  others_gain: number;
};

export type GrowthPoint = {
  k: number;
  count: Count;
  worst_case: Figure;
  index_bound: Figure | null;
  total: number;
};

export type GrowthStep = {
  sizes: Array<FleetSize>;
  last_crossing: number;
  m_all_pairs: number;
  m: number;
  inflection_point: number;
};

export type Lesson = {
  swap: SwapStep;
  neighbours: NeighboursStep;
  greedy: GreedyStep;
  tree: TreeStep;
  growth: GrowthStep;
};

export type LessonPlane = {
  name: string;
  fuel: number;
  rate: number;
  solo_range: number;
};

export type LinkOptions = {
  view: "flight" | "guess" | "why" | "tree" | "best" | "count" | "paper" | "experiments" | "learn";
  step: number;
  guess: Array<number> | null;
  is_hidden: boolean;
  is_embedded: boolean;
};

export type LoadedFleet = {
  id: string;
  digest: string;
  rows: Array<[string, string, string]>;
  approximations: Record<string, number>;
  has_twins: boolean;
  is_all_alike: boolean;
  notes: Array<string>;
  doubts: Array<Doubt>;
  units: Units | null;
  are_jobs: boolean;
  recipe: Recipe | null;
  link: string | null;
  is_link_long: boolean;
  options: LinkOptions | null;
  refusals: Array<string>;
  stored: StoredOrder | null;
  is_certificate: boolean;
};

export type Meeting = {
  load: number;
  near_rate: number;
  stakes: Array<Stake>;
};

export type NeighboursStep = {
  planes: Array<LessonPlane>;
  chart: Crossings;
  meetings: Array<Meeting>;
  worked_load: number;
};

export type Opening = {
  fleet: LoadedFleet;
  report: Report;
  flight: Flight;
  lesson: Lesson;
  views: Array<"flight" | "guess" | "why" | "tree" | "best" | "count" | "paper" | "experiments" | "learn">;
  families: Array<FamilyChoice>;
};

export type PairTest = {
  order: Array<number>;
  farther: number;
  nearer: number;
  bouts: Array<Bout>;
  is_cut: boolean;
};

export type PaperRow = {
  table: number;
  n: number;
  entries: Array<Entry>;
  why: string;
};

export type Parting = [agreed: number, taken: number, better: number];

export type Pasted = {
  cells?: Array<Array<string>>;
  column?: number;
  rows?: Array<[string, string, string]>;
  notes?: Array<string>;
  doubts?: Array<Doubt>;
  units?: Units | null;
  clashing?: Array<string>;
};

export type Point = [row: number, load: number, inverse_factor: number];

export type Race = {
  guess: Track;
  greedy: Track;
  best: Track;
  greedy_order: Array<number>;
  loss: number | null;
  is_optimal: boolean | null;
  parting: Parting | null;
  violation: Violation | null;
  greedy_slip: Slip | null;
};

export type RankedOrder = {
  order: Array<number>;
  distance: number;
  loss: number;
};

export type Recipe = {
  family: string;
  n: number;
  seed?: number;
  sigma?: number;
};

export type Remedy = {
  label: string;
  without: Array<number> | null;
  choices: Choices | null;
};

export type Reply = {
  state: "running" | "waiting" | "done" | "failed";
  value?: unknown;
  fault?: Fault;
};

export type Report = {
  answer: Answer;
  stage: "starting" | "splitting" | "bounding" | "proving" | "counting" | "done";
  fraction: number | null;
  order?: Array<number>;
  listed?: Array<number>;
  figures?: Figures;
  forecast?: Forecast;
};

export type Request = {
  job: number;
  operation?: string;
  arguments?: Record<string, unknown>;
  close?: boolean;
};

export type Shown = {
  order: Array<number>;
  answer: Answer;
};

export type ShownClaim = {
  statements: Array<string>;
  says: string;
  verdict: "proven" | "false";
  evidence: string;
  counterexample: Counterexample | null;
};

export type Slip = [loss: number, share: number, first: Parting, reason: Duel];

export type Stake = {
  near_leg: number;
  far_leg: number;
  gain: number;
  far_rate: number;
  factor: number;
};

export type Step = {
  parent: number | null;
  row: number;
  violation: Violation | null;
  distance: number | null;
};

export type StoredOrder = {
  order: Array<number>;
  distance: number;
};

export type SwapStep = {
  planes: Array<LessonPlane>;
  flights: Array<Flight>;
  gain: number;
};

export type SweptFleet = {
  recipe: Recipe;
  is_proven: boolean;
  distance: number;
  greedy_loss: number | null;
  count: Count | null;
  seconds: number;
  csv: string;
  total: number;
  index_bound?: Figure;
  is_claimed?: boolean;
};

export type TablePreview = {
  lines: Array<[number, "heading" | "plane" | "skipped", Array<string>]>;
  roles: Array<"name" | "fuel" | "rate" | "quantity" | null>;
  skip: number;
  sheets: Array<string>;
  sheet: string | null;
  total_rows: number;
  unit: string;
};

export type Track = {
  n: number;
  places: Array<number>;
  rows: Array<number>;
  starts: Array<number>;
  ends: Array<number>;
};

export type Tree = {
  rows: Array<number>;
  steps: Array<Step>;
  winner: number;
};

export type TreeStep = {
  planes: Array<LessonPlane>;
  worked: PairTest;
  exercise: PairTest;
  tree: Tree;
  all_orders: Figure;
  count: number;
};

export type Units = {
  fuel: string | null;
  rate: string | null;
};

export type Violation = [farther: number, nearer: number, at_far_end: Duel, at_near_end: Duel];
