import cytoscape, { type Core } from "cytoscape";
import { distanceFromNode, sceneBounds } from "../../diagram/geometry.ts";
import { cornerRadius, labelSize } from "../../diagram/labels/measure.ts";
import type { GraphScene, Point, SceneNode } from "../../diagram/scene.ts";
import { type Glide, glideFrom } from "./glide.ts";
import { MIN_LABEL_ZOOM, Overlay } from "./overlay.ts";
import { shareGestures, watchPlace } from "./scrolling.ts";
import { type Inks, inksOf, PADDING, styledZoomOf, styleOf } from "./style.ts";
import { drawUnderlay, type Stroke, strokesOf } from "./underlay.ts";

/** Pixels of the diagram that stay in sight however it is panned. */
const KEPT_IN_SIGHT = 60;
/** A click this near a node, in pixels, is meant for it. */
const CLICK_RADIUS = 12;
/** Nodes handed to Cytoscape in one frame. */
const BATCH = 250;

export interface Gestures {
  press(node: number, together: boolean): void;
  /** Where a node that is dragged to `wanted` may go. */
  constrain(node: number, wanted: Point): Point;
  drop(node: number, place: Point): void;
}

/** What Cytoscape is told of a scene only when it is made. */
const skeletonOf = ({ nodes }: GraphScene) => nodes.map(({ width, height }) => `${width} ${height}`).join();

/** Draws a scene in three layers. From the back: edges, Cytoscape's nodes, typeset labels. */
export class DiagramCanvas {
  private readonly cy: Core;
  private readonly host: HTMLElement;
  private readonly underlay = Object.assign(document.createElement("canvas"), { className: "underlay" });

  private readonly overlay: Overlay;
  private readonly sizeWatcher: ResizeObserver;
  private inks: Inks;
  private scene?: GraphScene;
  private layout?: object;
  private skeleton = "";
  private glide?: Glide;
  /** The zoom that the style sheet was made for. */
  private styledZoom = 1;
  private strokes?: Stroke[];
  private added = 0;
  private frame = 0;
  private isFitted = true;
  /** The size that the view was last arranged for. Cytoscape may learn of a new size before we do. */
  private size = "";
  maxFitZoom = 1.5;

  constructor(host: HTMLElement, gestures: Gestures) {
    const [container, labels] = ["graph", "overlay"].map((className) =>
      Object.assign(document.createElement("div"), { className }),
    );
    labels.ariaHidden = "true";
    host.replaceChildren(this.underlay, container, labels);
    this.host = host;
    this.inks = inksOf(host);
    this.overlay = new Overlay(labels);
    this.cy = cytoscape({
      container,
      style: styleOf(this.inks, 1, 0),
      layout: { name: "preset" },
      minZoom: 0.005,
      maxZoom: 5,
      boxSelectionEnabled: false,
      autounselectify: true,
    });
    // Each of Cytoscape's layers costs a frame some milliseconds, even when empty. One is for selecting by a box.
    const [boxLayer, dragLayer] = container.querySelectorAll("canvas");
    boxLayer.hidden = dragLayer.hidden = true;
    this.cy.on("grab free", ({ type }) => dragLayer.toggleAttribute("hidden", type === "free"));
    this.listen(gestures);
    this.sizeWatcher = new ResizeObserver(() => this.resize());
    this.sizeWatcher.observe(host);
  }

  private resize(): void {
    const { cy, host } = this;
    const size = `${host.clientWidth} ${host.clientHeight}`;
    if (size === this.size) return;
    this.size = size;
    cy.resize();
    if (this.isFitted) this.fit();
    this.redraw();
  }

  private listen(gestures: Gestures): void {
    const { cy } = this;
    cy.on("viewport", () => this.redraw());
    cy.on("dragpan scrollzoom pinchzoom", () => {
      this.setFitted(false);
      this.keepInSight();
    });
    // Cytoscape remembers where it is on the screen, and does not notice when the page moves it.
    watchPlace(this.host, () => cy.resize());
    // A finger pans what has been zoomed, and drags the selected node.
    shareGestures(this.host, ({ x, y }) => {
      const node = this.nodeNear({ x: (x - cy.pan().x) / cy.zoom(), y: (y - cy.pan().y) / cy.zoom() });
      return !this.isFitted || (!cy.autoungrabify() && this.scene?.nodes[node]?.emphasis === "selected");
    });
    cy.on("tap", ({ target, position, originalEvent: { shiftKey, ctrlKey, metaKey } }) => {
      this.host.focus({ preventScroll: true });
      const node = target === cy ? this.nodeNear(position) : Number(target.id());
      if (node >= 0) gestures.press(node, Boolean(shiftKey || ctrlKey || metaKey));
    });
    cy.on("mouseover mouseout", "node", ({ type }) =>
      this.host.classList.toggle("over-node", type === "mouseover"),
    );
    cy.on("drag", "node", ({ target }) => {
      const node = Number(target.id());
      const place = gestures.constrain(node, target.position());
      target.position(place);
      this.isFitted = false;
      if (this.scene)
        this.setScene({
          ...this.scene,
          nodes: this.scene.nodes.with(node, { ...this.scene.nodes[node], ...place }),
        });
    });
    cy.on("dragfree", "node", ({ target }) => gestures.drop(Number(target.id()), { ...target.position() }));
  }

  private nodeNear(point: Point): number {
    const distanceTo = (node: SceneNode) => {
      const label = node.label &&
        node.labelOffset && { ...node, ...labelSize(node.label), x: node.x + node.labelOffset };
      return Math.min(distanceFromNode(node, point), label ? distanceFromNode(label, point) : Infinity);
    };
    const distances = this.scene?.nodes.map((node) => distanceTo(node) * this.cy.zoom()) ?? [];
    const least = Math.min(...distances);
    return least <= CLICK_RADIUS ? distances.indexOf(least) : -1;
  }

  private setScene(scene: GraphScene): void {
    this.scene = scene;
    this.strokes = undefined;
    this.redraw();
  }

  private setFitted(isFitted: boolean): void {
    this.isFitted = isFitted;
    this.host.toggleAttribute("data-zoomed", !isFitted);
  }

  /**
   * A new `layout` is a new diagram, and is fitted to the view. The nodes of a part of a diagram cannot be dragged,
   * and glide from where they were in the last part.
   */
  show(scene: GraphScene, layout: object, isPart: boolean): void {
    const { cy, scene: before, skeleton } = this;
    // A new diagram often moves the panels. Told only after the next frame, the canvas would be drawn twice.
    if (layout !== this.layout) this.resize();
    const [isNew, glides] = [layout !== this.layout, isPart && cy.autoungrabify()];
    const [pan, zoom, last] = [{ ...cy.pan() }, cy.zoom(), before && (this.glide?.(before) ?? before)];
    this.setScene(scene);
    Object.assign(this, { layout, skeleton: skeletonOf(scene) });
    cy.autoungrabify(isPart);
    if (isNew || this.skeleton !== skeleton) {
      cy.elements().remove();
      this.added = 0;
      if (isNew || this.isFitted) this.fit();
      const start = (place: Point, axis: keyof Point) =>
        (place[axis] * zoom + pan[axis] - cy.pan()[axis]) / cy.zoom();
      const starts = () =>
        new Map(last?.nodes.map((node) => [node.key, { x: start(node, "x"), y: start(node, "y") }]));
      this.glide = glides && scene.title === before?.title ? glideFrom(starts(), scene) : undefined;
      this.host.toggleAttribute("data-gliding", this.glide !== undefined);
      this.addMore(scene);
      return;
    }
    this.cy.batch(() => {
      scene.nodes.slice(0, this.added).forEach(({ x, y, emphasis = "" }, index) => {
        const old = before?.nodes[index];
        if (x !== old?.x || y !== old.y || emphasis !== (old.emphasis ?? ""))
          this.cy.$id(String(index)).position({ x, y }).classes(emphasis);
      });
    });
    if (this.isFitted) this.fit();
    else
      this.reveal(
        scene.nodes.find(
          ({ emphasis }, index) => emphasis === "selected" && before?.nodes[index].emphasis !== emphasis,
        ),
      );
  }

  private addMore(scene: GraphScene): void {
    const start = this.added;
    const nodes = scene.nodes.slice(start, start + BATCH);
    this.added += nodes.length;
    this.cy.add(
      nodes.map((node, offset) => ({
        data: {
          id: String(start + offset),
          width: node.width,
          height: node.height,
          radius: `${cornerRadius(node)}px`,
        },
        position: { x: node.x, y: node.y },
        classes: node.emphasis,
      })),
    );
  }

  private redraw(): void {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      const { cy } = this;
      if (!this.scene) return;
      const scene = this.glide ? this.glideOn(this.scene) : this.scene;
      if (styledZoomOf(cy.zoom()) !== this.styledZoom) this.restyle();
      const isGrowing = this.added < scene.nodes.length;
      if (isGrowing) this.addMore(scene);
      const viewport = { pan: cy.pan(), zoom: cy.zoom(), width: cy.width(), height: cy.height() };
      this.strokes ??= strokesOf(scene, this.inks);
      if (this.added >= scene.nodes.length) drawUnderlay(this.underlay, this.strokes, viewport);

      this.host.toggleAttribute("data-afar", viewport.zoom < MIN_LABEL_ZOOM);
      if (this.overlay.draw(scene.nodes, viewport) || isGrowing || this.glide) this.redraw();
    });
  }

  /** Takes one step of the glide, and gives the scene as it now stands. */
  private glideOn(scene: GraphScene): GraphScene {
    const moving = this.glide?.(scene);
    if (!moving) this.glide = undefined;
    this.host.toggleAttribute("data-gliding", moving !== undefined);
    const now = moving ?? scene;
    this.cy.nodes().positions((_, index) => ({ x: now.nodes[index].x, y: now.nodes[index].y }));
    this.strokes = undefined;
    return now;
  }

  private bounds(scene: GraphScene) {
    return sceneBounds(scene.directed ? scene : { ...scene, edges: [] });
  }

  private keepInSight(): void {
    if (!this.scene) return;
    const { cy } = this;
    const { left, right, top, bottom } = this.bounds(this.scene);
    const within = (pan: number, start: number, end: number, length: number) =>
      Math.min(length - KEPT_IN_SIGHT - start * cy.zoom(), Math.max(KEPT_IN_SIGHT - end * cy.zoom(), pan));
    cy.pan({
      x: within(cy.pan().x, left, right, cy.width()),
      y: within(cy.pan().y, top, bottom, cy.height()),
    });
  }

  private reveal(node: Point | undefined): void {
    const { x1, x2, y1, y2 } = this.cy.extent();
    if (node && (node.x < x1 || node.x > x2 || node.y < y1 || node.y > y2)) this.centre(node, this.cy.zoom());
  }

  private centre({ x, y }: Point, zoom: number): void {
    this.cy.viewport({
      zoom,
      pan: { x: this.cy.width() / 2 - zoom * x, y: this.cy.height() / 2 - zoom * y },
    });
  }

  fit(): void {
    this.setFitted(true);
    this.size = `${this.cy.width()} ${this.cy.height()}`;
    if (!this.scene?.nodes.length || this.cy.width() === 0) return;
    const { left, top, width, height } = this.bounds(this.scene);
    const zoom = Math.min(
      this.maxFitZoom,
      (this.cy.width() - 2 * PADDING) / width,
      (this.cy.height() - 2 * PADDING) / height,
    );
    this.centre({ x: left + width / 2, y: top + height / 2 }, Math.max(zoom, this.cy.minZoom()));
  }

  zoomBy(factor: number): void {
    this.setFitted(false);
    const { x1, y1, w, h } = this.cy.extent();
    const selected =
      factor > 1 ? this.scene?.nodes.findLast(({ emphasis }) => emphasis === "selected") : undefined;
    const zoom = Math.min(this.cy.maxZoom(), Math.max(this.cy.minZoom(), this.cy.zoom() * factor));
    this.centre({ x: x1 + w / 2, y: y1 + h / 2 }, zoom);
    this.reveal(selected);
  }

  restyle(): void {
    this.inks = inksOf(this.host);
    this.styledZoom = styledZoomOf(this.cy.zoom());
    this.cy.style(styleOf(this.inks, this.styledZoom, this.scene?.nodes.length ?? 0));
    this.strokes = undefined;
    this.redraw();
  }

  destroy(): void {
    cancelAnimationFrame(this.frame);
    this.sizeWatcher.disconnect();
    this.cy.destroy();
  }
}
