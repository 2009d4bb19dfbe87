import { ROUTE_NAMES } from '../../../common/device';
import { t } from '../../../common/language/translate';
import type { Backend, FoundPad, Listing } from '../../backends/backend';
import { endsWithin } from '../../patience';
import type { Clock } from '../clock';

/** Long enough for the HID route to work around a device that hangs. */
const LISTING_PATIENCE_MS = 5000;

interface RouteState {
  backend: Backend;
  listing: Listing;
  /** The round in which that listing was begun. */
  round: number;
  isUnderWay: boolean;
  isOverdue: boolean;
}

function describeOverdue({ route }: Backend): string {
  return t`Listing the ${ROUTE_NAMES[route]} devices takes too long, so pads may be missing. Unplug devices until they appear, or set HAPTIC_LAB_ROUTES_OFF=${route}.`;
}

/** Keeps each route's latest listing, so that one which hangs hides nothing that the others find. */
export class PadSearch {
  private readonly routes: RouteState[];
  private readonly lostInRound = new Map<string, number>();
  private round = 0;

  constructor(
    backends: Backend[],
    private readonly clock: Clock,
    private readonly onLateListing: () => void,
  ) {
    const listing: Listing = { pads: [], faults: [] };
    this.routes = backends.map((backend) => ({
      backend,
      listing,
      round: 0,
      isUnderWay: false,
      isOverdue: false,
    }));
  }

  get padsByRoute(): FoundPad[][] {
    return this.routes.map(({ listing, round }) =>
      listing.pads.filter(({ place }) => round > (this.lostInRound.get(place) ?? 0)),
    );
  }

  get faults(): string[] {
    return this.routes.flatMap(({ backend, listing, isOverdue }) =>
      isOverdue ? describeOverdue(backend) : listing.faults,
    );
  }

  /** Returns when every route has answered, or has had its time. */
  async refresh(): Promise<void> {
    this.round++;
    const free = this.routes.filter(({ isUnderWay }) => !isUnderWay);
    await Promise.all(free.map((route) => this.ask(route)));
  }

  /** A listing that was begun before a pad dropped out would bring it back. */
  forget(place: string): void {
    this.lostInRound.set(place, this.round);
  }

  private async ask(route: RouteState): Promise<void> {
    const { round } = this;
    route.isUnderWay = true;
    const answer = route.backend.list().then((listing) => {
      const wasOverdue = route.isOverdue;
      Object.assign(route, { listing, round, isUnderWay: false, isOverdue: false });
      if (wasOverdue) this.onLateListing();
    });
    await endsWithin(answer, LISTING_PATIENCE_MS, this.clock.after);
    route.isOverdue = route.isUnderWay;
  }
}
