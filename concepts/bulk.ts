// Reading a graph many arcs at a time. V8 stops inlining a call that has seen more than four classes, so a cursor costs a
// generic call for each arc and each layer of adaptors. Through these functions it costs one for each node, or one for
// the whole graph. A graph offers the faster way by defining a method of `BulkAccess`; any other is read by its cursors.

import { copied, firstOf, gathered, grown, identity } from "./arrays.js";
import type { Digraph } from "./graph.js";
import type { IdSpace } from "./id_space.js";

/** The optional methods by which the library's own graphs and adaptors are read in bulk. Not public. */
export interface BulkAccess {
  /** Appends to `batch` the arcs that leave a node, in iteration order, each with its target. */
  scanOut?(node: number, batch: ArcBatch): void;
  /** Appends to `batch` the arcs that enter a node, in iteration order, each with its source. */
  scanIn?(node: number, batch: ArcBatch): void;
  /** All nodes, in any order, in a new array. */
  nodeTable?(): Int32Array;
  /** All arcs, in any order, in new arrays. */
  arcTable?(): ArcTable;
  /** In place of both tables, with the two counts: the graph's own arrays of the ends. They may be longer, with holes. */
  arcEnds?(): ArcEnds;
  nodeNum?(): number;
  arcNum?(): number;
  /** In an undirected graph: all edges as `arcs`, in any order, with `u` as source and `v` as target. */
  edgeTable?(): ArcTable;
  /** The flat adjacency that the graph keeps. If it has none that is current, it makes one only if `build` is true. */
  flatOut?(build: boolean): FlatAdjacency | undefined;
}

/** Arcs with their ends, as parallel arrays of ids, all of one length. The caller owns the arrays. */
export interface ArcTable {
  readonly arcs: Int32Array;
  readonly sources: Int32Array;
  readonly targets: Int32Array;
}

/** The ends of arcs, by id. The arrays are shared, and must be read before the graph changes. */
export type ArcEnds = Omit<ArcTable, "arcs">;

/** The out-arcs of all nodes, in iteration order. The arrays are shared, and must not be written. */
export class FlatAdjacency {
  /** The graph sets this to false when it changes. */
  current = true;

  /**
   * @param first - By node id: where its arcs begin. They end at `first[node + 1]`.
   * @param arcs - By position: the arc.
   * @param targets - By position: the arc's target.
   * @param arcsArePositions - Whether `arcs` is known to be 0, 1, 2 and so on, which spares a search a miss of the cache.
   */
  constructor(
    readonly first: Int32Array,
    readonly arcs: Int32Array,
    readonly targets: Int32Array,
    readonly arcsArePositions = false,
  ) {}
}

/** A growing list of arcs, each with the node at its far end. */
export class ArcBatch {
  arcs: Int32Array = new Int32Array(16);
  ends: Int32Array = new Int32Array(16);
  length = 0;

  push(arc: number, end: number): void {
    if (this.length === this.arcs.length) {
      this.arcs = grown(this.arcs, this.length + 1);
      this.ends = grown(this.ends, this.length + 1);
    }
    this.arcs[this.length] = arc;
    this.ends[this.length++] = end;
  }
}

/** A graph with its item types forgotten, as the kernels see it. */
export type RawDigraph = Digraph<number, number> & BulkAccess;

/** Forgets a graph's item types. */
export function raw<N extends number, A extends number>(graph: Digraph<N, A>): RawDigraph {
  return graph as unknown as RawDigraph;
}

/** See {@link BulkAccess.scanOut}. */
export function scanOut(graph: RawDigraph, node: number, batch: ArcBatch): void {
  if (graph.scanOut) graph.scanOut(node, batch);
  else for (let arc = graph.firstOut(node); arc >= 0; arc = graph.nextOut(arc)) batch.push(arc, graph.target(arc));
}

/** See {@link BulkAccess.scanIn}. */
export function scanIn(graph: RawDigraph, node: number, batch: ArcBatch): void {
  if (graph.scanIn) graph.scanIn(node, batch);
  else for (let arc = graph.firstIn(node); arc >= 0; arc = graph.nextIn(arc)) batch.push(arc, graph.source(arc));
}

/** All nodes in iteration order. */
export function nodesInOrder(graph: RawDigraph): Int32Array {
  const nodes = new Int32Array(graph.maxNodeId() + 1);
  let count = 0;
  for (let node = graph.firstNode(); node >= 0; node = graph.nextNode(node)) nodes[count++] = node;
  return count === nodes.length ? nodes : nodes.slice(0, count);
}

/** See {@link BulkAccess.nodeTable}. */
export function nodeTable(graph: RawDigraph): Int32Array {
  if (graph.nodeTable) return graph.nodeTable();
  return graph.arcEnds ? idsInUse(graph.nodeIds, graph.nodeNum!()) : nodesInOrder(graph);
}

/** If the arcs are the ids from 0 up, and the graph keeps their ends in arrays: just those parts of the arrays. */
export function borrowedEnds(graph: RawDigraph): ArcEnds | undefined {
  const count = graph.maxArcId() + 1;
  if (!graph.arcEnds || graph.arcNum?.() !== count) return undefined;
  const { sources, targets } = graph.arcEnds();
  return { sources: firstOf(sources, count), targets: firstOf(targets, count) };
}

/** See {@link BulkAccess.arcTable}. */
export function arcTable(graph: RawDigraph): ArcTable {
  if (graph.arcTable) return graph.arcTable();
  if (graph.arcEnds) return tableOfEnds(idsInUse(graph.arcIds, graph.arcNum!()), graph.arcEnds());
  const { first, arcs, targets } = flatten(graph);
  return { arcs, sources: sourcesOf(first), targets };
}

/** By arc: its source, where the arcs of a node run from `first[node]` up to `first[node + 1]`. */
export function sourcesOf(first: Int32Array): Int32Array {
  const sources = new Int32Array(first[first.length - 1]);
  for (let node = 0; node + 1 < first.length; node++) {
    for (let arc = first[node]; arc < first[node + 1]; arc++) sources[arc] = node;
  }
  return sources;
}

function tableOfEnds(arcs: Int32Array, { sources, targets }: ArcEnds): ArcTable {
  // The arcs rise, so the last one tells whether there is a hole.
  const endsOf = (ends: Int32Array): Int32Array =>
    arcs.at(-1) === arcs.length - 1 ? copied(firstOf(ends, arcs.length)) : gathered(ends, arcs);
  return { arcs, sources: endsOf(sources), targets: endsOf(targets) };
}

/** The valid ids, ascending. `count` is their number. */
export function idsInUse<K extends number>(ids: IdSpace<K>, count: number): Int32Array {
  const items = identity(count);
  if (count <= ids.maxId()) for (let id = 0, row = 0; row < count; id++) if (ids.valid(id as K)) items[row++] = id;
  return items;
}

/** See {@link BulkAccess.edgeTable}. */
export function edgeTable(graph: RawDigraph): ArcTable {
  if (graph.edgeTable) return graph.edgeTable();
  const { arcs, sources, targets } = arcTable(graph);
  let count = 0;
  for (let row = 0; row < arcs.length; row++) {
    if ((arcs[row] & 1) === 0) continue;
    arcs[count] = arcs[row] >> 1;
    sources[count] = sources[row];
    targets[count++] = targets[row];
  }
  return { arcs: arcs.slice(0, count), sources: sources.slice(0, count), targets: targets.slice(0, count) };
}

/** The out-arcs of all nodes in iteration order: those that the graph keeps, or a copy made now. */
export function flatOut(graph: RawDigraph): FlatAdjacency {
  return graph.flatOut?.(true) ?? flatten(graph);
}

/** Copies the out-arcs of all nodes into new arrays. */
export function flatten(graph: RawDigraph): FlatAdjacency {
  const bound = graph.maxNodeId() + 1;
  const first = new Int32Array(bound + 1);
  const batch = new ArcBatch();
  for (let node = 0; node < bound; node++) {
    if (graph.validNode(node)) scanOut(graph, node, batch);
    first[node + 1] = batch.length;
  }
  return new FlatAdjacency(first, batch.arcs.subarray(0, batch.length), batch.ends.subarray(0, batch.length));
}
