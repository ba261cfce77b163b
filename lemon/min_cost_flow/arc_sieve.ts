// In a dense network, few arcs ever carry flow. So the simplex starts on the cheapest few for each node, and whenever it is
// done with those, gets the others that are then best. This is the sifting of Bixby, Gregory, Lustig, Marsten and Shanno,
// "Very large-scale linear programming", 1992. Each batch is larger than the last, so there are O(log m) passes over the arcs.

import { allocate, copied, grown } from "../../concepts/arrays.js";
import { sumOfSizes } from "../support/numbers.js";
import type { MinCostArrays } from "./min_cost_arrays.js";

/** With fewer arcs for each node, or fewer in all, the pivots that sifting adds cost more than it saves. */
const LEAST_DEGREE = 30;
const LEAST_ARCS = 8000;
/** The size of the first batch, in arcs for each node. */
const FIRST_BATCH = 14;
/** The size of the second, and the factor by which later ones grow. */
const SECOND_BATCH = 3;
const GROWTH = 1.25;
/** If the first batch leaves a larger share of the supplies cut off, cheap arcs are no guide, and all are taken. */
const MOST_CUT_OFF = 0.1;
const SAMPLE_SIZE = 1024;
/** Its multiples are spread evenly over the 32-bit integers. */
const GOLDEN_RATIO = 0x9e3779b9;

/** A reduced cost below which all arcs are taken, and the share that is taken of those that have just that. */
interface Threshold {
  readonly reducedCost: number;
  readonly tieShare: number;
}

/** Hands out the arcs of a problem in batches, each arc once. */
export class ArcSieve {
  /** By arc: 1 once it has been handed out. */
  private readonly taken: Uint8Array;
  private left: number;
  private batchSize: number;

  private constructor({ nodeCount, source }: MinCostArrays) {
    this.taken = allocate(Uint8Array, (this.left = source.length));
    this.batchSize = SECOND_BATCH * nodeCount;
  }

  /** A sieve and its first batch, the cheapest arcs; or nothing, if the problem would not gain. */
  static start(problem: MinCostArrays): { sieve: ArcSieve; batch: Int32Array } | undefined {
    const { nodeCount, source } = problem;
    if (source.length < Math.max(LEAST_DEGREE * nodeCount, LEAST_ARCS)) return undefined;
    const sieve = new ArcSieve(problem);
    const potential = allocate(Float64Array, nodeCount);
    const batch = sieve.below(sieve.threshold(FIRST_BATCH * nodeCount, problem, potential), problem, potential);
    return shareCutOff(problem, batch) > MOST_CUT_OFF ? undefined : { sieve, batch: sieve.take(batch) };
  }

  /**
   * More arcs, of least reduced cost; or nothing, if none that is left has a negative one.
   * @param potential - By node.
   * @param unmet - The demand that the arcs so far cannot meet.
   */
  next(problem: MinCostArrays, potential: Float64Array, unmet: number): Int32Array | undefined {
    if (this.left === 0) return undefined;
    const { source, target, cost, supply } = problem;
    if (2 * unmet > MOST_CUT_OFF * sumOfSizes(supply)) this.batchSize = Infinity;
    const threshold = this.threshold(this.batchSize, problem, potential);
    const batch = this.below(threshold, problem, potential);
    this.batchSize *= GROWTH;
    const eligible = (arc: number): boolean => cost[arc] + potential[source[arc]] - potential[target[arc]] < 0;
    return threshold.reducedCost < 0 || batch.some(eligible) ? this.take(batch) : undefined;
  }

  /** The threshold that about `count` arcs pass, by a sample. */
  private threshold(count: number, { source, target, cost }: MinCostArrays, potential: Float64Array): Threshold {
    const { taken } = this;
    if (2 * count >= this.left) return { reducedCost: Infinity, tieShare: 1 };
    const sample = new Float64Array(SAMPLE_SIZE);
    for (let index = 0; index < SAMPLE_SIZE; index++) {
      const arc = Math.floor(scattered(index) * taken.length);
      sample[index] = taken[arc] === 1 ? Infinity : cost[arc] + potential[source[arc]] - potential[target[arc]];
    }
    const rank = Math.floor((SAMPLE_SIZE * count) / taken.length);
    const reducedCost = sample.sort()[rank];
    const firstTie = sample.indexOf(reducedCost);
    return { reducedCost, tieShare: (rank + 1 - firstTie) / (sample.lastIndexOf(reducedCost) + 1 - firstTie) };
  }

  /** The arcs that are left and pass a threshold. */
  private below({ reducedCost, tieShare }: Threshold, problem: MinCostArrays, potential: Float64Array): Int32Array {
    const { source, target, cost } = problem;
    const { taken } = this;
    let batch: Int32Array = new Int32Array(SAMPLE_SIZE);
    let count = 0;
    for (let arc = 0; arc < taken.length; arc++) {
      const reduced = cost[arc] + potential[source[arc]] - potential[target[arc]];
      if (reduced > reducedCost || taken[arc] === 1 || (reduced === reducedCost && scattered(arc) >= tieShare))
        continue;
      if (count === batch.length) batch = grown(batch, count + 1);
      batch[count++] = arc;
    }
    return batch.subarray(0, count);
  }

  private take(batch: Int32Array): Int32Array {
    for (let index = 0; index < batch.length; index++) this.taken[batch[index]] = 1;
    this.left -= batch.length;
    return batch;
  }
}

/** The share of the supplies and demands that some arcs cannot even take out of their nodes, or into them. */
function shareCutOff({ source, target, capacity, supply }: MinCostArrays, arcs: Int32Array): number {
  const left = copied(supply);
  for (let index = 0; index < arcs.length; index++) {
    const arc = arcs[index];
    if (left[source[arc]] > 0) left[source[arc]] = Math.max(0, left[source[arc]] - capacity[arc]);
    if (left[target[arc]] < 0) left[target[arc]] = Math.min(0, left[target[arc]] + capacity[arc]);
  }
  return sumOfSizes(left) / (sumOfSizes(supply) || 1);
}

/** A number from 0 to below 1. Those of any run of integers are spread evenly. */
function scattered(index: number): number {
  return (Math.imul(index, GOLDEN_RATIO) >>> 0) / 2 ** 32;
}
