import type { AnyGraph } from "../../concepts/graph.js";
import type { Arc, Node } from "../../concepts/items.js";
import type { Ticker } from "../support/monitor.js";
import { CheapestPaths } from "./cheapest_paths.js";
import { CostNetwork } from "./cost_network.js";
import type { MinCostArrays } from "./min_cost_arrays.js";
import { MinCostFlowSolver, type ProblemType } from "./min_cost_flow_solver.js";
import { type Optimum, solveAsPlain } from "./plain_problem.js";
import { requireFactor } from "./scaling_factor.js";

/**
 * Minimum cost flow by capacity scaling: successive shortest paths, the wide ones first. It is fast where a few paths carry
 * all the flow. {@link MinCostFlowSolver} states the problem and the result.
 *
 * **Preconditions:** numbers may be fractional, and arcs of negative cost may be infinite. At each node, the capacities in
 * and those out each sum to less than 2^53, where none needs to count for more than the total supply.
 *
 * **Time** O(m log U) runs of Dijkstra's algorithm, for amounts up to U. **Space** O(n + m).
 *
 * **Paper:** Edmonds and Karp, "Theoretical improvements in algorithmic efficiency for network flow problems", 1972. LEMON
 * header: `capacity_scaling.h`.
 *
 * @example
 * ```ts
 * import { ArcMap, CapacityScaling, ListDigraph } from "lemon-graph";
 *
 * const g = new ListDigraph();
 * const [capacity, cost] = [new ArcMap(g, 3), new ArcMap(g, 2)];
 * const [mine, port] = [g.addNode(), g.addNode()];
 * g.addArc(mine, port);
 * cost.set(g.addArc(mine, port), 5);
 *
 * const solver = new CapacityScaling(g).upperMap(capacity).costMap(cost).stSupply(mine, port, 4);
 * console.log(solver.run(), solver.totalCost()); // OPTIMAL 11
 * ```
 * @group Minimum cost flow
 */
export class CapacityScaling<
  N extends number = Node,
  A extends number = Arc,
  E extends number = never,
> extends MinCostFlowSolver<N, A, E> {
  /** Prepares a problem with the default parameters. */
  constructor(graph: AnyGraph<N, A, E>) {
    super(graph, "CapacityScaling");
  }

  /**
   * Solves the problem. It can be called again after any parameters have changed.
   * @param factor - By how much the paths of each phase may be narrower than those of the last: at least 2. As in LEMON, 1
   * turns scaling off, which leaves plain successive shortest paths and no polynomial bound.
   */
  run(factor = 4): ProblemType {
    if (factor !== 1) requireFactor(factor, "CapacityScaling.run");
    return this.solve("run", (problem, ticker, where) =>
      solveAsPlain(problem, ticker, where, (plain) => scaleCapacities(plain, factor, ticker, where)),
    );
  }
}

/** In the phase of a given `amount`, no slot with that much room has a negative reduced cost. */
function scaleCapacities(problem: MinCostArrays, factor: number, ticker: Ticker, where: string): Optimum | undefined {
  const network = new CostNetwork(problem, problem.capacity, problem.cost);
  const paths = new CheapestPaths(network, where);
  const excess = problem.supply.slice();
  ticker.begin("augmenting");
  fillNegative(network, paths.potential, excess, 1);
  for (let amount = factor === 1 ? 1 : firstAmount(problem, excess, factor); ; amount = Math.ceil(amount / factor)) {
    fillNegative(network, paths.potential, excess, amount);
    const allSent = sendExcesses(network, paths, excess, amount, ticker);
    if (amount === 1) return allSent ? { flow: network.flows(), potential: paths.potential } : undefined;
  }
}

/** The greatest power of the factor that some excess, some deficit and some arc all reach. */
function firstAmount({ capacity }: MinCostArrays, excess: Float64Array, factor: number): number {
  const largest = (values: Float64Array, sign: number): number =>
    values.reduce((most, value) => Math.max(most, sign * value), 1);
  const bound = Math.min(largest(excess, 1), largest(excess, -1), largest(capacity, 1));
  return Math.floor(factor ** Math.floor(Math.log(bound) / Math.log(factor)));
}

/** Fills each slot of negative reduced cost that has room for `amount`. */
function fillNegative(network: CostNetwork, potential: Float64Array, excess: Float64Array, amount: number): void {
  const { first, head, cost, residual } = network;
  for (let node = 0; node < network.nodeCount; node++) {
    for (let slot = first[node]; slot < first[node + 1]; slot++) {
      const room = residual[slot];
      if (room < amount || cost[slot] >= potential[head[slot]] - potential[node]) continue;
      network.push(slot, room);
      excess[node] -= room;
      excess[head[slot]] += room;
    }
  }
}

/**
 * Sends each excess of `amount` or more to deficits of that size, and tells whether all found a way. One search from all the
 * excesses gives many paths of reduced cost 0: the first is wide enough, and so are usually many of the others.
 */
function sendExcesses(
  network: CostNetwork,
  paths: CheapestPaths,
  excess: Float64Array,
  amount: number,
  ticker: Ticker,
): boolean {
  const nodes = Array.from(excess.keys());
  let starts = nodes.filter((node) => excess[node] >= amount);
  let ends = nodes.filter((node) => excess[node] <= -amount);
  while (starts.length > 0 && ends.length > 0) {
    const lacking = ends.reduce((sum, node) => sum - excess[node], 0);
    const held = starts.reduce((sum, node) => sum + excess[node], 0);
    const found = paths.search(starts, amount, excess, Math.min(lacking, held), ticker);
    if (found.length === 0) break;
    for (const end of found) {
      const slots = paths.pathTo(end);
      const start = network.tail(slots[slots.length - 1]);
      const sent = Math.min(excess[start], -excess[end], network.bottleneck(slots));
      if (sent < amount) continue;
      for (const slot of slots) network.push(slot, sent);
      excess[start] -= sent;
      excess[end] += sent;
    }
    starts = starts.filter((node) => excess[node] >= amount);
    ends = ends.filter((node) => excess[node] <= -amount);
  }
  return starts.length === 0;
}
