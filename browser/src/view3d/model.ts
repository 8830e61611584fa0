/** The job's own model, whose parts are top-level nodes. */
import { Color, Group, type Material, Mesh, MeshPhongMaterial, MeshStandardMaterial, type Object3D } from "three";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import { fromBase64, type Report, type Scene } from "../data";
import { ghostMaterial } from "./batches";

/** As the model has it, see-through, or in one colour. */
export type Look = "own" | "ghost" | Color;

export class Model extends Group {
  readonly parts = new Map<number, Object3D>();
  readonly fixed = new Group();
  private readonly own = new Map<Mesh, Material>();
  private readonly ghost = ghostMaterial();
  private readonly tints = new Map<number, Material>();

  async load(report: Report, scene: Scene, glb: string): Promise<void> {
    const loaded = await new GLTFLoader().parseAsync(fromBase64(glb).buffer, "");
    const index = new Map(report.parts.map((part, at) => [part.id, at]));
    loaded.scene.traverse((node) => {
      if (!(node instanceof Mesh)) return;
      // Metal shows only what it mirrors, and here there is nothing to mirror.
      if (node.material instanceof MeshStandardMaterial) {
        node.material.metalness = Math.min(node.material.metalness, 0.15);
        node.material.roughness = Math.min(Math.max(node.material.roughness, 0.35), 0.6);
        if (loaded.parser.json.materials === undefined) node.material.color = new Color("#A9B4C0");
      }
      this.own.set(node, node.material);
    });
    for (const node of [...loaded.scene.children]) {
      const part = index.get(node.userData.part);
      if (part !== undefined) this.parts.set(part, node);
      (part === undefined ? this.fixed : this).add(node);
    }
    this.fixed.position.fromArray(scene.origin).negate();
    this.add(this.fixed);
  }

  dress(node: Object3D, look: Look): void {
    node.traverse((mesh) => {
      if (!(mesh instanceof Mesh)) return;
      mesh.material = look === "own" ? this.own.get(mesh) : look === "ghost" ? this.ghost : this.tint(look, mesh);
      mesh.castShadow = look !== "ghost";
    });
  }

  partHit(hit: Object3D): number | undefined {
    let node = hit;
    while (node.parent && node.parent !== this) node = node.parent;
    return [...this.parts].find(([, each]) => each === node)?.[0];
  }

  private tint(color: Color, mesh: Mesh): Material {
    const flatShading = !mesh.geometry.hasAttribute("normal");
    const key = 2 * color.getHex() + Number(flatShading);
    const material = this.tints.get(key) ?? new MeshPhongMaterial({ color, flatShading, shininess: 45 });
    this.tints.set(key, material);
    return material;
  }
}
