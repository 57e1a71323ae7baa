import type { AlgebraPicture } from "../../explorer/classes/algebra-picture.ts";
import { ElementButton } from "../common/ElementView.tsx";
import { SceneView } from "../common/SceneView.tsx";

/** `lit` holds the texts of the elements that a tool speaks of. */
export function AlgebraPictureView({
  picture,
  lit = [],
}: {
  picture: AlgebraPicture;
  lit?: readonly string[];
}) {
  const { scene, members, caption } = picture;
  return (
    <>
      <SceneView
        scene={scene}
        nodeView={(node) => <ElementButton member={members[node]} isLit={lit.includes(members[node].text)} />}
      />
      <p className="hint centred">{caption}</p>
    </>
  );
}
