/* Turns mouse, touch and keys on one element into panning, zooming and picking. Points are in its own pixels. */
import type { Point } from '@cutpack/drawing';

export interface Gestures {
  pan(dx: number, dy: number): void;
  zoom(factor: number, about: Point): void;
  fit(): void;
  pick(point: Point): void;
}

/** A pointer that moves less than this, in pixels, clicks. */
const SLIP = 6;
const ZOOM_STEP = 1.5;
const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export function centreOf({ clientWidth, clientHeight }: HTMLElement): Point {
  return [clientWidth / 2, clientHeight / 2];
}

export function watchGestures(element: HTMLElement, gestures: Gestures): void {
  const locate = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = element.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  watchPointers(element, gestures, locate);
  element.addEventListener('wheel', (event) => {
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 30 * event.deltaY;
    gestures.zoom(Math.exp(-pixels / (event.ctrlKey ? 100 : 400)), locate(event));
  });
  element.addEventListener('keydown', (event) => {
    if (!event.ctrlKey && !event.metaKey && !event.altKey && press(event, gestures, centreOf(element))) {
      event.preventDefault();
    }
  });
}

/** Does what a key stands for, and tells whether it stands for anything. */
export function press(
  { key, shiftKey }: Pick<KeyboardEvent, 'key' | 'shiftKey'>,
  gestures: Gestures,
  centre: Point,
): boolean {
  const arrow = ARROWS[key];
  const stride = shiftKey ? 5 : 30;
  if (arrow) gestures.pan(stride * arrow[0], stride * arrow[1]);
  else if (key === '+' || key === '=') gestures.zoom(ZOOM_STEP, centre);
  else if (key === '-') gestures.zoom(1 / ZOOM_STEP, centre);
  else if (key === '0') gestures.fit();
  else if (key === 'Enter' || key === ' ') gestures.pick(centre);
  else return false;
  return true;
}

function watchPointers(element: HTMLElement, gestures: Gestures, locate: (event: MouseEvent) => Point): void {
  const pointers = new Map<number, Point>();
  const gap = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
  let isClick = false;
  element.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, locate(event));
    isClick = pointers.size === 1;
  });
  element.addEventListener('pointermove', (event) => {
    const [from, to] = [pointers.get(event.pointerId), locate(event)];
    if (!from || (isClick && gap(from, to) < SLIP)) return;
    isClick = false;
    const other = [...pointers.values()].find((point) => point !== from);
    // Fingers report one at a time, so a pinch is a zoom about the finger that rests.
    if (other) gestures.zoom((gap(to, other) || 1) / (gap(from, other) || 1), other);
    else gestures.pan(to[0] - from[0], to[1] - from[1]);
    pointers.set(event.pointerId, to);
  });
  element.addEventListener('pointerup', (event) => {
    if (pointers.delete(event.pointerId) && isClick) gestures.pick(locate(event));
  });
  element.addEventListener('pointercancel', (event) => pointers.delete(event.pointerId));
}
