import type { AnyGraph } from "../../concepts/graph.js";
import { requireDigraph, requireNode } from "../../concepts/guards.js";
import type { Arc, Node } from "../../concepts/items.js";
import { type ArcValues, arcKeyShift, type ReadMap } from "../../concepts/maps.js";
import { DenseDigraph } from "../support/dense_graph.js";
import { type Monitor, requireMonitor, Ticker } from "../support/monitor.js";
import { badNumber, FINITE_NON_NEGATIVE, type NumberRule, obeys } from "../support/numbers.js";
import { checkMinCostFlow, type MinCostFlowCertificate } from "./check_min_cost_flow.js";
import { GrowingFlow, requireTwoEnds } from "./growing_flow.js";

const AMOUNT: NumberRule = { least: 0, most: Infinity, wording: "a whole number from 0 up, or Infinity" };

/**
 * A cheapest flow from a source to a target that grows a unit at a time, by successive shortest paths. After each step it is
 * the cheapest flow of its value. For one fixed problem, {@link NetworkSimplex} is faster and more general.
 *
 * **Preconditions:** lengths are finite and not negative. Capacities are whole numbers or `Infinity`. The graph and the maps
 * are read at the first use, and again after {@link reset}. Whole lengths give an exact result, or a
 * {@link NumericRangeError} where a path is longer than 2^53 - 1.
 *
 * **Result:** the flow, and the potentials that prove it cheapest: see {@link checkComplementarySlackness}.
 *
 * **Time** O(m log n) for each path. **Space** O(n + m).
 *
 * **Paper:** Edmonds and Karp, "Theoretical improvements in algorithmic efficiency for network flow problems", 1972. LEMON
 * header: `min_cost_flow.h`, in the versions before 1.0.
 *
 * @example
 * ```ts
 * import { ArcMap, ListDigraph, MinCostFlow } from "lemon-graph";
 *
 * const g = new ListDigraph();
 * const length = new ArcMap(g, 1);
 * const [s, t] = [g.addNode(), g.addNode()];
 * g.addArc(s, t);
 * length.set(g.addArc(s, t), 5);
 *
 * const flow = new MinCostFlow(g, length, new ArcMap(g, 2), s, t);
 * console.log(flow.augment(), flow.totalLength()); // true 1
 * console.log(flow.run(9), flow.totalLength()); // 4 12
 * ```
 * @group Minimum cost flow
 */
export class MinCostFlow<N extends number = Node, A extends number = Arc, E extends number = never> {
  private watcher: Monitor | undefined = undefined;
  private state: GrowingFlow<N, A, E> | undefined = undefined;

  /** Starts with no flow. */
  constructor(
    private readonly graph: AnyGraph<N, A, E>,
    private readonly length: ArcValues<A, E>,
    private readonly capacity: ArcValues<A, E>,
    private readonly source: NoInfer<N>,
    private readonly target: NoInfer<N>,
  ) {
    requireDigraph(graph, "MinCostFlow");
    arcKeyShift(graph, length, "length", "MinCostFlow");
    arcKeyShift(graph, capacity, "capacity", "MinCostFlow");
    requireNode(graph, source, "MinCostFlow");
    requireNode(graph, target, "MinCostFlow");
    requireTwoEnds(source, target, "MinCostFlow");
  }

  /** Sets a callback that watches each run, and can stop it, which leaves no flow. `undefined` removes it. */
  monitor(monitor: Monitor | undefined): this {
    requireMonitor(monitor, "MinCostFlow.monitor");
    this.watcher = monitor;
    return this;
  }

  /** Sends one more unit, and tells whether it could. */
  augment(): boolean {
    const before = this.flowValue();
    return this.growTo(before + 1, "MinCostFlow.augment") > before;
  }

  /**
   * Makes the flow a cheapest one of a value, or of the greatest value if that is less. It goes on from the flow so far, unless
   * that is too large already.
   * @param value - A whole number, or `Infinity`.
   * @returns The value reached.
   */
  run(value: number): number {
    if (!obeys(value, AMOUNT) || Math.floor(value) !== value)
      throw badNumber("MinCostFlow.run", "the value", value, AMOUNT);
    if (value < this.flowValue()) this.current().clear();
    return this.growTo(value, "MinCostFlow.run");
  }

  /** Goes back to no flow. Call it after the graph or a map has changed. */
  reset(): void {
    this.state = undefined;
  }

  /** What the flow sends from the source to the target. */
  flowValue(): number {
    return this.current().value;
  }

  /** The sum of each arc's flow times its length. */
  totalLength(): number {
    return this.current().totalLength();
  }

  /** The flow of each arc. The map follows later steps. */
  getFlow(): ReadMap<A, number> {
    return { get: (arc) => this.current().flow(arc, "MinCostFlow.getFlow") };
  }

  /** The potential of each node, as {@link MinCostFlowSolver.potential} defines it. The map follows later steps. */
  getPotential(): ReadMap<N, number> {
    return { get: (node) => this.current().potential(node, "MinCostFlow.getPotential") };
  }

  /** The flow and the potentials as {@link checkMinCostFlow} takes them, for supplies of ± {@link flowValue} at the two ends. */
  certificate(): MinCostFlowCertificate<N, A> {
    return this.current().certificate(this.graph);
  }

  /** Whether the potentials prove the flow the cheapest of its value, for the maps as they are now. */
  checkComplementarySlackness(): boolean {
    const { graph, source, target, length: cost, capacity: upper } = this;
    const value = this.flowValue();
    const supply = { get: (node: N) => (node === source ? value : node === target ? -value : 0) };
    return checkMinCostFlow(graph, { cost, upper, supply }, this.certificate()).ok;
  }

  private growTo(value: number, method: string): number {
    const state = this.current();
    const ticker = new Ticker(this.watcher, method);
    this.state = undefined;
    ticker.begin("augmenting");
    state.growTo(value, state.dense.indexOf(this.target, method), ticker);
    return (this.state = state).value;
  }

  private current(): GrowingFlow<N, A, E> {
    if (this.state) return this.state;
    const dense = new DenseDigraph(this.graph, true);
    const length = dense.readArcs(this.length, FINITE_NON_NEGATIVE, "length", "MinCostFlow");
    const capacity = dense.readArcs(this.capacity, AMOUNT, "capacity", "MinCostFlow");
    const odd = capacity.findIndex((room) => Math.floor(room) !== room);
    if (odd >= 0) throw badNumber("MinCostFlow", `the capacity of arc ${dense.arcs[odd]}`, capacity[odd], AMOUNT);
    const source = dense.indexOf(this.source, "MinCostFlow");
    return (this.state = new GrowingFlow(dense, capacity, length, source, "MinCostFlow"));
  }
}
