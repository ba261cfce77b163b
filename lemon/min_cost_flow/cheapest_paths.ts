import type { Ticker } from "../support/monitor.js";
import { MAX_EXACT, outOfRange } from "../support/numbers.js";
import type { CostNetwork } from "./cost_network.js";
import { Frontier } from "./frontier.js";

/**
 * The search of capacity scaling: Dijkstra's algorithm on reduced costs, which then lowers the potentials
 * so that its path costs 0 and no slot that it may use costs less (Edmonds and Karp, 1972; Tomizawa, 1971). A search takes
 * time only for the nodes that it comes to.
 */
export class CheapestPaths {
  /** By node. */
  readonly potential: Float64Array;
  private readonly frontier: Frontier;

  constructor(
    private readonly network: CostNetwork,
    private readonly method: string,
  ) {
    const { nodeCount } = network;
    this.potential = new Float64Array(nodeCount);
    this.frontier = new Frontier(nodeCount, 1);
  }

  /** The slots of the path to a node that the last search reached, from last to first. */
  pathTo(end: number): number[] {
    return this.network.slotsBack(end, this.frontier.predSlot);
  }

  /**
   * Finds the nearest nodes that lack at least `amount`, along slots with that much room.
   * @param excess - By node: negative by what it lacks.
   * @param wanted - The search ends once the nodes that it has found lack so much together.
   * @returns Those nodes, the nearest first. If there is none, the potentials are as they were.
   */
  search(starts: number[], amount: number, excess: Float64Array, wanted: number, ticker: Ticker): number[] {
    const { frontier } = this;
    const { distance, heap } = frontier;
    const { first } = this.network;
    frontier.clear();
    for (const start of starts) frontier.improve(start, 0, -1);
    const found: number[] = [];
    let work = 0;
    for (let left = wanted; heap.size() > 0;) {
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
    if (found.length > 0 && frontier.reprice(this.potential, distance[found[found.length - 1]]) < -MAX_EXACT)
      throw outOfRange(this.method, "a potential", "scale the costs down");
    return found;
  }

  private scan(node: number, amount: number): void {
    const { frontier, potential } = this;
    const { distance } = frontier;
    const { first, head, cost, residual } = this.network;
    const base = distance[node];
    const own = potential[node];
    for (let slot = first[node], end = first[node + 1]; slot < end; slot++) {
      if (residual[slot] < amount) continue;
      const target = head[slot];
      const reduced = cost[slot] + (own - potential[target]);
      // With fractional costs, rounding can make a reduced cost slightly negative.
      const offered = reduced > 0 ? base + reduced : base;
      if (offered < distance[target]) frontier.improve(target, offered, slot);
    }
  }
}
