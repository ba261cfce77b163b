// MinCostFlow and Suurballe, which both grow a flow along shortest paths. Arcs are `[from, to, length, capacity]`.

import fc from "fast-check";
import * as lemon from "lemon-graph";
import { expect, test } from "vitest";
import { expectError, expectOk } from "../../support/assertions.js";
import { build } from "../../support/graph_kinds.js";
import { anyDigraphKind, randomNetwork, smallNetworks } from "../../support/networks.js";
import { bruteMinCost, bruteMinCut } from "../../support/oracles.js";

const { ArcMap, ArgumentError, MinCostFlow, NodeMap, StateError, Suurballe } = lemon;

/** The least length of a flow of a value from node 0 to node 1. */
function bruteLength({ nodeCount, arcs }, value) {
  const nodeValues = Array.from({ length: nodeCount }, (_, node) => [value, -value][node] ?? 0);
  return bruteMinCost({ nodeValues, arcs: arcs.map(([from, to, length, room]) => [from, to, 0, room, length]) });
}

test("MinCostFlow is cheapest after each unit", () => {
  const networks = smallNetworks({ minNodes: 2, maxNodes: 4, maxArcs: 7, values: [fc.nat(5), fc.nat(2)] });
  fc.assert(
    fc.property(networks, anyDigraphKind, (network, kind) => {
      const { graph, nodes, links, linkMap } = build(network, kind);
      const flow = new MinCostFlow(graph, linkMap(2), linkMap(3), nodes[0], nodes[1]);
      const live = flow.getFlow();
      do {
        expect([flow.totalLength(), flow.checkComplementarySlackness()]).toEqual([
          bruteLength(network, flow.flowValue()),
          true,
        ]);
        expect(links.reduce((sum, arc, row) => sum + live.get(arc) * network.arcs[row][2], 0)).toBe(flow.totalLength());
      } while (flow.augment());
      const most = flow.flowValue();
      expect(bruteLength(network, most + 1)).toBe(Infinity);
      expect([flow.run(most >> 1), flow.totalLength()]).toEqual([most >> 1, bruteLength(network, most >> 1)]);
      expect([flow.run(Infinity), flow.totalLength()]).toEqual([most, bruteLength(network, most)]);
    }),
  );
});

test("Suurballe finds disjoint simple paths to each target, and proves them shortest", () => {
  const networks = smallNetworks({ minNodes: 2, maxArcs: 30, values: [fc.nat(2)] });
  const units = fc.constantFrom(1, 0.1);
  fc.assert(
    fc.property(
      networks,
      anyDigraphKind,
      fc.nat(4),
      fc.boolean(),
      units,
      ({ nodeCount, arcs }, kind, count, full, unit) => {
        const { graph, nodes, links, linkMap } = build(
          { nodeCount, arcs: arcs.map((row) => row.with(2, row[2] * unit)) },
          kind,
        );
        const [cost, flow, potential] = [linkMap(2), new ArcMap(graph, 7), new NodeMap(graph, 7)];
        const routes = new Suurballe(graph, cost).flowMap(flow).potentialMap(potential);
        routes[full ? "fullInit" : "init"](nodes[0]);
        for (let end = 1; end < nodeCount; end++) {
          const found = Math.min(count, bruteMinCut({ nodeCount, arcs: arcs.map((row) => row.with(2, 1)) }, 0, end));
          expect([routes.start(nodes[end], count), routes.pathNum()]).toEqual([found, found]);
          const supply = { get: (node) => (node === nodes[0] ? found : node === nodes[end] ? -found : 0) };
          for (const certificate of [routes.certificate(), { ...routes.certificate(), flow, potential }])
            expectOk(lemon.checkMinCostFlow(graph, { cost, upper: { get: () => 1 }, supply }, certificate));
          const paths = Array.from({ length: found }, (_, index) => routes.path(index));
          expect(paths.flatMap((path) => [...path]).sort()).toEqual(
            links.filter((arc) => routes.flow(arc) === 1).sort(),
          );
          for (const path of paths) {
            const stops = [...path.nodes()];
            expect([stops[0], stops.at(-1), new Set(stops).size]).toEqual([nodes[0], nodes[end], stops.length]);
            expect([...path].map((arc) => graph.source(arc))).toEqual(stops.slice(0, -1));
          }
        }
      },
    ),
  );
});

test("both agree with NetworkSimplex on 1,000 nodes", () => {
  const { graph, nodes, linkMap } = build(randomNetwork(4, 1000, 12_000, (random) => [random.between(0, 99), 1]));
  const [length, capacity] = [linkMap(2), linkMap(3)];
  const simplex = new lemon.NetworkSimplex(graph).costMap(length).upperMap(capacity).stSupply(nodes[0], nodes[1], 5);
  const [routes, flow] = [new Suurballe(graph, length), new MinCostFlow(graph, length, capacity, nodes[0], nodes[1])];
  expect([simplex.run(), routes.run(nodes[0], nodes[1], 5), flow.run(5)]).toEqual(["OPTIMAL", 5, 5]);
  expect([routes.totalLength(), flow.totalLength()]).toEqual([simplex.totalCost(), simplex.totalCost()]);
});

test("both prove their paths with fractions of very different sizes", () => {
  const lengths = fc.constantFrom(0, 1e-17, 0.1, 0.2, 0.3, 1, 1e6 / 3);
  const networks = smallNetworks({ minNodes: 2, maxNodes: 12, maxArcs: 60, values: [lengths, fc.nat(3)] });
  fc.assert(
    fc.property(networks, (network) => {
      const { graph, nodes, linkMap } = build(network);
      const flow = new MinCostFlow(graph, linkMap(2), linkMap(3), nodes[0], nodes[1]);
      do expect(flow.checkComplementarySlackness()).toBe(true);
      while (flow.augment());
    }),
  );
});

test("Suurballe, run again, sees each edit", () => {
  const index = fc.nat(99);
  const edits = fc.array(fc.tuple(fc.nat(5), index, index, fc.nat(3)), { maxLength: 25, size: "max" });
  fc.assert(
    fc.property(edits, (steps) => {
      const graph = new lemon.ListDigraph();
      const length = new ArcMap(graph, 1);
      const nodes = Array.from({ length: 4 }, () => graph.addNode());
      for (const from of nodes) for (const to of nodes) graph.addArc(from, to);
      const kept = new Suurballe(graph, length);
      for (const [kind, one, other, value] of steps) {
        const arcs = [...graph.arcs()];
        const [arc, node] = [arcs[one % arcs.length], nodes[other % 4]];
        if (kind === 0 || arcs.length === 0) graph.addArc(nodes[one % 4], node);
        else if (kind === 1) length.set(arc, value);
        else if (kind === 2) graph.changeTarget(arc, node);
        else if (kind === 3) graph.eraseArc(arc);
        else if (kind === 4) {
          graph.eraseNode(node);
          nodes[other % 4] = graph.addNode();
        }
        const [again, fresh] = [kept, new Suurballe(graph, length)].map((routes) => [
          routes.run(nodes[value], nodes[(value + 1) % 4], 3),
          routes.totalLength(),
          nodes.map((node) => routes.potential(node)),
          [...graph.arcs()].map((arc) => routes.flow(arc)),
        ]);
        expect(again).toEqual(fresh);
      }
    }),
  );
});

test("a length out of range is an error only on a path that is taken", () => {
  const routesOf = (...arcs) => {
    const { graph, nodes, linkMap } = build({ nodeCount: 5, arcs });
    const routes = new Suurballe(graph, linkMap(2));
    return [routes.run(nodes[0], nodes[1], 1), routes.totalLength()];
  };
  const [huge, half] = [Number.MAX_VALUE, 2 ** 52];
  expect(routesOf([0, 2, huge], [3, 1, huge])).toEqual([0, 0]);
  expect(routesOf([0, 2, half], [2, 1, half - 1], [0, 1, huge])).toEqual([1, 2 * half - 1]);
  for (const each of [half, huge])
    expectError(() => routesOf([0, 2, each], [2, 3, 0], [3, 1, each]), lemon.NumericRangeError, /cost of a path/);
});

test("both refuse misuse", () => {
  const { graph, nodes, links, linkMap } = build({ nodeCount: 2, arcs: [[0, 1, 3, Infinity, 0.5, -1]] });
  const make = (length, capacity) => new MinCostFlow(graph, length, linkMap(capacity), ...nodes);
  expectError(() => make(linkMap(2), 4).augment(), ArgumentError, /capacity of arc 0 is 0.5; use a whole number/);
  expectError(() => make(linkMap(5), 3).augment(), ArgumentError, /length of arc 0 is -1/);
  expectError(() => make(linkMap(2), 3).run(1.5), ArgumentError, /value is 1.5/);
  expectError(() => make(linkMap(2), 3).run(Infinity), lemon.NumericRangeError, /flow value/);

  const length = linkMap(2);
  const flow = make(length, 3);
  expectError(() => flow.monitor(() => false).run(2), lemon.InterruptedError, /monitor stopped/);
  expect([flow.monitor(undefined).run(2 ** 50), flow.getPotential().get(nodes[0])]).toEqual([2 ** 50, -3]);
  length.set(links[0], 4);
  expect(flow.checkComplementarySlackness()).toBe(false);
  flow.reset();
  expect([flow.augment(), flow.totalLength()]).toEqual([true, 4]);

  const routes = new Suurballe(graph, length);
  expectError(() => routes.start(nodes[1]), StateError, /call init\(\)/);
  expectError(() => routes.totalLength(), StateError, /call run\(\)/);
  expect(routes.run(...nodes)).toBe(1);
  expectError(() => routes.run(nodes[0], nodes[0]), ArgumentError, /both the source and the target/);
  expectError(() => routes.path(1), ArgumentError, /below pathNum\(\), 1/);
});
