// Several routes can see one pad, and they share no id for it. So the pads of each route are paired with those
// already listed, by the surest sign first: the same place, then the same product, then the same family. What is
// left unpaired is a pad of its own.

import type { FoundPad } from './backend';
import { NINTENDO_VENDOR_ID } from './hid/switch';
import { MICROSOFT_VENDOR_ID } from './xbox-products';

type Match = (first: FoundPad, second: FoundPad) => boolean;

const isSamePlace: Match = (first, second) => first.place === second.place;

/** Chromium joins two Joy-Cons into one pad with an id of its own, so there Nintendo's vendor id is enough. */
const isSameProduct: Match = ({ description: first }, { description: second }) => {
  if (!first.product || first.product.vendorId !== second.product?.vendorId) return false;
  const mayBeJoined = first.product.vendorId === NINTENDO_VENDOR_ID && second.route === 'gamepad-api';
  return mayBeJoined || first.product.productId === second.product.productId;
};

function familyOf({ description: { name, route, product } }: FoundPad): string | undefined {
  if (route === 'xinput' || product?.vendorId === MICROSOFT_VENDOR_ID) return 'xbox';
  return /xbox|dualsense|dualshock/.exec(name.toLowerCase())?.[0];
}

/** XInput's ids can be a driver's rather than the pad's. */
const hasTrueIds = ({ description }: FoundPad): boolean =>
  description.product !== undefined && description.route !== 'xinput';

const isSameFamily: Match = (first, second) => {
  if (hasTrueIds(first) && hasTrueIds(second)) return false;
  const family = familyOf(first);
  return family !== undefined && family === familyOf(second);
};

/** Each listed pad stands for one candidate at most, so a twin that only the later route sees is not hidden. */
function pairUp(listed: FoundPad[], candidates: FoundPad[]): Map<FoundPad, FoundPad> {
  const candidatesByListed = new Map<FoundPad, FoundPad>();
  const unpaired = new Set(candidates);
  for (const isMatch of [isSamePlace, isSameProduct, isSameFamily]) {
    for (const candidate of unpaired) {
      const same = listed.find((pad) => !candidatesByListed.has(pad) && isMatch(pad, candidate));
      if (!same) continue;
      candidatesByListed.set(same, candidate);
      unpaired.delete(candidate);
    }
  }
  return candidatesByListed;
}

/** A pad keeps its identity on the lesser route, and so its id and its tuning. */
function betterOf(listed: FoundPad, candidate: FoundPad | undefined): FoundPad {
  if (!listed.description.fault || !candidate || candidate.description.fault) return listed;
  return { ...candidate, identity: listed.identity, place: listed.place };
}

/** Lists each pad once, on the first route that can use it. The routes come best first. */
export function onBestRoutes(padsByRoute: FoundPad[][]): FoundPad[] {
  let listed: FoundPad[] = [];
  for (const candidates of padsByRoute) {
    const candidatesByListed = pairUp(listed, candidates);
    const paired = new Set(candidatesByListed.values());
    listed = [
      ...listed.map((pad) => betterOf(pad, candidatesByListed.get(pad))),
      ...candidates.filter((candidate) => !paired.has(candidate)),
    ];
  }
  return listed;
}
