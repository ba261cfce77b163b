import { type ArcList, ResidualNetwork } from "../max_flow/residual_network.js";
import type { OutArcs } from "../shortest_path/out_arcs.js";

/** A residual network with costs. Under potentials, a slot's reduced cost is `cost + potential[tail] - potential[head]`. */
export class CostNetwork extends ResidualNetwork {
  /** By slot: the cost of a unit. A backward slot gives back what its arc costs. */
  readonly cost: Float64Array;

  /** All arrays are by arc. The default flow is 0. */
  constructor(arcs: ArcList, capacity: Float64Array, cost: Float64Array, flow?: Float64Array) {
    super(arcs, capacity, flow);
    const { backwardSlot, mate } = this;
    const slotCost = (this.cost = new Float64Array(mate.length));
    for (let arc = 0; arc < cost.length; arc++) {
      const backward = backwardSlot[arc];
      if (backward < 0) continue;
      slotCost[backward] = 0 - cost[arc];
      slotCost[mate[backward]] = cost[arc];
    }
  }

  /** The node that a slot leaves. */
  tail(slot: number): number {
    return this.head[this.mate[slot]];
  }

  /** The slots of a tree's path to a node, from last to first. `predSlot` has, by node, the slot to it, or -1 at a root. */
  slotsBack(end: number, predSlot: Int32Array): number[] {
    const slots: number[] = [];
    for (let slot = predSlot[end]; slot >= 0; slot = predSlot[this.tail(slot)]) slots.push(slot);
    return slots;
  }

  /** Whether the slots are those of some arcs, with these costs by arc. */
  isOf({ nodeCount, source, target }: ArcList, arcCost: Float64Array): boolean {
    const { backwardSlot, head, mate, cost } = this;
    if (nodeCount !== this.nodeCount || source.length !== backwardSlot.length) return false;
    for (let arc = 0; arc < source.length; arc++) {
      const slot = backwardSlot[arc];
      const same =
        slot < 0
          ? source[arc] === target[arc]
          : head[slot] === source[arc] && head[mate[slot]] === target[arc] && cost[slot] === -arcCost[arc];
      if (!same) return false;
    }
    return true;
  }

  /** By arc: its flow. A loop carries none. */
  flows(): Float64Array {
    const flow = new Float64Array(this.backwardSlot.length);
    this.readFlow(flow);
    return flow;
  }

  /** The least room in some slots. */
  bottleneck(slots: number[]): number {
    let room = Infinity;
    for (const slot of slots) room = Math.min(room, this.residual[slot]);
    return room;
  }

  /** Sends as much as fits round a cycle. */
  cancel(cycle: number[]): void {
    const amount = this.bottleneck(cycle);
    for (const slot of cycle) this.push(slot, amount);
  }

  /** The slots as they are now, for a path search: each as long as its cost plus `allowance`, or barred if it is full. */
  openArcs(allowance: number): OutArcs {
    const { first, head, cost, residual } = this;
    const length = new Float64Array(cost.length);
    for (let slot = 0; slot < cost.length; slot++)
      length[slot] = residual[slot] > 0 ? cost[slot] + allowance : Infinity;
    return { first, head, length };
  }
}
