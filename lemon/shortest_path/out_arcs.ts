import { gathered, groupBy } from "../../concepts/arrays.js";
import { sourcesOf } from "../../concepts/bulk.js";
import type { AnyGraph } from "../../concepts/graph.js";
import type { ArcValues } from "../../concepts/maps.js";
import { Path } from "../structures/path.js";
import { DenseDigraph } from "../support/dense_graph.js";
import type { NumberRule } from "../support/numbers.js";

/** Arcs with lengths, grouped by their source. The place of an arc is its slot. */
export interface OutArcs {
  /** By node: where its slots begin. They end at `first[node + 1]`. */
  readonly first: Int32Array;
  /** By slot: the node that it leads to. */
  readonly head: Int32Array;
  /** By slot. Infinity bars it. */
  readonly length: Float64Array;
}

/** A copy of a graph and its lengths as {@link OutArcs}, with the way back to the graph's items. */
export class GraphArcs<N extends number, A extends number, E extends number> implements OutArcs {
  readonly dense: DenseDigraph<N, A, E>;
  readonly first: Int32Array;
  readonly head: Int32Array;
  readonly length: Float64Array;
  /** By slot: the node that it leaves. It is made when first needed; the ends in `dense` are only borrowed. */
  private tails: Int32Array | undefined = undefined;
  /** By slot: the index of its arc. */
  private readonly arcIndex: Int32Array;

  constructor(
    private readonly graph: AnyGraph<N, A, E>,
    map: ArcValues<A, E>,
    rule: NumberRule,
    role: string,
    method: string,
  ) {
    const dense = (this.dense = new DenseDigraph(graph, true));
    const values = dense.readArcs(map, rule, role, method);
    const { first, members } = groupBy(dense.source, dense.nodeCount);
    this.first = first;
    this.arcIndex = members;
    this.head = gathered(dense.target, members);
    const length = (this.length = new Float64Array(members.length));
    for (let slot = 0; slot < members.length; slot++) length[slot] = values[members[slot]];
  }

  /** The index of the node that a slot leaves. */
  tail(slot: number): number {
    return (this.tails ??= sourcesOf(this.first))[slot];
  }

  /** The graph's arc in a slot; INVALID for -1. */
  arc(slot: number): A {
    return (slot < 0 ? -1 : this.dense.arcs[this.arcIndex[slot]]) as A;
  }

  /** The graph's node that a slot leaves; INVALID for -1. */
  source(slot: number): N {
    return (slot < 0 ? -1 : this.dense.nodes[this.tail(slot)]) as N;
  }

  path(slots: number[]): Path<N, A> {
    return Path.of(
      this.graph,
      slots.map((slot) => this.arc(slot)),
    );
  }
}
