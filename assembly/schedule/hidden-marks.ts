// Where opaque marks overdraw each other, many are hidden. Testing a mark against a bitmap costs
// much less than painting it. So a bin is first read from last to first, and its hidden marks are dropped.

import { fourWords } from "../math";
import { Band } from "../records/band";
import { countUse, Technique } from "../records/checks";
import { Part } from "../records/layout";
import {
  IS_TEMPLATE,
  MARK_BIAS,
  Mark,
  MarkKind,
  MarkWord,
  SHORT_MARK_BYTES,
} from "../records/mark";
import { reserve } from "../records/scratch";
import { Runs } from "../runs/runs";
import { Page } from "./bins";
import { coverLaterTiles, coverTile, OpenPixels } from "./open-pixels";
import { findSilhouettes, makeSilhouette, NEXT_TILE, TILE_COLUMNS, TILE_ROWS } from "./silhouettes";

/**
 * The test pays when the boxes of opaque fills cover the band this many times. They are measured
 * between pixel centres, as tiny marks are quick to paint and need more overdraw.
 */
const MIN_OVERDRAW: f32 = 4.5;
const SAMPLED_MARKS = 32;

const GROUP_BYTES = 128 * SHORT_MARK_BYTES;

// Lists with a word for each mark of a group. They are filled from their ends.
const LIST_BYTES = GROUP_BYTES / 4;
const CORNERS = 0;
const TILES = LIST_BYTES;
const COVERS = 2 * LIST_BYTES;
const HAS_MORE_TILES = 3 * LIST_BYTES;

const listEnd = reserve(4 * LIST_BYTES) + LIST_BYTES;
const open = OpenPixels.reserve();

/** For a blend in which an alpha of 255 replaces pixels. `runs` is work space. */
export function dropHiddenMarks(band: Band, runs: Runs, firstPage: Page): void {
  if (!haveOverdraw(band, firstPage)) return;
  countUse(Technique.HiddenMarks);
  open.openAll(band);
  let page = firstPage;
  while (page.next.exists) page = page.next;
  for (; page.exists; page = page.previous) {
    if (page.isMixed) continue;
    let kept = page.end;
    for (let end = page.end; end > page.first; ) {
      const first = listGroup(band, max(end - GROUP_BYTES, page.first), end);
      if (first === end) {
        makeSilhouette(changetype<Mark>(end - SHORT_MARK_BYTES), runs);
      } else {
        kept = keepShown(first, end, kept);
        end = first;
      }
    }
    page.first = kept;
  }
}

function haveOverdraw(band: Band, firstPage: Page): bool {
  let marks = 0;
  let sampled = 0;
  let sampledPixels = 0;
  for (let page = firstPage; page.exists; page = page.next) {
    if (page.isMixed) continue;
    marks += <i32>(page.end - page.first) / SHORT_MARK_BYTES;
    for (let at = page.first; at < page.end; at += SHORT_MARK_BYTES) {
      if (++sampled > SAMPLED_MARKS) break;
      const mark = changetype<Mark>(at);
      if (mark.kind !== MarkKind.Hard || mark.parts & IS_TEMPLATE) return false;
      if (mark.parts === Part.Fill && mark.alpha >= 255)
        sampledPixels += <i32>mark.detailX * mark.detailY;
    }
  }
  const bandPixels = (band.right - band.left) * (band.bottom - band.top);
  return (<f32>marks * <f32>sampledPixels) / <f32>SAMPLED_MARKS > MIN_OVERDRAW * <f32>bandPixels;
}

/**
 * Lists a range of marks from its end, four at a time. It stops after one whose silhouette is not
 * made yet. Returns the first that is listed.
 */
function listGroup(band: Band, first: usize, end: usize): usize {
  const left = i32x4.splat(band.left + MARK_BIAS);
  const oneTile = i32x4.splat(0xffff | ((TILE_COLUMNS - 1) << 16) | ((TILE_ROWS - 1) << 24));
  let entry = listEnd;
  let at = end;
  let missing = 0;
  do {
    entry -= 16;
    at -= 4 * SHORT_MARK_BYTES;
    const heads = fourWords(at, SHORT_MARK_BYTES, MarkWord.Head);
    const places = fourWords(at, SHORT_MARK_BYTES, MarkWord.Place);
    const isOpaque = f32x4.ge(fourWords(at, SHORT_MARK_BYTES, MarkWord.Alpha), f32x4.splat(255));
    const isFill = i32x4.eq(v128.and(heads, i32x4.splat(0xff00)), i32x4.splat(Part.Fill << 8));
    const columns = i32x4.sub(v128.and(places, i32x4.splat(0xffff)), left);
    const tiles = findSilhouettes(heads, v128.and(columns, i32x4.splat(7)));
    v128.store(entry, open.addressesOf(band, columns, i32x4.shr_u(places, 16)), CORNERS);
    v128.store(entry, tiles, TILES);
    v128.store(entry, v128.and(isFill, isOpaque), COVERS);
    v128.store(entry, i8x16.sub_sat_u(heads, oneTile), HAS_MORE_TILES);
    missing = i32x4.bitmask(i32x4.gt_s(i32x4.splat(NEXT_TILE), tiles));
    if (missing) break;
  } while (at > first);
  return max(at + (32 - clz(missing)) * SHORT_MARK_BYTES, first);
}

/**
 * Tests the listed marks from last to first, and moves those that show to just before `kept`.
 * Returns the address of the first that is kept.
 */
function keepShown(first: usize, end: usize, kept: usize): usize {
  const stride = open.stride;
  let entry = listEnd;
  let at = end;
  do {
    at -= SHORT_MARK_BYTES;
    entry -= 4;
    const corner = load<usize>(entry, CORNERS);
    const tile = load<usize>(entry, TILES);
    const covers = v128.load32_splat(entry, COVERS);
    let shown = coverTile(corner, stride, tile, covers);
    if (load<u32>(entry, HAS_MORE_TILES))
      shown = v128.or(shown, coverLaterTiles(changetype<Mark>(at), corner, stride, tile, covers));
    const to = kept - SHORT_MARK_BYTES;
    v128.store(to, v128.load(at));
    kept = select<usize>(to, kept, v128.any_true(shown));
  } while (at > first);
  return kept;
}
