import { ArgumentError } from "../../concepts/errors.js";
import type { AnyGraph } from "../../concepts/graph.js";
import { noResult, requireCount, requireDigraph, requireNode, show } from "../../concepts/guards.js";
import { isIndex } from "../../concepts/id_space.js";
import type { Arc, Node } from "../../concepts/items.js";
import { type ArcValues, arcKeyShift, type ReadMap, requireMap, type WriteMap } from "../../concepts/maps.js";
import type { MinCostFlowCertificate } from "../min_cost_flow/check_min_cost_flow.js";
import type { CostNetwork } from "../min_cost_flow/cost_network.js";
import { GrowingFlow, requireTwoEnds } from "../min_cost_flow/growing_flow.js";
import type { Prices } from "../min_cost_flow/meeting_search.js";
import { Path } from "../structures/path.js";
import { DenseDigraph, writeNumbers } from "../support/dense_graph.js";
import { type Monitor, requireMonitor, Ticker } from "../support/monitor.js";
import { FINITE_NON_NEGATIVE } from "../support/numbers.js";

/**
 * Suurballe's algorithm: k paths between two nodes that share no arc, and have the least total length. For paths that share
 * no node, run it on the graph with its nodes split.
 *
 * **Preconditions:** lengths are finite and not negative. The graph and the lengths are read by {@link init}. Whole lengths
 * give an exact result, or a {@link NumericRangeError} where a path is longer than 2^53 - 1.
 *
 * **Result:** the paths, none of which visits a node twice. Together they are a cheapest flow with capacities of 1, so
 * {@link checkMinCostFlow} verifies the {@link certificate}.
 *
 * **Time** O(km log n). Each path is sought from both ends, and a solver that is run again keeps its arrays. **Space** O(n + m).
 *
 * **Paper:** Suurballe, "Disjoint paths in a network", 1974. LEMON header: `suurballe.h`.
 *
 * @example
 * ```ts
 * import { ArcMap, ListDigraph, Suurballe } from "lemon-graph";
 *
 * const g = new ListDigraph();
 * const [s, middle, t] = [g.addNode(), g.addNode(), g.addNode()];
 * g.addArc(s, t);
 * g.addArc(s, middle);
 * g.addArc(middle, t);
 *
 * const routes = new Suurballe(g, new ArcMap(g, 10));
 * console.log(routes.run(s, t, 3), routes.totalLength()); // 2 30
 * ```
 * @group Shortest paths
 */
export class Suurballe<N extends number = Node, A extends number = Arc, E extends number = never> {
  private userFlow: WriteMap<A, number> | undefined = undefined;
  private userPotential: WriteMap<N, number> | undefined = undefined;
  private watcher: Monitor | undefined = undefined;
  private state: GrowingFlow<N, A, E> | undefined = undefined;
  /** By node, after `fullInit`: the tree of shortest paths, and the potentials under which they have the length 0. */
  private tree: (Prices & { predSlot: Int32Array }) | undefined = undefined;
  /** The slots of each path, once there is a flow. */
  private routes: number[][] | undefined = undefined;
  /** The arcs of each path, after `findPaths`. */
  private paths: A[][] | undefined = undefined;

  /** Prepares a search of a graph, which it does not read yet. */
  constructor(
    private readonly graph: AnyGraph<N, A, E>,
    private readonly length: ArcValues<A, E>,
  ) {
    requireDigraph(graph, "Suurballe");
    arcKeyShift(graph, length, "length", "Suurballe");
  }

  /** The {@link flow} of each arc. */
  flowMap(): ReadMap<A, number>;
  /** Has the flow of each arc written to a map, when it is found. */
  flowMap(map: WriteMap<A, number>): this;
  flowMap(...given: [WriteMap<A, number>?]): ReadMap<A, number> | this {
    if (given.length === 0) return { get: (arc) => this.flow(arc) };
    requireMap(given[0], "set", this.graph.arcIds, "flow", "Suurballe.flowMap");
    this.userFlow = given[0];
    return this;
  }

  /** The {@link potential} of each node. */
  potentialMap(): ReadMap<N, number>;
  /** Has the potential of each node written to a map, when the flow is found. */
  potentialMap(map: WriteMap<N, number>): this;
  potentialMap(...given: [WriteMap<N, number>?]): ReadMap<N, number> | this {
    if (given.length === 0) return { get: (node) => this.potential(node) };
    requireMap(given[0], "set", this.graph.nodeIds, "potential", "Suurballe.potentialMap");
    this.userPotential = given[0];
    return this;
  }

  /** Sets a callback that watches each run, and can stop it. `undefined` removes it. */
  monitor(monitor: Monitor | undefined): this {
    requireMonitor(monitor, "Suurballe.monitor");
    this.watcher = monitor;
    return this;
  }

  /** Finds `count` paths, or as many as there are, and returns their number: `init(source)`, `start(target, count)`. */
  run(source: N, target: N, count = 2): number {
    requireNode(this.graph, target, "Suurballe.run");
    requireTwoEnds(source, target, "Suurballe.run");
    requirePathCount(count, "Suurballe.run");
    this.init(source);
    return this.start(target, count);
  }

  /** Reads the graph and the lengths, and sets the source. */
  init(source: N): void {
    requireNode(this.graph, source, "Suurballe.init");
    const last = this.state;
    this.state = this.tree = this.routes = this.paths = undefined;
    const dense = new DenseDigraph(this.graph, true);
    const length = dense.readArcs(this.length, FINITE_NON_NEGATIVE, "length", "Suurballe");
    const start = dense.indexOf(source, "Suurballe.init");
    this.state =
      last?.reuseFor(dense, length, start) ??
      new GrowingFlow(dense, new Float64Array(dense.arcCount).fill(1), length, start, "Suurballe");
  }

  /** {@link init}, and a search of all shortest paths from the source, which saves one search for each target. */
  fullInit(source: N): void {
    this.init(source);
    const { search, source: start } = this.state!;
    const predSlot = search.tree(start, new Ticker(this.watcher, "Suurballe.fullInit"));
    this.tree = { predSlot, potential: search.potential.slice(), spread: search.spread };
  }

  /** Finds the paths to a target, and returns their number: `findFlow(target, count)`, `findPaths()`. */
  start(target: N, count = 2): number {
    const found = this.findFlow(target, count);
    this.findPaths();
    return found;
  }

  /** Finds the arcs of `count` paths to a target, or of as many as there are, and returns their number. */
  findFlow(target: N, count = 2): number {
    const method = "Suurballe.findFlow";
    const { state, tree } = this;
    if (!state) throw noResult(method, "call init() first");
    const end = state.dense.indexOf(target, method);
    requireTwoEnds(state.dense.nodes[state.source], target, method);
    requirePathCount(count, method);
    this.routes = this.paths = undefined;
    const ticker = new Ticker(this.watcher, method);
    ticker.begin("augmenting");
    state.clear();
    if (tree && count > 0 && tree.predSlot[end] >= 0) {
      state.search.setPrices(tree);
      state.send(state.network.slotsBack(end, tree.predSlot), 1);
    }
    state.growTo(count, end, ticker);
    // Only the paths are sent again, which drops any cycles of length 0.
    const routes = Array.from({ length: state.value }, () => takePath(state.network, state.source, end));
    state.dropFlow();
    for (const slots of routes) state.send(slots, 1);
    this.routes = routes;
    if (this.userFlow) writeNumbers(this.userFlow, state.dense.arcs, state.network.flows());
    if (this.userPotential) writeNumbers(this.userPotential, state.dense.nodes, state.search.potential);
    return routes.length;
  }

  /** Makes the paths of the flow ready for {@link path}. */
  findPaths(): void {
    const { network, dense } = this.solved("findPaths");
    const { backwardSlot, mate, residual } = network;
    const arcOf = new Map<number, A>();
    for (let arc = 0; arc < backwardSlot.length; arc++) {
      const slot = backwardSlot[arc];
      if (slot >= 0 && residual[slot] > 0) arcOf.set(mate[slot], dense.arcs[arc] as A);
    }
    this.paths = this.routes!.map((slots) => slots.map((slot) => arcOf.get(slot)!));
  }

  /** The sum of the lengths of the paths. */
  totalLength(): number {
    return this.solved("totalLength").totalLength();
  }

  /** 1 if an arc is on a path, and otherwise 0. */
  flow(arc: A): number {
    return this.solved("flow").flow(arc, "Suurballe.flow");
  }

  /** The potential of a node, as {@link MinCostFlowSolver.potential} defines it. */
  potential(node: N): number {
    return this.solved("potential").potential(node, "Suurballe.potential");
  }

  /** The number of paths. */
  pathNum(): number {
    return this.solved("pathNum").value;
  }

  /** One of the paths, counted from 0. */
  path(index: number): Path<N, A> {
    if (!this.paths) throw noResult("Suurballe.path", "call run() or findPaths() first");
    if (isIndex(index, this.paths.length)) return Path.of(this.graph, [...this.paths[index]]);
    throw new ArgumentError(
      `Suurballe.path: the index is ${show(index)}; use one below pathNum(), ${this.paths.length}`,
    );
  }

  /** The result as {@link checkMinCostFlow} takes it, for upper bounds of 1 and supplies of ± {@link pathNum} at the two ends. */
  certificate(): MinCostFlowCertificate<N, A> {
    return this.solved("certificate").certificate(this.graph);
  }

  private solved(method: string): GrowingFlow<N, A, E> {
    if (!this.routes) throw noResult(`Suurballe.${method}`, "call run() or findFlow() first");
    return this.state!;
  }
}

function requirePathCount(count: number, method: string): void {
  if (count !== Infinity) requireCount(count, "the number of paths", method);
}

/** Takes a unit of flow from `start` to `end` out of a network, and returns its slots without the cycles on the way. */
function takePath(network: CostNetwork, start: number, end: number): number[] {
  const { first, head, residual } = network;
  const slots: number[] = [];
  const visited = new Set([start]);
  for (let node = start; node !== end;) {
    let slot = first[node];
    while (residual[slot] > 0) slot++;
    network.push(slot, -1);
    node = head[slot];
    if (visited.has(node)) {
      while (slots.length > 0 && head[slots.at(-1)!] !== node) visited.delete(head[slots.pop()!]);
    } else {
      visited.add(node);
      slots.push(slot);
    }
  }
  return slots;
}
