import { sourcesOf } from "../../concepts/bulk.js";
import { ArgumentError } from "../../concepts/errors.js";
import { show } from "../../concepts/guards.js";
import type { IdSpace } from "../../concepts/id_space.js";
import type { Arc, Node } from "../../concepts/items.js";
import { type ReadMap, requireMap } from "../../concepts/maps.js";
import { type ItemMap, numberArrayOf } from "../maps/item_map.js";
import { ArcMap, NodeMap } from "../maps/standard_maps.js";
import { StaticDigraph } from "./static_digraph.js";

const FORMAT = "lemon-graph/digraph/1";

/**
 * A {@link StaticDigraph} and its numeric maps as plain data, which can be posted to a worker.
 *
 * @typeParam NodeName - The names of the node maps.
 * @typeParam ArcName - The names of the arc maps.
 * @group Graphs
 */
export interface PackedDigraph<NodeName extends string = string, ArcName extends string = string> {
  /** Names this layout. */
  readonly format: "lemon-graph/digraph/1";
  /** By node: its first out-arc. One more entry holds the number of arcs. */
  readonly first: Int32Array;
  /** By arc: its target. */
  readonly targets: Int32Array;
  /** The values of each node map, by id. */
  readonly nodeMaps: Readonly<Record<NodeName, Float64Array>>;
  /** The values of each arc map, by id. */
  readonly arcMaps: Readonly<Record<ArcName, Float64Array>>;
  /** The buffers of all these arrays: the transfer list. */
  readonly buffers: ArrayBuffer[];
}

/**
 * What {@link unpackDigraph} gives.
 * @group Graphs
 */
export interface UnpackedDigraph<NodeName extends string = string, ArcName extends string = string> {
  /** The digraph, with the ids that it had. */
  readonly graph: StaticDigraph;
  /** The node maps, by name. */
  readonly nodeMaps: Record<NodeName, NodeMap<number>>;
  /** The arc maps, by name. */
  readonly arcMaps: Record<ArcName, ArcMap<number>>;
}

/**
 * Copies a digraph and its numeric maps into transferable arrays, in linear time. Send them with
 * `worker.postMessage(packed, packed.buffers)`, and call {@link unpackDigraph} there. The graph and the maps stay usable.
 * Any other digraph goes through {@link digraphCopy} first.
 *
 * @param maps - The `nodeMaps` and the `arcMaps` to send, each under a name.
 * @example
 * ```ts
 * import { ArcMap, packDigraph, StaticDigraph, unpackDigraph } from "lemon-graph";
 *
 * const g = new StaticDigraph();
 * g.build(2, [[0, 1]]);
 * const packed = packDigraph(g, { arcMaps: { capacity: new ArcMap(g, 5) } });
 * const received = structuredClone(packed, { transfer: packed.buffers });
 * const { graph, arcMaps } = unpackDigraph(received);
 * console.log(arcMaps.capacity.get(graph.arc(0))); // 5
 * ```
 * @group Graphs
 */
export function packDigraph<NodeName extends string = never, ArcName extends string = never>(
  graph: StaticDigraph,
  maps: Partial<
    Record<"nodeMaps", Record<NodeName, ReadMap<Node, number>>> &
      Record<"arcMaps", Record<ArcName, ReadMap<Arc, number>>>
  > = {},
): PackedDigraph<NodeName, ArcName> {
  if (!(graph instanceof StaticDigraph)) {
    throw new ArgumentError(`packDigraph: the graph is ${show(graph)}; pass a StaticDigraph, as digraphCopy can fill`);
  }
  const stray = Object.keys(maps).find((key) => key !== "nodeMaps" && key !== "arcMaps");
  if (stray !== undefined) {
    throw new ArgumentError(`packDigraph: ${show(stray)} is no kind of map; put each map in nodeMaps or arcMaps`);
  }
  const flat = graph.flatOut();
  const first = flat.first.slice();
  const targets = flat.targets.slice();
  const nodeMaps = mapValues(maps.nodeMaps, (map, name) => packMap(map, graph.nodeIds, name));
  const arcMaps = mapValues(maps.arcMaps, (map, name) => packMap(map, graph.arcIds, name));
  const arrays = [first, targets, ...Object.values<Float64Array>(nodeMaps), ...Object.values<Float64Array>(arcMaps)];
  const buffers = arrays.map((array) => array.buffer as ArrayBuffer);
  return { format: FORMAT, first, targets, nodeMaps, arcMaps, buffers };
}

/**
 * Rebuilds what {@link packDigraph} packed, in linear time. The result shares no memory with the argument.
 *
 * @throws {@link ArgumentError} if the data is not a whole and consistent packed digraph.
 * @group Graphs
 */
export function unpackDigraph<NodeName extends string = string, ArcName extends string = string>(
  packed: PackedDigraph<NodeName, ArcName>,
): UnpackedDigraph<NodeName, ArcName> {
  if (packed?.format !== FORMAT) throw damaged(`the format is ${show(packed?.format)}`);
  if (!(packed.first instanceof Int32Array && packed.targets instanceof Int32Array)) {
    throw damaged("first or targets is not an Int32Array");
  }
  if (packed.first.length === 0) throw damaged("the arrays are empty, as they are once transferred elsewhere");
  const first = packed.first.slice();
  const targets = packed.targets.slice();
  const nodeCount = first.length - 1;
  if (first[0] !== 0 || first[nodeCount] !== targets.length || first.some((arc, node) => arc < first[node - 1])) {
    throw damaged(`first does not rise from 0 to the number of arcs, ${targets.length}`);
  }
  const stray = targets.findIndex((target) => target < 0 || target >= nodeCount);
  if (stray >= 0) throw damaged(`arc ${stray} has target ${targets[stray]}, and there are ${nodeCount} nodes`);
  if (!(Object(packed.nodeMaps) === packed.nodeMaps && Object(packed.arcMaps) === packed.arcMaps)) {
    throw damaged("nodeMaps or arcMaps is missing");
  }
  const graph = new StaticDigraph();
  graph.install(nodeCount, sourcesOf(first), targets);
  return {
    graph,
    nodeMaps: mapValues(packed.nodeMaps, (values, name) => unpackMap(values, new NodeMap(graph, 0), name)),
    arcMaps: mapValues(packed.arcMaps, (values, name) => unpackMap(values, new ArcMap(graph, 0), name)),
  };
}

function packMap<K extends number>(map: ReadMap<K, number>, ids: IdSpace<K>, name: string): Float64Array {
  requireMap(map, "get", ids, show(name), "packDigraph");
  const count = ids.maxId() + 1;
  const stored = numberArrayOf(map);
  if (stored) return stored.slice(0, count);
  return new Float64Array(count).map((_, id) => {
    const value = map.get(id as K);
    if (typeof value === "number") return value;
    throw new ArgumentError(`packDigraph: the ${show(name)} map has ${show(value)} for item ${id}; use numbers`);
  });
}

function unpackMap<K extends number, M>(values: Float64Array, map: M & ItemMap<K, number>, name: string): M {
  const count = map.keys.maxId() + 1;
  if (!(values instanceof Float64Array) || values.length !== count) {
    throw damaged(`the ${show(name)} map is not a Float64Array of ${count} values`);
  }
  map.numberArray()!.set(values);
  return map;
}

function mapValues<Name extends string, From, To>(
  record: Readonly<Record<Name, From>> | undefined,
  convert: (value: From, name: string) => To,
): Record<Name, To> {
  const entries = Object.entries<From>(record ?? {}).map(([name, value]) => [name, convert(value, name)]);
  return Object.fromEntries(entries) as Record<Name, To>;
}

function damaged(reason: string): ArgumentError {
  return new ArgumentError(`unpackDigraph: ${reason}; pass what packDigraph returned, or a structured clone of it`);
}
