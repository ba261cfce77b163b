import { ArgumentError } from "../../concepts/errors.js";
import type { AnyGraph } from "../../concepts/graph.js";
import { invalidItem } from "../../concepts/guards.js";
import { isIndex } from "../../concepts/id_space.js";
import { ArcMap, NodeMap } from "../maps/standard_maps.js";
import { type DenseDigraph, writeNumbers } from "../support/dense_graph.js";
import { ExactSum } from "../support/exact_sum.js";
import type { Ticker } from "../support/monitor.js";
import { MAX_EXACT, outOfRange } from "../support/numbers.js";
import type { MinCostFlowCertificate } from "./check_min_cost_flow.js";
import { CostNetwork } from "./cost_network.js";
import { MeetingSearch } from "./meeting_search.js";

/** A whole flow out of one node that grows along shortest paths, and so is always the cheapest of its value. */
export class GrowingFlow<N extends number, A extends number, E extends number> {
  readonly network: CostNetwork;
  readonly search: MeetingSearch;
  value = 0;
  /** By arc of the graph: its index, or -1. It is made when first needed. */
  private arcIndex: Int32Array | undefined = undefined;

  /** The arrays are by arc index, and are not kept. No length is negative. `source` is an index. */
  constructor(
    public dense: DenseDigraph<N, A, E>,
    capacity: Float64Array,
    length: Float64Array,
    public source: number,
    private readonly title: string,
  ) {
    this.network = new CostNetwork(dense, capacity, length);
    this.search = new MeetingSearch(this.network, title);
  }

  /** Starts again on a later reading of the graph, with the same capacities, unless an arc or a length has changed. */
  reuseFor(dense: DenseDigraph<N, A, E>, length: Float64Array, source: number): this | undefined {
    if (!this.network.isOf(dense, length)) return undefined;
    this.dense = dense;
    this.source = source;
    this.arcIndex = undefined;
    this.clear();
    return this;
  }

  /** Goes back to no flow, and to the potentials 0. */
  clear(): void {
    this.dropFlow();
    this.search.setPrices();
  }

  /** Goes back to no flow, and keeps the potentials. */
  dropFlow(): void {
    if (this.value === 0) return;
    const { network } = this;
    const { backwardSlot, residual } = network;
    for (let arc = 0; arc < backwardSlot.length; arc++) {
      const slot = backwardSlot[arc];
      if (slot >= 0 && residual[slot] > 0) network.push(slot, residual[slot]);
    }
    this.value = 0;
  }

  /** Sends flow to a target until the value is `wanted`, or no more fits. */
  growTo(wanted: number, target: number, ticker: Ticker): void {
    while (this.value < wanted) {
      const slots = this.search.path(this.source, target, ticker);
      if (!slots) return;
      this.send(slots, wanted - this.value);
    }
  }

  /** Sends as much as fits along a path whose reduced length is 0, up to `most`. */
  send(slots: number[], most: number): void {
    const amount = Math.min(most, this.network.bottleneck(slots));
    if (this.value + amount > MAX_EXACT) throw outOfRange(this.title, "the flow value", "ask for less");
    for (const slot of slots) this.network.push(slot, amount);
    this.value += amount;
  }

  flow(arc: A, method: string): number {
    const { backwardSlot, residual } = this.network;
    const arcIndex = (this.arcIndex ??= inverse(this.dense.arcs));
    if (!isIndex(arc, arcIndex.length) || arcIndex[arc] < 0) throw invalidItem(method, "arc", arc);
    return backwardSlot[arcIndex[arc]] < 0 ? 0 : residual[backwardSlot[arcIndex[arc]]];
  }

  potential(node: N, method: string): number {
    return this.search.potential[this.dense.indexOf(node, method)];
  }

  totalLength(): number {
    const { backwardSlot, mate, residual, cost } = this.network;
    const sum = new ExactSum();
    for (let arc = 0; arc < backwardSlot.length; arc++) {
      const slot = backwardSlot[arc];
      if (slot >= 0 && residual[slot] > 0) sum.add(residual[slot], cost[mate[slot]]);
    }
    return sum.value();
  }

  certificate(graph: AnyGraph<N, A, E>): MinCostFlowCertificate<N, A> {
    const [flow, potential] = [new ArcMap<number, A>(graph, 0), new NodeMap<number, N>(graph, 0)];
    writeNumbers(flow, this.dense.arcs, this.network.flows());
    writeNumbers(potential, this.dense.nodes, this.search.potential);
    return { status: "OPTIMAL", cost: this.totalLength(), flow, potential };
  }
}

/** Throws if the two ends of a flow are one node. */
export function requireTwoEnds(source: number, target: number, method: string): void {
  if (source !== target) return;
  throw new ArgumentError(`${method}: node ${source} is both the source and the target; pass two nodes`);
}

function inverse(items: Int32Array): Int32Array {
  const index = new Int32Array(items.reduce((bound, item) => Math.max(bound, item + 1), 0)).fill(-1);
  for (let place = 0; place < items.length; place++) index[items[place]] = place;
  return index;
}
