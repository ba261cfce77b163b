// The one place where a solver reads a graph and its maps. Items get consecutive indices, so that a kernel sees no holes,
// no adaptors and no calls; results go back through the same tables. The order of the indices is not the graph's order.

import { allocate, copied, firstOf, identity, sameEntries } from "../../concepts/arrays.js";
import {
  type ArcTable,
  arcTable,
  borrowedEnds,
  edgeTable,
  nodeTable,
  raw,
  type RawDigraph,
} from "../../concepts/bulk.js";
import type { AnyGraph, Graph } from "../../concepts/graph.js";
import { invalidItem } from "../../concepts/guards.js";
import { type IdSpace, isIndex } from "../../concepts/id_space.js";
import { type ArcValues, arcKeyShift, type ReadMap, requireMap, type WriteMap } from "../../concepts/maps.js";
import { numberArrayOf, replaceNumbers } from "../maps/item_map.js";
import { ArcMap, NodeMap } from "../maps/standard_maps.js";
import { badNumber, type NumberRule, obeys } from "./numbers.js";

/** The nodes of a graph, numbered from 0. */
export class DenseNodes<N extends number> {
  readonly nodeCount: number;
  /** By index: the node. */
  readonly nodes: Int32Array;
  /** By node: its index, or -1. The same array as `nodes` if each node is its own index. */
  readonly nodeIndex: Int32Array;
  private readonly nodeIds: IdSpace<number>;
  /** The nodes erased since the graph was read, as of the erasure `seen`; or `"all"`. */
  private erased: Set<number> | "all" | undefined = undefined;
  private seen: number;

  constructor(graph: RawDigraph) {
    const nodes = (this.nodes = nodeTable(graph));
    this.nodeCount = nodes.length;
    this.nodeIds = graph.nodeIds;
    this.seen = graph.nodeIds.erasures?.latest ?? 0;
    const bound = graph.maxNodeId() + 1;
    if (nodes.length === bound) {
      for (let index = 0; index < bound; index++) nodes[index] = index;
      this.nodeIndex = nodes;
    } else {
      this.nodeIndex = allocate(Int32Array, bound).fill(-1);
      for (let index = 0; index < nodes.length; index++) this.nodeIndex[nodes[index]] = index;
    }
  }

  /** The index of a node, which must have been in the graph ever since it was read: a reused id is another node. */
  indexOf(node: N, method: string): number {
    if (!isIndex(node, this.nodeIndex.length) || this.nodeIndex[node] < 0 || this.wasErased(node))
      throw invalidItem(method, "node", node);
    return this.nodeIndex[node];
  }

  private wasErased(node: number): boolean {
    const { erasures } = this.nodeIds;
    if (erasures !== undefined && erasures.latest !== this.seen && this.erased !== "all") {
      const erased = this.erased ?? new Set<number>();
      this.erased = erased;
      if (!erasures.replay(this.seen, (id) => erased.add(id))) this.erased = "all";
      this.seen = erasures.latest;
    }
    return this.erased === "all" || this.erased?.has(node) === true;
  }

  /** By index: the value of each node, checked against the rule. `role` names the value in errors. */
  readNodes(map: ReadMap<N, number>, rule: NumberRule, role: string, method: string): Float64Array {
    requireMap(map, "get", this.nodeIds, role, method);
    return readNumbers(map, this.nodes, 0, rule, `the ${role} of node`, method);
  }

  /** Turns the ends of a table from nodes into indices, in place. */
  protected renumber(table: ArcTable): ArcTable {
    const { nodeIndex } = this;
    if (nodeIndex === this.nodes) return table;
    for (const ends of [table.sources, table.targets]) {
      for (let row = 0; row < ends.length; row++) ends[row] = nodeIndex[ends[row]];
    }
    return table;
  }
}

/**
 * A digraph as arrays. It is a copy, which later changes to the graph do not reach, unless it is made with `borrow`. Then the
 * ends and the values may be the graph's and the maps' own arrays, to be read at once and never written. That matters because
 * the first touch of fresh memory costs as much as several passes over it.
 */
export class DenseDigraph<N extends number, A extends number, E extends number = never> extends DenseNodes<N> {
  readonly arcCount: number;
  /** By arc index: the index of its source. */
  readonly source: Int32Array;
  /** By arc index: the index of its target. */
  readonly target: Int32Array;
  /** Whether each arc is known to be its own index. */
  readonly arcsAreIndices: boolean;
  private arcList: Int32Array | undefined;
  private readonly arcBound: number;
  private readonly lastArcErasure: number | undefined;

  constructor(
    private readonly graph: AnyGraph<N, A, E>,
    private readonly borrow = false,
  ) {
    super(raw(graph));
    const own = this.nodeIndex === this.nodes ? borrowedEnds(raw(graph)) : undefined;
    const table = own ? undefined : this.renumber(arcTable(raw(graph)));
    this.source = table?.sources ?? (borrow ? own!.sources : copied(own!.sources));
    this.target = table?.targets ?? (borrow ? own!.targets : copied(own!.targets));
    this.arcCount = this.source.length;
    this.arcsAreIndices = own !== undefined;
    this.arcList = table?.arcs;
    this.arcBound = graph.maxArcId() + 1;
    this.lastArcErasure = graph.arcIds.erasures?.latest;
  }

  /** By index: the arc. */
  get arcs(): Int32Array {
    return (this.arcList ??= identity(this.arcCount));
  }

  /** Whether another reading found the same nodes and arcs under the same indices. */
  matches(other: DenseDigraph<N, A, E>): boolean {
    return (
      sameEntries(this.nodes, other.nodes) &&
      sameEntries(this.source, other.source) &&
      sameEntries(this.target, other.target) &&
      ((this.arcsAreIndices && other.arcsAreIndices) || sameEntries(this.arcs, other.arcs))
    );
  }

  /** By index: the value of each arc, checked against the rule. `role` names the value in errors. */
  readArcs(map: ArcValues<A, E>, rule: NumberRule, role: string, method: string, borrow = this.borrow): Float64Array {
    const shift = arcKeyShift(this.graph, map, role, method);
    const array = this.arcsAreIndices && shift === 0 ? numberArrayOf(map) : undefined;
    const own = array && firstOf(array, this.arcCount);
    if (own?.length === this.arcCount && allObey(own, rule)) return borrow ? own : copied(own);
    return readNumbers(map, this.arcs, shift, rule, `the ${role} of ${shift ? "edge" : "arc"}`, method);
  }

  /** The array behind a standard map of numbers on the arcs, if its indices are these. Writing to it sets the map. */
  arrayBehind(map: WriteMap<A, number>): Float64Array | undefined {
    const array = this.arcsAreIndices ? numberArrayOf(map, "set") : undefined;
    return array && array.length >= this.arcCount ? array.subarray(0, this.arcCount) : undefined;
  }

  /** Gives each arc the value at its index. */
  writeArcs(map: WriteMap<A, number>, values: Float64Array): void {
    const array = this.arrayBehind(map);
    if (array) array.set(values);
    else writeNumbers(map, this.arcs, values);
  }

  /** A new map with values that are given by index. It may take the array over. */
  nodeMapOf(values: Float64Array): NodeMap<number, N> {
    const map = new NodeMap(this.graph, 0);
    if (this.nodeIndex === this.nodes) replaceNumbers(map, values);
    else writeNumbers(map, this.nodes, values);
    return map;
  }

  /** As {@link nodeMapOf}, for arcs. The graph may have changed since it was read: its newer arcs get 0. */
  arcMapOf(values: Float64Array): ArcMap<number, A> {
    const map = new ArcMap(this.graph, 0);
    const byId = this.arcsAreIndices ? values : allocate(Float64Array, this.arcBound);
    if (byId !== values) {
      const { arcs } = this;
      for (let index = 0; index < values.length; index++) if (values[index] !== 0) byId[arcs[index]] = values[index];
    }
    replaceNumbers(map, byId, this.lastArcErasure);
    return map;
  }
}

/** An undirected graph as arrays. It is a copy: later changes to the graph do not reach it. */
export class DenseGraph<N extends number, A extends number, E extends number> extends DenseNodes<N> {
  readonly edgeCount: number;
  /** By index: the edge. */
  readonly edges: Int32Array;
  /** By edge index: the index of its first end. */
  readonly u: Int32Array;
  /** By edge index: the index of its second end. */
  readonly v: Int32Array;

  constructor(private readonly graph: Graph<N, A, E>) {
    super(raw(graph));
    const table = this.renumber(edgeTable(raw(graph)));
    this.edgeCount = table.arcs.length;
    this.edges = table.arcs;
    this.u = table.sources;
    this.v = table.targets;
  }

  /** By index: the value of each edge, checked against the rule. `role` names the value in errors. */
  readEdges(map: ReadMap<E, number>, rule: NumberRule, role: string, method: string): Float64Array {
    requireMap(map, "get", this.graph.edgeIds, role, method);
    return readNumbers(map, this.edges, 0, rule, `the ${role} of edge`, method);
  }
}

/** Gives `items[index]` the value `values[index]`. `items` is the `nodes`, `arcs` or `edges` of a dense graph. */
export function writeNumbers<K extends number>(
  map: WriteMap<K, number>,
  items: Int32Array,
  values: Float64Array,
): void {
  const array = numberArrayOf(map, "set");
  if (array) for (let index = 0; index < items.length; index++) array[items[index]] = values[index];
  else for (let index = 0; index < items.length; index++) map.set(items[index] as K, values[index]);
}

/** Gives `items[index]` the value `flags[index] !== 0`. */
export function writeFlags<K extends number>(map: WriteMap<K, boolean>, items: Int32Array, flags: Uint8Array): void {
  for (let index = 0; index < items.length; index++) map.set(items[index] as K, flags[index] !== 0);
}

function readNumbers(
  map: ReadMap<never, number>,
  items: Int32Array,
  shift: number,
  rule: NumberRule,
  what: string,
  method: string,
): Float64Array {
  const values = allocate(Float64Array, items.length);
  const array = numberArrayOf(map);
  if (array && gatherNumbers(array, items, shift, rule, values)) return values;
  for (let index = 0; index < items.length; index++) {
    const key = items[index] >> shift;
    const value = map.get(key as never);
    if (!obeys(value, rule)) throw badNumber(method, `${what} ${key}`, value, rule);
    values[index] = value;
  }
  return values;
}

/** Fills fresh `values` from the array of a map, and tells whether all obey. Zeros are skipped, to leave pages untouched. */
function gatherNumbers(
  array: Float64Array,
  items: Int32Array,
  shift: number,
  { least, most }: NumberRule,
  values: Float64Array,
): boolean {
  for (let index = 0; index < items.length; index++) {
    const value = array[items[index] >> shift];
    if (!(value >= least && value <= most)) return false;
    if (value !== 0) values[index] = value;
  }
  return true;
}

function allObey(values: Float64Array, { least, most }: NumberRule): boolean {
  for (let index = 0; index < values.length; index++)
    if (!(values[index] >= least && values[index] <= most)) return false;
  return true;
}
