import { BinHeap } from "../structures/bin_heap.js";
import { GONE } from "../structures/heap_base.js";
import type { Ticker } from "../support/monitor.js";
import { MAX_EXACT, outOfRange } from "../support/numbers.js";
import type { CostNetwork } from "./cost_network.js";

/** A heap that is emptied in the time of its items, where `clear` takes that of all nodes. */
class ReusableHeap extends BinHeap<number> {
  removeAll(): void {
    while (this.count > 0) this.slots[this.items[--this.count]] = GONE;
  }
}

/**
 * The search of the successive shortest path methods: Dijkstra's algorithm on reduced costs, which then lowers the potentials
 * so that its path costs 0 and no slot that it may use costs less (Edmonds and Karp, 1972; Tomizawa, 1971). A search takes
 * time only for the nodes that it comes to.
 */
export class CheapestPaths {
  /** By node. */
  readonly potential: Float64Array;
  /** By node that the last search reached: the slot by which it did. */
  readonly predSlot: Int32Array;
  /** The nodes that the last search reached are the first `reachedCount`. */
  readonly reached: Int32Array;
  reachedCount = 0;
  /** By node: its reduced distance, or Infinity. */
  private readonly distance: Float64Array;
  private readonly heap = new ReusableHeap();

  constructor(
    private readonly network: CostNetwork,
    private readonly method: string,
  ) {
    const { nodeCount } = network;
    this.potential = new Float64Array(nodeCount);
    this.predSlot = new Int32Array(nodeCount).fill(-1);
    this.reached = new Int32Array(nodeCount);
    this.distance = new Float64Array(nodeCount).fill(Infinity);
    this.heap.reserve(nodeCount);
  }

  /**
   * Finds the nearest nodes that lack at least `amount`, along slots with that much room.
   * @param excess - By node: negative by what it lacks.
   * @param wanted - The search ends once the nodes that it has found lack so much together.
   * @returns Those nodes, the nearest first. If there is none, the potentials are as they were.
   */
  search(starts: number[], amount: number, excess: Float64Array, wanted: number, ticker: Ticker): number[] {
    const { distance, reached, heap } = this;
    const { first } = this.network;
    for (let place = 0; place < this.reachedCount; place++) distance[reached[place]] = Infinity;
    heap.removeAll();
    this.reachedCount = 0;
    for (const start of starts) {
      reached[this.reachedCount++] = start;
      this.predSlot[start] = -1;
      heap.offer(start, (distance[start] = 0));
    }
    const found: number[] = [];
    let work = 0;
    for (let left = wanted; !heap.empty();) {
      const node = heap.top();
      heap.pop();
      if (distance[node] > MAX_EXACT) throw outOfRange(this.method, "the cost of a path", "scale the costs down");
      if (excess[node] <= -amount) {
        found.push(node);
        if ((left += excess[node]) <= 0) break;
      }
      this.scan(node, amount);
      work += first[node + 1] - first[node] + 1;
    }
    ticker.tick(work);
    if (found.length > 0) this.reprice(distance[found[found.length - 1]]);
    return found;
  }

  private scan(node: number, amount: number): void {
    const { distance, potential, predSlot, heap } = this;
    const { first, head, cost, residual } = this.network;
    const base = distance[node];
    const own = potential[node];
    for (let slot = first[node], end = first[node + 1]; slot < end; slot++) {
      if (residual[slot] < amount) continue;
      const target = head[slot];
      const reduced = cost[slot] + (own - potential[target]);
      // With fractional costs, rounding can make a reduced cost slightly negative.
      const offered = reduced > 0 ? base + reduced : base;
      if (offered >= distance[target]) continue;
      if (distance[target] === Infinity) this.reached[this.reachedCount++] = target;
      distance[target] = offered;
      predSlot[target] = slot;
      heap.offer(target, offered);
    }
  }

  /** Lowers the potential of each node by as much as it is nearer than `radius`. */
  private reprice(radius: number): void {
    const { distance, potential, reached } = this;
    for (let place = 0; place < this.reachedCount; place++) {
      const node = reached[place];
      if (distance[node] < radius) potential[node] -= radius - distance[node];
      if (potential[node] < -MAX_EXACT) throw outOfRange(this.method, "a potential", "scale the costs down");
    }
  }
}
