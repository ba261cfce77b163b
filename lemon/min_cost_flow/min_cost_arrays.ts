// The one form of the problem that all solvers work on, and the way to it from what the user gave.

import { allocate, copied } from "../../concepts/arrays.js";
import type { ArcList } from "../max_flow/residual_network.js";
import { ExactSum } from "../support/exact_sum.js";
import { allWhole, MAX_EXACT, outOfRange, sumOfSizes } from "../support/numbers.js";
import { supplySlack } from "../support/supply_slack.js";

/** A problem as the user states it, on dense indices. */
export interface MinCostInput {
  readonly arcs: ArcList;
  /** By arc: finite, and at most `upper`. Nothing stands for zeros. */
  readonly lower: Float64Array | undefined;
  readonly upper: Float64Array;
  readonly cost: Float64Array;
  /** By node: a bound on what leaves less what enters. */
  readonly supply: Float64Array;
  /** Whether that bound is an upper one (LEQ). */
  readonly atMost: boolean;
}

/**
 * A problem with no lower bounds, in which each node sends exactly its supply, and the supplies sum to 0.
 *
 * The user's nodes and arcs keep their indices. With LEQ supplies, each arc is turned round and each supply negated. If
 * there is more demand than supply, a last node makes up the difference through a free arc to each of the others.
 * The arrays may be the user's parameters, and must not be written.
 */
export interface MinCostArrays extends ArcList {
  /** By arc: from 0 to 2^53 - 1, or Infinity. A larger one counts as infinite, as no exact flow can fill it. */
  readonly capacity: Float64Array;
  /** By arc: finite. */
  readonly cost: Float64Array;
  /** By node. The positive ones sum to less than 2^53. */
  readonly supply: Float64Array;
  /** Whether all capacities and supplies are whole. */
  readonly wholeAmounts: boolean;
  /** So much supply may stay unsent through rounding. It is 0 for whole amounts. */
  readonly slack: number;
}

/** What a solver finds. Reduced costs are `cost + potential[source] - potential[target]`. */
export type MinCostOutcome =
  | { readonly status: "OPTIMAL"; readonly flow: Float64Array; readonly potential: Float64Array }
  | { readonly status: "INFEASIBLE" }
  /** `cycle` has arcs of infinite capacity and negative total cost, in order. The problem may still be infeasible. */
  | { readonly status: "UNBOUNDED"; readonly cycle: number[] };

/** The standard form of a problem; nothing if there is more supply than demand, which no flow can meet. */
export function standardForm(input: MinCostInput, method: string): MinCostArrays | undefined {
  const { arcs, lower, upper, cost, atMost } = input;
  const supply = atMost ? input.supply.map((amount) => 0 - amount) : copied(input.supply);
  const lowerSize = lower ? sumOfSizes(lower) : 0;
  limitDemands(supply, lowerSize, input);
  const size = sumOfSizes(supply) + 2 * lowerSize;
  if (size > MAX_EXACT) throw outOfRange(method, "the sum of the supplies and lower bounds", "scale them down");
  const wholeAmounts = allWhole(upper) && allWhole(supply) && (!lower || allWhole(lower));
  const slack = wholeAmounts ? 0 : supplySlack(size, [supply, lower, upper], method);

  const sum = new ExactSum();
  for (let node = 0; node < arcs.nodeCount; node++) sum.add(supply[node]);
  const surplus = sum.value();
  if (surplus > slack / 2) return undefined;

  const [source, target] = atMost ? [arcs.target, arcs.source] : [arcs.source, arcs.target];
  const capacity = lower || hasStandIn(upper) ? copied(upper) : upper;
  if (capacity !== upper) {
    for (let arc = 0; arc < capacity.length; arc++) {
      const least = lower ? lower[arc] : 0;
      capacity[arc] = upper[arc] - least > MAX_EXACT ? Infinity : upper[arc] - least;
      supply[source[arc]] -= least;
      supply[target[arc]] += least;
    }
  }
  const problem = { nodeCount: arcs.nodeCount, source, target, capacity, cost, supply, wholeAmounts, slack };
  return surplus < -slack / 2 ? withSpareSupply(problem, -surplus) : problem;
}

/** A bound on the size of the cost of any path or cycle: each node adds that of its dearest arc. */
export function pathCostBound({ nodeCount, source, target }: ArcList, cost: Float64Array): number {
  const dearest = allocate(Float64Array, nodeCount);
  for (let arc = 0; arc < cost.length; arc++) {
    const size = Math.abs(cost[arc]);
    if (size > dearest[source[arc]]) dearest[source[arc]] = size;
    if (size > dearest[target[arc]]) dearest[target[arc]] = size;
  }
  return sumOfSizes(dearest);
}

/**
 * Lowers each demand that stands for "any amount" to twice what an optimum has reason to bring there: the supplies, the
 * lower bounds, and what arcs of negative cost can carry. It is then still not met in full, so its potential is still 0.
 */
function limitDemands(supply: Float64Array, lowerSize: number, { upper, cost }: MinCostInput): void {
  let most = 2 * lowerSize;
  let largestDemand = 0;
  for (let node = 0; node < supply.length; node++) {
    if (supply[node] > 0) most += supply[node];
    else largestDemand = Math.max(largestDemand, -supply[node]);
  }
  for (let arc = 0; arc < cost.length && 2 * most < largestDemand; arc++)
    if (cost[arc] < 0) most += Math.abs(upper[arc]);
  if (2 * most >= largestDemand) return;
  const limit = 2 * most || 1;
  for (let node = 0; node < supply.length; node++) supply[node] = Math.max(supply[node], -limit);
}

function withSpareSupply(problem: MinCostArrays, amount: number): MinCostArrays {
  const spare = problem.nodeCount;
  const arcCount = problem.source.length;
  const target = copied(problem.target, arcCount + spare);
  for (let node = 0; node < spare; node++) target[arcCount + node] = node;
  return {
    nodeCount: spare + 1,
    source: copied(problem.source, arcCount + spare).fill(spare, arcCount),
    target,
    capacity: copied(problem.capacity, arcCount + spare).fill(Infinity, arcCount),
    cost: copied(problem.cost, arcCount + spare),
    supply: copied(problem.supply, spare + 1).fill(amount, spare),
    wholeAmounts: problem.wholeAmounts,
    slack: problem.slack,
  };
}

function hasStandIn(upper: Float64Array): boolean {
  for (let arc = 0; arc < upper.length; arc++) if (upper[arc] > MAX_EXACT && upper[arc] !== Infinity) return true;
  return false;
}
