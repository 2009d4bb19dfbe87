import type { Effect } from '../../common/effect/effect';
import { findBuiltIn } from './built-in';
import { Library, type LibraryPlace } from './library';

/** Looks presets up inside an API call. The disk is touched only for an id that is not built in. */
export function presetFinder(place: () => LibraryPlace): (effectId: string) => Effect | undefined {
  let library: Library | undefined;
  return (effectId) => {
    const builtIn = findBuiltIn(effectId);
    if (builtIn) return builtIn.effect;
    if (library?.folder !== place().folder) library = new Library(place());
    try {
      const { effect } = library.get(effectId);
      return library.has(effectId) ? effect : undefined;
    } catch {
      return undefined;
    }
  };
}
