import type { ArcList } from "../max_flow/residual_network.js";
import { MAX_EXACT, outOfRange, sumOfSizes } from "../support/numbers.js";
import { supplySlack } from "../support/supply_slack.js";

/** A circulation problem on dense indices. Each node must send at least its supply more than it gets. */
export interface CirculationInput {
  readonly arcs: ArcList;
  /** By arc: finite, and at most `upper`. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** By node: finite. */
  readonly supply: Float64Array;
}

/**
 * A circulation problem with its lower bounds sent, and the state of its solution.
 *
 * No solution needs to move more than the total of the supplies and lower bounds. Capacities and demands are cut down to
 * that, which changes no barrier, and keeps a huge one from swallowing a small amount.
 */
export class CirculationArrays {
  readonly arcs: ArcList;
  /** By arc: how far its flow is above its lower bound. */
  readonly extra: Float64Array;
  /** By node: what it has yet to send; or if negative, what it can still take. */
  readonly excess: Float64Array;
  /** So much excess may stay through rounding. It is 0 for whole numbers. */
  readonly slack: number;
  /** The total of the supplies and of the sizes of the lower bounds. */
  private readonly total: number;
  private readonly hasLower: boolean;

  constructor(
    private readonly input: CirculationInput,
    method: string,
  ) {
    const { arcs, lower, upper, supply } = input;
    const forced = sumOfSizes(lower);
    const total = (this.total = sumAbove(supply, 0) + forced);
    this.hasLower = forced > 0;
    if (2 * total > MAX_EXACT)
      throw outOfRange(method, "twice the sum of the supplies and lower bounds", "scale them down");
    this.arcs = arcs;
    this.slack = supplySlack(total, [supply, this.hasLower ? lower : undefined, upper], method);
    this.extra = new Float64Array(lower.length);
    this.excess = raisedTo(supply, -total);
    if (this.hasLower) this.sendLowerBounds();
  }

  /** What is still to be sent, not counting a node with no more than `epsilon`. */
  unsent(epsilon = 0): number {
    return sumAbove(this.excess, epsilon);
  }

  /** By arc: how far its flow may rise above its lower bound, as far as that can matter. */
  capacities(): Float64Array {
    const { lower, upper } = this.input;
    const capacity = new Float64Array(lower.length);
    for (let arc = 0; arc < capacity.length; arc++) capacity[arc] = Math.min(upper[arc] - lower[arc], this.total);
    return capacity;
  }

  /** A head start in a few passes over the arcs, which solves easy problems. */
  sendGreedily(): void {
    if (this.tryDrawing(0)) return;
    this.sendDirectly();
    const unsent = this.unsent();
    if (unsent > 0) this.tryDrawing(unsent / 2);
  }

  /**
   * By arc: its flow.
   * @param final - Whether the work is done, so that the result may be {@link extra} itself.
   */
  flows(final: boolean): Float64Array {
    const { extra } = this;
    if (final && !this.hasLower && this.slack === 0) return extra;
    const { lower, upper } = this.input;
    const flow = new Float64Array(extra.length);
    for (let arc = 0; arc < flow.length; arc++) {
      const sum = lower[arc] + extra[arc];
      // A full arc is set to its bound itself, which the sum could miss by rounding.
      if (sum > upper[arc] || extra[arc] >= upper[arc] - lower[arc]) flow[arc] = upper[arc];
      else if (sum !== 0) flow[arc] = sum;
    }
    return flow;
  }

  /** Sends what it can along each arc that leads straight from a node with excess to one that can take it. */
  private sendDirectly(): void {
    const { extra, excess } = this;
    const { lower, upper } = this.input;
    const { source, target } = this.arcs;
    for (let arc = 0; arc < extra.length; arc++) {
      if (excess[source[arc]] <= 0 || excess[target[arc]] >= 0) continue;
      extra[arc] = Math.min(upper[arc] - lower[arc], this.total, excess[source[arc]], -excess[target[arc]]);
      excess[source[arc]] -= extra[arc];
      excess[target[arc]] += extra[arc];
    }
  }

  /** Draws, if that leaves at most `goal` unsent. Where the arcs are in no helpful order, it only scatters the demand. */
  private tryDrawing(goal: number): boolean {
    const trial = this.excess.slice();
    this.draw(trial, false);
    if (sumAbove(trial, 0) > goal) return false;
    this.draw(this.excess, true);
    return true;
  }

  /** Has each arc, last first, hand the demand of its target on to its source. It serves arcs listed along their paths. */
  private draw(excess: Float64Array, record: boolean): void {
    const { extra, total } = this;
    const { lower, upper } = this.input;
    const { source, target } = this.arcs;
    for (let arc = extra.length - 1; arc >= 0; arc--) {
      if (excess[target[arc]] >= 0 || source[arc] === target[arc]) continue;
      const room = Math.min(upper[arc] - lower[arc], total) - extra[arc];
      const amount = Math.min(room, -excess[target[arc]], excess[source[arc]] + total);
      if (amount <= 0) continue;
      excess[source[arc]] -= amount;
      excess[target[arc]] += amount;
      if (record) extra[arc] += amount;
    }
  }

  private sendLowerBounds(): void {
    const { excess } = this;
    const { lower } = this.input;
    const { source, target } = this.arcs;
    for (let arc = 0; arc < lower.length; arc++) {
      if (lower[arc] === 0 || source[arc] === target[arc]) continue;
      excess[source[arc]] -= lower[arc];
      excess[target[arc]] += lower[arc];
    }
  }
}

/** The first index at which the lower bound is above the upper one, or -1. */
export function firstCrossed(lower: Float64Array, upper: Float64Array): number {
  for (let index = 0; index < lower.length; index++) if (lower[index] > upper[index]) return index;
  return -1;
}

function raisedTo(amounts: Float64Array, least: number): Float64Array {
  const raised = amounts.slice();
  for (let index = 0; index < raised.length; index++) if (raised[index] < least) raised[index] = least;
  return raised;
}

function sumAbove(amounts: Float64Array, least: number): number {
  let sum = 0;
  for (let index = 0; index < amounts.length; index++) if (amounts[index] > least) sum += amounts[index];
  return sum;
}
