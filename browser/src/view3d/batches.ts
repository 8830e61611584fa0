/** Many solids in few draw calls: one for each shape, and one more for its see-through copies. */
import {
  BufferGeometry,
  type Color,
  Float32BufferAttribute,
  Group,
  InstancedMesh,
  type Intersection,
  type Matrix4,
  MeshBasicMaterial,
  MeshPhongMaterial,
} from "three";
import type { Scene } from "../data";

export const ghostMaterial = () =>
  new MeshBasicMaterial({ color: "#5d7590", transparent: true, opacity: 0.09, depthWrite: false });

interface Batch {
  mesh: InstancedMesh;
  parts: (number | undefined)[];
}

export class Batches extends Group {
  private readonly solid = new Map<string, Batch>();
  private readonly ghost = new Map<string, Batch>();

  /** `counts` says how many of each shape there can be. */
  constructor(shapes: Scene["shapes"], counts: Map<string, number>) {
    super();
    const [solid, ghost] = [new MeshPhongMaterial({ shininess: 45, specular: "#3a3a3a" }), ghostMaterial()];
    for (const [name, count] of counts) {
      const geometry = new BufferGeometry()
        .setAttribute("position", new Float32BufferAttribute(shapes[name].positions, 3))
        .setAttribute("normal", new Float32BufferAttribute(shapes[name].normals, 3))
        .setIndex(shapes[name].triangles);
      this.solid.set(name, { mesh: new InstancedMesh(geometry, solid, count), parts: [] });
      this.ghost.set(name, { mesh: new InstancedMesh(geometry, ghost, count), parts: [] });
    }
    for (const { mesh } of this.all()) {
      mesh.frustumCulled = false;
      mesh.castShadow = mesh.material === solid;
      this.add(mesh);
    }
  }

  /** Replace what is drawn by what `fill` puts. */
  refill(fill: () => void): void {
    for (const batch of this.all()) batch.parts.length = 0;
    fill();
    for (const { mesh, parts } of this.all()) {
      mesh.count = parts.length;
      mesh.visible = parts.length > 0;
      mesh.boundingSphere = null;
      mesh.instanceMatrix.needsUpdate = true;
      if (mesh.instanceColor) mesh.instanceColor.needsUpdate = true;
    }
  }

  /** Without a colour, it is see-through. */
  put(shape: string, matrix: Matrix4, colour?: Color, part?: number): void {
    const batch = (colour ? this.solid : this.ghost).get(shape);
    if (!batch) return;
    batch.mesh.setMatrixAt(batch.parts.length, matrix);
    if (colour) batch.mesh.setColorAt(batch.parts.length, colour);
    batch.parts.push(part);
  }

  partHit(hit: Intersection): number | undefined {
    return this.all().find(({ mesh }) => mesh === hit.object)?.parts[hit.instanceId ?? -1];
  }

  all(): Batch[] {
    return [...this.solid.values(), ...this.ghost.values()];
  }
}
