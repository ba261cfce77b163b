import { resized } from "../../concepts/arrays.js";
import { denseIds } from "../../concepts/id_space.js";
import { CirculationArrays } from "../circulation/circulation_arrays.js";
import { routeExcess } from "../circulation/route_excess.js";
import { LinkedElevator } from "../structures/linked_elevator.js";
import { ExactSum } from "../support/exact_sum.js";
import { Ticker } from "../support/monitor.js";
import type { NodeName } from "./node_names.js";
import { requireOptions } from "./plain_input.js";
import { type BoundedArc, type NameIn, type NodeAmounts, withinRange } from "./plain_network.js";
import { readTransshipment, TRANSSHIPMENT_OPTIONS } from "./transshipment_input.js";

/**
 * The options of {@link circulation}.
 * @group One-call solvers
 */
export interface CirculationOptions<Arc extends BoundedArc = BoundedArc> {
  /** The network. */
  readonly arcs: readonly Arc[];
  /** What each node uses up: negative for what it supplies, and 0 if left out. */
  readonly demands?: NoInfer<NodeAmounts<NameIn<Arc>>> | undefined;
}

/**
 * The options of {@link transshipment}.
 * @group One-call solvers
 */
export interface TransshipmentOptions<Arc extends BoundedArc = BoundedArc> extends CirculationOptions<Arc> {
  /** The least that each node must keep; 0 if left out. A negative amount, or `-Infinity`, may be drawn from stock. */
  readonly storageMin?: NoInfer<NodeAmounts<NameIn<Arc>>> | undefined;
  /** The most that each node can keep, which may be `Infinity`; 0 if left out. */
  readonly storageMax?: NoInfer<NodeAmounts<NameIn<Arc>>> | undefined;
}

/**
 * The result of {@link circulation} or {@link transshipment} where no flow will do.
 * @group One-call solvers
 */
export interface InfeasibleFlow<Name = NodeName> {
  /** The bounds and the demands cannot all be met. */
  readonly status: "INFEASIBLE";
  /** The proof: whatever the arcs carry, these nodes together have too much or too little. */
  readonly nodes: Name[];
  /** `SURPLUS` if they are left with more than they can use, keep or send on; `SHORTAGE` if they cannot get enough. */
  readonly reason: "SURPLUS" | "SHORTAGE";
}

/**
 * What {@link circulation} finds.
 * @group One-call solvers
 */
export type CirculationResult<Name = NodeName> =
  | {
      /** A flow was found. */
      readonly status: "FEASIBLE";
      /** What each arc carries, in the order of `arcs`. */
      readonly flows: number[];
    }
  | InfeasibleFlow<Name>;

/**
 * What {@link transshipment} finds.
 * @group One-call solvers
 */
export type TransshipmentResult<Name = NodeName> =
  | {
      /** A flow was found. */
      readonly status: "FEASIBLE";
      /** What each arc carries, in the order of `arcs`. */
      readonly flows: number[];
      /** What each node keeps: what it gets, less what it sends and its demand. */
      readonly stored: Map<Name, number>;
    }
  | InfeasibleFlow<Name>;

/**
 * Finds a flow that keeps the bounds of each arc, and in which each node gets just its demand more than it sends. So the
 * demands must sum to 0. {@link checkTransshipment} verifies the result. The method, the time and the numeric range are
 * those of {@link Circulation}; whole numbers give whole flows.
 *
 * @example
 * ```ts
 * import { circulation } from "lemon-graph";
 *
 * const result = circulation({
 *   arcs: [
 *     { from: "depot", to: "shop", lower: 5 },
 *     { from: "shop", to: "depot", capacity: 2 },
 *   ],
 *   demands: { depot: -3, shop: 3 },
 * });
 * if (result.status === "FEASIBLE") console.log(result.flows); // [ 5, 2 ]
 * ```
 * @group One-call solvers
 */
export function circulation<Arc extends BoundedArc>(options: CirculationOptions<Arc>): CirculationResult<NameIn<Arc>> {
  requireOptions(options, ["arcs", "demands"], "circulation");
  const result = solve(options, "circulation");
  return result.status === "FEASIBLE" ? { status: "FEASIBLE", flows: result.flows } : result;
}

/**
 * A {@link circulation} in which each node may also keep an amount, from its `storageMin` to its `storageMax`. So supply and
 * demand need not balance. {@link checkTransshipment} verifies the result.
 *
 * @example
 * ```ts
 * import { transshipment } from "lemon-graph";
 *
 * const result = transshipment({
 *   arcs: [
 *     { from: "farm", to: "silo" },
 *     { from: "silo", to: "mill", capacity: 8 },
 *   ],
 *   demands: { farm: -10, mill: 6 },
 *   storageMax: { silo: 5 },
 * });
 * if (result.status === "FEASIBLE") console.log(result.flows, result.stored.get("silo")); // [ 10, 6 ] 4
 * ```
 * @group One-call solvers
 */
export function transshipment<Arc extends BoundedArc>(
  options: TransshipmentOptions<Arc>,
): TransshipmentResult<NameIn<Arc>> {
  requireOptions(options, TRANSSHIPMENT_OPTIONS, "transshipment");
  return solve(options, "transshipment");
}

/** What a node keeps flows along an arc of its own to one more node, the store, whose supply balances all others. */
function solve<Arc extends BoundedArc>(
  options: TransshipmentOptions<Arc>,
  method: string,
): TransshipmentResult<NameIn<Arc>> {
  const { network, lower, upper, demand, storageMin, storageMax } = readTransshipment(options, method);
  const { names, nodeCount: store } = network;
  const totalDemand = new ExactSum();
  for (const amount of demand) totalDemand.add(amount);
  // No more can be needed from stock than all else comes to, so a larger stock, or an endless one, is cut down to twice that.
  const size = (amounts: Float64Array): number => amounts.reduce((sum, amount) => sum + Math.abs(amount), 0);
  const forced = storageMin.map((least, node) => Math.max(least, -storageMax[node], 0));
  const mostDrawn = 2 * (size(demand) + size(lower) + size(forced));
  const input = {
    arcs: {
      nodeCount: store + 1,
      source: joined(network.source, Array.from(demand.keys())),
      target: joined(network.target, new Int32Array(store).fill(store)),
    },
    lower: joined(
      lower,
      storageMin.map((least) => Math.max(least, -mostDrawn)),
    ),
    upper: joined(upper, storageMax),
    supply: joined(
      demand.map((amount) => -amount),
      [totalDemand.value()],
    ),
  };
  const what = "twice the sum of the demands and lower bounds";
  const arrays = withinRange(method, what, "scale them down", () => new CirculationArrays(input, method));
  arrays.sendGreedily();
  const elevator = new LinkedElevator({ nodeIds: denseIds<number>(() => store + 1) });
  const barrier = routeExcess(arrays, elevator, 0, new Ticker(undefined, method));
  if (barrier?.[store] === 0) return { status: "INFEASIBLE", nodes: names.where(barrier), reason: "SURPLUS" };
  // What cannot leave a set that has the store is what the other nodes cannot get.
  if (barrier) return { status: "INFEASIBLE", nodes: names.where(barrier, 0), reason: "SHORTAGE" };
  const flow = arrays.flows(true);
  return {
    status: "FEASIBLE",
    flows: Array.from(flow.subarray(0, lower.length)),
    stored: names.mapTo(flow.subarray(lower.length)),
  };
}

function joined<T extends Int32Array | Float64Array>(front: T, back: ArrayLike<number>): T {
  const both = resized(front, front.length + back.length);
  both.set(back, front.length);
  return both;
}
