// The cheapest path between two nodes of a residual network, by Dijkstra's algorithm on reduced costs from both ends at once
// (Nicholson, "Finding the shortest route between two points in a network", 1966).
//
// When the searches stop, there are two radii that sum to the path's reduced cost, and each search has settled all nodes
// within its own. Those near the source are lowered, and those near the target raised, by how far they are inside. No node is
// inside both, so no reduced cost turns negative, and those of the path become 0.

import { allocate } from "../../concepts/arrays.js";
import type { Ticker } from "../support/monitor.js";
import { MAX_EXACT, outOfRange } from "../support/numbers.js";
import type { CostNetwork } from "./cost_network.js";
import { Frontier } from "./frontier.js";

/** Stands for all distances that are out of range, so that no sum overflows and hides a path. */
const TOO_FAR = 2 * MAX_EXACT;

/** Potentials under which no slot with room has a negative reduced cost. */
export interface Prices {
  /** By node. */
  readonly potential: Float64Array;
  /** No two potentials, or one and 0, differ by more. While it is in range, whole reduced costs are exact. */
  spread: number;
}

/** Finds cheapest paths along the slots that have room for a unit, and keeps the prices that prove them. */
export class MeetingSearch implements Prices {
  readonly potential: Float64Array;
  spread = 0;
  private readonly forward: Frontier;
  private readonly backward: Frontier;
  /** The least sum of a node's two distances so far, and the first node that had it, whose path is therefore simple. */
  private best = Infinity;
  private meeting = -1;

  constructor(
    private readonly network: CostNetwork,
    private readonly method: string,
  ) {
    this.potential = allocate(Float64Array, network.nodeCount);
    this.forward = new Frontier(network.nodeCount, 1);
    this.backward = new Frontier(network.nodeCount, -1);
  }

  /** Sets the prices, by default to 0. */
  setPrices(prices?: Prices): void {
    if (prices) this.potential.set(prices.potential);
    else this.potential.fill(0);
    this.spread = prices?.spread ?? 0;
  }

  /** The slots of a cheapest path between two different nodes, in no order. If there is none, the prices stay. */
  path(source: number, target: number, ticker: Ticker): number[] | undefined {
    const { forward, backward, network } = this;
    this.begin(source);
    backward.improve(target, 0, -1);
    let work = 0;
    while (forward.radius() + backward.radius() < this.best) {
      const ahead = forward.heap.size() <= backward.heap.size();
      work += this.settle(ahead ? forward : backward, ahead ? backward : forward);
    }
    ticker.tick(work);
    if (this.best === Infinity) return undefined;
    this.widen(this.best);
    const radius = Math.min(forward.radius(), this.best);
    forward.reprice(this.potential, radius);
    backward.reprice(this.potential, this.best - radius);
    const lastPart = network.slotsBack(this.meeting, backward.predSlot).map((slot) => network.mate[slot]);
    return network.slotsBack(this.meeting, forward.predSlot).concat(lastPart);
  }

  /** Makes the cheapest paths from a node to all others cost 0. Returns, by node, the last slot of its path, or -1. */
  tree(source: number, ticker: Ticker): Int32Array {
    const { forward, backward } = this;
    forward.predSlot.fill(-1);
    this.begin(source);
    let work = 0;
    let radius = 0;
    while (forward.heap.size() > 0) {
      radius = forward.radius();
      work += this.settle(forward, backward);
    }
    ticker.tick(work);
    this.widen(radius);
    forward.reprice(this.potential, radius);
    return forward.predSlot.slice();
  }

  private begin(source: number): void {
    this.best = Infinity;
    this.forward.clear();
    this.backward.clear();
    this.forward.improve(source, 0, -1);
  }

  private widen(amount: number): void {
    if (this.spread + amount > MAX_EXACT) throw outOfRange(this.method, "the cost of a path", "scale the costs down");
    this.spread += amount;
  }

  /** Scans the nearest node of a search, and returns about the number of its slots. */
  private settle(side: Frontier, other: Frontier): number {
    const { potential } = this;
    const { first, head, mate, cost, residual } = this.network;
    const { distance, direction } = side;
    const node = side.heap.top();
    side.heap.pop();
    const base = distance[node];
    const own = potential[node];
    for (let slot = first[node], end = first[node + 1]; slot < end; slot++) {
      if (residual[direction > 0 ? slot : mate[slot]] < 1) continue;
      const next = head[slot];
      const reduced = direction * (cost[slot] + (own - potential[next]));
      // With fractional costs, rounding can make a reduced cost slightly negative.
      const offered = reduced > 0 ? Math.min(base + reduced, TOO_FAR) : base;
      if (offered >= distance[next]) continue;
      side.improve(next, offered, slot);
      if (offered + other.distance[next] >= this.best) continue;
      this.best = offered + other.distance[next];
      this.meeting = next;
    }
    return first[node + 1] - first[node] + 1;
  }
}
