import { RULER_PERIMETER } from "../../../../assembly/records/layout";
import type { Command } from "../../command";
import type { Band, SpanSink } from "../../runs";
import { Ruler } from "../ruler";

const { fround: f, max, min } = Math;

/** A sink that passes on the pixels that a command's ruler puts on a dash. */
export function ruling(command: Command, band: Band, sink: SpanSink): SpanSink {
  const ruler = new Ruler(command);
  const { left, top, cx, cy } = command;
  function addSpan(y: number, first: number, last: number): void {
    for (let x = max(first, band.left); x <= min(last, band.right - 1); x++) {
      const place = ruler.placeOf(f(x - left - f(cx)), f(y - top - f(cy)));
      ruler.findEnds(place < 0 ? f(place + ruler.numbers[RULER_PERIMETER]) : place);
      if (ruler.behind >= 0 && ruler.ahead > 0) sink.addSpan(y, x, x);
    }
  }
  return { addSpan };
}
