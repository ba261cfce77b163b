import { allocate } from "../../concepts/arrays.js";
import { NodeHeap } from "../shortest_path/node_heap.js";

/** The labels of Dijkstra's algorithm on reduced costs. A search takes time only for the nodes that it comes to. */
export class Frontier {
  /** By node: its reduced distance from or to the start, or Infinity. */
  readonly distance: Float64Array;
  /** By node that is reached: the slot to it from the node before it in this search, or -1. */
  readonly predSlot: Int32Array;
  readonly heap = new NodeHeap();
  /** The nodes that have a distance are the first `reachedCount`. */
  private readonly reached: Int32Array;
  private reachedCount = 0;

  /** @param direction - 1 to follow the slots, and -1 to go against them. */
  constructor(
    nodeCount: number,
    readonly direction: number,
  ) {
    this.distance = allocate(Float64Array, nodeCount).fill(Infinity);
    this.predSlot = allocate(Int32Array, nodeCount);
    this.reached = allocate(Int32Array, nodeCount);
    this.heap.places = allocate(Int32Array, nodeCount);
  }

  clear(): void {
    while (this.reachedCount > 0) this.distance[this.reached[--this.reachedCount]] = Infinity;
    this.heap.clear();
  }

  improve(node: number, distance: number, slot: number): void {
    if (this.distance[node] === Infinity) this.reached[this.reachedCount++] = node;
    this.distance[node] = distance;
    this.predSlot[node] = slot;
    this.heap.set(node, distance);
  }

  /** All nodes nearer than this are settled. */
  radius(): number {
    return this.heap.size() > 0 ? this.distance[this.heap.top()] : Infinity;
  }

  /**
   * Moves the potential of each node, against the direction, by as much as it is nearer than `radius`.
   * @returns The least potential of a node that is reached.
   */
  reprice(potential: Float64Array, radius: number): number {
    const { distance, reached, direction } = this;
    let least = Infinity;
    for (let place = 0; place < this.reachedCount; place++) {
      const node = reached[place];
      if (distance[node] < radius) potential[node] -= direction * (radius - distance[node]);
      if (potential[node] < least) least = potential[node];
    }
    return least;
  }
}
