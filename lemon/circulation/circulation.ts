import { ArgumentError } from "../../concepts/errors.js";
import type { AnyGraph } from "../../concepts/graph.js";
import { noResult, requireArc, requireDigraph, requireMethods, requireNode } from "../../concepts/guards.js";
import type { Arc, Node } from "../../concepts/items.js";
import { type ArcValues, arcKeyShift, type ReadMap, requireMap, type WriteMap } from "../../concepts/maps.js";
import type { ArcMap } from "../maps/standard_maps.js";
import { kernelElevator, levelsOnGraph, requireElevator } from "../max_flow/elevator_relay.js";
import type { ElevatorConcept } from "../structures/elevator_base.js";
import type { LinkedElevator } from "../structures/linked_elevator.js";
import { DenseDigraph, writeFlags } from "../support/dense_graph.js";
import { type Monitor, requireMonitor, Ticker } from "../support/monitor.js";
import { FINITE, FINITE_OR_INFINITY } from "../support/numbers.js";
import { Tolerance } from "../support/tolerance.js";
import { checkCirculation, type CirculationCertificate } from "./check_circulation.js";
import { CirculationArrays, firstCrossed } from "./circulation_arrays.js";
import { routeExcess } from "./route_excess.js";

/** The problem as it was last read, and how far it is solved. */
interface State<N extends number, A extends number, E extends number> {
  readonly dense: DenseDigraph<N, A, E>;
  readonly arrays: CirculationArrays;
  readonly elevator: LinkedElevator<number>;
  /** Whether `start` has run; and then, by dense index, 1 in the barrier if there is one. */
  solved: boolean;
  barrier: Uint8Array | undefined;
  /** Whether the solver's own flow map has this flow. */
  published: boolean;
}

/**
 * A feasible flow, by push-relabel: one that keeps the bounds of each arc, and in which each node sends at least its supply
 * more than it gets. A negative supply is a demand, which may stay unmet; if the supplies sum to 0, all are met exactly.
 *
 * **Preconditions:** no lower bound is above its upper bound, and all values but upper bounds are finite. Whole input gives
 * an exact result. A {@link NumericRangeError} is thrown if the positive supplies and the sizes of the lower bounds sum to
 * 2^52 or more. With fractions, the supplies may miss by 1e-12 of that sum.
 *
 * **Result:** the flow, or a {@link barrier} that shows that there is none. {@link checkCirculation} verifies either.
 *
 * The graph and the maps are read at `init` or `greedyInit`, which `run` calls; later changes count from the next one.
 *
 * **Time** O(n²m), and close to linear on most networks; **space** O(n + m).
 *
 * **Papers:** Hoffman, "Some recent applications of the theory of linear inequalities to extremal combinatorial analysis",
 * 1960; Goldberg and Tarjan, "A new approach to the maximum-flow problem", 1988. LEMON header: `circulation.h`.
 *
 * @example
 * ```ts
 * import { ArcMap, Circulation, ListDigraph, NodeMap } from "lemon-graph";
 *
 * const g = new ListDigraph();
 * const [lower, upper, supply] = [new ArcMap(g, 0), new ArcMap(g, 5), new NodeMap(g, 0)];
 * const [depot, shop] = [g.addNode(), g.addNode()];
 * const [out, back] = [g.addArc(depot, shop), g.addArc(shop, depot)];
 * lower.set(out, 2);
 *
 * const solver = new Circulation(g, lower, upper, supply);
 * console.log(solver.run(), solver.flow(back)); // true 2
 * upper.set(back, 1);
 * console.log(solver.run(), solver.barrier(shop)); // false true
 * ```
 * @group Maximum flow
 */
export class Circulation<N extends number = Node, A extends number = Arc, E extends number = never> {
  private margin = new Tolerance(0);
  private watcher: Monitor | undefined = undefined;
  private userElevator: ElevatorConcept<N> | undefined = undefined;
  private userFlow: WriteMap<A, number> | undefined = undefined;
  private ownFlow: ArcMap<number, A> | undefined = undefined;
  private state: State<N, A, E> | undefined = undefined;

  /** Prepares the problem. The graph and the maps are not read yet. */
  constructor(
    private readonly graph: AnyGraph<N, A, E>,
    private lower: ArcValues<A, E>,
    private upper: ArcValues<A, E>,
    private supply: NoInfer<ReadMap<N, number>>,
  ) {
    requireDigraph(graph, "Circulation");
    arcKeyShift(graph, lower, "lower bound", "Circulation");
    arcKeyShift(graph, upper, "upper bound", "Circulation");
    requireMap(supply, "get", graph.nodeIds, "supply", "Circulation");
  }

  /** Sets the least flow of each arc. It may be negative. */
  lowerMap(map: ArcValues<A, E>): this {
    arcKeyShift(this.graph, map, "lower bound", "Circulation.lowerMap");
    this.lower = map;
    return this;
  }

  /** Sets the greatest flow of each arc. It may be `Infinity`. */
  upperMap(map: ArcValues<A, E>): this {
    arcKeyShift(this.graph, map, "upper bound", "Circulation.upperMap");
    this.upper = map;
    return this;
  }

  /** Sets the supply of each node. */
  supplyMap(map: ReadMap<N, number>): this {
    requireMap(map, "get", this.graph.nodeIds, "supply", "Circulation.supplyMap");
    this.supply = map;
    return this;
  }

  /** The flow of each arc. It is the same map after each run. */
  flowMap(): ReadMap<A, number>;
  /** Has the flow written to a map too, at the end of each phase. */
  flowMap(map: WriteMap<A, number>): this;
  flowMap(...given: [WriteMap<A, number>?]): ReadMap<A, number> | this {
    if (given.length === 0) return this.publishedFlow("flowMap");
    requireMap(given[0], "set", this.graph.arcIds, "flow", "Circulation.flowMap");
    this.userFlow = given[0];
    return this;
  }

  /** The elevator that was set, or else a copy of the solver's own, with the levels as they are now. */
  elevator(): ElevatorConcept<N>;
  /** Has {@link start} keep its labels in an elevator, and take the active nodes from it. It needs a level per node. */
  elevator(elevator: ElevatorConcept<N>): this;
  elevator(...given: [ElevatorConcept<N>?]): ElevatorConcept<N> | this {
    if (given.length === 0) {
      return this.userElevator ?? levelsOnGraph(this.graph, this.loaded("elevator").dense, this.state!.elevator);
    }
    requireElevator(given[0], "Circulation.elevator");
    this.userElevator = given[0];
    return this;
  }

  /** The tolerance. */
  tolerance(): Tolerance;
  /** Lets each node miss its supply by `epsilon`. The default is 0, which suits any data. */
  tolerance(tolerance: Tolerance): this;
  tolerance(...given: [Tolerance?]): Tolerance | this {
    if (given.length === 0) return this.margin;
    requireMethods(given[0], ["epsilon"], "the tolerance", "Circulation.tolerance");
    this.margin = given[0]!;
    return this;
  }

  /** Sets a callback that watches each run, and can stop it. `undefined` removes it. */
  monitor(monitor: Monitor | undefined): this {
    requireMonitor(monitor, "Circulation.monitor");
    this.watcher = monitor;
    return this;
  }

  /** Reads the problem, and puts each arc at its lower bound. */
  init(): void {
    this.load("init");
    this.offerFlow();
  }

  /** {@link init}, and then sends what a few passes over the arcs can. */
  greedyInit(): void {
    this.load("greedyInit").sendGreedily();
    this.offerFlow();
  }

  /** After `init` or `greedyInit`: looks for a feasible flow, and tells whether there is one. */
  start(): boolean {
    return this.route("start");
  }

  /** {@link greedyInit} and {@link start}. */
  run(): boolean {
    this.load("run", true).sendGreedily();
    const feasible = this.route("run");
    // The maps were only borrowed, so the flow is written out before they can change.
    this.publishedFlow("run");
    return feasible;
  }

  /** The flow of an arc. It always keeps the bounds, and sends the supplies if the run gave true. */
  flow(arc: A): number {
    const flow = this.publishedFlow("flow");
    if (!this.graph.validArc(arc)) requireArc(this.graph, arc, "Circulation.flow");
    return flow.get(arc);
  }

  /**
   * Whether a node is in the barrier: a set whose supply is more than the upper bounds of the arcs that leave it, less the
   * lower bounds of those that enter it. It is empty if the run gave true.
   */
  barrier(node: N): boolean {
    const { dense, barrier } = this.solved("barrier");
    requireNode(this.graph, node, "Circulation.barrier");
    const index = dense.indexOf(node, "Circulation.barrier");
    return barrier?.[index] === 1;
  }

  /** Writes {@link barrier} of each node to a map. */
  barrierMap(map: WriteMap<N, boolean>): void {
    const { dense, barrier } = this.solved("barrierMap");
    requireMap(map, "set", this.graph.nodeIds, "barrier", "Circulation.barrierMap");
    writeFlags(map, dense.nodes, barrier ?? new Uint8Array(dense.nodeCount));
  }

  /** Whether the flow is feasible for the maps as they are now, within the tolerance. */
  checkFlow(): boolean {
    const { graph, lower, upper } = this;
    const supply = { get: (node: N) => this.supply.get(node) - this.margin.epsilon() };
    const flow = this.publishedFlow("checkFlow");
    return checkCirculation(graph, { lower, upper, supply }, { status: "FEASIBLE", flow }).ok;
  }

  /** Whether the barrier shows, for the maps as they are now, that no flow is feasible. */
  checkBarrier(): boolean {
    const { graph, lower, upper, supply } = this;
    if (!this.solved("checkBarrier").barrier) return false;
    return checkCirculation(graph, { lower, upper, supply }, this.certificate()).ok;
  }

  /** The result in the form that {@link checkCirculation} takes, whichever it is. It lasts until the next run. */
  certificate(): CirculationCertificate<N, A> {
    return this.solved("certificate").barrier
      ? { status: "INFEASIBLE", barrier: { get: (node) => this.barrier(node) } }
      : { status: "FEASIBLE", flow: this.flowMap() };
  }

  private load(method: string, borrow = false): CirculationArrays {
    const where = `Circulation.${method}`;
    this.state = undefined;
    const dense = new DenseDigraph(this.graph, borrow);
    const lower = dense.readArcs(this.lower, FINITE, "lower bound", where);
    const upper = dense.readArcs(this.upper, FINITE_OR_INFINITY, "upper bound", where);
    const supply = dense.readNodes(this.supply, FINITE, "supply", where);
    const arc = firstCrossed(lower, upper);
    if (arc >= 0) {
      throw new ArgumentError(
        `${where}: the lower bound ${lower[arc]} of arc ${dense.arcs[arc]} is above its upper bound ${upper[arc]}; ` +
          "change one of them",
      );
    }
    const arrays = new CirculationArrays({ arcs: dense, lower, upper, supply }, where);
    const elevator = kernelElevator(dense, this.userElevator, where);
    this.state = { dense, arrays, elevator, solved: false, barrier: undefined, published: false };
    return arrays;
  }

  private route(method: string): boolean {
    const state = this.loaded(method);
    if (!state.solved) {
      // If the kernel throws, there is no result.
      this.state = undefined;
      const ticker = new Ticker(this.watcher, `Circulation.${method}`);
      const barrier = routeExcess(state.arrays, state.elevator, this.margin.epsilon(), ticker);
      this.state = { ...state, solved: true, barrier, published: false };
      this.offerFlow();
    }
    return this.state!.barrier === undefined;
  }

  /** Ends a phase. The flow is written out now only if someone has a map to see it in. */
  private offerFlow(): void {
    if (this.userFlow || this.ownFlow) this.publishedFlow("flowMap");
  }

  private publishedFlow(method: string): ArcMap<number, A> {
    const state = this.loaded(method);
    if (state.published) return this.ownFlow!;
    const flow = state.arrays.flows(state.solved);
    this.ownFlow?.fill(0);
    if (this.ownFlow) state.dense.writeArcs(this.ownFlow, flow);
    else this.ownFlow = state.dense.arcMapOf(flow);
    state.published = true;
    if (this.userFlow) state.dense.writeArcs(this.userFlow, flow);
    return this.ownFlow;
  }

  private loaded(method: string): State<N, A, E> {
    if (!this.state) throw noResult(`Circulation.${method}`, "call run() or init() first");
    return this.state;
  }

  private solved(method: string): State<N, A, E> {
    if (!this.state?.solved) throw noResult(`Circulation.${method}`, "call run() or start() first");
    return this.state;
  }
}
