import { type ArcBatch, type ArcTable, sourcesOf } from "../../concepts/bulk.js";
import type { Arc, Node } from "../../concepts/items.js";
import { BuiltDigraph } from "./built_digraph.js";
import { idsOf } from "./id_pool.js";

/**
 * The smallest stored digraph: 4 bytes a node, and 4 bytes and a bit an arc. It is built as a {@link StaticDigraph} is,
 * and has the same ids and order, but keeps only the targets. So `source` takes O(log n) time, and listing the in-arcs
 * of a node O(m).
 *
 * LEMON header: `compact_graph.h`, which is newer than LEMON 1.3.1.
 *
 * @group Graphs
 */
export class CompactDigraph extends BuiltDigraph {
  /** By node: its first arc. Its arcs end at `first[node + 1]`. */
  private first: Int32Array = new Int32Array(1);
  /** By arc: its target. */
  private targets: Int32Array = new Int32Array(0);
  /** A bit for each arc: whether it is the last one of its source. */
  private lastBits = new Uint8Array(0);

  source(arc: Arc): Node {
    this.requireArc(arc, "source");
    let low = 0;
    let high = this.nodeNum() - 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.first[middle + 1] > arc) high = middle;
      else low = middle + 1;
    }
    return low as Node;
  }

  target(arc: Arc): Node {
    this.requireArc(arc, "target");
    return this.targets[arc] as Node;
  }

  firstOut(node: Node): Arc {
    this.requireNode(node, "firstOut");
    return (this.first[node] < this.first[node + 1] ? this.first[node] : -1) as Arc;
  }

  nextOut(arc: Arc): Arc {
    this.requireArc(arc, "nextOut");
    return ((this.lastBits[arc >> 3] >> (arc & 7)) & 1 ? -1 : arc + 1) as Arc;
  }

  firstIn(node: Node): Arc {
    this.requireNode(node, "firstIn");
    return this.targets.lastIndexOf(node) as Arc;
  }

  nextIn(arc: Arc): Arc {
    this.requireArc(arc, "nextIn");
    return (arc === 0 ? -1 : this.targets.lastIndexOf(this.targets[arc], arc - 1)) as Arc;
  }

  /** @internal */
  scanOut(node: number, batch: ArcBatch): void {
    const { first, targets } = this;
    for (let arc = first[node]; arc < first[node + 1]; arc++) batch.push(arc, targets[arc]);
  }

  /** @internal */
  arcTable(): ArcTable {
    return { arcs: idsOf(this.arcPool), sources: sourcesOf(this.first), targets: this.targets.slice() };
  }

  /** @internal */
  protected store(first: Int32Array, sources: Int32Array, targets: Int32Array): void {
    this.first = first;
    this.targets = targets;
    this.lastBits = new Uint8Array((targets.length + 7) >>> 3);
    for (let arc = 0; arc < sources.length; arc++) {
      if (arc + 1 === first[sources[arc] + 1]) this.lastBits[arc >> 3] |= 1 << (arc & 7);
    }
  }
}
